package crossdock.internal.live;

import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.hour;
import static crossdock.internal.model.Fixtures.inbound;
import static crossdock.internal.model.Fixtures.outbound;
import static crossdock.internal.model.Fixtures.stay;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.live.messages.Event;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Strategy;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RoundPaceTest {
    private static final int SITES = 20;

    private final RoundPace pace = new RoundPace();
    private final List<Harness> sites = IntStream.range(0, SITES)
            .mapToObj(number -> new Harness("s" + number, pace))
            .toList();
    private Instant wall = hour(-1);
    private int changes;

    @BeforeEach
    void openARoundAtEach() {
        sites.forEach(
                site -> site.begin(aSite("ioo"), SiteClock.WALL, inbound("A", 0, 9, 1, "X:2"), outbound("X", 2, 9, 1)));
        assertThat(rounds()).isEqualTo(SITES);
    }

    private int rounds() {
        return sites.stream().mapToInt(site -> site.requests.size()).sum();
    }

    private void change(List<Harness> some) {
        changes++;
        some.forEach(site -> site.take(-1, new Event.TruckAnnounced(inbound("A", 0, 9 + changes, 1, "X:2"))));
    }

    /** Returns how many rounds opened. These paths answer each round at once. */
    private int pass(int seconds, Strategy... up) {
        int before = rounds();
        for (int tick = 0; tick < 5 * seconds; tick++) {
            wall = wall.plusMillis(200);
            for (Harness site : sites) {
                site.tickAt(wall);
                for (Strategy path : up) {
                    site.answer(path, stay("A", 0, 0, 3), stay("X", 1, 2, 3));
                }
            }
        }
        return rounds() - before;
    }

    @Test
    void aPathThatIsDownDelaysNoRoundOfAChangedSite() {
        pass(6, Strategy.INTEGRATED);
        change(sites);

        assertThat(pass(1, Strategy.INTEGRATED)).isEqualTo(SITES);
    }

    @Test
    void retriesComeOneAtATimeAndReachEverySite() {
        pass(15);

        assertThat(pass(5 * SITES)).isEqualTo(SITES);
        assertThat(sites).allSatisfy(site -> assertThat(site.requests).hasSize(2));
    }

    @Test
    void unansweredRoundsSpaceOutTheNextButNoRepair() {
        pass(6);
        change(sites);

        assertThat(pass(5)).isEqualTo(2);
        assertThat(sites)
                .allSatisfy(site -> assertThat(site.latestView.revision()).isEqualTo(site.live.revision()));
    }

    @Test
    void answersBringTheFullPaceBack() {
        pass(6);
        for (int wave = 0; wave < 2; wave++) {
            change(sites);
            assertThat(pass(40, Strategy.INTEGRATED, Strategy.SEQUENTIAL)).isEqualTo(SITES);
        }
        change(sites);

        assertThat(pass(1, Strategy.INTEGRATED, Strategy.SEQUENTIAL)).isEqualTo(SITES);
    }

    @Test
    void aSiteThatStopsAskingHoldsUpNoOther() {
        assertThat(pace.admitsRetry("first", wall)).isTrue();
        assertThat(pace.admitsRetry("gone", wall)).isFalse();
        assertThat(pace.admitsRetry("last", wall.plusSeconds(9))).isFalse();
        assertThat(pace.admitsRetry("last", wall.plusSeconds(10))).isTrue();
    }

    @Test
    void aClockThatIsSetBackStopsNoRound() {
        assertThat(pace.admitsRetry("first", wall)).isTrue();

        assertThat(pace.admitsRetry("second", wall.minus(Duration.ofHours(1)))).isTrue();
    }
}
