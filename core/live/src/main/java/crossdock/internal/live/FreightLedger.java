package crossdock.internal.live;

import static java.util.Objects.requireNonNullElse;

import crossdock.internal.model.Take;
import crossdock.internal.model.Truck;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The unloadings and shipments that concern a site's booked trucks or have freight waiting, and the name that each
 * unloading goes by. What a booked truck has taken is part of the problem, so only the rest counts as gone.
 */
final class FreightLedger {

    private final Map<String, List<Unloading>> byFeeder;
    private final Map<String, Unloading> byName = new LinkedHashMap<>();
    private final Map<String, String> nameByAlias = new HashMap<>();
    private final Map<String, Shipment> shipments = new HashMap<>();
    private final Set<String> bookedReceipts = new HashSet<>();

    FreightLedger(SiteStore store, Map<String, Truck> booked) {
        byFeeder = Unloadings.all(store, SiteStore.WAITING_FREIGHT);
        Set<String> feeders = new HashSet<>();
        for (Truck truck : booked.values()) {
            if (!truck.freight().isEmpty()) {
                feeders.add(truck.id());
            } else if (Shipment.takesFreight(truck)) {
                Shipment.of(store, truck).ifPresent(shipment -> {
                    shipments.put(truck.id(), shipment);
                    bookedReceipts.add(shipment.receipt());
                    feeders.addAll(shipment.feeders());
                });
                for (Take take : requireNonNullElse(truck.haul().loaded(), List.<Take>of())) {
                    feeders.add(take.from());
                    Unloading.feederIn(take.from()).ifPresent(feeders::add);
                }
            }
        }
        feeders.forEach(id -> byFeeder.computeIfAbsent(id, key -> Unloadings.of(store, id)));
        byFeeder.forEach((id, visits) -> {
            Unloading holder = visits.isEmpty() ? null : holderOfId(store, booked.get(id), visits);
            for (Unloading visit : visits) {
                String name = visit.equals(holder) ? id : visit.alias();
                byName.put(name, visit);
                nameByAlias.put(visit.alias(), name);
            }
        });
    }

    /** The visit that the truck's id stands for. It is none of these once the id has been booked again. */
    private static @Nullable Unloading holderOfId(SiteStore store, @Nullable Truck booking, List<Unloading> visits) {
        Unloading last = visits.get(visits.size() - 1);
        if (booking == null && last.renamed() == null) {
            return last;
        }
        Truck truck = booking != null
                ? booking
                : store.gone(last.feeder()).get().map(TruckEvents::truck).orElse(null);
        return truck == null
                ? null
                : visits.stream()
                        .filter(visit -> visit.isFor(truck))
                        .reduce((older, newer) -> newer)
                        .orElse(null);
    }

    /** As they are stored, by truck id. */
    Map<String, List<Unloading>> byFeeder() {
        return Collections.unmodifiableMap(byFeeder);
    }

    List<Unloading> visitsOf(String feeder) {
        return byFeeder.getOrDefault(feeder, List.of());
    }

    /** By the names that they have in the problem. */
    Map<String, Unloading> byName() {
        return Collections.unmodifiableMap(byName);
    }

    String nameOf(Unloading visit) {
        return nameFor(visit.alias());
    }

    /** What an alias stands for in the problem. Any other name stays as it is. */
    String nameFor(String name) {
        return nameByAlias.getOrDefault(name, name);
    }

    /** The same, but an alias whose unloading was struck out stands for the truck, which may yet come. */
    String nameOrFeederFor(String name) {
        return nameByAlias.getOrDefault(
                name, Unloading.feederIn(name).filter(byFeeder::containsKey).orElse(name));
    }

    /** Of a booked truck's present visit. */
    @Nullable
    Shipment shipment(String taker) {
        return shipments.get(taker);
    }

    boolean isOutOfProblem(Unloading.Gone part) {
        return part.taker() == null || !bookedReceipts.contains(part.receipt());
    }
}
