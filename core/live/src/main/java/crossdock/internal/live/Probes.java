package crossdock.internal.live;

import static java.util.Objects.requireNonNull;

import crossdock.internal.live.messages.Aside;
import crossdock.internal.live.messages.Candidate;
import crossdock.internal.live.messages.Request;
import crossdock.internal.live.messages.RoundId;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.Strategy;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Finds out that a path is down while a site is quiet, so that it can be mended before it is needed. */
public final class Probes {
    private static final Duration EVERY = Duration.ofMinutes(1);
    private static final Duration BUDGET = Duration.ofSeconds(1);

    /**
     * The latest probe.
     *
     * @param dueAt on the wall clock: its deadline while answers are awaited, and then the time for the next
     */
    public record Probe(long serial, Instant dueAt, List<Strategy> awaited) {}

    private final String siteId;
    private final SiteStore store;
    private final Outbox outbox;
    private final RoundPace pace;

    Probes(String siteId, SiteStore store, Outbox outbox, RoundPace pace) {
        this.siteId = siteId;
        this.store = store;
        this.outbox = outbox;
        this.pace = pace;
    }

    /** How the paths are is known as of now, so the next probe can wait. */
    static void heard(SiteStore store, Instant wall) {
        store.probe().put(new Probe(store.probe().get().map(Probe::serial).orElse(0L), wall.plus(EVERY), List.of()));
    }

    /** A probe that a path misses calls for a real round, which records the miss and is retried like any other. */
    void tick(Instant wall, Instant heardUntil) {
        SiteStore.LastRound last = store.currentRound();
        SiteStore.Head head = store.currentHead();
        if (last.dueAt() != null || last.revision() != head.revision() || head.trucks() == 0) {
            return;
        }
        Probe probe = store.probe().get().orElse(null);
        if (probe == null) {
            heard(store, wall);
        } else if (probe.awaited().isEmpty()) {
            if (!wall.isBefore(probe.dueAt()) && pace.admitsRetry(siteId, wall)) {
                send(
                        new RoundId(
                                siteId,
                                last.number(),
                                last.revision(),
                                new Aside(Aside.Kind.PROBE, probe.serial() + 1)),
                        wall);
            }
        } else if (!heardUntil.isBefore(probe.dueAt())) {
            store.lastRound().put(new SiteStore.LastRound(last.number(), last.revision(), false, wall));
            heard(store, wall);
        }
    }

    private void send(RoundId id, Instant wall) {
        Site site = store.site();
        Site bare = site.withDistances(List.of()).withDoors(site.doors().subList(0, 1), List.of());
        Problem empty = new Problem(bare, site.grid().origin(), null, List.of(), null);
        Request request =
                new Request(id, BUDGET, Request.deadline(wall, BUDGET.multipliedBy(2), empty), empty, null, null);
        store.probe().put(new Probe(requireNonNull(id.aside()).serial(), request.deadline(), Strategy.PATHS));
        outbox.send(request);
    }

    Outcome receive(Candidate answer, Instant wall) {
        Probe probe = store.probe().get().orElse(null);
        if (probe == null
                || probe.serial() != requireNonNull(answer.round().aside()).serial()
                || !probe.awaited().contains(answer.path())) {
            return Outcome.STALE;
        }
        List<Strategy> awaited =
                probe.awaited().stream().filter(path -> path != answer.path()).toList();
        store.probe().put(new Probe(probe.serial(), awaited.isEmpty() ? wall.plus(EVERY) : probe.dueAt(), awaited));
        return Outcome.APPLIED;
    }
}
