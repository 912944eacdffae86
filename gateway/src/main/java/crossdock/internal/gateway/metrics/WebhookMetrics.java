package crossdock.internal.gateway.metrics;

import static java.util.Objects.requireNonNull;

import crossdock.internal.model.Words;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Of all the webhooks that this gateway delivers. */
public final class WebhookMetrics {
    /** What became of a message, or of one attempt at it. */
    public enum Fate {
        DELIVERED,
        FAILED,
        DROPPED
    }

    private record Level(long waiting, long oldestSeconds) {}

    private final Map<Fate, Counter> counters = new EnumMap<>(Fate.class);
    private final Map<Object, Level> levels = new ConcurrentHashMap<>();

    WebhookMetrics(MeterRegistry registry) {
        for (Fate fate : Fate.values()) {
            counters.put(
                    fate,
                    Counter.builder("crossdock.webhooks")
                            .description("Messages that were delivered or given up, and attempts that failed")
                            .tag("outcome", Words.of(fate))
                            .register(registry));
        }
        Gauge.builder(
                        "crossdock.webhooks.waiting",
                        () -> levels.values().stream().mapToLong(Level::waiting).sum())
                .description("Messages that their receivers have not taken")
                .register(registry);
        Gauge.builder(
                        "crossdock.webhooks.oldest",
                        () -> levels.values().stream()
                                .mapToLong(Level::oldestSeconds)
                                .max()
                                .orElse(0))
                .description("How long the oldest of those messages has waited")
                .baseUnit("seconds")
                .register(registry);
    }

    public void count(Fate fate, int messages) {
        requireNonNull(counters.get(fate)).increment(messages);
    }

    /** Replaces what this partition last noted. */
    public void note(Object partition, long waiting, long oldestSeconds) {
        levels.put(partition, new Level(waiting, oldestSeconds));
    }

    public void forget(Object partition) {
        levels.remove(partition);
    }
}
