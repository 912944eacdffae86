package crossdock.internal.live;

import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.hour;
import static crossdock.internal.model.Fixtures.inbound;
import static crossdock.internal.model.Fixtures.outbound;
import static crossdock.internal.model.Fixtures.stay;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.live.messages.Candidate;
import crossdock.internal.live.messages.Comparison;
import crossdock.internal.live.messages.Event;
import crossdock.internal.live.messages.Request;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.CostPart;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Prices;
import crossdock.internal.model.Site;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Steadiness;
import crossdock.internal.model.Strategy;
import crossdock.internal.planning.PlanFixtures;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettlingTest {
    private static final Assignment[] NEAR = {stay("A", 0, 10, 11), stay("X", 1, 10, 11)};
    private static final Assignment[] FAR = {stay("A", 0, 10, 11), stay("X", 2, 10, 11)};

    private final Harness site = new Harness();

    /** A door nearer saves 20, and the trucks dock ten hours past the notice time. */
    private void begin(int changePrice, Steadiness steadiness) {
        Site hall = aSite("ioo", Prices.of(1, 50, 100).with(null, BigDecimal.valueOf(changePrice)));
        site.begin(
                hall.withLive(hall.live().withSteadiness(steadiness)),
                SiteClock.WALL,
                inbound("A", 10, 19, 1, "X:2"),
                outbound("X", 10, 19, 1));
    }

    private void answerBoth(Assignment... stays) {
        Strategy.PATHS.forEach(path -> site.answer(path, stays));
    }

    private void settleFar(int changePrice, Steadiness steadiness) {
        begin(changePrice, steadiness);
        site.at(-1, new Event.TruckPinned("X", new Pin("D2", null)));
        site.tickAt(site.requests.get(0).deadline());
        answerBoth(FAR);
        site.gainNothing();
        site.take(-0.9, new Event.TruckUnpinned("X"));
        site.tick();
    }

    @Test
    void aTruckSettlesWhenTheRoundThatKnowsItCloses() {
        begin(100, Steadiness.DEFAULT);
        assertThat(site.latest().provisional()).containsExactly("A", "X");
        site.announce(-1, outbound("Y", 15, 19, 1));
        site.tick();

        answerBoth(NEAR);
        assertThat(site.latest().provisional()).containsExactly("Y");

        answerBoth(site.published().assignments().toArray(Assignment[]::new));
        assertThat(site.latest().isSettled()).isTrue();
        assertThat(site.latest().changes()).isEmpty();
    }

    @Test
    void onlyATruckThatHadToMoveIsProvisionalAgain() {
        begin(100, Steadiness.DEFAULT);
        answerBoth(NEAR);

        site.at(-0.9, new Event.EtaUpdated("X", hour(9)));
        assertThat(site.latest().isSettled()).isTrue();
        site.at(-0.8, new Event.EtaUpdated("X", hour(14)));
        assertThat(site.latest().provisional()).containsExactly("X");
    }

    @ParameterizedTest
    @CsvSource({"100, 12, D2", "30, 12, D1", "100, 1, D1", "100, 0, D1"})
    void aSettledTruckMovesOnlyIfThatPays(int changePrice, int calmHours, String door) {
        settleFar(changePrice, new Steadiness(Duration.ofMinutes(10), Duration.ofHours(calmHours)));

        answerBoth(NEAR);

        assertThat(site.visit("X").stay().door()).isEqualTo(door);
        assertThat(site.latest().isSettled()).isTrue();
        assertThat(site.latest().changeCost()).isZero();
    }

    @Test
    void theSameMoveCostsMoreWhenItIsNearer() {
        settleFar(30, new Steadiness(Duration.ofMinutes(10), Duration.ofHours(12)));
        site.tickAt(hour(7));
        site.tickAt(hour(7.5));

        answerBoth(NEAR);

        assertThat(site.visit("X").stay().door()).isEqualTo("D2");
    }

    @Test
    void thePathOnStandbyPaysOnlyForLeavingItsOwnPlan() {
        begin(100, Steadiness.DEFAULT);
        site.answer(Strategy.INTEGRATED, NEAR);
        site.answer(Strategy.SEQUENTIAL, FAR);
        site.at(-0.9, new Event.EtaUpdated("X", hour(9)));

        site.answer(Strategy.INTEGRATED, NEAR);
        site.answer(Strategy.SEQUENTIAL, FAR);

        assertThat(site.comparisons.get(1).saving()).isEqualTo("20");
    }

    @Test
    void aSolverThatKnowsNothingOfSettledStaysIsPricedHereAndProvesNothing() {
        settleFar(100, Steadiness.DEFAULT);
        Request request = site.requests.get(site.requests.size() - 1);
        Plan free = PlanFixtures.planOf(request.problem(), Strategy.INTEGRATED, NEAR);
        assertThat(free.proof().optimal()).isTrue();

        site.live.accept(new Candidate(request.round(), free, Duration.ZERO, null), site.wall);
        site.answer(Strategy.SEQUENTIAL, FAR);

        Comparison.Result result =
                site.comparisons.get(site.comparisons.size() - 1).integrated();
        assertThat(result.cost().get(CostPart.CHANGE)).isPositive();
        assertThat(result.proof().optimal()).isFalse();
    }

    @Test
    void withNoSolverAPlanSettlesWhenItsTimeIsUp() {
        begin(100, Steadiness.DEFAULT);
        Instant began = site.wall;
        while (!site.latest().isSettled() && site.wall.isBefore(hour(0))) {
            site.tickAt(site.wall.plusSeconds(5));
        }

        assertThat(Duration.between(began, site.wall)).isBetween(Duration.ofMinutes(10), Duration.ofMinutes(11));
    }

    @Test
    void aRoundThatChangesNothingWritesNoPlanAndNoView() {
        begin(100, Steadiness.DEFAULT);
        answerBoth(NEAR);
        site.at(-0.9, new Event.EtaUpdated("X", hour(9)));
        int written = site.plans.size() + site.views;

        answerBoth(NEAR);

        assertThat(site.comparisons).hasSize(2);
        assertThat(site.plans.size() + site.views).isEqualTo(written);
    }
}
