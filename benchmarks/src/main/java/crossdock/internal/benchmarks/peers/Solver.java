package crossdock.internal.benchmarks.peers;

import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import java.time.Duration;

/** Anything that plans a problem within a time. */
public interface Solver {
    /**
     * Returns its best plan, which must be valid.
     *
     * @param trace is told of each valid plan that it finds on the way
     */
    Stays solve(ProblemData data, Duration limit, int threads, Trace trace);
}
