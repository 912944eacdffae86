package crossdock.internal.cli.stack;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/**
 * The main class of every child. It runs the real one, and ends the process when standard input closes, which happens
 * however the parent dies, SIGKILL included.
 */
public final class Tether {
    /** A service may hang in its shutdown if the broker went first. */
    static final Duration SHUTDOWN_TIME = Duration.ofSeconds(8);

    private Tether() {}

    /** Takes the name of the real main class, and then its arguments. */
    public static void main(String[] arguments) throws ReflectiveOperationException {
        daemon(Tether::exitWithParent);
        Class.forName(arguments[0]).getMethod("main", String[].class).invoke(null, (Object)
                Arrays.copyOfRange(arguments, 1, arguments.length));
    }

    private static void exitWithParent() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
            daemon(() -> System.exit(0));
            TimeUnit.MILLISECONDS.sleep(SHUTDOWN_TIME.toMillis());
        } catch (IOException | InterruptedException broken) {
            System.err.println("Lost touch with the parent process: " + broken);
        }
        Runtime.getRuntime().halt(1);
    }

    private static void daemon(Runnable task) {
        Thread thread = new Thread(task, "tether");
        thread.setDaemon(true);
        thread.start();
    }
}
