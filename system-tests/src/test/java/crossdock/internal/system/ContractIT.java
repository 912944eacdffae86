package crossdock.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import crossdock.internal.json.Json;
import crossdock.internal.kafka.Topics;
import io.swagger.v3.oas.models.OpenAPI;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The documents that the gateway serves, against all that a real stack does. Run the class as a whole. */
@Order(SharedStack.FIRST + 1)
@ExtendWith(SharedStack.class)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ContractIT extends OutsiderScenarios {
    private static final int AFTER_THE_TRAFFIC = Integer.MAX_VALUE;
    private static final byte[] NOT_TEXT = {'{', (byte) 0xC3, '}'};
    private static final Map<String, List<ConsumerRecord<byte[], byte[]>>> RECORDS = new HashMap<>();

    private static Stack stack;
    private static Contract contract;
    private static Api api;
    private static OpenAPI openApi;

    /** Where the traffic of this class begins. */
    private static Map<TopicPartition, Long> starts;

    @BeforeAll
    static void fetchDocuments(Stack shared) {
        stack = shared;
        contract = new Contract(stack);
        api = new Api(stack, contract);
        openApi = Routes.parse(contract.url("openapi.yaml"));
        try (KafkaConsumer<byte[], byte[]> consumer =
                stack.consumer(contract.channels().keySet().toArray(String[]::new))) {
            starts = consumer.endOffsets(consumer.assignment());
        }
    }

    @Override
    Api api() {
        return api;
    }

    @Override
    Stack stack() {
        return stack;
    }

    private static List<ConsumerRecord<byte[], byte[]>> records(String topic) {
        return RECORDS.computeIfAbsent(
                topic,
                name -> stack.records(name).stream()
                        .filter(record -> record.offset() >= starts.get(new TopicPartition(name, record.partition())))
                        .filter(record -> !Arrays.equals(record.value(), NOT_TEXT))
                        .filter(record -> !Arrays.equals(record.key(), CLOUD_KEY.getBytes(UTF_8)))
                        .toList());
    }

    /** A fresh copy of a real record that has this field. */
    private static ObjectNode sample(String topic, String pointer) {
        return (ObjectNode) records(topic).stream()
                .map(record -> Json.parse(record.value()))
                .filter(record -> !record.at(pointer).isMissingNode())
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theDocumentedRoutesAreThoseThatShip() throws IOException {
        assertThat(Routes.documented(openApi)).containsExactlyElementsOf(Routes.shipped());
    }

    @Test
    void everyFileIsServedAsWhatItIs() throws IOException {
        Schema dialect = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(SchemaLocation.of(SpecificationVersion.DRAFT_2020_12.getDialectId()));
        assertThat(Routes.files()).contains("openapi.yaml", "asyncapi.yaml", "schemas/event.json");
        for (String name : Routes.files()) {
            HttpResponse<String> file = stack.get("gateway", "/api/v1/" + name);
            assertThat(file.headers().firstValue("Content-Type").orElse(""))
                    .as(name)
                    .matches(name.endsWith(".json") ? "application/json.*" : "application/(x-)?yaml.*");
            assertThat(file.headers().firstValue("Cache-Control").orElse(""))
                    .as("a new release changes " + name)
                    .doesNotContain("immutable");
            assertThat(file.body()).doesNotContain("additionalProperties", "unevaluatedProperties", "\"$id\"");
            if (name.endsWith(".json")) {
                assertThat(dialect.validate(Api.json(file.body()))).as(name).isEmpty();
            }
        }
    }

    @Test
    void theChannelsAreThePublicTopicsWithTheirSettings() throws ExecutionException, InterruptedException {
        try (Admin admin = Admin.create(Map.of("bootstrap.servers", stack.address("kafka")))) {
            assertThat(admin.listTopics().names().get())
                    .filteredOn(topic -> !topic.startsWith("crossdock.gateway"))
                    .containsExactlyInAnyOrderElementsOf(contract.channels().keySet());
            for (Map.Entry<String, String> channel : contract.channels().entrySet()) {
                ConfigResource topic = new ConfigResource(ConfigResource.Type.TOPIC, channel.getKey());
                Config config =
                        admin.describeConfigs(List.of(topic)).all().get().get(topic);
                JsonNode settings = contract.at(contract.follow(channel.getValue() + "/bindings") + "/kafka");
                assertThat(settings.path("partitions").asInt()).isEqualTo(Topics.PARTITIONS);
                assertThat(settings.path("topicConfiguration")).as(topic.name()).isNotEmpty();
                settings.path("topicConfiguration")
                        .forEachEntry((name, value) -> assertThat((value.isArray() ? value.get(0) : value).asText())
                                .as("%s of %s", name, topic.name())
                                .isEqualTo(config.get(name).value()));
            }
        }
    }

    @Test
    void bytesThatAreNoTextAreRejectedWithoutASite() {
        try (KafkaProducer<byte[], byte[]> producer = new KafkaProducer<>(
                Map.of("bootstrap.servers", stack.address("kafka")),
                new ByteArraySerializer(),
                new ByteArraySerializer())) {
            producer.send(new ProducerRecord<>(Topics.EVENTS, NOT_TEXT));
        }
        assertThat(stack.awaitRecord(Topics.REJECTED, record -> record.has("inputBase64"))
                        .path("siteId")
                        .isNull())
                .isTrue();
    }

    @Test
    @Order(AFTER_THE_TRAFFIC)
    void everyDocumentedAnswerWasGiven() {
        // These two take a broken stack, or a connection that is cut in mid-request.
        assertThat(api.exercised())
                .containsAll(Routes.answers(openApi).stream()
                        .filter(answer -> !answer.endsWith("503") && !answer.endsWith("413"))
                        .toList());
    }

    @Test
    @Order(AFTER_THE_TRAFFIC)
    void everyRecordFitsItsChannel() {
        for (String topic : contract.channels().keySet()) {
            assertThat(records(topic)).as(topic).isNotEmpty();
            for (ConsumerRecord<byte[], byte[]> record : records(topic)) {
                JsonNode value = Json.parse(record.value());
                contract.check(contract.payload(topic), value);
                assertThat(record.key() == null ? null : new String(record.key(), UTF_8))
                        .as("the key on " + topic)
                        .isEqualTo(value.path("siteId").textValue());
            }
        }
    }

    @Test
    @Order(AFTER_THE_TRAFFIC)
    void everyTypeOfEventWasSent() {
        Set<JsonNode> types = new HashSet<>();
        records(Topics.EVENTS)
                .forEach(record -> types.add(Json.parse(record.value()).path("type")));
        assertThat(contract.at("schemas/event.json#/properties/type/enum"))
                .hasSize(17)
                .containsExactlyInAnyOrderElementsOf(types);
    }

    @ParameterizedTest
    @Order(AFTER_THE_TRAFFIC)
    @CsvSource(delimiter = '|', textBlock = """
            events      | /truck/arrival                |
            events      | /truckId                      |
            events      | /arrival                      | "noon"
            events      | /type                         | "truck-stolen"
            events      | /site/doors/0/mode            | "sideways"
            requests    | /problem/site/periodMinutes   | 0
            schedules   | /schedule/assignments/0/door  |
            candidates  | /plan/cost/total              | "120"
            door-plans  | /assignments/0/start          | "2026-03-02T06:00"
            door-plans  | /sequence                     |
            comparisons | /integrated/status            | "fine"
            rejected    | /input                        |
            """)
    void aBrokenRecordIsCaught(String topic, String pointer, String value) {
        ObjectNode record = sample("crossdock." + topic, pointer);
        JsonPointer field = JsonPointer.compile(pointer);
        ObjectNode owner = (ObjectNode) record.at(field.head());
        owner.remove(field.last().getMatchingProperty());
        if (value != null) {
            owner.set(field.last().getMatchingProperty(), Api.json(value));
        }
        assertThat(contract.faults(contract.payload("crossdock." + topic), record))
                .isNotEmpty();
    }

    @ParameterizedTest
    @Order(AFTER_THE_TRAFFIC)
    @CsvSource({
        "events, ''",
        "events, /truck/loads/0",
        "requests, /standby",
        "requests, /problem/previous/assignments/0",
        "schedules, /problem/site/costs",
        "candidates, /plan/stages/schedule",
        "door-plans, ''",
        "door-plans, /late/0",
        "comparisons, /sequential/cost",
        "rejected, /source"
    })
    void aNewFieldPassesAClientButNotThisTest(String topic, String pointer) {
        ObjectNode record = sample("crossdock." + topic, pointer);
        ((ObjectNode) record.at(pointer)).put("novelty", 1);
        String schema = contract.payload("crossdock." + topic);
        assertThat(contract.faults(schema, record)).isEmpty();
        assertThat(contract.strictFaults(schema, record)).anyMatch(fault -> fault.contains("novelty"));
    }

    @ParameterizedTest
    @Order(AFTER_THE_TRAFFIC)
    @CsvSource({
        "door-plans, /changes/0, gapPercent late missed waiting change changeCost shortNotice",
        "candidates, /plan, gapPercent late missed waiting change",
        "comparisons, /integrated/cost, siteTime policy wanted gapPercent palletMeters storedPallets lateTrucks missed change"
    })
    void aRecordOfTheEarlierReleaseStillFits(String topic, String pointer, String laterFields) {
        ObjectNode record = sample("crossdock." + topic, pointer);
        strip(record, List.of(laterFields.split(" ")));
        contract.check(contract.payload("crossdock." + topic), record);
    }

    private static void strip(JsonNode node, List<String> fields) {
        if (node instanceof ObjectNode object) {
            object.remove(fields);
        }
        node.forEach(child -> strip(child, fields));
    }
}
