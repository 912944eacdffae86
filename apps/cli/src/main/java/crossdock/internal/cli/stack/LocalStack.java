package crossdock.internal.cli.stack;

import static java.util.Objects.requireNonNull;

import crossdock.internal.json.BadInput;
import crossdock.internal.kafka.DiskRoom;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Starts Kafka and the four services, restarts any that dies, sits out a full disk, and stops them all when this process ends. */
public final class LocalStack implements AutoCloseable {
    private static final Duration START_TIME = Duration.ofMinutes(3);
    private static final Duration FOR_EVER = Duration.ofDays(36_500);

    /** A process that dies again within this time of its restart will not get better. */
    private static final Duration CRASH_LOOP = Duration.ofSeconds(10);

    /**
     * What the user asked for.
     *
     * @param temporary delete the data folder at the end
     * @param cluster the user's bootstrap servers; null for the embedded broker
     */
    public record Setup(
            Path data,
            boolean temporary,
            int port,
            int kafkaPort,
            @Nullable String cluster,
            @Nullable Path tokens) {}

    /** Work that needs the stack. */
    public interface Work<T> {
        T run() throws InterruptedException;
    }

    private final Setup setup;
    private final PrintWriter progress;
    private final String bootstrapServers;
    private final Map<String, URI> addresses = new LinkedHashMap<>();
    private final DataFolder data;
    private final List<Child> brokers = new ArrayList<>();
    private final List<Child> services = new ArrayList<>();
    private boolean stopped;

    /** Claims the ports and the data folder. */
    public LocalStack(Setup setup, PrintWriter progress) throws IOException {
        this.setup = setup;
        this.progress = progress;
        Ports ports = new Ports();
        int port = ports.exactly(setup.port(), "--port");
        int kafkaPort = setup.cluster() == null ? ports.exactly(setup.kafkaPort(), "--kafka-port") : 0;
        bootstrapServers = setup.cluster() == null ? Ports.HOST + ":" + kafkaPort : setup.cluster();
        if (setup.cluster() == null && setup.data().toString().contains(",")) {
            throw new BadInput("--data " + setup.data() + ": Kafka cannot use a folder with a comma in its path");
        }
        data = new DataFolder(setup.data(), setup.temporary());
        Launches launches = new Launches(data, setup.tokens());
        if (setup.cluster() == null) {
            brokers.add(launches.broker(kafkaPort, ports.any()));
        }
        for (String name : Stream.concat(Stream.of(Launches.GATEWAY), Launches.SOLVERS.stream())
                .toList()) {
            int own = services.isEmpty() ? port : ports.preferably(port + services.size());
            services.add(launches.service(name, own, bootstrapServers, setup.cluster() == null));
            addresses.put(name, URI.create("http://" + Ports.HOST + ":" + own));
        }
        Runtime.getRuntime().addShutdownHook(new Thread(this::close, "stop-stack"));
    }

    public URI gateway() {
        return requireNonNull(addresses.get(Launches.GATEWAY));
    }

    public String bootstrapServers() {
        return bootstrapServers;
    }

    /** Returns once every service is ready, with a text that says where they are. */
    public String start() throws IOException, InterruptedException {
        long began = System.nanoTime();
        progress.println(
                brokers.isEmpty() ? "Connecting to Kafka at " + bootstrapServers + "..." : "Starting Kafka...");
        launch(brokers);
        Probes probes = new Probes(this::failIfAnyDied);
        unlessStopped(() ->
                        probes.prepareTopics(bootstrapServers, brokers.isEmpty() ? Duration.ofSeconds(20) : START_TIME))
                .forEach(warning -> progress.println("Warning: " + warning));
        progress.println("Starting the services...");
        launch(services);
        for (Child service : services) {
            LongSupplier loading = service.name().equals(Launches.GATEWAY) ? data::gatewayStateWritten : () -> 0;
            probes.awaitReady(service, requireNonNull(addresses.get(service.name())), START_TIME, loading);
        }
        StringBuilder text = new StringBuilder("Crossdock is ready after "
                + Duration.ofNanos(System.nanoTime() - began).toSeconds() + " s. Ctrl-C stops it.\n");
        BiConsumer<String, Object> line = (name, place) -> text.append("  %-20s%s\n".formatted(name, place));
        line.accept("dock board", gateway() + "/");
        line.accept("kafka", bootstrapServers);
        addresses.forEach(line);
        line.accept("data and logs", setup.data());
        return text.toString();
    }

