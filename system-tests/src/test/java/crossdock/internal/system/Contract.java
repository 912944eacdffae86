package crossdock.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import crossdock.internal.json.Json;
import java.net.URI;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** The documents that a gateway serves, and what they say of a value. A place is a reference such as {@code a.json#/b}. */
final class Contract {
    private final Stack stack;
    private final URI base;
    private final Map<String, JsonNode> documents = new HashMap<>();
    private final Checker published = new Checker(false);
    private final Checker closed = new Checker(true);

    Contract(Stack stack) {
        this.stack = stack;
        base = URI.create(stack.address("gateway") + "/api/v1/");
    }

    String url(String place) {
        return base + place;
    }

    /** A missing node if nothing stands there. */
    JsonNode at(String place) {
        String[] parts = place.split("#", -1);
        JsonNode document = documents.computeIfAbsent(parts[0], this::fetch);
        return parts.length == 1 ? document : document.at(parts[1]);
    }

    /** The place that a reference within one document leads to, or this place if there is no such reference at it. */
    String follow(String place) {
        String target = at(place).path("$ref").asText();
        return target.startsWith("#") ? place.split("#")[0] + target : place;
    }

    static String child(String place, String name) {
        return place + "/" + name.replace("~", "~0").replace("/", "~1");
    }

    private JsonNode fetch(String name) {
        HttpResponse<String> response = stack.get("gateway", base.getPath() + name);
        assertThat(response.statusCode()).as(name).isEqualTo(200);
        try {
            return new YAMLMapper().readTree(response.body());
        } catch (JsonProcessingException broken) {
            throw new AssertionError(name + " cannot be read", broken);
        }
    }

    /** The place of each channel, by its topic. */
    Map<String, String> channels() {
        Map<String, String> channels = new TreeMap<>();
        at("asyncapi.yaml#/channels")
                .forEachEntry((name, channel) ->
                        channels.put(channel.path("address").asText(), child("asyncapi.yaml#/channels", name)));
        return channels;
    }

    /** The place of the first schema that the AsyncAPI document names for a topic. */
    String payload(String topic) {
        String messages = child(channels().get(topic), "messages");
        assertThat(at(messages)).as(messages).isNotEmpty();
        return child(messages, at(messages).fieldNames().next()) + "/payload";
    }

    /** As a client finds them, with the schema as it is published. */
    List<String> faults(String place, JsonNode value) {
        return published.faults(place, value);
    }

    /** Those, and each field that the schema does not describe. */
    List<String> strictFaults(String place, JsonNode value) {
        List<String> faults = faults(place, value);
        return faults.isEmpty() ? closed.faults(place, value) : faults;
    }

    void check(String place, JsonNode value) {
        assertThat(strictFaults(place, value)).as("%s of %s", place, value).isEmpty();
    }

    private final class Checker {
        private final boolean strict;
        private final SchemaRegistry registry;
        private final Map<String, Schema> schemas = new HashMap<>();

        Checker(boolean strict) {
            this.strict = strict;
            UnaryOperator<String> loader = url -> {
                assertThat(url).as("a reference").startsWith(base.toString());
                JsonNode document = at(url.substring(base.toString().length())).deepCopy();
                closeParts(document);
                return document.toString();
            };
            registry = SchemaRegistry.withDefaultDialect(
                    SpecificationVersion.DRAFT_2020_12,
                    builder -> builder.schemas(loader)
                            .schemaRegistryConfig(SchemaRegistryConfig.builder()
                                    .formatAssertionsEnabled(true)
                                    .build()));
        }

        /** Only the schema of a whole value is closed. One under allOf or $defs may describe just some of its fields. */
        private void closeParts(JsonNode node) {
            node.forEach(this::closeParts);
            node.path("properties").forEach(this::close);
            close(node.path("items"));
        }

        private JsonNode close(JsonNode schema) {
            return strict && schema instanceof ObjectNode object ? object.put("unevaluatedProperties", false) : schema;
        }

        List<String> faults(String place, JsonNode value) {
            String target = url(place).replace("{", "%7B").replace("}", "%7D");
            return schemas
                    .computeIfAbsent(
                            place, key -> registry.getSchema(close(Json.object().put("$ref", target))))
                    .validate(value)
                    .stream()
                    .map(Object::toString)
                    .toList();
        }
    }
}
