package crossdock.internal.solver.exact;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import crossdock.internal.model.rules.Stays;
import java.util.function.Function;

/** A CP-SAT model of a dock, hinted with a valid plan. It holds a plan as good as any with no more overrun than that. */
public interface Formulation {
    /** Roughly how many variables and clauses {@link #build} makes. Asking is cheap. */
    long size();

    /** Fills the model, and returns what reads the plan from its solution. */
    Function<CpSolver, Stays> build(CpModel model);
}
