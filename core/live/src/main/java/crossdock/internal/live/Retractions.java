package crossdock.internal.live;

import crossdock.internal.live.messages.Condition;
import crossdock.internal.live.messages.Event;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Decides which events count. One counts unless a retraction of it counts, whichever of the two came first. */
final class Retractions {
    /** Each undoing of an undoing makes the chain one longer. */
    private static final int LONGEST_CHAIN = 100;

    private final SiteStore store;
    private final Facts facts;
    private final Instant wall;

    Retractions(SiteStore store, Outbox outbox, Instant wall) {
        this.store = store;
        this.wall = wall;
        facts = new Facts(store, outbox, wall);
    }

    /** For an event that has not come before. */
    Outcome take(Event event, SeenEvent seen) {
        long revision = store.currentHead().nextRevision();
        Outcome outcome = Outcome.STALE;
        if (event.fact() instanceof Event.Retracted retracted) {
            check(event, retracted);
            if (!seen.isRetracted()) {
                count(event, true);
                outcome = SeenEvent.of(store, retracted.eventId()).hasCome() ? Outcome.APPLIED : Outcome.WAITING;
            }
        } else if (!seen.isRetracted()) {
            outcome = facts.add(event);
        }
        store.seen(event.id())
                .put(new SeenEvent(
                        wall,
                        event.condition() instanceof Condition.IfFree ? event : event.onlyIf(null),
                        revision,
                        seen.retractedBy()));
        return outcome;
    }

    /** What is known of an event that has just come, without the early retractions that turn out to have no say over it. */
    SeenEvent sifted(Event event, SeenEvent seen) {
        if (!seen.isRetracted() || !isAboutSettings(event)) {
            return seen;
        }
        Set<String> by = new TreeSet<>(seen.retractedBy());
        by.removeIf(id -> Optional.ofNullable(SeenEvent.of(store, id).event())
                .filter(early -> early.fact() instanceof Event.Retracted retracted && retracted.exceptSettings())
                .isPresent());
        return new SeenEvent(seen.taken(), seen.event(), seen.revision(), by);
    }

    private boolean isAboutSettings(Event event) {
        return endOfChain(store, event).orElse(event).fact() instanceof Event.SiteConfigured;
    }

    /** For a retraction, the event at the end of its chain, if that has come. */
    static Optional<Event> endOfChain(SiteStore store, Event event) {
        if (!(event.fact() instanceof Event.Retracted retracted)) {
            return Optional.empty();
        }
        List<String> chain = chain(store, retracted);
        return Optional.ofNullable(
                SeenEvent.of(store, chain.get(chain.size() - 1)).event());
    }

    private void check(Event retraction, Event.Retracted retracted) {
        SeenEvent target = SeenEvent.of(store, retracted.eventId());
        String name = "eventId: \"" + retracted.eventId() + "\"";
        if (target.taken() != null && target.taken().plus(SiteStore.REACH).isBefore(wall)) {
            throw new Refusal(name + " came over " + SiteStore.REACH.toHours()
                    + " hours ago, and can no longer be taken back. Send a newer event instead");
        }
        if (target.hasCome() && target.event() == null) {
            throw new Refusal(name + " came before an upgrade, and only its id was kept. Send a newer event instead");
        }
        List<String> chain = chain(store, retracted);
        if (chain.contains(retraction.id())) {
            throw new Refusal(name + " leads back to this retraction");
        }
        if (retracted.exceptSettings() && isAboutSettings(retraction)) {
            throw new Refusal(name + " is about the site's settings, which only an admin can change");
        }
        if (chain.size() >= LONGEST_CHAIN) {
            throw new Refusal(name + " ends a chain of " + LONGEST_CHAIN + " retractions. Send a new event instead");
        }
    }

    /** The id that a retraction names, then the one that this names if it is a retraction too, and so on. */
    private static List<String> chain(SiteStore store, Event.Retracted first) {
        List<String> ids = new ArrayList<>();
        Event.Fact fact = first;
        while (fact instanceof Event.Retracted retracted && ids.size() < LONGEST_CHAIN) {
            ids.add(retracted.eventId());
            Event named = SeenEvent.of(store, retracted.eventId()).event();
            fact = named == null ? null : named.fact();
        }
        return ids;
    }

    /** A retraction begins or ceases to count. The end of its chain changes first, so that a refusal there leaves no trace. */
    private void count(Event retraction, boolean counts) {
        String id = ((Event.Retracted) retraction.fact()).eventId();
        SeenEvent target = SeenEvent.of(store, id);
        Set<String> by = new TreeSet<>(target.retractedBy());
        by.remove(retraction.id());
        if (counts) {
            by.add(retraction.id());
        }
        Event event = target.event();
        long revision = target.revision();
        if (event != null && by.isEmpty() == target.isRetracted()) {
            revision = store.currentHead().nextRevision();
            if (event.fact() instanceof Event.Retracted) {
                count(event, by.isEmpty());
            } else if (by.isEmpty()) {
                facts.add(event);
            } else {
                facts.remove(event, target.revision());
            }
        }
        store.seen(id).put(new SeenEvent(target.taken(), event, revision, by));
    }

    /** Forgets a retraction if its event has still not come, and returns whether it did. */
    boolean giveUp(String retractionId) {
        SeenEvent seen = SeenEvent.of(store, retractionId);
        Event retraction = seen.event();
        if (retraction == null
                || seen.isRetracted()
                || !(retraction.fact() instanceof Event.Retracted retracted)
                || SeenEvent.of(store, retracted.eventId()).hasCome()) {
            return false;
        }
        count(retraction, false);
        store.seen(retractionId).clear();
        return true;
    }
}
