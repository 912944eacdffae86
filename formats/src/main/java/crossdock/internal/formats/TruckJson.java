package crossdock.internal.formats;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.model.Direction;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Load;
import crossdock.internal.model.Truck;
import crossdock.internal.model.Words;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code truck} object. */
public final class TruckJson {
    private TruckJson() {}

    /** Reads a truck whose times without an offset are in the zone; with no zone, every time needs one. */
    public static Truck read(Field truck, @Nullable ZoneId zone) {
        truck.refuse("requires", "pin", "delayPerPeriod", "arrivedAt", "dockedAt", "door", "departedAt");
        truck.allowOnly("id", "direction", "arrival", "due", "handlingMinutes", "loads", "carrier", "reference");
        String id = truck.get("id").id();
        Direction direction = truck.get("direction").choice(Direction.class);
        List<Load> loads = truck.get("loads").or(List.of(), list -> list.list(Limits.LOADS_PER_TRUCK, TruckJson::load));
        if (direction == Direction.OUTBOUND && !loads.isEmpty()) {
            throw truck.get("loads")
                    .fault(
                            "an outbound truck has no loads of its own. List them on the inbound trucks that bring them");
        }
        return new Truck(
                id,
                direction,
                Timestamp.read(truck.get("arrival")).instant(zone),
                Timestamp.read(truck.get("due")).instant(zone),
                truck.get("handlingMinutes").orNull(minutes -> minutes.integer(1, Limits.HANDLING_MINUTES)),
                loads,
                truck.get("carrier").orNull(Field::label),
                truck.get("reference").orNull(Field::label));
    }

    private static Load load(Field load) {
        load.allowOnly("to", "units");
        return new Load(load.get("to").id(), load.get("units").integer(1, Limits.UNITS));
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
        if (!truck.loads().isEmpty()) {
            json.set(
                    "loads",
                    Json.array(
                            truck.loads(),
                            load -> Json.object().put("to", load.to()).put("units", load.units())));
        }
        return json;
    }
}
