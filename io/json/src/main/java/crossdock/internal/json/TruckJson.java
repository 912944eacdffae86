package crossdock.internal.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.model.Actuals;
import crossdock.internal.model.Direction;
import crossdock.internal.model.DueIs;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Load;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Terms;
import crossdock.internal.model.Truck;
import crossdock.internal.model.Words;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code truck} object. */
public final class TruckJson {
    private static final List<String> FIELDS = Stream.of(
                    List.of(
                            "id",
                            "direction",
                            "arrival",
                            "appointment",
                            "due",
                            "dueIs",
                            "keepsDoor",
                            "drop",
                            "handlingMinutes",
                            "workers",
                            "storagePerUnitHour",
                            LatenessJson.PERCENT,
                            LatenessJson.MINUTES,
                            "loads",
                            "carrier",
                            "reference",
                            AttributesJson.FIELD,
                            "requires",
                            "pin",
                            "arrivedAt",
                            "dockedAt",
                            "door",
                            "departedAt"),
                    PricesJson.TIME_FIELDS,
                    FreightJson.HAUL_FIELDS)
            .flatMap(Collection::stream)
            .toList();

    private TruckJson() {}

    /** Reads a truck whose times without an offset are in the zone; with no zone, every time needs one. */
    public static Truck read(Field truck, @Nullable ZoneId zone) {
        truck.allowOnly(FIELDS);
        String id = truck.get("id").id();
        Direction direction = truck.get("direction").choice(Direction.class);
        List<Load> loads =
                truck.get("loads").or(List.of(), list -> list.list(Limits.LOADS_PER_TRUCK, FreightJson::load));
        if (direction == Direction.OUTBOUND && !loads.isEmpty()) {
            throw truck.get("loads")
                    .fault(
                            "an outbound truck has no loads of its own. List them on the inbound trucks that bring them");
        }
        if (direction == Direction.OUTBOUND && truck.get("storagePerUnitHour").isPresent()) {
            throw truck.get("storagePerUnitHour")
                    .fault("an outbound truck stores nothing. Give it for the inbound trucks that bring the pallets");
        }
        Field pin = truck.get("pin");
        if (!pin.isEmpty()) {
            pin.allowOnly("door", "start");
        }
        Instant arrival = truck.get("arrival").instant(zone);
        return new Truck(
                id,
                direction,
                truck.get("appointment").orForeign(arrival, time -> time.instant(zone)),
                arrival,
                truck.get("due").orNull(time -> time.instant(zone)),
                truck.get("handlingMinutes").orNull(minutes -> minutes.integer(1, Limits.HANDLING_MINUTES)),
                loads,
                truck.get("carrier").orNull(Field::label),
                truck.get("reference").orNull(Field::label),
                DoorJson.features(truck.get("requires")),
                terms(truck),
                pin.isEmpty() ? Pin.NONE : readPin(pin, zone),
                checked(truck, readActuals(truck, zone, truck.get("door").orNull(Field::id))),
                FreightJson.haul(truck, direction),
                AttributesJson.of(truck));
    }

    /** A truck's terms alone, at a site that may name no period. */
    public static Terms terms(Field truck, boolean periodIsStated) {
        if (!periodIsStated) {
            PricesJson.requireHourlyDelay(truck);
        }
        return terms(truck);
    }

    private static Terms terms(Field truck) {
        boolean keepsDoor = truck.get("keepsDoor").or(false, Field::bool);
        if (keepsDoor && !truck.get("due").isPresent()) {
            throw truck.get("due").missing("A truck with \"keepsDoor\" needs it, because it keeps its door until then");
        }
        return new Terms(
                truck.get("dueIs").orNull(dueIs -> dueIs.choice(DueIs.class)),
                keepsDoor,
                truck.get("drop").or(false, Field::bool),
                PricesJson.readDelay(truck),
                PricesJson.readDetention(truck),
                truck.get("workers").unlessForeign(workers -> workers.integer(0, Limits.WORKERS_PER_TRUCK)),
                truck.get("storagePerUnitHour").orNull(Field::price),
                LatenessJson.read(truck));
    }

