package crossdock.internal.benchmarks.common;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every benchmark command can do: print tables, and say how far it is. */
public abstract class Benchmark implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    protected abstract void run() throws IOException;

    @Override
    public Integer call() throws IOException {
        run();
        return 0;
    }

    /** The project's folder. Maven runs tests in a module's. */
    public static Path root() {
        return Path.of(System.getProperty("crossdock.root", ".."));
    }

    protected void print(String title, Markdown table) {
        PrintWriter out = requireNonNull(spec).commandLine().getOut();
        out.printf("### %s%n%n%s%n", title, table);
        out.flush();
    }

    protected void note(String progress) {
        requireNonNull(spec).commandLine().getErr().println(progress);
    }
}
