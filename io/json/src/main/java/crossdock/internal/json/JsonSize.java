package crossdock.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import crossdock.internal.model.Limits;
import java.io.IOException;
import java.util.Map;

/** Finds a file that is past a limit before its tree is built, which would take many times the file's size. */
final class JsonSize {
    /** No smaller input can fill a heap, so it is spared the extra pass. */
    static final int WORTH_CHECKING = 4 << 20;

    private static final Map<String, Integer> LISTS = Map.of(
            "trucks", Limits.TRUCKS, "doors", Limits.DOORS, "loads", Limits.LOADS_PER_TRUCK, "distances", Limits.DOORS);

    private JsonSize() {}

    static void check(JsonParser parser) throws IOException {
        int values = 0;
        int containers = 0;
        for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
            if (token.isStructStart()) {
                checkList(parser.getParsingContext().getParent());
                containers++;
            }
            if (token.isStructStart() || token.isScalarValue()) {
                values++;
            }
            if (values > Limits.JSON_VALUES || containers > Limits.JSON_CONTAINERS) {
                throw new BadInput("line %d: it is past the limit of %d values, or that of %d objects and lists"
                        .formatted(parser.currentLocation().getLineNr(), Limits.JSON_VALUES, Limits.JSON_CONTAINERS));
            }
        }
    }

    private static void checkList(JsonStreamContext list) {
        String name = list.inArray() ? list.getParent().getCurrentName() : null;
        Integer most = name == null ? null : LISTS.get(name);
        if (most != null && list.getEntryCount() > most) {
            throw new BadInput(name + ": has more items than the limit of " + most);
        }
    }
}
