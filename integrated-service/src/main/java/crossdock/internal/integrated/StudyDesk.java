package crossdock.internal.integrated;

import crossdock.internal.json.Bound;
import crossdock.internal.json.Field;
import crossdock.internal.json.Finding;
import crossdock.internal.json.Json;
import crossdock.internal.json.StudyJson;
import crossdock.internal.simulation.studies.Workbench;
import crossdock.internal.worker.Rounds;
import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.reactive.messaging.kafka.Record;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jboss.logging.Logger;

/** Works on the board's studies, one at a time and behind the live sites' rounds. It keeps nothing: a study that a crash loses is asked for again. */
@Singleton
final class StudyDesk {
    private static final Logger LOG = Logger.getLogger(StudyDesk.class);
    private static final int MOST_OPEN = 6;
    private static final int MOST_THREADS = 2;

    /** A study still gets one slice of time in so many while there are rounds, or at a busy service it would never end. */
    private static final int ONE_SLICE_IN = 4;

    private static final long SLICE_MILLIS = 50;

    private final Emitter<Record<String, byte[]>> findings;
    private final Rounds rounds;
    private final Map<String, Finding> open = new LinkedHashMap<>();
    private final Map<String, Workbench> benches = new ConcurrentHashMap<>();
    private final ExecutorService worker = Executors.newSingleThreadExecutor();
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();

    @SuppressWarnings("FutureReturnValueIgnored") // It runs until the service stops.
    StudyDesk(
            @Channel("findings") @OnOverflow(OnOverflow.Strategy.DROP) Emitter<Record<String, byte[]>> findings,
            Rounds rounds) {
        this.findings = findings;
        this.rounds = rounds;
        clock.scheduleWithFixedDelay(this::tellAll, 0, Finding.HEARTBEAT.toMillis(), TimeUnit.MILLISECONDS);
    }

    @Incoming("studies")
    @Blocking
    void accept(ConsumerRecord<String, byte[]> record) {
        if (Instant.ofEpochMilli(record.timestamp()).plus(Finding.SILENCE).isBefore(Instant.now())) {
            return;
        }
        Field request = Field.ofRecord(record.value());
        Finding waiting = new Finding(
                request.get("siteId").id(),
                request.get("studyId").id(),
                Finding.State.WAITING,
                "Waiting for another study to end",
                0,
                null);
        if (!request.get("question").isPresent()) {
            Optional.ofNullable(benches.get(waiting.studyId())).ifPresent(Workbench::stop);
            end(waiting.failed("It was stopped."));
        } else if (admit(waiting)) {
            Workbench bench = new Workbench(
                    Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()),
                    1,
                    this::mustGiveWay,
                    (stage, percent) -> update(waiting.with(Finding.State.RUNNING, stage, percent)));
            benches.put(waiting.studyId(), bench);
            byte[] bytes = record.value();
            worker.execute(() -> run(waiting, bytes, bench));
        }
    }

    private boolean mustGiveWay() {
        return rounds.areUnderWay() && (System.currentTimeMillis() / SLICE_MILLIS) % ONE_SLICE_IN != 0;
    }

    private void run(Finding study, byte[] request, Workbench bench) {
        try {
            if (!bench.isStopped()) {
                update(study.with(Finding.State.RUNNING, "Starting", 0));
                end(study.answered(Bound.write(bench.answer(StudyJson.read(Field.ofRecord(request))))));
            }
        } catch (RuntimeException failure) {
            if (!bench.isStopped()) {
                LOG.errorf(failure, "Could not finish a study of site %s", study.siteId());
                end(study.failed("It could not be worked out. The integrated service's log has the cause."));
            }
        } finally {
            benches.remove(study.studyId());
        }
    }

    private synchronized boolean admit(Finding study) {
        if (open.size() >= MOST_OPEN) {
            send(study.failed("Too many studies are waiting. Try again in a few minutes."));
            return false;
        }
        return open.putIfAbsent(study.studyId(), study) == null;
    }

    private synchronized void update(Finding study) {
        open.replace(study.studyId(), study);
    }

    private synchronized void end(Finding study) {
        if (open.remove(study.studyId()) != null) {
            send(study);
        }
    }

    private synchronized void tellAll() {
        open.values().forEach(this::send);
    }

    private void send(Finding study) {
        findings.send(Record.of(study.siteId(), Json.bytes(Bound.record(study))))
                .whenComplete((sent, failure) -> {
                    if (failure != null) {
                        LOG.warnf("Kafka did not take the news of a study of site %s: %s", study.siteId(), failure);
                    }
                });
    }

    void stop(@Observes ShutdownEvent event) {
        clock.shutdownNow();
        benches.values().forEach(Workbench::stop);
        worker.shutdown();
    }
}
