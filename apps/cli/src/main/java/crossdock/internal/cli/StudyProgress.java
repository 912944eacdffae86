package crossdock.internal.cli;

import crossdock.internal.simulation.studies.Workbench;
import java.io.PrintWriter;

/** Shows how far a study has come. On a terminal it rewrites one line; elsewhere it adds one for each stage and each tenth. */
final class StudyProgress implements Workbench.Listener {
    private final PrintWriter err;
    private final boolean terminal;
    private String stage = "";
    private int percent;

    StudyProgress(PrintWriter err, boolean terminal) {
        this.err = err;
        this.terminal = terminal;
    }

    @Override
    public synchronized void reached(String newStage, int newPercent) {
        int step = terminal ? 1 : 10;
        if (!newStage.equals(stage) || newPercent / step > percent / step) {
            stage = newStage;
            percent = newPercent;
            err.printf(terminal ? "\r%3d%%  %-40s" : "%3d%%  %s%n", percent, stage);
        }
    }

    void finish() {
        if (terminal) {
            err.printf("\r%46s\r", "");
        }
    }
}
