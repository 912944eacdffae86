package crossdock.internal.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.model.Actuals;
import crossdock.internal.model.Direction;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Load;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Truck;
import crossdock.internal.model.Words;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The {@code truck} object. */
public final class TruckJson {
    private TruckJson() {}

    /** Reads a truck whose times without an offset are in the zone; with no zone, every time needs one. */
    public static Truck read(Field truck, @Nullable ZoneId zone) {
        truck.allowOnly(
                "id",
                "direction",
                "arrival",
                "due",
                "handlingMinutes",
                "loads",
                "carrier",
                "reference",
                "requires",
                "delayPerPeriod",
                "pin",
                "arrivedAt",
                "dockedAt",
                "door",
                "departedAt");
        String id = truck.get("id").id();
        Direction direction = truck.get("direction").choice(Direction.class);
        List<Load> loads = truck.get("loads").or(List.of(), list -> list.list(Limits.LOADS_PER_TRUCK, TruckJson::load));
        if (direction == Direction.OUTBOUND && !loads.isEmpty()) {
            throw truck.get("loads")
                    .fault(
                            "an outbound truck has no loads of its own. List them on the inbound trucks that bring them");
        }
        Field pin = truck.get("pin");
        if (!pin.isEmpty()) {
            pin.allowOnly("door", "start");
        }
        return new Truck(
                id,
                direction,
                truck.get("arrival").instant(zone),
                truck.get("due").instant(zone),
                truck.get("handlingMinutes").orNull(minutes -> minutes.integer(1, Limits.HANDLING_MINUTES)),
                loads,
                truck.get("carrier").orNull(Field::label),
                truck.get("reference").orNull(Field::label),
                DoorJson.features(truck.get("requires")),
                truck.get("delayPerPeriod").orNull(Field::price),
                pin.isEmpty() ? Pin.NONE : readPin(pin, zone),
                checked(truck, readActuals(truck, zone, truck.get("door").orNull(Field::id))));
    }

    private static Load load(Field load) {
        load.allowOnly("to", "units");
        return new Load(load.get("to").id(), load.get("units").integer(1, Limits.UNITS));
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
                .put("arrival", Json.time(truck.arrival(), zone))
                .put("due", Json.time(truck.due(), zone));
        if (truck.handlingMinutes() != null) {
            json.put("handlingMinutes", truck.handlingMinutes());
        }
        Json.putIfPresent(json, "carrier", truck.carrier());
        Json.putIfPresent(json, "reference", truck.reference());
        Json.putIfPresent(json, "delayPerPeriod", truck.delayPerPeriod());
        if (!truck.requires().isEmpty()) {
            json.set("requires", Json.texts(truck.requires()));
        }
        if (!truck.pin().equals(Pin.NONE)) {
            writePin(json.putObject("pin"), truck.pin(), zone);
        }
        writeTimes(json, truck.actuals(), zone);
        Json.putIfPresent(json, "door", truck.actuals().door());
        if (!truck.loads().isEmpty()) {
            json.set(
                    "loads",
                    Json.array(
                            truck.loads(),
                            load -> Json.object().put("to", load.to()).put("units", load.units())));
        }
        return json;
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
