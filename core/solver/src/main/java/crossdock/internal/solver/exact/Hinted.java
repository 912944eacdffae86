package crossdock.internal.solver.exact;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;

/** Makes variables together with their values in the starting plan, so that the hint is always complete. */
final class Hinted {
    private Hinted() {}

    static BoolVar bool(CpModel model, boolean hint) {
        BoolVar variable = model.newBoolVar("");
        model.addHint(variable, hint);
        return variable;
    }
}
