package crossdock.internal.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.model.Words;
import org.jspecify.annotations.Nullable;

/** A site's backup: one JSON object on each line, from a head to an end that counts them. */
public final class BackupJson {
    /** What a line holds. */
    public enum Part {
        HEAD,
        STATE,
        REPORT,
        AUDIT,
        VISIT,
        ROUND,
        END
    }

    /**
     * One line.
     *
     * @param kind with {@code item}, the key of a value of the state or a report. Empty elsewhere
     * @param value a record, byte for byte. In the state, null deletes an earlier one. The head has the site's id here, and the
     *     end the number of lines before it
     */
    public record Line(
            Part part, String kind, String item, @Nullable String value) {
        public static Line of(Part part, String value) {
            return new Line(part, "", "", value);
        }
    }

    private BackupJson() {}

    public static ObjectNode write(Line line) {
        ObjectNode json = Json.record().put("part", Words.of(line.part()));
        if (!line.kind().isEmpty()) {
            json.put("kind", line.kind()).put("item", line.item());
        }
        return json.put("value", line.value());
    }

    public static Line read(Field json) {
        Part part = json.get("part").choice(Part.class);
        Field value = json.get("value");
        if (part != Part.STATE && part != Part.REPORT) {
            return Line.of(part, part == Part.HEAD ? value.id() : value.text());
        }
        Field kind = json.get("kind");
        if (!kind.text().matches("[a-z-]+")) {
            throw kind.fault(kind.shown() + " is not a kind of value");
        }
        return new Line(
                part,
                kind.text(),
                json.get("item").text(),
                part == Part.STATE ? value.orNull(Field::text) : value.text());
    }
}
