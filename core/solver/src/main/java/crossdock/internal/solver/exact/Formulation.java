package crossdock.internal.solver.exact;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import crossdock.internal.model.rules.Stays;
import java.util.function.Function;

/** A CP-SAT model of a dock, hinted with a valid plan. It holds a plan as good as any with no more overrun than that. */
public interface Formulation {
    /** One of several sets of plans that hold all plans between them. Each holds the starting plan. */
    record Share(int index, int count) {
        public static final Share ALL = new Share(0, 1);
    }

    /** Roughly how many variables and clauses {@link #build} makes. Asking is cheap. */
    long size();

    /** Whether the model says what to branch on. Only such a model can be built in shares. */
    boolean directsBranching();

    /** Fills the model, and returns what reads the plan from its solution. */
    Function<CpSolver, Stays> build(CpModel model, Share share);
}
