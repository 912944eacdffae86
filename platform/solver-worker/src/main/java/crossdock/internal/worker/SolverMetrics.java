package crossdock.internal.worker;

import static java.util.Objects.requireNonNull;

import crossdock.internal.model.Words;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** A solver service's own metrics. All exist from the start, so that a rate over them is never absent. */
@Startup
@Singleton
final class SolverMetrics {
    /** What became of a longer request. */
    enum Longer {
        SOLVED,
        DROPPED
    }

    private final Map<Longer, Counter> longer = new EnumMap<>(Longer.class);
    private final MeterRegistry registry;
    private final String service;
    private final Timer solveTime;
    private final Counter hurried;
    private final Counter solved;
    private final Counter expired;
    private final Counter rejected;

    SolverMetrics(MeterRegistry registry, @ConfigProperty(name = "quarkus.application.name") String service) {
        this.registry = registry;
        this.service = service;
        hurried = Counter.builder("crossdock.requests.hurried")
                .description("Requests that got less than their budget")
                .tag("service", service)
                .register(registry);
        solveTime = Timer.builder("crossdock.solve")
                .description("Time spent on one request")
                .tag("service", service)
                .register(registry);
        Function<String, Counter> requests = outcome -> Counter.builder("crossdock.requests")
                .description("Requests by what became of them")
                .tags("service", service, "outcome", outcome)
                .register(registry);
        solved = requests.apply("solved");
        expired = requests.apply("expired");
        rejected = requests.apply("rejected");
        for (Longer outcome : Longer.values()) {
            longer.put(
                    outcome,
                    Counter.builder("crossdock.requests.longer")
                            .description("Requests for more search while idle, by what became of them")
                            .tags("service", service, "outcome", Words.of(outcome))
                            .register(registry));
        }
    }

    void watch(String name, String description, Supplier<Number> value) {
        Gauge.builder(name, value)
                .description(description)
                .tag("service", service)
                .register(registry);
    }

    void longer(Longer outcome) {
        requireNonNull(longer.get(outcome)).increment();
    }

    void hurried() {
        hurried.increment();
    }

    void solved(Duration time) {
        solveTime.record(time);
        solved.increment();
    }

    void expired() {
        expired.increment();
    }

    void rejected() {
        rejected.increment();
    }
}
