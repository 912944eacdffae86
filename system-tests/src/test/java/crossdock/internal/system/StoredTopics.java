package crossdock.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.json.Json;
import crossdock.internal.kafka.Topics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;

/** A data folder as a file: a line for each committed record, and one for each answer that its own release gave. */
final class StoredTopics {
    static final Path FOLDER = Path.of("src/test/resources/data-folders");

    private static final String CHANGELOG = "crossdock.gateway-sites-changelog";
    private static final List<String> ROUTES =
            List.of("", "/plan", "/trucks", "/comparison", "/rejected", "/audit", "/visits", "/yard");

    private final List<JsonNode> lines = new ArrayList<>();

    /** Every release's file, as one. Their sites differ. The newest comes first, since the first has no times, and gets that of now. */
    StoredTopics() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            for (Path file : files.filter(each -> each.toString().endsWith(".ndjson"))
                    .sorted(Comparator.comparing((Path each) -> each.toString().replace(".ndjson", ""))
                            .reversed())
                    .toList()) {
                Json.parseAll(Files.readAllBytes(file)).forEach(line -> lines.add(line.value()));
            }
        }
    }

    /** Writes the file for a stack that is at rest. Takes the addresses of its broker and its gateway, and the file. */
    public static void main(String[] arguments) throws Exception {
        Installation stack = new Installation() {
            @Override
            String address(String part) {
                return arguments[part.equals("kafka") ? 0 : 1];
            }

            @Override
            public void close() {}
        };
        List<String> out = new ArrayList<>();
        try (Admin admin = Admin.create(stack.connection())) {
            for (String topic : new TreeSet<>(admin.listTopics().names().get())) {
                // What the inbox still holds has been worked through.
                for (ConsumerRecord<byte[], byte[]> record : topic.endsWith("repartition")
                        ? List.<ConsumerRecord<byte[], byte[]>>of()
                        : stack.records(topic)) {
                    out.add(Json.object()
                            .put("topic", topic)
                            .put("partition", record.partition())
                            .put("timestamp", record.timestamp())
                            .put("key", text(record.key()))
                            .put("value", text(record.value()))
                            .toString());
                }
            }
        }
        for (String siteId :
                Api.json(stack.get("gateway", "/api/v1/sites").body()).findValuesAsText("siteId")) {
            for (String route : ROUTES) {
                String path = "/api/v1/sites/" + siteId + route;
                out.add(Json.object()
                        .put("route", path)
                        .set("answer", Api.json(stack.get("gateway", path).body()))
                        .toString());
            }
        }
        Files.write(Path.of(arguments[2]), out);
    }

    private static String text(byte[] bytes) {
        return bytes == null ? null : new String(bytes, UTF_8);
    }

    /** Into an empty broker, with all events marked as read, so that the state cannot be rebuilt from them. */
    void restore(Cluster cluster) throws Exception {
        List<JsonNode> records =
                lines.stream().filter(line -> line.has("topic")).toList();
        Set<String> topics =
                records.stream().map(line -> line.path("topic").asText()).collect(Collectors.toSet());
        try (Admin admin = cluster.admin(1);
                KafkaProducer<String, String> producer = cluster.producer()) {
            NewTopic changelog = new NewTopic(CHANGELOG, Topics.PARTITIONS, (short) 1)
                    .configs(Map.of("cleanup.policy", "compact", "max.message.bytes", "" + Topics.RECORD_BYTES));
            admin.createTopics(Stream.concat(Topics.all().stream(), Stream.of(changelog))
                            .filter(topic -> topics.contains(topic.name()))
                            .map(StoredTopics::keptForEver)
                            .toList())
                    .all()
                    .get();
            Map<TopicPartition, OffsetAndMetadata> read = new HashMap<>();
            for (JsonNode line : records) {
                // One at a time: a new partition may refuse its first batch, and then takes none that overtook it.
                RecordMetadata sent = producer.send(new ProducerRecord<>(
                                line.path("topic").asText(),
                                line.path("partition").asInt(),
                                line.has("timestamp") ? line.path("timestamp").asLong() : null,
                                line.path("key").textValue(),
                                asIfJustStored(line.path("value").textValue())))
                        .get();
                if (List.of(Topics.EVENTS, Topics.CANDIDATES).contains(sent.topic())) {
                    read.put(
                            new TopicPartition(sent.topic(), sent.partition()),
                            new OffsetAndMetadata(sent.offset() + 1));
                }
            }
            admin.alterConsumerGroupOffsets("crossdock.gateway", read).all().get();
        }
    }

    private static NewTopic keptForEver(NewTopic topic) {
        Map<String, String> settings = new HashMap<>(topic.configs());
        settings.put("retention.ms", "-1");
        return topic.configs(settings);
    }

    /** A gateway sweeps away what was stored over a week ago, and links that have expired, and the file only gets older. */
    private static String asIfJustStored(String value) {
        return value == null
                ? null
                : value.replaceAll("\"storedAt\":\"[^\"]+\"", "\"storedAt\":\"" + Instant.now() + "\"")
                        .replaceAll(
                                "\"(expires|until(?=\":\"[^\"]+\",\"links))\":\"[^\"]+\"",
                                "\"$1\":\"" + Instant.now().plus(Duration.ofDays(1)) + "\"");
    }

    /** Later releases may add fields, and change none. */
    void checkAnswers(Installation installation) {
        assertThat(lines).filteredOn(line -> line.has("route")).isNotEmpty().allSatisfy(line -> {
            String route = line.path("route").asText();
            await().atMost(Program.PATIENCE)
                    .untilAsserted(() -> checkHolds(
                            Api.json(installation.get("gateway", route).body()), line.path("answer"), route));
        });
    }

    private static void checkHolds(JsonNode now, JsonNode then, String place) {
        if (then.isObject()) {
            then.forEachEntry((name, value) -> checkHolds(now.path(name), value, place + "." + name));
        } else if (then.isArray()) {
            assertThat(now).as(place).hasSameSizeAs(then);
            IntStream.range(0, then.size())
                    .forEach(index -> checkHolds(now.get(index), then.get(index), place + "[" + index + "]"));
        } else {
            assertThat(now.toString()).as(place).isEqualTo(then.toString());
        }
    }
}
