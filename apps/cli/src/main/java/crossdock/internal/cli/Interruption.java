package crossdock.internal.cli;

import crossdock.internal.solver.budget.Budget;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** While it is open, Ctrl-C or SIGTERM stops the solve, and Java waits for the best plan so far to be written. */
final class Interruption implements AutoCloseable {
    /** In case nobody reads standard output. */
    private static final long MOST_SECONDS = 10;

    private final CountDownLatch written = new CountDownLatch(1);

    private Interruption() {}

    static Interruption stopping(Budget budget) {
        Interruption interruption = new Interruption();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> interruption.finish(budget)));
        return interruption;
    }

    private void finish(Budget budget) {
        budget.stop();
        try {
            written.await(MOST_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        written.countDown();
    }
}
