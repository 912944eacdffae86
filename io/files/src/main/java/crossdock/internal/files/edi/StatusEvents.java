package crossdock.internal.files.edi;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.files.input.Reading;
import crossdock.internal.files.input.Upload;
import crossdock.internal.json.EventBatch;
import crossdock.internal.json.EventJson;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Direction;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Site;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Truck;
import crossdock.internal.model.Words;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns 214 statuses into events for a site's trucks. */
public final class StatusEvents {
    /** What a status does at the dock. */
    private enum Effect {
        ETA,
        ARRIVED,
        LEFT,
        CANCELLED
    }

    /** @param direction null for both. To an inbound truck the site is its delivery location, and to an outbound one its pick-up location */
    private record Meaning(Effect effect, @Nullable Direction direction) {}

    /** Codes of the standard's data element 1650. */
    private static final Map<String, Meaning> CODES = Map.of(
            "AG", new Meaning(Effect.ETA, Direction.INBOUND),
            "X2", new Meaning(Effect.ETA, Direction.INBOUND),
            "X1", new Meaning(Effect.ARRIVED, Direction.INBOUND),
            "D1", new Meaning(Effect.LEFT, Direction.INBOUND),
            "CD", new Meaning(Effect.LEFT, Direction.INBOUND),
            "X3", new Meaning(Effect.ARRIVED, Direction.OUTBOUND),
            "CP", new Meaning(Effect.LEFT, Direction.OUTBOUND),
            "AF", new Meaning(Effect.LEFT, Direction.OUTBOUND),
            "CA", new Meaning(Effect.CANCELLED, null));

    /** A status that would change a truck, if it is for this stop. */
    private record Claim(Segment status, String truck, Effect effect, Route.Place place) {}

    private final Upload file;
    private final Site site;
    private final Instant now;
    private final Reading reading;
    private final TruckIndex index;
    private final List<EventBatch.Entry> events = new ArrayList<>();
    private final Map<Integer, String> skipped = new TreeMap<>();

    /** For the site as it stands at {@code now}, on its own clock. */
    public StatusEvents(Upload file, Site site, List<Truck> trucks, Instant now, Reading reading) {
        this.file = file;
        this.site = site;
        this.now = now;
        this.reading = reading;
        index = new TruckIndex(trucks);
    }

    public static boolean allNameATruck(List<Shipment> shipments, List<Truck> trucks) {
        TruckIndex index = new TruckIndex(trucks);
        return shipments.stream()
                .allMatch(shipment -> !index.find(shipment.references()).isEmpty()
                        || shipment.stops().stream()
                                .anyMatch(stop -> !index.find(stop.references()).isEmpty()));
    }

    public List<EventBatch.Entry> events() {
        return List.copyOf(events);
    }

    public List<String> skipped() {
        return List.copyOf(skipped.values());
    }

    /** A stop's own references outrank the shipment's. A truck that one stop names is not meant by the other stops. */
    public void add(Shipment shipment) {
        List<TruckIndex.Named> own = shipment.stops().stream()
                .map(stop -> index.find(stop.references()))
                .toList();
        Set<Truck> placed = own.stream().flatMap(TruckIndex.Named::all).collect(Collectors.toSet());
        TruckIndex.Named shared = index.find(shipment.references());
        List<String> names = shipment.references().stream()
                .filter(name -> !name.isEmpty())
                .map(Field::quoted)
                .toList();
        List<Claim> claims = new ArrayList<>();
        for (int index = 0; index < own.size(); index++) {
            boolean named = !own.get(index).isEmpty();
            Shipment.Stop stop = shipment.stops().get(index);
            for (Segment status : stop.statuses()) {
                claim(stop, status, named ? own.get(index) : shared, named ? Set.of() : placed, names)
                        .ifPresent(claims::add);
            }
        }
        settle(shipment, claims);
    }

    private void pass(Segment status, String reason) {
        skipped.put(status.number(), status.place() + ": " + reason);
    }

    private Optional<Claim> skip(Segment status, String reason) {
        pass(status, reason);
        return Optional.empty();
    }

