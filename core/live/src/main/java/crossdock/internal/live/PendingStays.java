package crossdock.internal.live;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Present;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Stays that the next plan starts from, in the place of the published ones: one that was booked, or is put back. */
public record PendingStays(List<Entry> entries) {
    static final PendingStays NONE = new PendingStays(List.of());

    /**
     * One truck's.
     *
     * @param stay null to plan the truck anew
     * @param onlyFrom if given, the truck must still have this door and start
     */
    public record Entry(
            String truck,
            @Nullable Assignment stay,
            @Nullable Assignment onlyFrom) {
        static Entry of(Assignment stay) {
            return new Entry(stay.truck(), stay, null);
        }
    }

    static void add(SiteStore store, Collection<Entry> more) {
        if (more.isEmpty()) {
            return;
        }
        PendingStays known = store.pendingStays().get().orElse(NONE);
        Set<Entry> all = new LinkedHashSet<>(known.entries());
        more.forEach(all::remove);
        all.addAll(more);
        store.pendingStays().put(new PendingStays(List.copyOf(all)));
    }

    /** The truck is not to be planned anew after all. */
    static void keepStayOf(SiteStore store, String truck) {
        store.pendingStays()
                .get()
                .ifPresent(known -> store.pendingStays()
                        .put(new PendingStays(known.entries().stream()
                                .filter(entry ->
                                        entry.stay() != null || !entry.truck().equals(truck))
                                .toList())));
    }

    Present applyTo(Present present) {
        if (entries.isEmpty()) {
            return present;
        }
        Map<String, Assignment> stays = Assignment.byTruck(present.previous());
        for (Entry entry : entries) {
            Assignment standing = stays.get(entry.truck());
            if (entry.onlyFrom() == null || (standing != null && !standing.isMovedFrom(entry.onlyFrom()))) {
                stays.compute(
                        entry.truck(),
                        (truck, replaced) -> entry.stay() == null || replaced == null
                                ? entry.stay()
                                : entry.stay().withTakes(replaced.takes()));
            }
        }
        return present.withStays(List.copyOf(stays.values()), present.planned());
    }
}
