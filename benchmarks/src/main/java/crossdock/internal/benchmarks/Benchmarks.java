package crossdock.internal.benchmarks;

import crossdock.internal.benchmarks.live.BoardCommand;
import crossdock.internal.benchmarks.live.FloodCommand;
import crossdock.internal.benchmarks.live.LiveCommand;
import crossdock.internal.benchmarks.live.LoadCommand;
import crossdock.internal.benchmarks.live.SettleCommand;
import crossdock.internal.benchmarks.live.SoakCommand;
import crossdock.internal.benchmarks.peers.PeersCommand;
import crossdock.internal.json.BadInput;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. Tables go to standard output as Markdown, and progress to standard error. */
@Command(
        name = "benchmarks/run",
        description = "Measures the solver and the running system. Run nothing else on the machine meanwhile.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        showDefaultValues = true,
        subcommands = {
            ScoreCommand.class,
            PeersCommand.class,
            ExperimentCommand.class,
            FullCommand.class,
            GridsCommand.class,
            PartsCommand.class,
            ScaleCommand.class,
            MovesCommand.class,
            ReadCommand.class,
            LiveCommand.class,
            SettleCommand.class,
            LoadCommand.class,
            SoakCommand.class,
            FloodCommand.class,
            BoardCommand.class
        })
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] arguments) {
        System.exit(commandLine().execute(arguments));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Benchmarks())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (failure instanceof BadInput bad) {
                        bad.faults().forEach(command.getErr()::println);
                        return 2;
                    }
                    throw failure;
                });
    }
}
