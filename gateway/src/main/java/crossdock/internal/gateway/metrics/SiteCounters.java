package crossdock.internal.gateway.metrics;

import crossdock.internal.live.days.RoundSums;
import crossdock.internal.live.messages.Comparison;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Words;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** What the gateway that runs a site counts and times for it. */
public final class SiteCounters {
    private static final Duration[] BUCKETS = LongStream.of(100, 250, 500, 1_000, 2_500, 5_000, 10_000, 30_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    /** With both paths down, changes would pile up for ever. The oldest are kept, as they show the outage. */
    private static final int MOST_WAITING = 10_000;

    private record Change(long revision, Instant sent) {}

    final Counter rejected;

    private final Set<Meter> meters = ConcurrentHashMap.newKeySet();
    private final MeterRegistry registry;
    private final String siteId;
    private final Deque<Change> unrepaired = new ArrayDeque<>();
    private final Deque<Change> unsolved = new ArrayDeque<>();

    SiteCounters(MeterRegistry registry, String siteId) {
        this.registry = registry;
        this.siteId = siteId;
        rejected = rejectedEvents(registry, siteId);
        meters.add(rejected);
        Comparison.outcomes().forEach(this::rounds);
        Stream.of(Strategy.values()).filter(each -> each != Strategy.MANUAL).forEach(this::plans);
        Strategy.PATHS.forEach(path -> {
            missed(path);
            wins(path);
        });
    }

    void remove() {
        meters.forEach(registry::remove);
    }

    static Counter rejectedEvents(MeterRegistry registry, String siteId) {
        return Counter.builder("crossdock.events.rejected")
                .description("Events that were sent to crossdock.rejected")
                .tag("site", siteId)
                .register(registry);
    }

    /** An event has given the site this revision. */
    public synchronized void changed(long revision, Instant sent) {
        Change change = new Change(revision, sent);
        for (Deque<Change> waiting : List.of(unrepaired, unsolved)) {
            if (waiting.size() < MOST_WAITING) {
                waiting.add(change);
            }
        }
    }

    /** The published plan is valid for this revision, whether or not it had to change. */
    public synchronized void repaired(long revision, Instant wall) {
        recordLatency(unrepaired, revision, wall, List.of(Strategy.REPAIR));
    }

    public void published(Strategy strategy) {
        plans(strategy).increment();
    }

    public synchronized void compared(Comparison round) {
        rounds(round.outcome()).increment();
        RoundSums sums = RoundSums.of(round);
        List<Strategy> answered = new ArrayList<>();
        for (Strategy path : Strategy.PATHS) {
            missed(path).increment((double) sums.of(path).missed());
            wins(path).increment((double) sums.of(path).wins());
            Comparison.Result result = round.result(path);
            if (result != null) {
                answered.add(path);
                timer("crossdock.round.solve", "Time that a path spent on a round", path)
                        .record(result.solveTime());
            }
        }
        if (!answered.isEmpty()) {
            recordLatency(unsolved, round.round().revision(), round.closedAt(), answered);
        }
    }

    private void recordLatency(Deque<Change> waiting, long revision, Instant wall, List<Strategy> strategies) {
        List<Timer> timers = strategies.stream()
                .map(strategy -> timer(
                        "crossdock.event.to.plan",
                        "From an event's record to a plan that takes it into account",
                        strategy))
                .toList();
        while (!waiting.isEmpty() && waiting.element().revision() <= revision) {
            Duration latency = Duration.between(waiting.remove().sent(), wall);
            timers.forEach(timer -> timer.record(latency));
        }
    }

    private Counter rounds(String winner) {
        return counter("crossdock.rounds", "Closed rounds, by winner", "winner", winner);
    }

    private Counter plans(Strategy strategy) {
        return counter(
                "crossdock.plans.published",
                "Published plans, by where they came from",
                "strategy",
                Words.of(strategy));
    }

    private Counter missed(Strategy path) {
        return counter(
                "crossdock.deadlines.missed",
                "Rounds in which a path gave no valid plan in time",
                "strategy",
                Words.of(path));
    }

    private Counter wins(Strategy path) {
        return counter(
                "crossdock.wins",
                "Rounds in which both paths answered, and this one better",
                "strategy",
                Words.of(path));
    }

    private Counter counter(String name, String description, String label, String value) {
        return kept(Counter.builder(name)
                .description(description)
                .tags("site", siteId, label, value)
                .register(registry));
    }

    private <M extends Meter> M kept(M meter) {
        meters.add(meter);
        return meter;
    }

    /** Its buckets are too many to have on every gateway, so it begins with its first time. */
    private Timer timer(String name, String description, Strategy strategy) {
        return kept(Timer.builder(name)
                .description(description)
                .tags("site", siteId, "strategy", Words.of(strategy))
                .serviceLevelObjectives(BUCKETS)
                .register(registry));
    }
}
