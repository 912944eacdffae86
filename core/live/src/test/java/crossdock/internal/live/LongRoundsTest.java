package crossdock.internal.live;

import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.hour;
import static crossdock.internal.model.Fixtures.inbound;
import static crossdock.internal.model.Fixtures.outbound;
import static crossdock.internal.model.Fixtures.stay;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.live.messages.Aside;
import crossdock.internal.live.messages.Candidate;
import crossdock.internal.live.messages.Effort;
import crossdock.internal.live.messages.Event;
import crossdock.internal.live.messages.Request;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.LiveSettings;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Policy;
import crossdock.internal.model.Site;
import crossdock.internal.model.Steadiness;
import crossdock.internal.model.Strategy;
import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LongRoundsTest {
    private final Harness site = new Harness();

    /** The load's two trucks meet only at the first hour. Each later one that X takes costs 100 in delay. */
    private static Assignment[] late(int hours) {
        return new Assignment[] {stay("A", 0, 10, 11), stay("X", 2, 10, 11 + hours)};
    }

    private void begin(UnaryOperator<LiveSettings> settings) {
        Site hall = aSite("ioo");
        site.take(-1, new Event.SiteConfigured(hall.withLive(settings.apply(hall.live()))));
        site.announce(-1, inbound("A", 10, 19, 1, "X:2"));
        // The repair keeps X where the pin put it, which leaves the solvers something to gain.
        site.announce(-1, outbound("X", 10, 11, 1).withPin(new Pin("D2", hour(19))));
        site.tick();
        site.take(-1, new Event.TruckUnpinned("X"));
        site.tickAt(site.requests.get(0).deadline());
    }

    private void beginARun(UnaryOperator<LiveSettings> settings) {
        begin(settings);
        Strategy.PATHS.forEach(path -> site.answer(path, late(7)));
    }

    private Request pass() {
        return site.asides.get(site.asides.size() - 1);
    }

    private Outcome answerPass(Strategy path, Assignment... stays) {
        return site.live.accept(Harness.candidate(pass(), path, stays), site.wall);
    }

    @Test
    void passesGrowUntilOneGainsNothingAndStayOutOfTheComparison() {
        beginARun(usual -> usual);
        int compared = site.comparisons.size();

        for (int hours : List.of(5, 3, 3)) {
            assertThat(site.latest().isSettled()).isFalse();
            Strategy.PATHS.forEach(path -> answerPass(path, late(hours)));
        }

        assertThat(site.asides).extracting(pass -> pass.budget().toSeconds()).containsExactly(8L, 32L, 64L);
        assertThat(site.asides).extracting(Request::startsFromDraft).containsExactly(true, true, false);
        assertThat(site.requests).noneMatch(Request::startsFromDraft);
        assertThat(site.published().assignments()).containsExactly(late(3));
        assertThat(site.latest().isSettled()).isTrue();
        assertThat(site.comparisons).hasSize(compared);
    }

    @Test
    void aProofEndsThemAtOnce() {
        beginARun(usual -> usual);

        answerPass(Strategy.INTEGRATED, stay("A", 0, 10, 11), stay("X", 1, 10, 11));

        assertThat(site.published().proof().optimal()).isTrue();
        assertThat(site.latest().isSettled()).isTrue();
        assertThat(answerPass(Strategy.SEQUENTIAL, late(1))).isEqualTo(Outcome.STALE);
    }

    @Test
    void anEventGetsItsRoundMeanwhileAndThePassIsMendedToFit() {
        beginARun(usual -> usual);
        Request before = pass();
        int rounds = site.requests.size();

        site.announce(-1, outbound("Y", 10, 19, 1).withPin(new Pin("D2", hour(10))));
        site.tick();
        assertThat(site.requests).hasSize(rounds + 1);
        site.live.accept(Harness.candidate(before, Strategy.INTEGRATED, late(0)), site.wall);

        assertThat(site.published().assignments()).contains(stay("Y", 2, 10, 11), stay("X", 1, 10, 11));
    }

    @Test
    void thePathOnStandbyKeepsWhatItsPassFoundAndAPolicyHolds() {
        beginARun(usual -> usual.withPolicy(Policy.SEQUENTIAL));
        site.take(-1, new Event.EtaUpdated("X", hour(9)));
        site.tick();

        answerPass(Strategy.INTEGRATED, late(1));
        Strategy.PATHS.forEach(path -> site.answer(path, late(7)));
        answerPass(Strategy.SEQUENTIAL, late(4));

        assertThat(site.published().assignments()).contains(late(4));
        assertThat(pass().startFor(Strategy.INTEGRATED)).containsExactly(late(1));
    }

    @Test
    void aPassThatWasHurriedOrMissedIsFollowedByAnotherAfterARest() {
        beginARun(usual -> usual);
        for (Strategy path : Strategy.PATHS) {
            Candidate same = Harness.candidate(pass(), path, late(7));
            site.live.accept(
                    new Candidate(same.round(), same.plan(), same.solveTime(), new Effort(Duration.ZERO, 0)),
                    site.wall);
        }
        assertThat(site.asides).hasSize(1);
        site.tickAt(site.wall.plusSeconds(2));
        assertThat(site.asides).hasSize(2);

        site.tickAt(pass().deadline());
        site.tickAt(site.wall.plusSeconds(6));

        assertThat(site.asides)
                .filteredOn(pass -> pass.round().is(Aside.Kind.LONGER))
                .hasSize(3);
    }

    @Test
    void aSiteCanDoWithoutThem() {
        beginARun(usual -> usual.withSteadiness(new Steadiness(Duration.ZERO, Duration.ZERO)));

        assertThat(site.asides).isEmpty();
        assertThat(site.latest().isSettled()).isTrue();
    }

    @Test
    void oneNewTruckBeginsNoRunAndManyDo() {
        beginARun(usual -> usual);
        Strategy.PATHS.forEach(path -> answerPass(path, late(7)));

        for (int trucks = 1; trucks <= 10; trucks++) {
            assertThat(site.asides).hasSize(1);
            site.announce(-1, outbound("Y" + trucks, 20 + trucks, 39, 1));
            site.tick();
            Assignment[] same = site.published().assignments().toArray(Assignment[]::new);
            Strategy.PATHS.forEach(path -> site.answer(path, same));
        }

        assertThat(site.asides).hasSize(2);
    }

    @Test
    void aRoundThatIsOpenWhenTheyEndSettlesThePlanAndBeginsNoMore() {
        begin(usual -> usual);
        IntStream.range(0, 9).forEach(number -> site.announce(-1, outbound("Y" + number, 25 + number, 39, 1)));
        site.tick();
        Strategy.PATHS.forEach(path -> site.answer(path, late(7)));
        Assignment[] same = site.published().assignments().toArray(Assignment[]::new);
        Strategy.PATHS.forEach(path -> site.answer(path, same));
        site.take(-1, new Event.EtaUpdated("X", hour(9)));
        site.tick();

        Strategy.PATHS.forEach(path -> answerPass(path, same));
        assertThat(site.latest().provisional()).hasSize(11);
        Strategy.PATHS.forEach(path -> site.answer(path, same));

        assertThat(site.latest().isSettled()).isTrue();
        assertThat(site.asides).hasSize(1);
    }
}
