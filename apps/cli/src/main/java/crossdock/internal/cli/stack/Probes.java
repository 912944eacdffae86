package crossdock.internal.cli.stack;

import crossdock.internal.kafka.Connection;
import crossdock.internal.kafka.Topics;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.function.LongSupplier;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.AuthenticationException;

/** Waits for the parts of a starting stack to answer. */
final class Probes {
    /** Called between looks. It throws to end a wait that can no longer succeed. */
    interface Guard {
        void check() throws InterruptedException;
    }

    private final Guard guard;
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    Probes(Guard guard) {
        this.guard = guard;
    }

    /**
     * Waits for Kafka and creates the topics. The gateway would do that too, but then the solvers would start by
     * waiting for it, and a refusal would show only in its log.
     *
     * @return warnings about the topics that were there already
     */
    List<String> prepareTopics(String bootstrapServers, Duration patience) throws InterruptedException {
        Map<String, Object> settings = Connection.to(bootstrapServers);
        settings.put("reconnect.backoff.max.ms", 200);
        try (Admin admin = Admin.create(settings)) {
            Waiting.until("Kafka to answer at " + bootstrapServers, patience, () -> {
                guard.check();
                try {
                    return admin.describeCluster(new DescribeClusterOptions().timeoutMs(2_000)).nodes().get().stream()
                            .findAny();
                } catch (ExecutionException notYet) {
                    if (notYet.getCause() instanceof AuthenticationException) {
                        throw new KafkaException(notYet.getCause());
                    }
                    return Optional.empty();
                }
            });
            return Topics.createMissing(admin);
        } catch (ExecutionException | KafkaException refused) {
            throw new Failure("could not set up the topics at " + bootstrapServers + ": "
                    + Objects.requireNonNullElse(refused.getCause(), refused).getMessage());
        }
    }

    void awaitReady(Child service, URI address, Duration patience, LongSupplier progress) throws InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(address.resolve("/q/health/ready"))
                .timeout(Duration.ofSeconds(10))
                .build();
        Waiting.until(
                service.name() + " to be ready. See " + request.uri() + " and its log", patience, progress, () -> {
                    guard.check();
                    try {
                        return Optional.of(http.send(request, HttpResponse.BodyHandlers.discarding()))
                                .filter(response -> response.statusCode() == 200);
                    } catch (IOException notListening) {
                        return Optional.empty();
                    }
                });
    }
}
