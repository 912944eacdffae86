package crossdock.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.model.Limits;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The one place where bytes become JSON trees and back. */
public final class Json {
    /** The version of every record that this release writes, and the only one that it reads. */
    public static final int VERSION = 1;

    private static final ObjectMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(Limits.NESTING)
                            .maxNumberLength(100)
                            .build())
                    .build())
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private record Written(Instant time, ZoneId zone, String text) {}

    /** By their minute. A plan names the same few period boundaries thousands of times, on every repair. */
    private static final AtomicReferenceArray<Written> RECENT_TIMES = new AtomicReferenceArray<>(4_096);

    /** A value with the line that it starts on. */
    public record Located(JsonNode value, int line) {}

    private Json() {}

    public static JsonNode parse(byte[] bytes) {
        List<Located> values = parseAll(bytes);
        if (values.size() > 1) {
            throw new BadInput("line " + values.get(1).line() + ": a second JSON value follows the first");
        }
        return values.get(0).value();
    }

    /** One or more values in a row, as in NDJSON. */
    public static List<Located> parseAll(byte[] bytes) {
        List<Located> values = new ArrayList<>();
        try (JsonParser parser = MAPPER.createParser(Text.unicode(bytes))) {
            if (bytes.length >= JsonSize.WORTH_CHECKING) {
                try (JsonParser ahead = MAPPER.createParser(Text.open(bytes, Text.charsetOf(bytes)))) {
                    JsonSize.check(ahead);
                }
            }
            while (parser.nextToken() != null) {
                int line = parser.currentTokenLocation().getLineNr();
                values.add(new Located(MAPPER.readTree(parser), line));
            }
        } catch (JsonProcessingException broken) {
            throw new BadInput(describe(broken));
        } catch (IOException | NumberFormatException broken) {
            throw new BadInput("not JSON: " + broken.getMessage());
        }
        if (values.isEmpty()) {
            throw new BadInput("it is empty, where JSON was expected");
        }
        return values;
    }

    /** A text field of the outermost object, read without what follows it. Empty if there is none, or no JSON. */
    public static Optional<String> peek(byte[] bytes, String name) {
        try (JsonParser parser = MAPPER.createParser(bytes)) {
            parser.nextToken();
            for (String field = parser.nextFieldName(); field != null; field = parser.nextFieldName()) {
                String text = parser.nextTextValue();
                if (field.equals(name)) {
                    return Optional.ofNullable(text);
                }
                parser.skipChildren();
            }
            return Optional.empty();
        } catch (IOException broken) {
            return Optional.empty();
        }
    }

    private static String describe(JsonProcessingException broken) {
        JsonLocation where = broken.getLocation();
        String place = where == null ? "" : "line " + where.getLineNr() + ", column " + where.getColumnNr() + ": ";
        // The parser's messages end in advice for its own programmers.
        String cause = broken.getOriginalMessage()
                .replaceAll(
                        "(?s)( \\((for \\w+ starting|start marker) at|: enable `| \\(not recognized as one since|, from `).*",
                        "")
                .replaceFirst("allowed \\((\\d+)$", "allowed ($1)");
        return place + "not valid JSON: " + cause;
    }

    public static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    /** An object that starts with the version, as every record on a topic does. */
    public static ObjectNode record() {
        return object().put("version", VERSION);
    }

    public static <T> ArrayNode array(List<T> items, Function<T, JsonNode> writer) {
        ArrayNode array = MAPPER.createArrayNode();
        items.forEach(item -> array.add(writer.apply(item)));
        return array;
    }

    public static ArrayNode texts(Collection<String> texts) {
        return array(List.copyOf(texts), JsonNodeFactory.instance::textNode);
    }

    public static byte[] bytes(JsonNode value) {
        try {
            return MAPPER.writeValueAsBytes(value);
        } catch (JsonProcessingException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** For files and terminals: objects are spread out, and each item of a list has one line. */
    public static String pretty(JsonNode value) {
        return pretty(value, "\n") + "\n";
    }

    private static String pretty(JsonNode value, String newline) {
        String inner = newline + "  ";
        if (value.isArray() && !value.isEmpty()) {
            return value.valueStream()
                    .map(JsonNode::toString)
                    .collect(Collectors.joining("," + inner, "[" + inner, newline + "]"));
        }
        if (value.isObject() && value.valueStream().anyMatch(JsonNode::isContainerNode)) {
            return value.propertyStream()
                    .map(field ->
                            JsonNodeFactory.instance.textNode(field.getKey()) + ": " + pretty(field.getValue(), inner))
                    .collect(Collectors.joining("," + inner, "{" + inner, newline + "}"));
        }
        return value.toString();
    }

    /** ISO 8601 with seconds and an offset. */
    public static String time(Instant time, ZoneId zone) {
        int place = Math.floorMod(time.getEpochSecond() / 60, RECENT_TIMES.length());
        Written known = RECENT_TIMES.getOpaque(place);
        if (known == null || !known.time().equals(time) || !known.zone().equals(zone)) {
            known = new Written(time, zone, format(time, zone));
            RECENT_TIMES.setOpaque(place, known);
        }
        return known.text();
    }

    /** Most times are whole minutes, for which the formatter is needlessly slow. */
    private static String format(Instant time, ZoneId zone) {
        OffsetDateTime local = OffsetDateTime.ofInstant(time, zone);
        return local.getSecond() == 0 && local.getNano() == 0
                ? local.toLocalDateTime() + ":00" + local.getOffset()
                : DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(local);
    }

    public static void putIfPresent(ObjectNode object, String name, @Nullable String value) {
        if (value != null) {
            object.put(name, value);
        }
    }

    static void putIfPresent(ObjectNode object, String name, @Nullable BigDecimal value) {
        if (value != null) {
            object.put(name, value);
        }
    }

    static void putIfPresent(ObjectNode object, String name, @Nullable Integer value) {
        if (value != null) {
            object.put(name, value);
        }
    }

    static void putIfPresent(ObjectNode object, String name, @Nullable Instant time, ZoneId zone) {
        putIfPresent(object, name, time == null ? null : time(time, zone));
    }
}
