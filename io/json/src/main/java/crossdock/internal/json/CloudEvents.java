package crossdock.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.model.Limits;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a CloudEvent of version 1.0 into an event. What is an event already stays as it is, whatever else it carries. */
public final class CloudEvents {
    /** The field of the event that keeps the CloudEvent's {@code source}, within which its id is unique. */
    public static final String SOURCE = "cloudEventSource";

    private static final String VERSION = "specversion";
    private static final List<String> ATTRIBUTES = List.of(VERSION, "id", "source", "type", "subject", "time");

    private CloudEvents() {}

    /** For the structured mode, in which the value has the attributes and the data. */
    public static JsonNode unwrap(JsonNode value) {
        if (!value.has(VERSION) || value.has("siteId")) {
            return value;
        }
        Field envelope = Field.ofFile(value);
        Field encoded = envelope.get("data_base64");
        JsonNode data = value.path("data");
        if (encoded.isPresent()) {
            return event(envelope, parse(decode(encoded)));
        }
        // Some libraries put JSON that they were given as text into a string.
        return event(envelope, data.isTextual() ? parse(data.textValue().getBytes(UTF_8)) : data);
    }

    /**
     * For the binary mode, in which the body is the data. Empty if the message is in another mode.
     *
     * @param header gives an attribute by its name, or null
     */
    public static Optional<JsonNode> ofHeaders(Function<String, @Nullable String> header, byte[] body) {
        if (header.apply(VERSION) == null || isWhole(body)) {
            return Optional.empty();
        }
        ObjectNode attributes = Json.object();
        ATTRIBUTES.forEach(name -> Json.putIfPresent(attributes, name, header.apply(name)));
        return Optional.of(event(Field.ofFile(attributes), parse(body)));
    }

    /** Libraries such as SmallRye add the headers to whatever they send, which may be a whole event or several. */
    private static boolean isWhole(byte[] body) {
        try {
            JsonNode first = Json.parseAll(body).get(0).value();
            return first.isArray()
                    || first.has(VERSION)
                    || Stream.of("id", "type", "siteId").allMatch(first::has);
        } catch (BadInput toldLater) {
            return false;
        }
    }

    private static ObjectNode event(Field attributes, JsonNode data) {
        Field version = attributes.get(VERSION);
        if (!version.text().equals("1.0")) {
            throw version.fault(version.shown() + " is not supported; this release reads CloudEvents 1.0");
        }
        String type = attributes.get("type").text();
        Field subject = attributes.get("subject");
        if (!subject.isPresent()) {
            throw subject.missing("It names the site");
        }
        ObjectNode event = Json.object()
                .put("id", attributes.get("id").id(Limits.TEXT_BYTES))
                // The specification asks for a prefix, such as com.example.
                .put("type", type.substring(type.lastIndexOf('.') + 1))
                .put("siteId", subject.id())
                .put(SOURCE, attributes.get("source").text());
        Field time = attributes.get("time");
        if (time.isPresent()) {
            event.put("at", time.instant().toString());
        }
        Field rest = Field.ofFile(Json.object().set("data", data)).get("data");
        if (rest.isPresent()) {
            Field site = rest.get("siteId");
            if (site.isPresent() && !site.id().equals(subject.id())) {
                throw site.fault("is " + site.shown() + ", but the subject is " + subject.shown());
            }
            data.forEachEntry(event::putIfAbsent);
        }
        return event;
    }

    private static JsonNode parse(byte[] data) {
        try {
            return data.length == 0 ? Json.object() : Json.parse(data);
        } catch (BadInput bad) {
            throw bad.within("data");
        }
    }

    private static byte[] decode(Field text) {
        try {
            return Base64.getDecoder().decode(text.text());
        } catch (IllegalArgumentException malformed) {
            throw text.fault("is not Base64");
        }
    }
}
