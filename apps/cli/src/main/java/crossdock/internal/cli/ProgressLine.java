package crossdock.internal.cli;

import crossdock.internal.cli.text.Numbers;
import crossdock.internal.solver.Progress;
import crossdock.internal.solver.budget.Budget;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Shows a running solve. On a terminal it rewrites one line as time passes; elsewhere it adds a line for each change. */
final class ProgressLine implements Consumer<Progress>, AutoCloseable {
    private static final long TICK_MILLIS = 100;

    private final PrintWriter err;
    private final Budget budget;
    private final boolean terminal;
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    private final Future<?> ticks;
    private @Nullable Progress latest;
    private @Nullable Progress shown;
    private int width;

    ProgressLine(PrintWriter err, Budget budget, boolean terminal) {
        this.err = err;
        this.budget = budget;
        this.terminal = terminal;
        ticks = clock.scheduleWithFixedDelay(this::tick, TICK_MILLIS, TICK_MILLIS, TimeUnit.MILLISECONDS);
    }

    @Override
    public synchronized void accept(Progress progress) {
        boolean newStage = latest == null || latest.stage() != progress.stage();
        if (newStage) {
            finishStage();
        }
        latest = progress;
        if (newStage) {
            tick();
        }
    }

    private synchronized void tick() {
        Progress progress = latest;
        if (progress == null || (!terminal && progress.equals(shown))) {
            return;
        }
        shown = progress;
        String line = describe(progress);
        err.print(terminal ? "\r" + line + " ".repeat(Math.max(0, width - line.length())) : line + "\n");
        err.flush();
        width = line.length();
    }

    private String describe(Progress progress) {
        return String.format(
                Locale.ROOT,
                "%6.1f s  %s %s%s%s",
                (double) budget.elapsed().toMillis() / 1e3,
                progress.stage() == Progress.Stage.SCHEDULE ? "storage+delay" : "cost",
                Numbers.cost(progress.cost()),
                Numbers.gap(progress.cost(), progress.bound())
                        .map(gap -> "  bound " + Numbers.cost(progress.bound()) + "  gap " + gap)
                        .orElse(""),
                progress.overrunPeriods() > 0 ? "  overrun " + progress.overrunPeriods() : "");
    }

    private void finishStage() {
        tick();
        if (terminal && latest != null) {
            err.println();
        }
        latest = null;
        width = 0;
    }

    @Override
    public synchronized void close() {
        ticks.cancel(false);
        clock.shutdown();
        finishStage();
    }
}
