package crossdock.internal.gateway.reads;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import crossdock.internal.json.Bound;
import crossdock.internal.json.Field;
import crossdock.internal.json.Finding;
import crossdock.internal.json.Json;
import crossdock.internal.kafka.Topics;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Follows how the studies stand, so that any gateway can answer for one. */
@Singleton
public final class Findings {
    private static final Duration KEPT = Duration.ofHours(1);
    private static final long MOST_BYTES = 16 << 20;

    private record Heard(ByteBuffer record, Instant at) {}

    private final Cache<List<String>, Heard> latest = Caffeine.newBuilder()
            .expireAfterWrite(KEPT)
            .maximumWeight(MOST_BYTES)
            .<List<String>, Heard>weigher((key, heard) -> heard.record().capacity())
            .build();
    private final TopicFollower follower;

    Findings(Readers readers) {
        follower = new TopicFollower(readers, Topics.FINDINGS);
    }

    /** One that has gone silent has failed. */
    public Optional<Finding> of(String siteId, String studyId) {
        return Optional.ofNullable(latest.getIfPresent(List.of(siteId, studyId)))
                .map(heard -> {
                    Finding finding = Bound.read(Field.ofRecord(heard.record().array()), Finding.class);
                    return finding.hasEnded()
                                    || heard.at().plus(Finding.SILENCE).isAfter(Instant.now())
                            ? finding
                            : finding.failed(
                                    "The integrated service does not answer. Check that it runs, and try again.");
                });
    }

    void start(@Observes StartupEvent event) {
        Instant since = Instant.now().minus(KEPT);
        follower.start(
                (consumer, partitions) -> Readers.offsetsAt(consumer, partitions, since),
                record -> Json.peek(record.value(), "studyId")
                        .ifPresent(id -> latest.put(
                                List.of(record.key(), id),
                                new Heard(ByteBuffer.wrap(record.value()), Instant.ofEpochMilli(record.timestamp())))));
    }

    void stop(@Observes ShutdownEvent event) {
        follower.stop();
    }
}