    /** Reads an object's {@code door} and {@code start}. */
    static Pin readPin(Field pin, @Nullable ZoneId zone) {
        return new Pin(pin.get("door").orNull(Field::id), pin.get("start").orNull(start -> start.instant(zone)));
    }

    static Actuals readActuals(Field truck, @Nullable ZoneId zone, @Nullable String door) {
        Function<Field, Instant> time = field -> field.instant(zone);
        return new Actuals(
                truck.get("arrivedAt").orNull(time),
                truck.get("dockedAt").orNull(time),
                door,
                truck.get("departedAt").orNull(time));
    }

    private static Actuals checked(Field truck, Actuals actuals) {
        if (actuals.dockedAt() != null && actuals.door() == null) {
            throw truck.get("door").fault("is missing, and a truck with \"dockedAt\" needs it");
        }
        if (actuals.dockedAt() == null && actuals.door() != null) {
            throw truck.get("door")
                    .fault("is where the truck docked, so it needs \"dockedAt\". To choose its door, use \"pin\"");
        }
        List<Instant> times = actuals.times().toList();
        if (!times.equals(times.stream().sorted().toList())) {
            throw truck.fault("its times are out of order: it must arrive, then dock, then depart");
        }
        return actuals;
    }

    public static ObjectNode write(Truck truck, ZoneId zone) {
        ObjectNode json = Json.object()
                .put("id", truck.id())
                .put("direction", Words.of(truck.direction()))
                .put("arrival", Json.time(truck.arrival(), zone));
        if (!truck.appointment().equals(truck.arrival())) {
            json.put("appointment", Json.time(truck.appointment(), zone));
        }
        Json.putIfPresent(json, "due", truck.due(), zone);
        Json.putIfPresent(json, "handlingMinutes", truck.handlingMinutes());
        Json.putIfPresent(json, "carrier", truck.carrier());
        Json.putIfPresent(json, "reference", truck.reference());
        AttributesJson.put(json, truck.attributes());
        writeTerms(json, truck.terms());
        if (!truck.requires().isEmpty()) {
            json.set("requires", Json.texts(truck.requires()));
        }
        if (!truck.pin().equals(Pin.NONE)) {
            writePin(json.putObject("pin"), truck.pin(), zone);
        }
        writeTimes(json, truck.actuals(), zone);
        Json.putIfPresent(json, "door", truck.actuals().door());
        if (!truck.loads().isEmpty()) {
            json.set("loads", Json.array(truck.loads(), FreightJson::write));
        }
        FreightJson.write(json, truck.haul());
        return json;
    }

    private static void writeTerms(ObjectNode json, Terms terms) {
        Json.putIfPresent(json, "dueIs", terms.dueIs() == null ? null : Words.of(terms.dueIs()));
        if (terms.keepsDoor()) {
            json.put("keepsDoor", true);
        }
        if (terms.drop()) {
            json.put("drop", true);
        }
        PricesJson.writeTimePrices(json, terms.delay(), terms.detention());
        Json.putIfPresent(json, "workers", terms.workers());
        Json.putIfPresent(json, "storagePerUnitHour", terms.storagePerUnitHour());
        json.setAll(LatenessJson.write(terms.lateness()));
    }

    static void writePin(ObjectNode json, Pin pin, ZoneId zone) {
        Json.putIfPresent(json, "door", pin.door());
        Json.putIfPresent(json, "start", pin.start(), zone);
    }

    static void writeTimes(ObjectNode json, Actuals actuals, ZoneId zone) {
        Json.putIfPresent(json, "arrivedAt", actuals.arrivedAt(), zone);
        Json.putIfPresent(json, "dockedAt", actuals.dockedAt(), zone);
        Json.putIfPresent(json, "departedAt", actuals.departedAt(), zone);
    }
}
