package crossdock.internal.live;

import crossdock.internal.model.Take;
import crossdock.internal.model.Truck;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A visit of an outbound truck whose load is closed: it has left, or is reported loaded.
 *
 * @param receipt marks what it took in the {@link Unloading unloadings}
 * @param planned what the plan had on it until then. That counts again once a report is taken back, or a late one shows
 *     that its freight had come
 * @param feeders the ids of the trucks that those loads, and the ones that it took, are from
 */
public record Shipment(String receipt, Call call, List<Take> planned, List<String> feeders) {

    /** A retraction can turn an id back to an earlier visit. */
    private static final int MOST_KEPT = 4;

    /** The last few of one truck id, oldest first. */
    public record Recent(List<Shipment> visits) {}

    static boolean takesFreight(Truck truck) {
        return !truck.haul().destinations().isEmpty() || truck.haul().loaded() != null;
    }

    static List<Shipment> recent(SiteStore store, String taker) {
        return store.slot(SiteStore.SHIPMENTS, taker).get().map(Recent::visits).orElse(List.of());
    }

    static Optional<Shipment> of(SiteStore store, Truck booking) {
        return recent(store, booking.id()).stream()
                .filter(each -> each.isFor(booking))
                .reduce((older, newer) -> newer);
    }

    boolean isFor(Truck booking) {
        return !booking.isInbound() && call.isFor(booking, true);
    }

    /** Either may be null. */
    static void replace(SiteStore store, String taker, @Nullable Shipment before, @Nullable Shipment after) {
        if (!Objects.equals(before, after)) {
            List<Shipment> visits = new ArrayList<>(recent(store, taker));
            visits.remove(before);
            Optional.ofNullable(after).ifPresent(visits::add);
            store.slot(SiteStore.SHIPMENTS, taker)
                    .put(new Recent(
                            List.copyOf(visits.subList(Math.max(0, visits.size() - MOST_KEPT), visits.size()))));
        }
    }
}
