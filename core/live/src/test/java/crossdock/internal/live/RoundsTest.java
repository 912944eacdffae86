package crossdock.internal.live;

import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.hour;
import static crossdock.internal.model.Fixtures.inbound;
import static crossdock.internal.model.Fixtures.outbound;
import static crossdock.internal.model.Fixtures.stay;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crossdock.internal.live.messages.Candidate;
import crossdock.internal.live.messages.Comparison;
import crossdock.internal.live.messages.DoorPlan;
import crossdock.internal.live.messages.Effort;
import crossdock.internal.live.messages.Request;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Cost;
import crossdock.internal.model.CostPart;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Policy;
import crossdock.internal.model.Prices;
import crossdock.internal.model.Proof;
import crossdock.internal.model.Site;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Strategy;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundsTest {
    private static final Assignment[] DIRECT = {stay("A", 0, 0, 3), stay("X", 1, 2, 3)};
    private static final Assignment[] FAR = {stay("A", 0, 0, 3), stay("X", 2, 2, 3)};
    private static final Assignment[] LATE = {stay("A", 0, 0, 1), stay("X", 2, 11, 12)};

    private final Harness site = new Harness();

    @BeforeEach
    void openARound() {
        site.begin(aSite("ioo"), SiteClock.WALL, inbound("A", 0, 9, 1, "X:2"), outbound("X", 2, 9, 1));
    }

    private void passTheDeadline() {
        site.tickAt(site.requests.get(site.requests.size() - 1).deadline());
    }

    @Test
    void aRepairedPlanComesAtOnceAndTheBetterCandidateReplacesIt() {
        assertThat(site.published().strategy()).isEqualTo(Strategy.REPAIR);
        site.answer(Strategy.INTEGRATED, FAR);
        assertThat(site.comparisons).isEmpty();
        site.answer(Strategy.SEQUENTIAL, DIRECT);

        assertThat(site.published().strategy()).isEqualTo(Strategy.SEQUENTIAL);
        assertThat(site.published().assignments()).containsExactly(DIRECT);
        assertThat(site.published().proof().optimal()).isTrue();
        assertThat(site.comparisons)
                .singleElement()
                .extracting(Comparison::winner, Comparison::saving, Comparison::planSequence)
                .containsExactly(Comparison.Winner.SEQUENTIAL, BigDecimal.valueOf(-20), 2L);
        site.tickAt(hour(-0.5));
        assertThat(site.requests).hasSize(1);
    }

    @Test
    void changesDuringARoundWaitForOneNextRoundAndAreRepairedIntoTheWinner() {
        for (int number = 0; number < 3; number++) {
            site.announce(-1, outbound("Y" + number, 5 + number, 9, 1));
            site.tick();
        }
        assertThat(site.requests).hasSize(1);
        site.answer(Strategy.INTEGRATED, DIRECT);
        site.answer(Strategy.SEQUENTIAL, FAR);
        assertThat(site.published().strategy()).isEqualTo(Strategy.INTEGRATED);
        assertThat(site.published().assignments()).hasSize(5);
        assertThat(site.published().content().cost().total()).isEqualTo("20");
        site.tick();
        assertThat(site.requests)
                .extracting(request -> request.problem().trucks().size())
                .containsExactly(2, 5);
    }

    @Test
    void onePathIsEnoughOnceTheDeadlineHasPassed() {
        site.answer(Strategy.SEQUENTIAL, FAR);
        Candidate late = site.candidate(Strategy.INTEGRATED, DIRECT);
        passTheDeadline();
        assertThat(site.comparisons.get(0).integrated()).isNull();
        assertThat(site.live.accept(late, site.wall)).isEqualTo(Outcome.STALE);
        assertThat(site.published().assignments()).containsExactly(FAR);
    }

    @Test
    void theDeadlineWaitsForTheGatewaysOwnBacklog() {
        Instant deadline = site.requests.get(0).deadline();
        site.live.tick(deadline.plusSeconds(5), deadline.minusMillis(1));
        assertThat(site.answer(Strategy.INTEGRATED, DIRECT)).isEqualTo(Outcome.APPLIED);
    }

    @Test
    void aRoundThatNoPathAnswersIsTriedAgainLater() {
        passTheDeadline();
        assertThat(site.comparisons.get(0).winner()).isEqualTo(Comparison.Winner.NONE);
        assertThat(site.requests).hasSize(1);
        site.tickAt(site.wall.plusSeconds(10));
        assertThat(site.requests).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"90, 50, INTEGRATED", "30, 25, INTEGRATED", "90, 40, NONE", "40, 90, NONE", "20, 20, NONE"})
    void aPairWithLittleOrUnevenSearchNamesNoWinnerAndItsBetterPlanIsStillUsed(
            int integrated, int sequential, Comparison.Winner winner) {
        Map.of(
                        site.candidate(Strategy.INTEGRATED, DIRECT),
                        integrated,
                        site.candidate(Strategy.SEQUENTIAL, FAR),
                        sequential)
                .forEach((answer, percent) -> site.live.accept(
                        new Candidate(
                                answer.round(),
                                answer.plan(),
                                answer.solveTime(),
                                new Effort(Duration.ofSeconds(1), percent)),
                        site.wall));

        assertThat(site.comparisons.get(0).winner()).isEqualTo(winner);
        assertThat(site.published().assignments()).containsExactly(DIRECT);
    }

    @Test
    void aWorseCandidateDoesNotReplaceThePlan() {
        site.answer(Strategy.INTEGRATED, LATE);
        site.answer(Strategy.SEQUENTIAL, LATE);
        assertThat(site.comparisons.get(0).winner()).isEqualTo(Comparison.Winner.TIE);
        assertThat(site.plans).hasSize(1);
    }

    @Test
    void aCandidateThatGainsLessThanItsChangesCostMovesNoTruck() {
        site.answer(Strategy.INTEGRATED, FAR);
        site.answer(Strategy.SEQUENTIAL, FAR);
        site.gainNothing();
        site.tickAt(hour(1.5));
        site.announce(1.5, outbound("Y", 8, 9, 1));
        site.tick();
        int published = site.plans.size();
        Assignment[] nearer = {
            DIRECT[0], DIRECT[1], site.published().assignments().get(2)
        };
        site.answer(Strategy.INTEGRATED, nearer);
        site.answer(Strategy.SEQUENTIAL, nearer);
        assertThat(site.comparisons.get(1).integrated().cost().get(CostPart.CHANGE))
                .isEqualTo("100");
        assertThat(site.plans.subList(published, site.plans.size()))
                .as("it only settles")
                .singleElement()
                .returns(List.of(), DoorPlan::changes);
    }

    @Test
    void aPolicyTakesItsPathsPlanAndTheOtherStandsIn() {
        site.answer(Strategy.INTEGRATED, DIRECT);
        site.answer(Strategy.SEQUENTIAL, FAR);
        Site hall = aSite("ioo", Prices.of(1, 50, 100).with(null, BigDecimal.ZERO));
        site.begin(hall.withLive(hall.live().withPolicy(Policy.SEQUENTIAL)), SiteClock.WALL);
        site.answer(Strategy.INTEGRATED, DIRECT);
        site.answer(Strategy.SEQUENTIAL, FAR);
        assertThat(site.published().assignments()).containsExactly(FAR);
        site.begin(
                hall.withLive(hall.live().withPolicy(Policy.SEQUENTIAL).withSolveTime(Duration.ofSeconds(1))),
                SiteClock.WALL);
        site.answer(Strategy.INTEGRATED, DIRECT);
        passTheDeadline();
        assertThat(site.published().strategy()).isEqualTo(Strategy.INTEGRATED);
        assertThat(site.latest().standsInFor()).isEqualTo(Strategy.SEQUENTIAL);

        site.announce(-1, outbound("Y", 8, 9, 1));
        site.tick();
        assertThat(site.latest().standsInFor()).isEqualTo(Strategy.SEQUENTIAL);
        site.answer(Strategy.SEQUENTIAL, FAR[0], FAR[1], stay("Y", 1, 8, 9));
        passTheDeadline();
        assertThat(site.published().strategy()).isEqualTo(Strategy.SEQUENTIAL);
        assertThat(site.latest().standsInFor()).isNull();
    }

    @Test
    void thePathThatIsNotInForceGoesOnFromItsOwnPlan() {
        site.answer(Strategy.INTEGRATED, DIRECT);
        site.answer(Strategy.SEQUENTIAL, FAR);
        site.announce(-1, outbound("Y", 8, 9, 1));
        site.tick();

        Request next = site.requests.get(1);
        assertThat(next.startFor(Strategy.INTEGRATED))
                .isEqualTo(site.published().assignments());
        assertThat(next.startFor(Strategy.SEQUENTIAL)).containsExactly(FAR);
    }

    @Test
    void aPathThatHasNeverAnsweredDoesNotInheritTheOthersPlan() {
        List<Assignment> firstCome = site.published().assignments();
        site.answer(Strategy.INTEGRATED, DIRECT);
        passTheDeadline();
        site.tickAt(site.wall.plusSeconds(10));
        assertThat(site.requests.get(1).startFor(Strategy.SEQUENTIAL))
                .isEqualTo(firstCome)
                .isNotEqualTo(List.of(DIRECT));
    }

    @Test
    void anInvalidOrMispricedCandidateIsRefusedAndLeavesRoomForTheRealOne() {
        Candidate honest = site.candidate(Strategy.INTEGRATED, FAR);
        Plan.Content content = honest.plan().content();
        BiFunction<Cost, Integer, Candidate> forged = (cost, visits) -> new Candidate(
                honest.round(),
                new Plan(
                        "s",
                        ZoneOffset.UTC,
                        Strategy.INTEGRATED,
                        Proof.NONE,
                        null,
                        new Plan.Content(
                                content.units(),
                                0,
                                cost,
                                content.visits().subList(0, visits),
                                List.of(),
                                List.of(),
                                List.of(),
                                List.of(),
                                List.of(),
                                List.of(),
                                List.of(),
                                null)),
                Duration.ZERO,
                null);
        assertThatThrownBy(() -> site.live.accept(forged.apply(content.cost(), 1), site.wall))
                .hasMessage("the plan is invalid: X is not planned");
        assertThatThrownBy(() -> site.live.accept(forged.apply(content.cost().minus(content.cost()), 2), site.wall))
                .hasMessageContaining("it costs 40");
        assertThat(site.live.accept(honest, site.wall)).isEqualTo(Outcome.APPLIED);
        assertThat(site.live.accept(honest, site.wall)).isEqualTo(Outcome.DUPLICATE);
    }

    @Test
    void aCandidateCannotMoveATruckThatDockedWhileItWasSolved() {
        site.answer(Strategy.INTEGRATED, stay("A", 0, 2, 3), stay("X", 1, 2, 3));
        site.tickAt(hour(0.1));
        assertThat(site.published().assignments())
                .anyMatch(stay -> stay.truck().equals("A") && stay.start().equals(hour(0)));
    }

    @Test
    void aRoundThatOnePathMissedIsTriedAgainLater() {
        site.answer(Strategy.SEQUENTIAL, FAR);
        passTheDeadline();
        site.tickAt(site.wall.plusSeconds(10));

        site.answer(Strategy.INTEGRATED, DIRECT);
        site.answer(Strategy.SEQUENTIAL, FAR);
        assertThat(site.published().assignments()).containsExactly(DIRECT);
        site.tickAt(site.wall.plusSeconds(60));
        assertThat(site.requests).hasSize(2);
    }

    @Test
    void aProofFromALaterRoundIsPublishedOnceAndMovesNoTruck() {
        site.answer(Strategy.INTEGRATED, FAR);
        site.answer(Strategy.SEQUENTIAL, FAR);
        assertThat(site.published().proof().optimal()).isFalse();
        int published = site.plans.size();

        for (int seconds = 3; seconds <= 4; seconds++) {
            Site hall = aSite("ioo");
            site.begin(hall.withLive(hall.live().withSolveTime(Duration.ofSeconds(seconds))), SiteClock.WALL);
            Candidate tie = site.candidate(Strategy.INTEGRATED, stay("A", 0, 0, 4), stay("X", 2, 3, 4));
            Plan proven = tie.plan().with(new Proof(true, BigDecimal.valueOf(40)));
            site.live.accept(tie.with(proven), site.wall);
            site.answer(Strategy.SEQUENTIAL, FAR);
        }

        assertThat(site.plans).hasSize(published + 1);
        assertThat(site.published().proof().optimal()).isTrue();
        assertThat(site.published().assignments()).containsExactly(FAR);
    }
}
