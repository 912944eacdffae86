package crossdock.internal.live;

import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.hour;
import static crossdock.internal.model.Fixtures.inbound;
import static crossdock.internal.model.Fixtures.outbound;
import static crossdock.internal.model.Fixtures.stay;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crossdock.internal.live.messages.DoorPlan;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Grid;
import crossdock.internal.model.LiveSettings;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Truck;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Validator;
import crossdock.internal.planning.RandomProblems;
import java.time.Instant;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ClockTest {
    private final Harness site = new Harness();

    private void advance(SiteClock clock, double to) {
        if (clock == SiteClock.EVENTS) {
            site.take(to, new Event.ClockAdvanced());
        } else {
            site.wall = hour(to);
        }
        site.tick();
    }

    @ParameterizedTest
    @EnumSource
    void nothingNewStartsInThePast(SiteClock clock) {
        site.begin(aSite("ii"), clock, inbound("A", 1, 9, 3));
        advance(clock, 2.5);
        site.announce(-1, inbound("B", 0, 9, 1));
        site.tick();
        assertThat(site.published().assignments()).containsExactly(stay("A", 0, 1, 4), stay("B", 1, 3, 4));
    }

    @Test
    void eachClockIgnoresTheOther() {
        site.wall = hour(500);
        site.begin(aSite("i"), SiteClock.EVENTS, inbound("A", 1, 9, 1));
        assertThat(site.published().assignments()).containsExactly(stay("A", 0, 1, 2));

        Harness onWall = new Harness();
        onWall.take(20, new Event.ClockAdvanced());
        onWall.begin(aSite("i"), SiteClock.WALL, inbound("A", 1, 9, 1));
        assertThat(onWall.published().assignments()).containsExactly(stay("A", 0, 1, 2));
    }

    @ParameterizedTest
    @EnumSource
    void aTruckIsForgottenOnceItAndItsPartnersHaveLeft(SiteClock clock) {
        site.begin(
                aSite("io"),
                clock,
                inbound("A", 0, 9, 1, "X:1", "Y:1"),
                outbound("X", 0, 9, 1),
                outbound("Y", 4, 9, 1));
        advance(clock, 2);
        assertThat(site.published().assignments()).extracting(Assignment::truck).containsExactly("A", "Y");
        assertThat(site.published().content().moves()).extracting(Plan.Move::to).containsExactly("Y");
        advance(clock, 5);
        assertThat(site.bookings()).isEmpty();
        assertThat(site.published().assignments()).isEmpty();
    }

    @Test
    void aTruckThatHasLeftComesBackOnlyForALaterVisit() {
        site.begin(aSite("i"), SiteClock.EVENTS, inbound("A", 0, 9, 1));
        advance(SiteClock.EVENTS, 2);
        assertThatThrownBy(() -> site.announce(3, inbound("A", 0, 9, 1)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("A docked at 2026-03-02T00:00:00Z and has left");
        assertThat(site.announce(3, inbound("A", 24, 30, 1))).isEqualTo(Outcome.APPLIED);
    }

    @Test
    void aPastDaySentToTodayGetsAWarning() {
        site.wall = hour(500);
        site.begin(aSite("i"), SiteClock.WALL, inbound("A", 1, 9, 1));
        assertThat(site.published().content().warnings())
                .singleElement()
                .asString()
                .contains("Due over a day ago", ": A.");
    }

    @Test
    void aStoredLoadWaitsADayForItsTruck() {
        site.begin(aSite("io"), SiteClock.WALL, inbound("A", 0, 9, 1, "X:1"));
        advance(SiteClock.WALL, 24.5);
        assertThat(site.bookings()).hasSize(1);
        advance(SiteClock.WALL, 25);
        assertThat(site.bookings()).isEmpty();
    }

    @Test
    void aReplayWithoutTicksPlansEveryTruckOnTime() {
        site.begin(aSite("io"), SiteClock.EVENTS);
        for (int number = 0; number < 100; number++) {
            site.announce(number, inbound("A" + number, number + 2, number + 3, 1, "X" + number + ":1"));
            site.announce(number, outbound("X" + number, number + 2, number + 3, 1));
        }
        site.tick();
        assertThat(site.plans).allMatch(plan -> plan.plan().content().overrunPeriods() == 0);
        assertThat(site.plans.stream()
                        .flatMap(plan -> plan.plan().assignments().stream())
                        .distinct())
                .hasSize(200);
        assertThat(site.bookings()).hasSize(6);
    }

    @Test
    void everyPlanStaysValidThroughARandomDay() {
        for (int seed = 0; seed < Integer.getInteger("seeds", 150); seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Harness day = new Harness();
            day.begin(aSite("ifo"), SiteClock.WALL);
            for (double now = 0; now < 10; now += 0.4) {
                Problem news = RandomProblems.draw(random.nextLong(), 8, 3, 10);
                news.trucks().stream()
                        .filter(truck -> random.nextInt(5) == 0)
                        .forEach(truck -> announceUnlessItHasLeft(day, truck));
                day.take(
                        0,
                        random.nextInt(9) == 0
                                ? new Event.SiteConfigured(news.site()
                                        .withLive(
                                                new Grid(Instant.EPOCH, random.nextInt(20, 90)), LiveSettings.DEFAULT))
                                : new Event.TruckCancelled("T" + random.nextInt(30)));
                day.tickAt(hour(now));
                assertThat(Validator.check(
                                        new ProblemData(day.problem()),
                                        day.published().assignments())
                                .faults())
                        .as("seed %s at %s", seed, now)
                        .isEmpty();
            }
            assertThat(day.plans).extracting(DoorPlan::revision).isSorted();
        }
    }

    private static void announceUnlessItHasLeft(Harness day, Truck truck) {
        try {
            day.announce(0, truck);
        } catch (Refusal refused) {
            assertThat(refused).hasMessageContaining("has left");
        }
    }
}