    private Optional<Claim> claim(
            Shipment.Stop stop, Segment status, TruckIndex.Named named, Set<Truck> elsewhere, List<String> names) {
        String code = status.code(1);
        Meaning meaning = CODES.get(code);
        if (meaning == null) {
            return skip(
                    status,
                    code.isEmpty()
                            ? "an appointment changes no truck"
                            : "status " + Field.quoted(code) + " changes nothing at the dock");
        }
        if (named.isEmpty()) {
            return skip(
                    status,
                    code + " is for no truck of the site"
                            + (names.isEmpty() ? "" : ": none has the id or reference " + Words.some(names)));
        }
        List<Truck> trucks = named.best(truck -> !elsewhere.contains(truck)
                && (meaning.direction() == null || meaning.direction() == truck.direction()));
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
        Route.Place place = stop.placeOf(status, meaning.effect() != Effect.ETA);
        return Optional.of(new Claim(status, trucks.get(0).id(), meaning.effect(), place));
    }

    /** A cancellation is for the whole shipment, wherever it was made. */
    private void settle(Shipment shipment, List<Claim> claims) {
        Map<String, Route> routes = new HashMap<>();
        claims.stream()
                .filter(claim -> claim.effect() != Effect.CANCELLED)
                .collect(Collectors.groupingBy(Claim::truck, Collectors.mapping(Claim::place, Collectors.toList())))
                .forEach((truck, places) -> routes.put(truck, new Route(truck, places, site.id(), reading)));
        for (Claim claim : claims) {
            Segment status = claim.status();
            Route route = claim.effect() == Effect.CANCELLED ? null : routes.get(claim.truck());
            if (route == null) {
                reading.note("These trucks are cancelled", claim.truck());
            }
            Optional.ofNullable(route)
                    .flatMap(stops -> stops.objection(claim.place()))
                    .ifPresentOrElse(
                            reason -> pass(status, status.code(1) + " for " + claim.truck() + " " + reason),
                            () -> reading.tryTo(() -> events.add(
                                    file.read(any -> event(shipment, status, claim.truck(), claim.effect())))));
        }
    }

    /**
     * An arrival or a departure is as of its own time. An ETA or a cancellation is as of now, because the envelope's time
     * has no zone, and one before the booking's would be ignored.
     */
    private EventBatch.Entry event(Shipment shipment, Segment status, String truck, Effect effect) {
        Instant time = effect == Effect.CANCELLED ? now : TimeCodes.instant(status, site.zone(), reading);
        boolean happened = effect == Effect.ARRIVED || effect == Effect.LEFT;
        Event.Fact fact =
                switch (effect) {
                    case ETA -> new Event.EtaUpdated(truck, time);
                    case ARRIVED -> new Event.TruckArrived(truck);
                    case LEFT -> new Event.TruckDeparted(truck);
                    case CANCELLED -> new Event.TruckCancelled(truck);
                };
        boolean wall = site.live().clock() == SiteClock.WALL;
        Duration ahead = happened
                ? (wall ? Limits.AHEAD_OF_WALL : Limits.AHEAD_OF_EVENTS)
                : Duration.ofDays(Limits.BOOKING_DAYS);
        if (time.isAfter(now.plus(ahead))) {
            throw status.fault(
                    5,
                    "%s is over %s after the site's present, %s. Check the date"
                            .formatted(
                                    status.get(5),
                                    Words.count(ahead.toDays(), "day"),
                                    Json.time(now.truncatedTo(ChronoUnit.SECONDS), site.zone())));
        }
        // The same file gives the same ids, which a site ignores. They rise, so the later of two ETAs wins.
        String content = String.join("\n", shipment.sender(), truck, String.join("*", status.elements()));
        String id = String.format(
                Locale.ROOT,
                "x12-%s-%06d-%s",
                shipment.stamp(),
                status.number(),
                UUID.nameUUIDFromBytes(content.getBytes(UTF_8)));
        ObjectNode json = EventJson.write(new Event(id, site.id(), happened ? time : now, fact), site.zone());
        return EventBatch.entry(wall && !happened ? json.without("at") : json);
    }
}
