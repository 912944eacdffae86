package crossdock.internal.live;

import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.live.messages.Effort;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PassPaceTest {
    private final PassPace pace = new PassPace();
    private Instant wall = Instant.EPOCH;

    private List<String> admitted(String... sites) {
        return Stream.of(sites)
                .filter(site -> pace.admits(site, wall, Duration.ofMinutes(1)))
                .toList();
    }

    @Test
    void sitesTakeTurnsAndMoreAtOnceWhileTheSolversKeepUp() {
        assertThat(admitted("a", "b", "c", "d")).containsExactly("a");

        pace.closed("a", true, wall);

        assertThat(admitted("a", "b", "c", "d")).containsExactly("b", "c");
    }

    @Test
    void starvedPassesMakeEveryoneRestLongerEachTime() {
        for (int seconds : List.of(2, 6, 18)) {
            assertThat(admitted("a")).containsExactly("a");
            pace.answered("a", new Effort(Duration.ZERO, 10));
            pace.closed("a", true, wall);
            wall = wall.plusSeconds(seconds - 1);
            assertThat(admitted("a")).isEmpty();
            wall = wall.plusSeconds(1);
        }
    }

    @Test
    void aSiteThatHasGoneHoldsNobodyUp() {
        admitted("gone with its turn", "gone while waiting");
        wall = wall.plusSeconds(71);

        assertThat(admitted("a")).containsExactly("a");
    }
}