    /** Runs work that fails if the stack is taken from under it. If the user did that, the failure is no news. */
    public <T> T unlessStopped(Work<T> work) throws InterruptedException {
        try {
            return work.run();
        } catch (RuntimeException failure) {
            haltIfStopped();
            throw failure;
        }
    }

    /** Never returns: this process ends by a signal, or by a {@link Failure} for a child that keeps dying. */
    public void supervise() throws IOException, InterruptedException {
        Map<Child, Instant> restarted = new HashMap<>();
        while (true) {
            Waiting.until(
                    "a process to stop",
                    FOR_EVER,
                    () -> Optional.of(data.room().isFull() || firstDead().isPresent())
                            .filter(trouble -> trouble));
            // A signal to the whole process group can reach a child first. Give it time to arrive here too.
            TimeUnit.SECONDS.sleep(1);
            haltIfStopped();
            if (data.room().isFull()) {
                waitForRoom();
                restarted.clear();
                continue;
            }
            Child dead = firstDead().orElse(null);
            if (dead == null) {
                continue;
            }
            if (restarted.getOrDefault(dead, Instant.MIN).plus(CRASH_LOOP).isAfter(Instant.now())) {
                throw new Failure(dead.obituary() + "\n" + dead.endOfLog());
            }
            progress.println(dead.obituary() + ". Starting it again.");
            launch(List.of(dead));
            restarted.put(dead, Instant.now());
        }
    }

    /** Kafka is stopped while it can still close its files. The gateway stays, to serve reads and to say why it takes no events. */
    private void waitForRoom() throws IOException, InterruptedException {
        progress.println("Error: " + data.room().complaint()
                + " No more are taken. Free some space, and Crossdock goes on by itself.");
        Child.stopAll(brokers);
        Waiting.until(
                "room on the disk", FOR_EVER, () -> Optional.of(data.room()).filter(DiskRoom::isEnoughToStart));
        progress.println("The disk has room again. Going on.");
        launch(Stream.concat(brokers.stream(), services.stream())
                .filter(Child::hasDied)
                .toList());
    }

    private synchronized void launch(List<Child> children) throws IOException, InterruptedException {
        haltIfStopped();
        for (Child child : children) {
            child.start();
        }
    }

    private synchronized Optional<Child> firstDead() throws InterruptedException {
        haltIfStopped();
        return Stream.concat(brokers.stream(), services.stream())
                .filter(Child::hasDied)
                .findFirst();
    }

    private void failIfAnyDied() throws InterruptedException {
        Optional<Child> dead = firstDead();
        if (dead.isPresent()) {
            data.requireRoom();
            throw new Failure(dead.get().obituary() + "\n" + dead.get().endOfLog());
        }
    }

    /** Once a signal has stopped the stack, the JVM is on its way out, and this thread has nothing more to say. */
    private synchronized void haltIfStopped() throws InterruptedException {
        while (stopped) {
            wait();
        }
    }

    /** Stops the services while Kafka can still take their last commits, and then Kafka. */
    @Override
    public synchronized void close() {
        if (stopped) {
            return;
        }
        stopped = true;
        progress.println("Stopping...");
        Child.stopAll(services);
        Child.stopAll(brokers);
        try {
            data.close();
        } catch (IOException leftOver) {
            progress.println("Could not clean up " + setup.data() + ": " + leftOver.getMessage());
        }
    }
}
