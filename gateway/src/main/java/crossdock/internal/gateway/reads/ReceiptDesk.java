package crossdock.internal.gateway.reads;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.gateway.streams.Ticket;
import crossdock.internal.json.Json;
import crossdock.internal.kafka.Topics;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;

/** Follows the receipts topic, and gives each receipt to the request that waits for it here. */
@Singleton
public final class ReceiptDesk {
    /** For gateways whose clocks differ. */
    private static final Duration LOOK_BACK = Duration.ofMinutes(1);

    private final Map<String, Wait> waits = new ConcurrentHashMap<>();
    private final TopicFollower follower;

    ReceiptDesk(Readers readers) {
        follower = new TopicFollower(readers, Topics.RECEIPTS);
    }

    /** To be opened before the records are sent. */
    public Wait open(int records, Duration patience) {
        Wait wait = new Wait(records, Instant.now().plus(patience));
        waits.put(wait.id, wait);
        return wait;
    }

    /** One request's wait for the receipts of its records. */
    public final class Wait implements AutoCloseable {
        private final String id = UUID.randomUUID().toString();
        private final AtomicReferenceArray<JsonNode> receipts;
        private final CountDownLatch missing;
        private final Instant until;

        private Wait(int records, Instant until) {
            this.until = until;
            receipts = new AtomicReferenceArray<>(records);
            missing = new CountDownLatch(records);
        }

        public String ticket(int index) {
            return new Ticket(id, index, until).text();
        }

        /** One for each record, and empty where none came in time. */
        public List<Optional<JsonNode>> receipts() throws InterruptedException {
            missing.await(Duration.between(Instant.now(), until).toMillis(), TimeUnit.MILLISECONDS);
            return IntStream.range(0, receipts.length())
                    .mapToObj(index -> Optional.ofNullable(receipts.get(index)))
                    .toList();
        }

        /** An event that waited for its site gets a second one. */
        private void deliver(int index, JsonNode receipt) {
            if (index < receipts.length() && receipts.getAndSet(index, receipt) == null) {
                missing.countDown();
            }
        }

        @Override
        public void close() {
            waits.remove(id);
        }
    }

    void start(@Observes StartupEvent event) {
        Instant since = Instant.now().minus(LOOK_BACK);
        follower.start(
                (consumer, partitions) -> Readers.offsetsAt(consumer, partitions, since),
                record -> deliver(record.value()));
    }

    private void deliver(byte[] record) {
        Ticket.parse(Json.peek(record, "ticket").orElse(null))
                .ifPresent(ticket -> Optional.ofNullable(waits.get(ticket.request()))
                        .ifPresent(wait -> wait.deliver(ticket.index(), Json.parse(record))));
    }

    void stop(@Observes ShutdownEvent event) {
        follower.stop();
    }
}
