package crossdock.internal.cli;

import static java.util.Objects.requireNonNull;

import crossdock.internal.json.BadInput;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command can do: print, and check its options. */
abstract class BaseCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    PrintWriter out() {
        return requireNonNull(spec).commandLine().getOut();
    }

    PrintWriter err() {
        return requireNonNull(spec).commandLine().getErr();
    }

    static int inRange(String option, int value, int least, int most) {
        if (value < least || value > most) {
            throw new BadInput(option + " must be from " + least + " to " + most + ", but is " + value);
        }
        return value;
    }
}
