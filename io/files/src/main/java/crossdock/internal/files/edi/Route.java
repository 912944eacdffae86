package crossdock.internal.files.edi;

import crossdock.internal.files.input.Hint;
import crossdock.internal.files.input.Reading;
import crossdock.internal.json.Field;
import crossdock.internal.model.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The places of one truck's statuses in a transaction. A truck with several deliveries has the same codes at each. */
final class Route {
    /**
     * Either text is empty if the status does not give it.
     *
     * @param reached false for an ETA or an appointment, whose city may also be where the truck is now
     */
    record Place(String number, String city, boolean reached) {
        /** @param stop a city or a number, as the user gave it */
        boolean mayBe(String stop) {
            String stated = stop.strip().matches("\\d+") ? number : city;
            return stated.isEmpty() || stated.equalsIgnoreCase(Segment.unpadded(stop.strip()));
        }

        String shown() {
            return Field.quoted(number.isEmpty() || city.isEmpty() ? number + city : number + ", " + city);
        }
    }

    private final Reading reading;
    private final String site;
    private final boolean severalStops;
    private final boolean namesSite;
    private final Set<String> numbersAtSite;

    Route(String truck, List<Place> places, String site, Reading reading) {
        this.reading = reading;
        this.site = site;
        severalStops = named(places.stream(), Place::number).size() > 1
                || named(places.stream().filter(Place::reached), Place::city).size() > 1;
        List<Place> atSite = places.stream()
                .filter(place -> place.city().equalsIgnoreCase(site))
                .toList();
        namesSite = !atSite.isEmpty();
        numbersAtSite = named(atSite.stream(), Place::number);
        Set<String> cities = named(places.stream(), Place::city);
        boolean elsewhere = !namesSite
                && !named(places.stream().filter(Place::reached), Place::city).isEmpty();
        if (!severalStops && (cities.size() > 1 || elsewhere) && reading.hints().stop() == null) {
            reading.note(
                    "Statuses from these cities are taken as this dock's. " + reading.advice(Hint.STOP, "CITY")
                            + " if they are for other stops",
                    truck + " (" + Words.some(cities.stream().sorted().toList()) + ")");
        }
    }

    private static Set<String> named(Stream<Place> places, Function<Place, String> part) {
        return places.map(part).filter(name -> !name.isEmpty()).collect(Collectors.toSet());
    }

    /** Why a status at this place is not taken as the dock's, if it is not. */
    Optional<String> objection(Place place) {
        String given = reading.hints().stop();
        boolean ours;
        if (given != null) {
            ours = place.mayBe(given);
        } else if (severalStops && !namesSite) {
            return Optional.of("is at one of several stops, " + place.shown() + ". "
                    + reading.advice(Hint.STOP, "CITY", "NUMBER") + " to say which is this dock");
        } else {
            ours = !severalStops || place.city().equalsIgnoreCase(site) || numbersAtSite.contains(place.number());
        }
        return ours ? Optional.empty() : Optional.of("is at another stop, " + place.shown());
    }

    /** A shipment passes many terminals, so one is this dock only if the status or the user says so. */
    static Optional<String> terminalObjection(Place place, String site, Reading reading) {
        String given = reading.hints().stop();
        boolean unnamed = place.city().isEmpty();
        // A stop's number says nothing of a terminal in a named city that has none.
        boolean chosen = given != null
                && place.mayBe(given)
                && (unnamed || !place.number().isEmpty() || !given.strip().matches("\\d+"));
        if (chosen || place.city().equalsIgnoreCase(site)) {
            return Optional.empty();
        }
        return Optional.of(
                (unnamed ? "names no terminal. " : "is at the terminal in " + Field.quoted(place.city()) + ". ")
                        + reading.advice(Hint.STOP, "CITY") + " if that is this dock");
    }
}
