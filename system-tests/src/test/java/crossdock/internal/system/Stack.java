package crossdock.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.formats.DoorPlanJson;
import crossdock.internal.formats.Field;
import crossdock.internal.formats.Json;
import crossdock.internal.model.live.DoorPlan;
import crossdock.internal.topics.Tail;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringSerializer;

/** A running {@code crossdock up}, as its clients see it. */
final class Stack implements AutoCloseable {
    static final List<String> SERVICES =
            List.of("gateway", "scheduler-service", "assignment-service", "integrated-service");

    final Program program;
    private final HttpClient http = HttpClient.newHttpClient();

    Stack(Path data) {
        program = Program.crossdock("up", "--data", data.toString(), "--port", "0", "--kafka-port", "0");
        program.awaitOutput("data and logs");
    }

    /** Where the stack said that this part is. */
    String address(String part) {
        return program.output()
                .lines()
                .map(String::strip)
                .filter(line -> line.startsWith(part + " "))
                .findFirst()
                .orElseThrow()
                .substring(part.length())
                .strip();
    }

    ProcessHandle service(String name) {
        return program.process
                .children()
                .filter(child -> child.info().commandLine().orElse("").contains("lib/" + name + "/"))
                .findFirst()
                .orElseThrow();
    }

    HttpResponse<String> get(String service, String path) {
        return call(HttpRequest.newBuilder(URI.create(address(service) + path)));
    }

    /** With the content type that curl sends when it is given none. */
    HttpResponse<String> post(String events) {
        return post("/api/v1/events", events);
    }

    HttpResponse<String> post(String route, String body) {
        return call(HttpRequest.newBuilder(URI.create(address("gateway") + route))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    HttpResponse<String> call(HttpRequest.Builder request) {
        return http.sendAsync(request.timeout(Program.PATIENCE).build(), HttpResponse.BodyHandlers.ofString())
                .join();
    }

    DoorPlan awaitPlan(String siteId, Predicate<DoorPlan> wanted) {
        return await().atMost(Program.PATIENCE)
                .until(
                        () -> Optional.of(get("gateway", "/api/v1/sites/" + siteId + "/plan"))
                                .filter(response -> response.statusCode() == 200)
                                .map(response -> DoorPlanJson.read(
                                        Field.ofRecord(response.body().getBytes(UTF_8))))
                                .filter(wanted),
                        Optional::isPresent)
                .orElseThrow();
    }

    void send(String example) {
        Program.run("send", Archive.HOME.resolve("examples").resolve(example).toString(), "--url", address("gateway"));
    }

    /** Writes records without keys, dealt over the partitions, as a careless outside client would. */
    void produce(String topic, List<String> values) {
        try (KafkaProducer<String, String> producer = producer()) {
            int partitions = producer.partitionsFor(topic).size();
            for (int index = 0; index < values.size(); index++) {
                producer.send(new ProducerRecord<>(topic, index % partitions, null, values.get(index)));
            }
        }
    }

    KafkaProducer<String, String> producer() {
        return new KafkaProducer<>(
                Map.of("bootstrap.servers", address("kafka")), new StringSerializer(), new StringSerializer());
    }

    /** Reads the committed records of these topics from their beginning. */
    KafkaConsumer<byte[], byte[]> consumer(String... topics) {
        KafkaConsumer<byte[], byte[]> consumer = Tail.of(address("kafka"), topics);
        consumer.beginningOffsets(consumer.assignment()).forEach(consumer::seek);
        return consumer;
    }

    /** Every record that the topic has committed so far. */
    List<ConsumerRecord<byte[], byte[]>> records(String topic) {
        try (KafkaConsumer<byte[], byte[]> consumer = consumer(topic)) {
            Map<TopicPartition, Long> ends = consumer.endOffsets(consumer.assignment());
            List<ConsumerRecord<byte[], byte[]>> records = new ArrayList<>();
            await().atMost(Program.PATIENCE).pollInSameThread().until(() -> {
                consumer.poll(Duration.ofMillis(200)).forEach(records::add);
                return ends.entrySet().stream().allMatch(end -> consumer.position(end.getKey()) >= end.getValue());
            });
            return records;
        }
    }

    /** The first committed record of the topic that is wanted. */
    JsonNode awaitRecord(String topic, Predicate<JsonNode> wanted) {
        try (KafkaConsumer<byte[], byte[]> consumer = consumer(topic)) {
            List<JsonNode> found = new ArrayList<>();
            await().atMost(Program.PATIENCE).pollInSameThread().until(() -> {
                consumer.poll(Duration.ofMillis(200))
                        .forEach(record -> Optional.of(Json.parse(record.value()))
                                .filter(wanted)
                                .ifPresent(found::add));
                return !found.isEmpty();
            });
            return found.get(0);
        }
    }

    @Override
    public void close() {
        program.close();
    }
}
