package crossdock.internal.benchmarks.peers;

import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.benchmarks.common.Benchmark;
import crossdock.internal.benchmarks.common.Reference;
import crossdock.internal.benchmarks.peers.timefold.TimefoldSolver;
import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Validator;
import crossdock.internal.planning.Repair;
import crossdock.internal.solver.exact.NativeSolver;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@Execution(ExecutionMode.SAME_THREAD)
class PeersTest {
    private static final Reference PROBLEM = new Reference("p", Path.of("p.json"), 100);

    /** A trial fails if its plan is invalid, or is dearer than the contender's own model says. */
    @ParameterizedTest
    @EnumSource
    void eachContenderSolvesTheSameProblem(Contender contender) throws IOException {
        assertThat(NativeSolver.fault()).isEmpty();
        ProblemData data = new ProblemData(Reference.read(Benchmark.root().resolve("examples/tilburg.json")));
        double fcfs = data.prices()
                .decimal(Pricing.score(data, Repair.fcfs(data)).total())
                .doubleValue();
        assertThat(Trial.run(contender, data, Duration.ofSeconds(1), 2))
                .isNotEmpty()
                .allMatch(point -> point.cost() >= 637.6 && point.cost() <= fcfs);
    }

    @ParameterizedTest
    @ValueSource(strings = {"large/hub-0060.json", "crew/crew-0060.json", "lanes/lanes-0060.json"})
    void timefoldScoresAPlanAsWeDo(String file) throws IOException {
        ProblemData data = new ProblemData(Reference.read(Reference.folder(file)));
        Trace trace = new Trace();
        Stays stays = TimefoldSolver.solve(data, Duration.ofSeconds(1), 1, trace);
        assertThat(Validator.faults(data, stays)).isEmpty();
        assertThat(trace.points().get(trace.points().size() - 1).cost())
                .isEqualTo(data.prices()
                        .decimal(Pricing.score(data, stays).total())
                        .doubleValue());
    }

    @Test
    void aRaceReadsCostsAndMatchesFromItsPoints() {
        Race race = new Race(
                PROBLEM,
                Map.of(
                        Contender.INTEGRATED,
                                List.of(
                                        new Trace.Point(0.5, 130),
                                        new Trace.Point(1.02, 110, 1),
                                        new Trace.Point(60, 99)),
                        Contender.TIMEFOLD, List.of(new Trace.Point(2, 400), new Trace.Point(60.5, 110)),
                        Contender.CP_SAT, List.of(new Trace.Point(30, 98))),
                60);
        assertThat(race.costAt(Contender.INTEGRATED, 1)).hasValue(110);
        assertThat(race.costAt(Contender.TIMEFOLD, 1)).isEmpty();
        assertThat(race.costAt(Contender.TIMEFOLD, 10)).hasValue(400);
        assertThat(race.secondsToMatch(Contender.TIMEFOLD)).hasValue(1.02);
        assertThat(race.secondsToMatch(Contender.CP_SAT)).isEmpty();
    }
}
