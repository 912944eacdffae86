package crossdock.internal.gateway.reads;

import crossdock.internal.kafka.Topics;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Replaces a stream thread that has failed, and tells when that does not help. The processors reject the records that they
 * fail on, so the trouble is with Kafka or the disk. The gateway keeps trying, and so recovers once someone has mended it.
 */
@Singleton
public final class StreamFailures implements StreamsUncaughtExceptionHandler {
    private static final Logger LOG = Logger.getLogger(StreamFailures.class);
    private static final Duration PAUSE = Duration.ofSeconds(2);

    /** Longer than a new thread takes to join, load its sites and fail again. */
    private static final Duration QUIET = Duration.ofSeconds(20);

    /** More than the threads of a gateway that one outage ends together. */
    private static final int TOO_MANY = 5;

    /** Later sends of the same transaction fail too, in other words, and name topics that are not at fault. */
    private static final Pattern REFUSING_TOPIC = Pattern.compile("sending record to topic (\\S+)");

    private final Counter failures;
    private volatile Instant quietAt = Instant.MIN;
    private volatile @Nullable String stall;
    private int inARow;

    StreamFailures(MeterRegistry registry) {
        failures = Counter.builder("crossdock.stream.failures")
                .description("Stream threads that ended, and were replaced")
                .register(registry);
        Gauge.builder("crossdock.planning.stalled", () -> stall().isPresent() ? 1 : 0)
                .description("1 while stream threads keep failing, so that events are not planned")
                .register(registry);
    }

    /** Why events are not planned, if they are not. */
    public Optional<String> stall() {
        return Instant.now().isBefore(quietAt) ? Optional.ofNullable(stall) : Optional.empty();
    }

    @Override
    public StreamThreadExceptionResponse handle(Throwable failure) {
        failures.increment();
        if (note(failure)) {
            LOG.errorf("Planning has stalled, and is tried again until this is mended: %s", stall);
            LockSupport.parkNanos(PAUSE.toNanos());
        }
        return StreamThreadExceptionResponse.REPLACE_THREAD;
    }

    private synchronized boolean note(Throwable failure) {
        Instant now = Instant.now();
        if (!now.isBefore(quietAt)) {
            inARow = 0;
            stall = null;
        }
        inARow++;
        quietAt = now.plus(QUIET);
        List<Throwable> causes = Stream.<@Nullable Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(20)
                .toList();
        Throwable root = causes.get(causes.size() - 1);
        if (causes.stream().anyMatch(RecordTooLargeException.class::isInstance)) {
            Optional<String> topic = causes.stream()
                    .flatMap(each -> REFUSING_TOPIC
                            .matcher(String.valueOf(each.getMessage()))
                            .results())
                    .map(found -> found.group(1))
                    .findFirst();
            if (topic.isPresent() || stall == null) {
                stall = "max.message.bytes of %s is too small, and should be %d"
                        .formatted(topic.orElse("a topic"), Topics.RECORD_BYTES);
            }
        } else if (inARow >= TOO_MANY || causes.stream().anyMatch(AuthorizationException.class::isInstance)) {
            stall = root.getClass().getSimpleName() + ": " + root.getMessage();
        }
        return stall != null;
    }

    /** The cause is in the log, as health is open to all. */
    @Produces
    @Readiness
    @Singleton
    HealthCheck readiness() {
        return () ->
                HealthCheckResponse.named("planning").status(stall().isEmpty()).build();
    }
}
