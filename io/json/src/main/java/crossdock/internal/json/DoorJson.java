package crossdock.internal.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.model.Door;
import crossdock.internal.model.DoorMode;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Words;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;

/** A door of the {@code site} object. */
public final class DoorJson {
    private DoorJson() {}

    static Door read(Field door, ZoneId zone, boolean hasDistances) {
        door.allowOnly("id", "mode", "x", "y", "features", "closed");
        Function<Field, BigDecimal> meters = position -> position.decimal(-Limits.METERS, Limits.METERS);
        String id = door.get("id").id();
        BigDecimal x = hasDistances ? door.get("x").or(BigDecimal.ZERO, meters) : meters.apply(door.get("x"));
        Field closed = door.get("closed");
        return new Door(
                id,
                door.get("mode").choice(DoorMode.class),
                x,
                door.get("y").or(BigDecimal.ZERO, meters),
                features(door.get("features")),
                closed.isEmpty()
                        ? List.of()
                        : closed.list(Limits.CLOSURES, span -> {
                            span.allowOnly("from", "until");
                            return HoursJson.readSpan(span, zone, null);
                        }));
    }

    /** Doors and trucks are described by different people, so letter case does not count. */
    public static Set<String> features(Field words) {
        return words.isEmpty()
                ? Set.of()
                : Set.copyOf(words.list(Limits.FEATURES, word -> word.id().toLowerCase(Locale.ROOT)));
    }

    static ObjectNode write(Door door, ZoneId zone) {
        ObjectNode json = Json.object()
                .put("id", door.id())
                .put("mode", Words.of(door.mode()))
                .put("x", door.x())
                .put("y", door.y());
        if (!door.features().isEmpty()) {
            json.set("features", Json.texts(door.features()));
        }
        if (!door.closed().isEmpty()) {
            json.set("closed", Json.array(door.closed(), span -> HoursJson.write(span, zone)));
        }
        return json;
    }
}
