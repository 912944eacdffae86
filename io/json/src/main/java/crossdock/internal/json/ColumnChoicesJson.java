package crossdock.internal.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.model.ColumnChoices;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A site's {@code columnChoices}. */
public final class ColumnChoicesJson {
    public static final String FIELD = "columnChoices";

    private ColumnChoicesJson() {}

    /** The body of the route that replaces them. */
    public static List<ColumnChoices> readAlone(byte[] body) {
        Field whole = Field.ofFile(Json.parse(body));
        whole.allowOnly(FIELD);
        return read(whole.get(FIELD));
    }

    static List<ColumnChoices> read(Field list) {
        return list.list(ColumnChoices.MOST, each -> {
            each.allowOnly("headings", "name", "map", "table", "dateOrder", "decimal");
            return new ColumnChoices(
                    each.get("headings").list(ColumnChoices.MOST_HEADINGS, Field::label),
                    each.get("name").or("", Field::label),
                    each.get("map")
                            .or(List.of(), pairs -> pairs.list(ColumnChoices.MOST_HEADINGS, ColumnChoicesJson::pair)),
                    word(each.get("table"), "trucks", "inbound", "outbound", "loads", "ignore"),
                    word(each.get("dateOrder"), "dmy", "mdy", "ymd"),
                    word(each.get("decimal"), "point", "comma"));
        });
    }

    private static String pair(Field pair) {
        if (pair.label().indexOf('=') < 1) {
            throw pair.fault(pair.shown() + " is not like \"truck=Trailer No\"");
        }
        return pair.label();
    }

    private static @Nullable String word(Field field, String... known) {
        String word = field.orNull(Field::label);
        if (word != null && !List.of(known).contains(word)) {
            throw field.fault(field.shown() + " is not one of " + String.join(", ", known));
        }
        return word;
    }

    /** An object with that one field. */
    public static ObjectNode write(List<ColumnChoices> all) {
        return Json.object().set(FIELD, Json.array(all, ColumnChoicesJson::write));
    }

    private static ObjectNode write(ColumnChoices choices) {
        ObjectNode json = Json.object();
        json.set("headings", Json.texts(choices.headings()));
        json.put("name", choices.name()).set("map", Json.texts(choices.map()));
        Json.putIfPresent(json, "table", choices.table());
        Json.putIfPresent(json, "dateOrder", choices.dateOrder());
        Json.putIfPresent(json, "decimal", choices.decimal());
        return json;
    }
}
