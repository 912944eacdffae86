package crossdock.internal.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.benchmarks.common.Docks;
import crossdock.internal.benchmarks.common.Reference;
import crossdock.internal.benchmarks.common.Rules;
import crossdock.internal.generators.HubGenerator;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Strategy;
import crossdock.internal.solver.Planner;
import crossdock.internal.solver.Settings;
import crossdock.internal.solver.budget.Budget;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plan quality on the reference problems. Every limit is one of work, so a failure here is never the machine's. */
class QualityTest {
    private static Plan plan(Path file, Strategy strategy, int threads, long moves) throws IOException {
        return new Planner(new Settings(threads, 1, false)).plan(Reference.read(file), strategy, Budget.ofMoves(moves));
    }

    private static double gap(Reference reference, Plan plan) {
        assertThat(plan.content().overrunPeriods()).isZero();
        assertThat(plan.proof().lowerBound().doubleValue()).isPositive().isLessThanOrEqualTo(reference.cost());
        return reference.gap(plan.content().cost().total().doubleValue());
    }

    private static Reference find(String folder, String name) throws IOException {
        return Reference.list(Reference.folder(folder), Pattern.compile(name)).get(0);
    }

    @Test
    void aMillionMovesFindMostReferencesOfThePapersSize() throws IOException {
        List<Double> gaps = new ArrayList<>();
        for (Reference reference : Reference.list(Reference.folder("paper"), Pattern.compile(""))) {
            gaps.add(gap(reference, plan(reference.file(), Strategy.INTEGRATED, 1, 1_000_000)));
        }
        assertThat(gaps).hasSize(96).allMatch(gap -> gap < 1.5);
        assertThat(gaps).filteredOn(gap -> gap <= 0).hasSizeGreaterThanOrEqualTo(82);
    }

    @ParameterizedTest
    @CsvSource({"row-0060, 2, 0.5", "hub-0060, 4, 1", "hub-0600, 6, 1"})
    void aLargeDockComesNearItsReferenceAndBeatsTheSequentialPath(String name, long millions, double mostGap)
            throws IOException {
        Reference reference = find("large", name);
        double integrated = gap(reference, plan(reference.file(), Strategy.INTEGRATED, 2, millions * 1_000_000));
        double sequential = gap(reference, plan(reference.file(), Strategy.SEQUENTIAL, 2, millions * 1_000_000));
        assertThat(integrated).isLessThan(mostGap).isLessThan(sequential);
        assertThat(sequential).isLessThan(name.startsWith("row") ? 8 : 21);
    }

    @ParameterizedTest
    @CsvSource({"missed, 0, 2, 9", "previous, 33, 2.5, 14", "mixed, 31, 2, 8"})
    void aRunningDockComesNearItsReference(String name, long overrun, double mostGap, double mostSequentialGap)
            throws IOException {
        Reference reference = find("running", name);
        Plan.Content integrated =
                plan(reference.file(), Strategy.INTEGRATED, 2, 3_000_000).content();
        Plan.Content sequential =
                plan(reference.file(), Strategy.SEQUENTIAL, 2, 3_000_000).content();
        assertThat(List.of(integrated, sequential)).allMatch(plan -> plan.overrunPeriods() <= overrun);
        assertThat(reference.gap(integrated.cost().total().doubleValue())).isLessThan(mostGap);
        assertThat(reference.gap(sequential.cost().total().doubleValue())).isLessThan(mostSequentialGap);
    }

    @ParameterizedTest
    @CsvSource({"drivers-0060, 1", "drivers-0200, 3", "crew-0060, 2", "crew-0600, 4"})
    void aDockWithDriversOrACrewComesNearItsReference(String name, long millions) throws IOException {
        Reference reference = find(name.split("-")[0], name);
        assertThat(gap(reference, plan(reference.file(), Strategy.INTEGRATED, 2, millions * 1_000_000)))
                .isLessThan(0.5);
        assertThat(gap(reference, plan(reference.file(), Strategy.SEQUENTIAL, 2, millions * 1_000_000)))
                .isLessThan(2);
    }

    @Test
    void aGridOfMinutesIsAboutAsCheapAsOneOfQuarterHours() throws IOException {
        Problem hub = Reference.read(find("large", "hub-0200").file());
        Planner planner = new Planner(new Settings(1, 1, false));
        Plan fine = planner.plan(Docks.inPeriodsOf(1, hub), Strategy.INTEGRATED, Budget.ofMoves(2_000_000));
        assertThat(gap(find("large", "hub-0200"), fine)).isLessThan(3);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void atAFullDockTheIntegratedPathBeatsTheSequential(long seed) {
        Problem hub = Rules.PAPER.draw(new HubGenerator(200, 22, 1), seed);
        Planner planner = new Planner(new Settings(1, 1, false));
        assertThat(Plan.RANK.compare(
                        planner.plan(hub, Strategy.INTEGRATED, Budget.ofMoves(1_000_000)),
                        planner.plan(hub, Strategy.SEQUENTIAL, Budget.ofMoves(1_000_000))))
                .isNegative();
    }

    @Test
    void aDockThatChoosesTrucksForItsFreightComesNearItsReference() throws IOException {
        Reference reference = find("lanes", "lanes-0200");
        assertThat(gap(reference, plan(reference.file(), Strategy.INTEGRATED, 2, 4_000_000)))
                .isLessThan(0.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"l4", "l5", "l6"})
    void anOverloadedDockGetsTheLeastOverrun(String layout) throws IOException {
        Path file = Reference.folder("overloaded").resolve(layout + "-overloaded.json");
        assertThat(plan(file, Strategy.INTEGRATED, 1, 2_000_000).content().overrunPeriods())
                .isOne();
    }

    @Test
    @EnabledIfSystemProperty(named = "crossdock.thorough", matches = "true")
    void aHardProblemOfFifteenDoorsIsProven() throws IOException {
        Reference reference = find("paper", "l1-w2-d6-s50-g100");
        Plan plan = new Planner(new Settings(2, 1, true))
                .plan(Reference.read(reference.file()), Strategy.INTEGRATED, Budget.ofMoves(100_000_000));
        assertThat(gap(reference, plan)).isZero();
        assertThat(plan.proof().optimal()).isTrue();
    }
}
