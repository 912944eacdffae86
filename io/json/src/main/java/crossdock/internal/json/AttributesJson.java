package crossdock.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Words;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A truck's {@code attributes}: names and values that are the user's own, and come back as text. */
public final class AttributesJson {
    static final String FIELD = "attributes";

    private AttributesJson() {}

    /** Senders may have used the name for data of another shape, and a record with such data is read without it. */
    static Map<String, String> of(Field owner) {
        Field field = owner.get(FIELD);
        if (!field.isPresent()) {
            return Map.of();
        }
        Map<String, String> attributes = field.orForeign(Map.of(), AttributesJson::flat);
        excess(attributes).ifPresent(cause -> {
            throw field.fault(cause);
        });
        return attributes;
    }

    /** What is wrong with them, if they are too many or too long. */
    public static Optional<String> excess(Map<String, String> attributes) {
        int bytes = attributes.entrySet().stream()
                .mapToInt(each -> (each.getKey() + each.getValue()).getBytes(UTF_8).length)
                .sum();
        return attributes.size() <= Limits.ATTRIBUTES && bytes <= Limits.ATTRIBUTE_BYTES
                ? Optional.empty()
                : Optional.of("has %s and %s, and the limits are %d and %d"
                        .formatted(
                                Words.count(attributes.size(), "name"),
                                Words.count(bytes, "byte"),
                                Limits.ATTRIBUTES,
                                Limits.ATTRIBUTE_BYTES));
    }

    private static Map<String, String> flat(Field field) {
        Map<String, String> attributes = new TreeMap<>();
        field.object().forEachEntry((name, value) -> {
            if (value.isContainerNode()) {
                throw field.fault(
                        Field.quoted(name) + " must be text, a number, true or false, and not a list or an object");
            }
            if (!value.isNull()) {
                attributes.put(name, text(value));
            }
        });
        return attributes;
    }

    /** The parser would give 10.0 back as 1E+1. A number such as 1e999999 is not written out. */
    private static String text(JsonNode value) {
        return value.isBigDecimal() && Math.abs(value.decimalValue().scale()) <= Limits.ATTRIBUTE_BYTES
                ? value.decimalValue().toPlainString()
                : value.asText();
    }

    static ObjectNode put(ObjectNode owner, Map<String, String> attributes) {
        if (!attributes.isEmpty()) {
            attributes.forEach(owner.putObject(FIELD)::put);
        }
        return owner;
    }
}
