package crossdock.internal.live;

import crossdock.internal.live.SiteStore.Head;
import crossdock.internal.live.SiteStore.Timing;
import crossdock.internal.live.messages.Candidate;
import crossdock.internal.live.messages.Event;
import java.time.Instant;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** Everything that happens to a site. It keeps nothing between calls and reads no clock: both are passed in. */
public final class LiveSite {
    private final SiteStore store;
    private final Facts facts;
    private final Publisher publisher;
    private final Rounds rounds;

    public LiveSite(String siteId, SiteStore store, Outbox outbox, RoundPace pace) {
        this.store = store;
        facts = new Facts(store);
        publisher = new Publisher(store, outbox);
        rounds = new Rounds(siteId, store, outbox, publisher, pace);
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
                && !(event.fact() instanceof Event.SiteConfigured)
                && Plausibility.isAheadOfWall(event, wall);
    }

    /**
     * Takes in an event. Planning waits for the next tick.
     *
     * @throws Refusal if the event lies far in the future, would take the site past a limit, or announces a truck that has left
     */
    public Outcome accept(Event event, Instant wall) {
        if (store.seen(event.id()).get().isPresent()) {
            return Outcome.DUPLICATE;
        }
        Head head = store.currentHead();
        Plausibility.check(event, head, wall);
        // A fast replay passes many periods between two ticks. Each must find the plan that the dock would have had.
        if (entersNewPeriod(head, event.at()) && publisher.isBehind(head, wall)) {
            publisher.refresh(wall, null);
        }
        Outcome outcome = facts.apply(event);
        Plausibility.doubt(event, head).ifPresent(text -> publisher.warn(text, event.at()));
        return outcome;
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
        Outcome outcome = rounds.receive(candidate, wall);
        if (outcome == Outcome.APPLIED && !publisher.isBehind(store.currentHead(), wall)) {
            rounds.openIfNeeded(store.currentHead(), wall);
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
        if (publisher.isBehind(store.currentHead(), wall)) {
            publisher.refresh(wall, null);
        }
        rounds.openIfNeeded(store.currentHead(), wall);
    }
}
