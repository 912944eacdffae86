package crossdock.internal.solver.exact;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Loads OR-Tools from the folder that the system property {@code crossdock.native} names. The library's own loader is
 * not used: it unpacks itself into the temp folder on every start, and can fail without a word.
 */
public final class NativeSolver {
    private static final Optional<String> FAULT = load();

    private NativeSolver() {}

    /** Why CP-SAT cannot be used here; empty once it has solved a small model. */
    public static Optional<String> fault() {
        return FAULT;
    }

    private static Optional<String> load() {
        String folder = System.getProperty("crossdock.native");
        if (folder == null) {
            return Optional.of(
                    "the system property crossdock.native does not name the folder of the OR-Tools libraries");
        }
        try {
            System.load(Path.of(folder, System.mapLibraryName("jniortools"))
                    .toAbsolutePath()
                    .toString());
            CpModel model = new CpModel();
            model.maximize(model.newBoolVar(""));
            CpSolver solver = new CpSolver();
            solver.getParameters().setNumWorkers(1).setMaxTimeInSeconds(60).setCatchSigintSignal(false);
            CpSolverStatus status = solver.solve(model);
            return status == CpSolverStatus.OPTIMAL
                    ? Optional.empty()
                    : Optional.of("OR-Tools failed its test solve: " + status);
        } catch (LinkageError error) {
            return Optional.of("OR-Tools did not load: " + error.getMessage());
        }
    }
}
