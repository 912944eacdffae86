package crossdock.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.json.DoorPlanJson;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.kafka.Tail;
import crossdock.internal.live.messages.DoorPlan;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringSerializer;

/** Kafka and the services, however they were started, as their clients see them. */
abstract class Installation implements AutoCloseable {
    static final List<String> SERVICES =
            List.of("gateway", "scheduler-service", "assignment-service", "integrated-service");

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** Of a service, or of "kafka". */
    abstract String address(String part);

    Map<String, Object> connection() {
        return Map.of("bootstrap.servers", address("kafka"));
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

    /** Zero if nothing listens there. */
    int statusOf(String url) {
        try {
            return call(HttpRequest.newBuilder(URI.create(url))).statusCode();
        } catch (CompletionException unreachable) {
            return 0;
        }
    }

    DoorPlan awaitPlan(String siteId, Predicate<DoorPlan> wanted) {
        return await().atMost(Program.PATIENCE)
                .pollDelay(Duration.ZERO)
                .until(
                        () -> Optional.of(get("gateway", "/api/v1/sites/" + siteId + "/plan"))
                                .filter(response -> response.statusCode() == 200)
                                .map(response -> DoorPlanJson.read(
                                        Field.ofRecord(response.body().getBytes(UTF_8))))
                                .filter(wanted),
                        Optional::isPresent)
                .orElseThrow();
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
        return new KafkaProducer<>(connection(), new StringSerializer(), new StringSerializer());
    }

    /** Reads the committed records of these topics from their beginning. */
    KafkaConsumer<byte[], byte[]> consumer(String... topics) {
        KafkaConsumer<byte[], byte[]> consumer = Tail.of(connection(), topics);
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
    public abstract void close();
}
