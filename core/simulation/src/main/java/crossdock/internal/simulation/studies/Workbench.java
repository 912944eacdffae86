package crossdock.internal.simulation.studies;

import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.studies.Study;
import crossdock.internal.solver.Planner;
import crossdock.internal.solver.Settings;
import crossdock.internal.solver.budget.Budget;
import crossdock.internal.solver.budget.ThreadTeam;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** The threads and the work that a study may use. Work is counted in moves, so a study repeats on any machine. */
public final class Workbench {
    /** Any thread may tell it. */
    public interface Listener {
        void reached(String stage, int percent);
    }

    private final int threads;
    private final double effort;
    private final BooleanSupplier othersWork;
    private final Listener listener;
    private volatile boolean stopped;

    /**
     * @param effort times the usual search
     * @param othersWork while it holds, the search leaves its core to others
     */
    public Workbench(int threads, double effort, BooleanSupplier othersWork, Listener listener) {
        this.threads = threads;
        this.effort = effort;
        this.othersWork = othersWork;
        this.listener = listener;
    }

    /** A {@link Review} or an {@link Advice}. */
    public Record answer(Study study) {
        return study.kind() == Study.Kind.REVIEW ? Reviewer.review(study.days(), this) : Adviser.advise(study, this);
    }

    /** The study then ends with an exception, within one solve. Any thread may call this. */
    public void stop() {
        stopped = true;
    }

    public boolean isStopped() {
        return stopped;
    }

    void report(String stage, double share) {
        listener.reached(stage, (int) (100 * share));
    }

    Plan solve(Problem problem, Strategy strategy, long moves, long seed) {
        return planner(seed).plan(problem, strategy, budget(moves));
    }

    Plan touchUp(Problem problem, Plan start, long moves) {
        return planner(1).startingFrom(start.assignments()).touchUp(problem, budget(moves));
    }

    /** CP-SAT takes far longer than the work that it is charged, and there are hundreds of solves. */
    private static Planner planner(long seed) {
        return new Planner(new Settings(1, seed, false, true));
    }

    private Budget budget(long moves) {
        if (stopped) {
            throw new CancellationException();
        }
        Budget budget = Budget.ofMoves((long) (effort * (double) moves));
        budget.giveWayWhile(othersWork);
        return budget;
    }

    /** The results are in the order of the items. */
    <T, R> List<R> each(List<T> items, Function<T, R> task) {
        AtomicInteger next = new AtomicInteger();
        Map<Integer, R> results = new ConcurrentSkipListMap<>();
        try (ThreadTeam team = new ThreadTeam(threads)) {
            team.each(Math.min(threads, items.size()), member -> {
                for (int item = next.getAndIncrement(); item < items.size(); item = next.getAndIncrement()) {
                    results.put(item, task.apply(items.get(item)));
                }
                return member;
            });
        }
        return List.copyOf(results.values());
    }
}
