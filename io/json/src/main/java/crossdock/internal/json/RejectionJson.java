package crossdock.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.model.Limits;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A record of {@code crossdock.rejected}. */
public final class RejectionJson {
    private RejectionJson() {}

    /** Holds the input byte for byte: as text if it is UTF-8, else in Base64. Only an oversized one is cut short. */
    public static byte[] write(@Nullable String siteId, Source source, String reason, byte[] input, Instant now) {
        ObjectNode json = Json.record()
                .put("siteId", siteId)
                .put("rejectedAt", now.toString())
                .put("reason", reason);
        json.set("source", source.write());
        byte[] kept = Arrays.copyOf(input, Math.min(input.length, Limits.EVENT_BYTES));
        String text = new String(kept, UTF_8);
        if (Arrays.equals(text.getBytes(UTF_8), kept)) {
            json.put("input", text);
        } else {
            json.put("inputBase64", Base64.getEncoder().encodeToString(kept));
        }
        if (kept.length < input.length) {
            json.put("truncated", true);
        }
        return Json.bytes(json);
    }

    /** The record with at most so many characters of its input, which must be a multiple of four for Base64's sake. */
    public static JsonNode abridged(byte[] record, int characters) {
        JsonNode json = Json.parse(record);
        Field.ofRecord(json).get("rejectedAt").instant();
        for (String name : List.of("input", "inputBase64")) {
            String input = json.path(name).asText();
            if (input.codePointCount(0, input.length()) > characters) {
                ((ObjectNode) json)
                        .put(name, input.substring(0, input.offsetByCodePoints(0, characters)))
                        .put("truncated", true);
            }
        }
        return json;
    }
}
