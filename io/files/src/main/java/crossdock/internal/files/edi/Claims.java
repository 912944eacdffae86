package crossdock.internal.files.edi;

import crossdock.internal.files.edi.StatusCode.Effect;
import crossdock.internal.files.edi.StatusCode.Scope;
import crossdock.internal.files.input.Reading;
import crossdock.internal.json.Field;
import crossdock.internal.model.Truck;
import crossdock.internal.model.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** Finds the statuses of a 214 that are about a site's trucks, and about this dock. */
final class Claims {
    /** A status that would change a truck, if it is for this stop. */
    record Claim(Message message, Segment status, String truck, StatusCode meaning, Route.Place place) {
        Effect effect() {
            return meaning.effect();
        }

        String shown() {
            return meaning.code() + " for " + truck;
        }
    }

    private final Bookings bookings;
    private final Reading reading;
    private final BiConsumer<Segment, String> skipped;

    /** @param skipped takes each status that is passed over, and the reason */
    Claims(Bookings bookings, Reading reading, BiConsumer<Segment, String> skipped) {
        this.bookings = bookings;
        this.reading = reading;
        this.skipped = skipped;
    }

    /** A stop's own references outrank the shipment's. A truck that one stop names is not meant by the other stops. */
    List<Claim> of(Shipment shipment) {
        TruckIndex index = bookings.index();
        List<TruckIndex.Named> own = shipment.stops().stream()
                .map(stop -> index.find(stop.references()))
                .toList();
        Set<Truck> placed = own.stream().flatMap(TruckIndex.Named::all).collect(Collectors.toSet());
        TruckIndex.Named shared = index.find(shipment.references());
        List<Claim> claims = new ArrayList<>();
        for (int place = 0; place < own.size(); place++) {
            boolean named = !own.get(place).isEmpty();
            Shipment.Stop stop = shipment.stops().get(place);
            for (Segment status : stop.statuses()) {
                claim(shipment, stop, status, named ? own.get(place) : shared, named ? Set.of() : placed)
                        .ifPresent(claims::add);
            }
        }
        return atThisDock(claims);
    }

    private Optional<Claim> skip(Segment status, String reason) {
        skipped.accept(status, reason);
        return Optional.empty();
    }

    private Optional<Claim> claim(
            Shipment shipment, Shipment.Stop stop, Segment status, TruckIndex.Named named, Set<Truck> elsewhere) {
        StatusCode meaning = StatusCode.of(status).orElse(null);
        if (meaning == null) {
            boolean appointment = status.code(1).isEmpty();
            return skip(
                    status,
                    (appointment ? "appointment status " : "status ") + Field.quoted(status.code(appointment ? 3 : 1))
                            + " changes nothing at the dock");
        }
        String code = meaning.code();
        if (named.isEmpty()) {
            return skip(status, code + " is for no truck of the site" + sought(shipment));
        }
        List<Truck> trucks = trucks(meaning, named, elsewhere);
        if (trucks.isEmpty()) {
            return skip(
                    status,
                    code + " is about another stop of "
                            + Words.some(named.all().map(Truck::id).distinct().toList()));
        }
        if (trucks.size() > 1) {
            return skip(
                    status,
                    code + " fits several trucks: "
                            + Words.some(trucks.stream().map(Truck::id).toList()));
        }
        if (meaning.effect() != Effect.CANCELLED && status.get(6).isEmpty()) {
            return skip(status, code + " for " + trucks.get(0).id() + " has no time of day");
        }
        Route.Place place = stop.placeOf(status, meaning.effect().hasHappened());
        return Optional.of(new Claim(shipment.message(), status, trucks.get(0).id(), meaning, place));
    }

    private static String sought(Shipment shipment) {
        List<String> names = shipment.references().stream()
                .filter(name -> !name.isEmpty())
                .map(Field::quoted)
                .toList();
        return names.isEmpty() ? "" : ": none has the id or reference " + Words.some(names);
    }

    private static List<Truck> trucks(StatusCode meaning, TruckIndex.Named named, Set<Truck> elsewhere) {
        List<Truck> any = named.best(truck -> !elsewhere.contains(truck));
        List<Truck> directed =
                named.best(truck -> !elsewhere.contains(truck) && truck.direction() == meaning.direction());
        return switch (meaning.scope()) {
            case STOP -> directed;
            case TERMINAL -> any.size() > 1 && !directed.isEmpty() ? directed : any;
            case SHIPMENT -> any;
        };
    }

    /** A cancellation is for the whole shipment, wherever it was made. */
    private List<Claim> atThisDock(List<Claim> claims) {
        String site = bookings.site().id();
        Map<String, Route> routes = new HashMap<>();
        claims.stream()
                .filter(claim -> claim.meaning().scope() == Scope.STOP)
                .collect(Collectors.groupingBy(Claim::truck, Collectors.mapping(Claim::place, Collectors.toList())))
                .forEach((truck, places) -> routes.put(truck, new Route(truck, places, site, reading)));
        List<Claim> ours = new ArrayList<>();
        for (Claim claim : claims) {
            Optional<String> objection =
                    switch (claim.meaning().scope()) {
                        case STOP ->
                            Optional.ofNullable(routes.get(claim.truck()))
                                    .flatMap(route -> route.objection(claim.place()));
                        case TERMINAL -> Route.terminalObjection(claim.place(), site, reading);
                        case SHIPMENT -> Optional.empty();
                    };
            objection.ifPresentOrElse(
                    reason -> skipped.accept(claim.status(), claim.shown() + " " + reason), () -> ours.add(claim));
        }
        return ours;
    }
}
