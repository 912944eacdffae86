package crossdock.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A digest of a JSON document, from which the patch to a later one can be made without keeping the earlier. A patch is
 * {@code {"is": value}}; or for an object {@code {"fields": {name: patch}, "without": [name]}}, which names only what
 * differs; or for an array {@code {"items": [...]}}, where {@code [from, count]} stands for a run of the earlier items and
 * any other item is a patch of the first kind. JSON Patch would need a step for each item that moves, as all of a plan's
 * sorted stays can.
 */
public sealed interface Outline {
    /** Anything but an object or an array. */
    record Value(JsonNode value) implements Outline {}

    record Fields(Map<String, Outline> byName) implements Outline {}

    record Items(List<UUID> digests) implements Outline {}

    static Outline of(JsonNode json) {
        if (json.isArray()) {
            return new Items(json.valueStream()
                    .map(item -> UUID.nameUUIDFromBytes(Json.bytes(item)))
                    .toList());
        }
        Map<String, Outline> fields = new LinkedHashMap<>();
        json.properties().forEach(field -> fields.put(field.getKey(), of(field.getValue())));
        return json.isObject() ? new Fields(fields) : new Value(json);
    }

    /** What turns the earlier document, if there is one, into the one that this is the outline of. */
    default ObjectNode patchFrom(@Nullable Outline earlier, JsonNode document) {
        if (this instanceof Fields now && earlier instanceof Fields before) {
            return patch(before, now, document);
        }
        if (this instanceof Items now && earlier instanceof Items before) {
            return patch(before.digests(), now.digests(), document);
        }
        return Json.object().set("is", document);
    }

    private static ObjectNode patch(Fields before, Fields now, JsonNode object) {
        ObjectNode patch = Json.object();
        ObjectNode fields = patch.putObject("fields");
        now.byName().forEach((name, outline) -> {
            if (!outline.equals(before.byName().get(name))) {
                fields.set(name, outline.patchFrom(before.byName().get(name), object.get(name)));
            }
        });
        return patch.set(
                "without",
                Json.texts(before.byName().keySet().stream()
                        .filter(name -> !object.has(name))
                        .toList()));
    }

    private static ObjectNode patch(List<UUID> before, List<UUID> now, JsonNode array) {
        Map<UUID, Integer> places = new HashMap<>();
        for (int place = 0; place < before.size(); place++) {
            places.putIfAbsent(before.get(place), place);
        }
        ObjectNode patch = Json.object();
        ArrayNode items = patch.putArray("items");
        int next = 0;
        while (next < now.size()) {
            Integer from = places.get(now.get(next));
            int count = 1;
            if (from == null) {
                items.addObject().set("is", array.get(next));
            } else {
                while (next + count < now.size()
                        && from + count < before.size()
                        && now.get(next + count).equals(before.get(from + count))) {
                    count++;
                }
                items.addArray().add(from).add(count);
            }
            next += count;
        }
        return patch;
    }
}
