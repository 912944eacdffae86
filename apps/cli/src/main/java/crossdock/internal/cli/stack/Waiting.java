package crossdock.internal.cli.stack;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** Polls for something that gives no signal of its own. */
public final class Waiting {
    /** One look. Empty means not yet. */
    public interface Probe<T> {
        Optional<T> look() throws InterruptedException;
    }

    private Waiting() {}

    public static <T> T until(String what, Duration patience, Probe<T> probe) throws InterruptedException {
        return until(what, patience, () -> 0, probe);
    }

    /** The patience begins anew each time that the mark of progress changes. */
    static <T> T until(String what, Duration patience, LongSupplier progress, Probe<T> probe)
            throws InterruptedException {
        long mark = progress.getAsLong();
        long deadline = System.nanoTime() + patience.toNanos();
        do {
            Optional<T> found = probe.look();
            if (found.isPresent()) {
                return found.get();
            }
            TimeUnit.MILLISECONDS.sleep(200);
            long next = progress.getAsLong();
            if (next != mark) {
                mark = next;
                deadline = System.nanoTime() + patience.toNanos();
            }
        } while (System.nanoTime() - deadline < 0);
        throw new Failure("gave up after " + patience.toSeconds() + " s of waiting for " + what);
    }
}
