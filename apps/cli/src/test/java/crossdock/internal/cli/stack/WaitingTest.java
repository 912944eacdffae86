package crossdock.internal.cli.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class WaitingTest {
    /** Each pause between two looks is 200 ms or more, so that eight of them outlast this. */
    private static final Duration PATIENCE = Duration.ofSeconds(1);

    private final AtomicLong looks = new AtomicLong();

    private Optional<Long> readyAtTheNinthLook() {
        return Optional.of(looks.incrementAndGet()).filter(look -> look == 9);
    }

    @Test
    void aStartThatGetsOnIsWaitedForAndOneThatDoesNotIsGivenUp() throws InterruptedException {
        assertThat(Waiting.until("it", PATIENCE, looks::get, this::readyAtTheNinthLook))
                .isEqualTo(9);
        looks.set(0);
        assertThatThrownBy(() -> Waiting.until("it", PATIENCE, this::readyAtTheNinthLook))
                .hasMessageContaining("gave up");
    }
}
