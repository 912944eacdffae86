package crossdock.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.model.Direction;
import crossdock.internal.model.Haul;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Load;
import crossdock.internal.model.Take;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An inbound truck's loads, and what an outbound truck says of those that it takes. */
final class FreightJson {
    static final List<String> HAUL_FIELDS = List.of("destinations", "capacity", "after", "fixedLoads", "loaded");

    private FreightJson() {}

    /** Only a load with nothing but units goes to stock, so that a misspelt field loses no pallets. */
    static Load load(Field load) {
        load.allowOnly("to", "destination", "units");
        int units = load.get("units").integer(1, Limits.UNITS);
        Field destination = load.get("destination");
        if (load.get("to").isPresent()) {
            destination.orForeign(units, both -> {
                throw both.fault("stands in place of \"to\". Give one of the two");
            });
            return new Load(load.get("to").id(), units);
        }
        if (destination.isPresent()) {
            return Load.forDestination(destination.id(), units);
        }
        if (load.object().size() > 1) {
            throw load.get("to").missing("Give it or \"destination\", or for stock nothing but \"units\"");
        }
        return Load.toStock(units);
    }

    static ObjectNode write(Load load) {
        ObjectNode json = Json.object();
        Json.putIfPresent(json, "to", load.to());
        Json.putIfPresent(json, "destination", load.destination());
        return json.put("units", load.units());
    }

    static Haul haul(Field truck, Direction direction) {
        if (direction == Direction.OUTBOUND) {
            return haul(truck);
        }
        HAUL_FIELDS.forEach(name -> truck.get(name).orForeign(Haul.NONE, field -> {
            throw field.fault("is only for an outbound truck");
        }));
        return Haul.NONE;
    }

    static Haul haul(Field truck) {
        return new Haul(
                Set.copyOf(truck.get("destinations")
                        .orForeign(List.<String>of(), all -> all.list(Limits.DESTINATIONS_PER_TRUCK, Field::id))),
                own(truck.get("capacity"), units -> units.integer(0, Limits.CAPACITY)),
                own(truck.get("after"), Field::id),
                truck.get("fixedLoads").or(List.of(), FreightJson::fixed),
                own(truck.get("loaded"), FreightJson::takes));
    }

    /** Senders may have used these names for data of their own. */
    private static <T> @Nullable T own(Field field, Function<Field, T> reader) {
        return field.orForeign(Optional.<T>empty(), value -> Optional.of(reader.apply(value)))
                .orElse(null);
    }

    static List<Take> fixed(Field loads) {
        return takes(loads, load -> Optional.of(load.get("destination").id()));
    }

    static List<Take> takes(Field loads) {
        return takes(loads, load -> Optional.ofNullable(load.get("destination").orNull(Field::id)));
    }

    private static List<Take> takes(Field loads, Function<Field, Optional<String>> destination) {
        List<Take> takes = Take.merged(loads.list(Limits.LOADS_PER_TRUCK, load -> {
            load.allowOnly("from", "destination", "units");
            return new Take(
                    load.get("from").id(),
                    destination.apply(load).orElse(null),
                    load.get("units").integer(1, Limits.CAPACITY));
        }));
        if (takes.stream().anyMatch(take -> take.units() > Limits.CAPACITY)) {
            throw loads.fault("has over " + Limits.CAPACITY + " units of one truck");
        }
        return takes;
    }

    static void write(ObjectNode truck, Haul haul) {
        if (!haul.destinations().isEmpty()) {
            truck.set("destinations", Json.texts(haul.destinations()));
        }
        Json.putIfPresent(truck, "capacity", haul.capacity());
        Json.putIfPresent(truck, "after", haul.after());
        if (!haul.fixed().isEmpty()) {
            truck.set("fixedLoads", write(haul.fixed()));
        }
        if (haul.loaded() != null) {
            truck.set("loaded", write(haul.loaded()));
        }
    }

    static JsonNode write(List<Take> takes) {
        return Json.array(takes, take -> {
            ObjectNode json = Json.object().put("from", take.from());
            Json.putIfPresent(json, "destination", take.destination());
            return json.put("units", take.units());
        });
    }
}
