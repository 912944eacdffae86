package crossdock.internal.benchmarks.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import crossdock.internal.benchmarks.common.Markdown;
import crossdock.internal.benchmarks.common.Processes;
import crossdock.internal.json.DoorPlanJson;
import crossdock.internal.json.EventJson;
import crossdock.internal.json.Field;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Plan;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.serialization.StringSerializer;

/** A {@code crossdock up} of its own, on an empty data folder and free ports. */
final class RunningStack implements AutoCloseable {

    static final Path LAUNCHER = Path.of(System.getProperty("crossdock.root", "."), "crossdock");

    private static final String GATEWAY_STATE = "crossdock-state";

    private final Path data = Files.createTempDirectory("crossdock-benchmark");
    private final Map<String, String> addresses = new HashMap<>();
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final ProcessBuilder builder;
    private Process process;

    RunningStack() throws IOException {
        this(Map.of());
    }

    RunningStack(Map<String, String> environment) throws IOException {

        builder = new ProcessBuilder(
                        LAUNCHER.toString(), "up", "--data", data.toString(), "--port", "0", "--kafka-port", "0")
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().putAll(environment);
        process = start();
    }

    private Process start() throws IOException {
        addresses.clear();
        Process started = builder.start();
        started.inputReader(UTF_8)
                .lines()
                .takeWhile(line -> !line.contains("data and logs"))
                .map(line -> line.strip().split("\\s+", 2))
                .forEach(words -> addresses.put(words[0], words[words.length - 1]));
        if (!addresses.containsKey("gateway")) {
            throw new IOException("the stack did not start");
        }
        return started;
    }

    /** Returns how long the start took. Without its own copy of the state, the gateway reads it all from Kafka. */
    Duration restart(boolean keepState) throws IOException {
        stop();
        if (!keepState) {
            delete(data.resolve(GATEWAY_STATE));
        }
        long began = System.nanoTime();
        process = start();
        return Duration.ofNanos(System.nanoTime() - began);
    }

    Plan plan(String siteId) {
        return DoorPlanJson.read(Field.ofRecord(
                        call(request("/api/v1/sites/" + siteId + "/plan")).getBytes(UTF_8)))
                .plan();
    }

    boolean hasPlan(String siteId) {
        return http.sendAsync(
                                request("/api/v1/sites/" + siteId + "/plan").build(),
                                HttpResponse.BodyHandlers.discarding())
                        .join()
                        .statusCode()
                == 200;
    }

    /** Files come and go while they are counted, which a walk of the folder does not bear. */
    long gatewayStateBytes() {
        return bytesOf(data.resolve(GATEWAY_STATE).toFile());
    }

    private static long bytesOf(File file) {
        File[] inside = file.listFiles();
        return inside == null
                ? file.length()
                : Stream.of(inside).mapToLong(RunningStack::bytesOf).sum();
    }

    String liveHeap(String service) throws IOException {
        return Markdown.number(liveBytes(service) / (1 << 20), 0);
    }

    /** After a full collection. */
    private double liveBytes(String service) throws IOException {
        Processes.output(List.of(
                Path.of(Processes.JAVA).resolveSibling("jcmd").toString(),
                "" + process(service).pid(),
                "GC.run"));
        return metric(service, "jvm_memory_used_bytes.*Tenured");
    }

    String resident(String folder) throws IOException {
        String kibibytes = Files.readString(
                        Path.of("/proc", "" + process(folder).pid(), "status"))
                .replaceFirst("(?s).*VmRSS:\\s*(\\d+).*", "$1");
        return Markdown.number(Double.parseDouble(kibibytes) / 1024, 0);
    }

    String kafka() {
        return requireNonNull(addresses.get("kafka"));
    }

    String gateway() {
        return requireNonNull(addresses.get("gateway"));
    }

    void send(List<Event> events) {
        post("/api/v1/events", events.stream().map(RunningStack::json).collect(Collectors.joining("\n")));
    }

    KafkaProducer<String, String> producer() {
        return new KafkaProducer<>(
                Map.of("bootstrap.servers", kafka(), "linger.ms", 20, "batch.size", 1 << 18),
                new StringSerializer(),
                new StringSerializer());
    }

    static String json(Event event) {
        return EventJson.write(event, ZoneOffset.UTC).toString();
    }

    String post(String route, String body) {
        return call(request(route).POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    /** The events that the gateway has worked through so far. */
    long takenIn() {
        return (long) metric("gateway", "crossdock_records_total.*crossdock.events");
    }

    /** The sum of a service's series that begin with this pattern. */
    double metric(String service, String pattern) {
        return Pattern.compile("^" + pattern + ".* (\\S+)$", Pattern.MULTILINE)
                .matcher(call(HttpRequest.newBuilder(URI.create(addresses.get(service) + "/q/metrics"))))
                .results()
                .mapToDouble(series -> Double.parseDouble(series.group(1)))
                .sum();
    }

    /** Of a service, or of "cli", which has the broker. */
    ProcessHandle process(String folder) {
        return process.children()
                .filter(child -> String.join(" ", child.info().arguments().orElseThrow())
                        .matches(".* -cp [^:]*lib/" + folder + "/[*q].*"))
                .findFirst()
                .orElseThrow();
    }

    /** The bytes of each topic's records on the broker's disk. */
    Map<String, Long> topicBytes() throws IOException {
        try (Stream<Path> tree = Files.walk(data.resolve("kafka"))) {
            return tree.filter(file -> file.toString().matches(".*/crossdock\\.[^/]+/\\d+\\.log"))
                    .collect(Collectors.groupingBy(
                            file -> file.getName(file.getNameCount() - 2)
                                    .toString()
                                    .replaceFirst("-\\d+$", ""),
                            TreeMap::new,
                            Collectors.summingLong(file -> file.toFile().length())));
        }
    }

    private HttpRequest.Builder request(String route) {
        return HttpRequest.newBuilder(URI.create(gateway() + route)).timeout(Duration.ofMinutes(1));
    }

    private String call(HttpRequest.Builder request) {
        HttpResponse<String> response = http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        if (response.statusCode() >= 300) {
            throw new IllegalStateException(
                    response.uri() + " answered " + response.statusCode() + ": " + response.body());
        }
        return response.body();
    }

    @Override
    public void close() throws IOException {
        stop();
        delete(data);
    }

    private void stop() {
        process.destroy();
        process.onExit().join();
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> tree = Files.walk(folder)) {
            for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
