package crossdock.internal.gateway.reads;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.streams.errors.StreamsException;
import org.junit.jupiter.api.Test;

class StreamFailuresTest {
    private final StreamFailures failures = new StreamFailures(new SimpleMeterRegistry());

    @Test
    void oneFailureIsNoStall() {
        failures.handle(new StreamsException("a broker went away"));

        assertThat(failures.stall()).isEmpty();
    }

    /** The words are those of Kafka Streams. */
    @Test
    void aTopicWhoseMessagesAreTooSmallIsNamedAndTheNextOneIsNot() {
        failures.handle(new StreamsException(
                "Error encountered sending record to topic crossdock.door-plans for task 1_3 due to:",
                new RecordTooLargeException()));
        failures.handle(new StreamsException(
                "Error encountered trying to send record to topic crossdock.requests", new RecordTooLargeException()));

        assertThat(failures.stall())
                .hasValue("max.message.bytes of crossdock.door-plans is too small, and should be 8388608");
    }
}
