package crossdock.internal.benchmarks.peers.timefold;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.heuristic.selector.entity.EntitySelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.composite.UnionMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.ChangeMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.SwapMoveSelectorConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import crossdock.internal.benchmarks.peers.Trace;
import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.planning.Repair;
import crossdock.internal.solver.budget.ThreadTeam;
import crossdock.internal.solver.search.Freedom;
import crossdock.internal.solver.search.PriceScale;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Timefold Solver, from the fcfs plan. Its open edition has one thread per solve, so each thread runs its own seed, and
 * the best plan of any counts.
 */
public final class TimefoldSolver {
    /** Annealing from here did better than Timefold's default search, and than late acceptance of two sizes. */
    private static final double TEMPERATURE = 0.4;

    private TimefoldSolver() {}

    /** The clock starts once the solvers are built, which an application does ahead of any solve. */
    public static Stays solve(ProblemData data, Duration limit, int threads, Trace trace) {
        List<Solver<DockPlan>> solvers = IntStream.range(0, threads)
                .mapToObj(seed -> solver(data, limit, seed, trace))
                .toList();
        trace.begin();
        Stays start = Repair.fcfs(data);
        try (ThreadTeam team = new ThreadTeam(threads)) {
            return Collections.min(
                    team.each(
                            threads,
                            index -> solvers.get(index)
                                    .solve(new DockPlan(data, start))
                                    .stays()),
                    Comparator.comparing(stays -> Pricing.score(data, stays)));
        }
    }

    private static Solver<DockPlan> solver(ProblemData data, Duration limit, long seed, Trace trace) {
        SolverConfig config = SolverConfig.createFromXmlResource("timefold.xml")
                .withRandomSeed(seed)
                .withTerminationSpentLimit(limit);
        long temperature = Math.round(TEMPERATURE
                * PriceScale.of(data.under(Repair.fcfs(data)), Freedom.TIMES_AND_DOORS)
                        .large());
        LocalSearchPhaseConfig search = (LocalSearchPhaseConfig)
                requireNonNull(config.getPhaseConfigList()).get(0);
        search.setAcceptorConfig(new LocalSearchAcceptorConfig()
                .withSimulatedAnnealingStartingTemperature("0hard/0medium/" + temperature + "soft"));
        if (data.freight().exists()) {
            search.setMoveSelectorConfig(new UnionMoveSelectorConfig()
                    .withMoveSelectors(
                            requireNonNull(search.getMoveSelectorConfig()),
                            new ChangeMoveSelectorConfig()
                                    .withEntitySelectorConfig(new EntitySelectorConfig(Parcel.class)),
                            new SwapMoveSelectorConfig()
                                    .withEntitySelectorConfig(new EntitySelectorConfig(Parcel.class))));
        }
        Solver<DockPlan> solver = SolverFactory.<DockPlan>create(config).buildSolver();
        long stranded = Pricing.stranded(data);
        solver.addEventListener(event -> {
            DockPlan best = event.getNewBestSolution();
            if (best.score.hardScore() == 0) {
                trace.reached(-best.score.mediumScore(), data.prices().decimal(stranded - best.score.softScore()));
            }
        });
        return solver;
    }
}
