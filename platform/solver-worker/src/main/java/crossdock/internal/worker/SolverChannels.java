package crossdock.internal.worker;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.json.RejectionJson;
import crossdock.internal.json.RoundJson;
import crossdock.internal.json.Source;
import crossdock.internal.live.messages.Aside;
import crossdock.internal.live.messages.Request;
import crossdock.internal.live.messages.RoundId;
import crossdock.internal.solver.Planner;
import crossdock.internal.solver.Settings;
import crossdock.internal.solver.budget.Budget;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.Startup;
import io.smallrye.reactive.messaging.annotations.Blocking;
import io.smallrye.reactive.messaging.kafka.Record;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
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
@Startup
@Singleton
final class SolverChannels implements Rounds {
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
    private final IdleLane idle;
    private final CrashNotes crashes;
    private final Set<CompletableFuture<Void>> unconfirmed =
            Collections.synchronizedSet(Collections.newSetFromMap(new IdentityHashMap<>()));

    SolverChannels(
            Stage stage,
            @Channel(RESULTS) @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER) Emitter<Record<String, byte[]>> results,
            @Channel(REJECTED) @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
                    Emitter<Record<String, byte[]>> rejected,
            SolverMetrics metrics,
            @ConfigProperty(name = "crossdock.solver.threads") int threads,
            @ConfigProperty(name = "crossdock.solver.slots") int slots,
            @ConfigProperty(name = "crossdock.solver.crash-notes") Path notes)
            throws IOException {
        this.stage = stage;
        this.results = results;
        this.rejected = rejected;
        this.metrics = metrics;
        this.threads = threads;
        queue = new SolveQueue(slots, metrics);
        idle = new IdleLane(queue::isBusy, metrics);
        crashes = new CrashNotes(notes, Instant.now());
        metrics.watch(
                "crossdock.suspect.sites",
                "Sites that were being solved when the service died, in the past hour",
                () -> crashes.suspects(Instant.now()));
    }

    @Override
    public boolean areUnderWay() {
        return queue.isBusy();
    }

    @Incoming(WORK)
    @Blocking
    void accept(ConsumerRecord<byte[], byte[]> record) {
        // After an outage, an hour of these may lie before the first that counts.
        if (RoundJson.isOverdue(valueOf(record), Instant.now())) {
            metrics.expired();
            return;
        }
        guarded(record, null, () -> {
            Stage.Job job = stage.read(Field.ofRecord(valueOf(record)));
            Request request = job.request();
            SolveQueue.Task task = new SolveQueue.Task(
                    job.budget(),
                    request.deadline(),
                    job.reserve(),
                    valueOf(record).length,
                    budget -> guarded(record, request.round().siteId(), () -> solve(job, budget)));
            if (request.round().is(Aside.Kind.LONGER)) {
                idle.submit(request.round().siteId(), task);
            } else {
                queue.submit(task);
            }
        });
    }

    private void solve(Stage.Job job, Budget budget) {
        RoundId round = job.request().round();
        CrashNotes.Treatment treatment = crashes.treatmentOf(round.siteId(), Instant.now());
        if (treatment == CrashNotes.Treatment.REFUSED) {
            throw new BadInput(
                    "this service has died three times in an hour while it solved this site, and leaves it to the other path for 15 minutes");
        }
        Planner planner =
                new Planner(new Settings(threads, round.seed(), false, treatment == CrashNotes.Treatment.SEARCH_ONLY));
        JsonNode result = crashes.during(round.siteId(), () -> job.solve().apply(planner, budget));
        if (!round.is(Aside.Kind.LONGER)) {
            metrics.solved(budget.elapsed());
        } else if (budget.isStopped()) {
            return;
        }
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

    @SuppressWarnings({"FutureReturnValueIgnored", "CollectionUndefinedEquality"
    }) // A failure is logged, and the set goes by identity.
    private void send(Emitter<Record<String, byte[]>> channel, @Nullable String siteId, byte[] value) {
        CompletableFuture<Void> sent = channel.send(Record.of(siteId, value))
                .toCompletableFuture()
                .exceptionally(failure -> {
                    LOG.errorf("Kafka did not take a record for site %s: %s", siteId, failure);
                    return null;
                });
        unconfirmed.add(sent);
        sent.thenRun(() -> unconfirmed.remove(sent));
    }

    private static byte[] valueOf(ConsumerRecord<byte[], byte[]> record) {
        return Objects.requireNonNullElse(record.value(), new byte[0]);
    }

    void stop(@Observes ShutdownEvent event) {
        idle.close();
        queue.close();
        crashes.close();
        CompletableFuture.allOf(unconfirmed.toArray(new CompletableFuture<?>[0]))
                .completeOnTimeout(null, 2, TimeUnit.SECONDS)
                .join();
    }
}
