package crossdock.internal.runtime;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.formats.BadInput;
import crossdock.internal.formats.Field;
import crossdock.internal.formats.Json;
import crossdock.internal.formats.RejectionJson;
import crossdock.internal.formats.Source;
import crossdock.internal.model.live.Request;
import crossdock.internal.model.live.RoundId;
import crossdock.internal.solver.Planner;
import crossdock.internal.solver.Settings;
import crossdock.internal.solver.budget.Budget;
import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.reactive.messaging.annotations.Blocking;
import io.smallrye.reactive.messaging.kafka.Record;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Objects;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Feeds records to the service's stage and sends on what it yields. A record is acknowledged when it is queued, not when
 * it is solved: a long solve then cannot stall the consumer, and a solve lost in a crash costs only that round.
 */
@Singleton
final class SolverChannels {
    static final String WORK = "work";
    static final String RESULTS = "results";
    static final String REJECTED = "rejected";

    private static final Logger LOG = Logger.getLogger(SolverChannels.class);

    private final Stage stage;
    private final Emitter<Record<String, byte[]>> results;
    private final Emitter<Record<String, byte[]>> rejected;
    private final SolverMetrics metrics;
    private final int threads;
    private final SolveQueue queue;

    SolverChannels(
            Stage stage,
            @Channel(RESULTS) @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER) Emitter<Record<String, byte[]>> results,
            @Channel(REJECTED) @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
                    Emitter<Record<String, byte[]>> rejected,
            SolverMetrics metrics,
            @ConfigProperty(name = "crossdock.solver.threads") int threads,
            @ConfigProperty(name = "crossdock.solver.slots") int slots) {
        this.stage = stage;
        this.results = results;
        this.rejected = rejected;
        this.metrics = metrics;
        this.threads = threads;
        queue = new SolveQueue(slots);
    }

    @Incoming(WORK)
    @Blocking
    void accept(ConsumerRecord<byte[], byte[]> record) {
        guarded(record, null, () -> {
            Stage.Job job = stage.read(Field.ofRecord(valueOf(record)));
            Request request = job.request();
            queue.submit(
                    job.budget(),
                    request.deadline(),
                    job.reserve(),
                    budget -> guarded(record, request.round().siteId(), () -> solve(job, budget)),
                    metrics::expired);
        });
    }

    private void solve(Stage.Job job, Budget budget) {
        RoundId round = job.request().round();
        Planner planner = new Planner(new Settings(threads, round.number(), false));
        JsonNode result = job.solve().apply(planner, budget);
        metrics.solved(budget.elapsed());
        send(results, round.siteId(), Json.bytes(result));
    }

    private void guarded(ConsumerRecord<byte[], byte[]> record, @Nullable String siteId, Runnable work) {
        try {
            work.run();
        } catch (RuntimeException failure) {
            Source source = new Source(record.topic(), record.partition(), record.offset());
            if (!(failure instanceof BadInput)) {
                LOG.errorf(failure, "Could not solve %s", source);
            }
            metrics.rejected();
            String reason = failure instanceof BadInput
                    ? requireNonNull(failure.getMessage())
                    : "could not be solved: " + failure;
            send(rejected, siteId, RejectionJson.write(siteId, source, reason, valueOf(record), Instant.now()));
        }
    }

    private static void send(Emitter<Record<String, byte[]>> channel, @Nullable String siteId, byte[] value) {
        channel.send(Record.of(siteId, value)).exceptionally(failure -> {
            LOG.errorf("Kafka did not take a record for site %s: %s", siteId, failure);
            return null;
        });
    }

    private static byte[] valueOf(ConsumerRecord<byte[], byte[]> record) {
        return Objects.requireNonNullElse(record.value(), new byte[0]);
    }

    void stop(@Observes ShutdownEvent event) {
        queue.close();
    }
}
