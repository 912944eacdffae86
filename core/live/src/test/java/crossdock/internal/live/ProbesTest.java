package crossdock.internal.live;

import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.outbound;
import static crossdock.internal.model.Fixtures.stay;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.live.messages.Request;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Strategy;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ProbesTest {
    private final Harness site = new Harness();
    private Request probe;

    @BeforeEach
    void beQuietForAMinute() {
        site.begin(aSite("io"), SiteClock.WALL, outbound("X", 10, 19, 1));
        Strategy.PATHS.forEach(path -> site.answer(path, stay("X", 1, 10, 11)));
        site.tickAt(site.wall.plusSeconds(59));
        assertThat(site.asides).isEmpty();
        site.tickAt(site.wall.plusSeconds(1));
        probe = site.asides.get(0);
    }

    @Test
    void aProbeThatBothPathsAnswerLeavesNoTrace() {
        int plans = site.plans.size();
        Strategy.PATHS.forEach(path -> site.live.accept(Harness.candidate(probe, path), site.wall));
        site.tickAt(probe.deadline());

        assertThat(probe.problem().trucks()).isEmpty();
        assertThat(site.requests).hasSize(1);
        assertThat(site.plans).hasSize(plans);
        site.tickAt(site.wall.plusSeconds(60));
        assertThat(site.asides).hasSize(2);
    }

    @Test
    void aPathThatMissesOneMissesARoundSoonAfter() {
        site.live.accept(Harness.candidate(probe, Strategy.INTEGRATED), site.wall);
        site.tickAt(probe.deadline());
        site.answer(Strategy.INTEGRATED, stay("X", 1, 10, 11));
        site.tickAt(site.requests.get(1).deadline());

        assertThat(site.comparisons.get(1).sequential()).isNull();
    }
}
