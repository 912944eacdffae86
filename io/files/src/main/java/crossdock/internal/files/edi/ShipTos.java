package crossdock.internal.files.edi;

import crossdock.internal.files.input.PlaceNames;
import crossdock.internal.model.Truck;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the destination that a notice's party stands for at a site. */
final class ShipTos {
    /** Why pallets go where they do. */
    enum Finding {
        SERVED,
        UNSERVED,
        THIS_DOCK,
        UNNAMED
    }

    /** @param name the destination, or for stock what the notice says */
    record Place(Finding finding, String name) {
        static final Place UNNAMED = new Place(Finding.UNNAMED, "");

        boolean isStock() {
            return finding == Finding.THIS_DOCK || finding == Finding.UNNAMED;
        }
    }

    private final Map<String, String> served = new HashMap<>();
    private final Map<String, String> waiting = new HashMap<>();
    private final String site;
    private final @Nullable String stop;

    /** @param stop another name of this dock */
    ShipTos(String site, @Nullable String stop, Collection<Truck> trucks) {
        this.site = site;
        this.stop = stop;
        for (Truck truck : trucks) {
            truck.haul().destinations().forEach(place -> served.putIfAbsent(PlaceNames.key(place), place));
            truck.freight().keySet().forEach(place -> waiting.putIfAbsent(PlaceNames.key(place), place));
        }
    }

    /** @param outer the place of the level above */
    Place of(Level level, Place outer, Message message) {
        Party party = level.shipTo;
        if (party == null || party.label().isEmpty()) {
            return outer;
        }
        Place place = find(party, level.whole, message.receiver());
        boolean doubtful = party.role() == Party.Role.BUYER
                && place.finding() != Finding.SERVED
                && (level.whole || outer.finding() == Finding.SERVED);
        return doubtful ? outer : place;
    }

    /** A code or a name is surer than a city. A store may be in the dock's own city, so that tells only for a whole shipment. */
    private Place find(Party party, boolean whole, String receiver) {
        Optional<String> named = lookUp(served, party.code(), party.name());
        boolean onward = party.role() == Party.Role.MARKED_FOR || !whole;
        boolean here = isAny(party.code(), site, stop, receiver)
                || isAny(party.name(), site, stop)
                || (!onward && isAny(party.city(), site, stop));
        if (named.isEmpty() && here) {
            return new Place(Finding.THIS_DOCK, party.label());
        }
        return named.or(() -> lookUp(served, party.city()))
                .map(name -> new Place(Finding.SERVED, name))
                .orElseGet(() -> new Place(
                        Finding.UNSERVED,
                        lookUp(waiting, party.code(), party.name())
                                .orElseGet(() -> waiting.computeIfAbsent(
                                        PlaceNames.key(party.label()), any -> PlaceNames.fitted(party.label())))));
    }

    private static Optional<String> lookUp(Map<String, String> places, String... names) {
        return Stream.of(names)
                .map(name -> places.get(PlaceNames.key(name)))
                .filter(Objects::nonNull)
                .findFirst();
    }

    private static boolean isAny(String text, @Nullable String... names) {
        String key = PlaceNames.key(text);
        return !key.isEmpty() && Stream.of(names).anyMatch(name -> name != null && key.equals(PlaceNames.key(name)));
    }
}
