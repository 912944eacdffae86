package crossdock.internal.live;

import crossdock.internal.live.SiteStore.Head;
import crossdock.internal.live.SiteStore.Timing;
import crossdock.internal.live.messages.Aside;
import crossdock.internal.live.messages.Candidate;
import crossdock.internal.live.messages.DoorPlan;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Strategy;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Everything that happens to a site. It keeps nothing between calls and reads no clock: both are passed in. */
public final class LiveSite {
    private final SiteStore store;
    private final Outbox outbox;
    private final Publisher publisher;
    private final Rounds rounds;
    private final LongRounds longRounds;
    private final Probes probes;

    public LiveSite(String siteId, SiteStore store, Outbox outbox, RoundPace pace) {
        this.store = store;
        this.outbox = outbox;
        publisher = new Publisher(store, outbox);
        longRounds = new LongRounds(siteId, store, outbox, publisher, pace.passes());
        probes = new Probes(siteId, store, outbox, pace);
        rounds = new Rounds(siteId, store, outbox, publisher, pace, longRounds);
    }

    /** Null until the site is configured. */
    public @Nullable ZoneId zone() {
        Timing timing = store.currentHead().timing();
        return timing == null ? null : timing.zone();
    }

    public long revision() {
        return store.currentHead().revision();
    }

    /** Whether the event can be judged only once the site's clock is known, and so must be kept until then. */
    public boolean mustWaitForSite(Event event, Instant wall) {
        return zone() == null
                && !(event.fact() instanceof Event.SiteConfigured || event.fact() instanceof Event.Retracted)
                && Plausibility.isAheadOfWall(event, wall);
    }

    /**
     * Takes in an event. Planning waits for the next tick.
     *
     * @throws Refusal if the event lies far in the future, would take the site past a limit, announces a truck that has
     *     left, has a condition that does not hold, or takes back what is out of reach
     */
    public Outcome accept(Event event, Instant wall) {
        SeenEvent known = SeenEvent.of(store, event.id());
        if (known.hasCome()) {
            return Outcome.DUPLICATE;
        }
        Retractions retractions = new Retractions(store, outbox, wall);
        SeenEvent seen = retractions.sifted(event, known);
        if (event.fact() instanceof Event.Retracted) {
            // Its own time means nothing: it outranks no event, and moves no clock.
            return retractions.take(event, seen);
        }
        Head head = store.currentHead();
        Plausibility.check(event, head, wall);
        if (seen.isRetracted()) {
            return retractions.take(event, seen);
        }
        // A fast replay passes many periods between two ticks. Each must find the plan that the dock would have had.
        if (entersNewPeriod(head, event.at()) && publisher.isBehind(head, wall)) {
            publisher.refresh(wall);
        }
        if (head.timing() != null && event.fact() instanceof Event.TruckAnnounced announced) {
            publisher.makeWayFor(announced.truck(), wall);
        }
        Outcome outcome = retractions.take(event, seen);
        Plausibility.doubt(event, head).ifPresent(text -> publisher.warn(text, event.at()));
        return outcome;
    }

    /** For a site that is being deleted. Returns the plan with no trucks that is to be its last, if it has had any. */
    public Optional<DoorPlan> end(Instant wall) {
        longRounds.withdraw();
        return publisher.last(wall);
    }

    /** For a site whose store was filled from a backup, and whose readers have nothing of it. */
    public void resume() {
        publisher.republish();
    }

    /** Forgets a retraction if its event has still not come, and returns whether it did. */
    public boolean giveUp(String retractionId, Instant wall) {
        return new Retractions(store, outbox, wall).giveUp(retractionId);
    }

    private static boolean entersNewPeriod(Head head, Instant at) {
        Timing timing = head.timing();
        return timing != null
                && head.followsEvents()
                && timing.grid().ceil(at) > timing.grid().ceil(head.newestAt());
    }

    /**
     * Takes in a path's answer, and if it is the second, closes the round and opens any next one.
     *
     * @throws Refusal if the plan is not a valid one for its request
     */
    public Outcome accept(Candidate candidate, Instant wall) {
        if (!Strategy.PATHS.contains(candidate.path())) {
            throw new Refusal("plan.strategy: a candidate comes from the integrated or the sequential path");
        }
        if (candidate.round().is(Aside.Kind.PROBE)) {
            return probes.receive(candidate, wall);
        }
        Outcome outcome = candidate.round().is(Aside.Kind.LONGER)
                ? longRounds.receive(candidate, wall)
                : rounds.receive(candidate, wall);
        if (outcome == Outcome.APPLIED && !publisher.isBehind(store.currentHead(), wall)) {
            ask(wall);
        }
        return outcome;
    }

    /**
     * Closes an overdue round, repairs the plan and opens the next round, as far as each is needed.
     *
     * @param heardUntil every record from before this time has been taken in. Deadlines go by it, so that a candidate
     *     which came in time is not lost to the gateway's own backlog
     */
    public void tick(Instant wall, Instant heardUntil) {
        if (zone() == null) {
            return;
        }
        rounds.closeIfOverdue(wall, heardUntil);
        longRounds.closeIfOverdue(wall, heardUntil);
        if (publisher.isBehind(store.currentHead(), wall)) {
            publisher.refresh(wall);
        }
        new Herald(store, outbox).tick(wall);
        probes.tick(wall, heardUntil);
        ask(wall);
    }

    private void ask(Instant wall) {
        rounds.openIfNeeded(store.currentHead(), wall);
        longRounds.openIfNeeded(wall);
    }
}
