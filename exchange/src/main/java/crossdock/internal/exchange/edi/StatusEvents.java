package crossdock.internal.exchange.edi;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.exchange.input.Reading;
import crossdock.internal.exchange.input.Upload;
import crossdock.internal.formats.EventBatch;
import crossdock.internal.formats.EventJson;
import crossdock.internal.formats.Field;
import crossdock.internal.formats.Json;
import crossdock.internal.model.Direction;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Site;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Truck;
import crossdock.internal.model.Words;
import crossdock.internal.model.live.Event;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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

    private final Upload file;
    private final Site site;
    private final Instant now;
    private final Reading reading;
    private final TruckIndex index;
    private final List<EventBatch.Entry> events = new ArrayList<>();
    private final List<String> skipped = new ArrayList<>();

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
        return List.copyOf(skipped);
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
        for (int stop = 0; stop < own.size(); stop++) {
            boolean named = !own.get(stop).isEmpty();
            TruckIndex.Named trucks = named ? own.get(stop) : shared;
            for (Segment status : shipment.stops().get(stop).statuses()) {
                reading.tryTo(() -> file.read(any -> take(shipment, status, trucks, named ? Set.of() : placed, names))
                        .ifPresent(reason -> skipped.add(status.place() + ": " + reason)));
            }
        }
    }

    /** Returns why it is skipped, if it is. */
    private Optional<String> take(
            Shipment shipment, Segment status, TruckIndex.Named named, Set<Truck> elsewhere, List<String> names) {
        String code = status.code(1);
        Meaning meaning = CODES.get(code);
        if (meaning == null) {
            return Optional.of(
                    code.isEmpty()
                            ? "an appointment changes no truck"
                            : "status " + Field.quoted(code) + " changes nothing at the dock");
        }
        if (named.isEmpty()) {
            return Optional.of(code + " is for no truck of the site"
                    + (names.isEmpty() ? "" : ": none has the id or reference " + Words.some(names)));
        }
        List<Truck> trucks = named.best(truck -> !elsewhere.contains(truck)
                && (meaning.direction() == null || meaning.direction() == truck.direction()));
        if (trucks.isEmpty()) {
            return Optional.of(code + " is about another stop of "
                    + Words.some(named.all().map(Truck::id).distinct().toList()));
        }
        if (trucks.size() > 1) {
            return Optional.of(code + " fits several trucks: "
                    + Words.some(trucks.stream().map(Truck::id).toList()));
        }
        if (meaning.effect() != Effect.CANCELLED && status.get(6).isEmpty()) {
            return Optional.of(code + " for " + trucks.get(0).id() + " has no time of day");
        }
        events.add(event(shipment, status, trucks.get(0).id(), meaning.effect()));
        return Optional.empty();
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
        // The same file gives the same ids, which a site ignores. They also rise, so that the later ETA wins at one
        // time.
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
