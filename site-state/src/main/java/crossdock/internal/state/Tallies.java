package crossdock.internal.state;

import crossdock.internal.model.history.Tally;
import java.time.Instant;
import java.time.LocalDate;
import java.util.function.UnaryOperator;

/** Adds to a site's days. The store keeps only the recent ones, and whoever reads the outbox keeps the history. */
final class Tallies {
    private final SiteStore store;
    private final Outbox outbox;

    Tallies(SiteStore store, Outbox outbox) {
        this.store = store;
        this.outbox = outbox;
    }

    void add(LocalDate date, Instant wall, UnaryOperator<Tally> addition) {
        SiteStore.Slot<Tally> slot = store.tally(date);
        Tally tally = addition.apply(
                slot.get().orElseGet(() -> Tally.empty(store.site().id(), date, wall.toEpochMilli())));
        slot.put(tally);
        outbox.send(tally);
    }
}
