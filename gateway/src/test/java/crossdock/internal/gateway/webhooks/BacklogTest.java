package crossdock.internal.gateway.webhooks;

import static crossdock.internal.model.Fixtures.hour;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.gateway.store.StoredMessages;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BacklogTest {
    private final Backlog backlog = new Backlog(List.of());
    private Instant wall = hour(0);

    private List<StoredMessages.Place> add(String... trucks) {
        return Stream.of(trucks).map(truck -> backlog.add(truck, wall)).toList();
    }

    private List<StoredMessages.Place> takeAfter(long millis) {
        wall = wall.plusMillis(millis);
        return backlog.take(wall);
    }

    @Test
    void aTrucksNextMessageWaitsForItsLastAndOtherTrucksDoNot() {
        var places = add("A", "A", "B");

        assertThat(takeAfter(0)).containsExactly(places.get(0), places.get(2));
        assertThat(takeAfter(60_000)).isEmpty();
        backlog.delivered(places.get(0));
        assertThat(takeAfter(0)).containsExactly(places.get(1));
    }

    @Test
    void eachRestIsTwiceTheLastUpToHalfAMinute() {
        var first = add("A", "A").get(0);
        takeAfter(0);
        for (long rest : List.of(1_000, 2_000, 4_000, 8_000, 16_000, 30_000, 30_000)) {
            backlog.failed(first, Duration.ZERO, wall);
            assertThat(takeAfter(rest * 3 / 4)).isEmpty();
            assertThat(takeAfter(rest / 4)).containsExactly(first);
        }
    }

    @Test
    void aReceiverThatIsDownGetsOneAtATimeAndAllOnceItIsBack() {
        add(IntStream.range(0, 20).mapToObj(truck -> "T" + truck).toArray(String[]::new));
        assertThat(takeAfter(0))
                .hasSize(Backlog.AT_ONCE)
                .allSatisfy(place -> backlog.failed(place, Duration.ZERO, wall));

        assertThat(takeAfter(500)).isEmpty();
        assertThat(takeAfter(500)).singleElement().satisfies(backlog::delivered);
        assertThat(takeAfter(0)).hasSize(Backlog.AT_ONCE);
    }

    @Test
    void aMessageThatIsAlwaysRefusedHoldsUpOnlyItsOwnTruck() {
        var refused = add("A").get(0);
        takeAfter(0);
        backlog.failed(refused, Duration.ZERO, wall);
        add("B");
        takeAfter(1_000).forEach(backlog::delivered);
        assertThat(takeAfter(0)).containsExactly(refused);
        backlog.failed(refused, Duration.ZERO, wall);

        assertThat(add("C", "A").subList(0, 1)).isEqualTo(takeAfter(0));
    }

    @Test
    void retryAfterHoldsForEveryTruck() {
        var first = add("A").get(0);
        takeAfter(0);
        backlog.failed(first, Duration.ofSeconds(90), wall);
        add("B");

        assertThat(takeAfter(89_000)).isEmpty();
        assertThat(takeAfter(1_000)).hasSize(1);
    }

    @Test
    void theOldestAreGivenUpAfterAWeekOrAmongTooMany() {
        var oldest = add("A", "B");
        wall = hour(24);
        IntStream.range(1, Backlog.MOST_MESSAGES).forEach(truck -> add("T" + truck));

        assertThat(backlog.giveUp(hour(24))).containsExactly(oldest.get(0));
        assertThat(backlog.giveUp(hour(7 * 24 - 1))).isEmpty();
        assertThat(backlog.giveUp(hour(7 * 24 + 1))).containsExactly(oldest.get(1));
    }
}
