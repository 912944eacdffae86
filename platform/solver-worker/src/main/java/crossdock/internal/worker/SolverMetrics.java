package crossdock.internal.worker;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** A solver service's own metrics. All exist from the start, so that a rate over them is never absent. */
@Startup
@Singleton
final class SolverMetrics {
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
    }

    void watch(String name, String description, Supplier<Number> value) {
        Gauge.builder(name, value)
                .description(description)
                .tag("service", service)
                .register(registry);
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
