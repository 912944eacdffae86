package crossdock.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import crossdock.internal.cli.stack.Failure;
import crossdock.internal.files.NoSuchSite;
import crossdock.internal.json.BadInput;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;

/** The entry point. Results go to standard output and everything else to standard error. */
@Command(
        name = "crossdock",
        description = "Plans when each truck docks at a cross-dock, and at which door.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Crossdock.Version.class,
        sortOptions = false,
        usageHelpWidth = 100,
        subcommands = {
            PlanCommand.class,
            CompareCommand.class,
            CheckCommand.class,
            ReviewCommand.class,
            AdviseCommand.class,
            TemplateCommand.class,
            GenerateCommand.class,
            SimulateCommand.class,
            UpCommand.class,
            DemoCommand.class,
            SendCommand.class,
            AckCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            TokenCommand.class
        })
public final class Crossdock {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;

    /** Reads the version that the build put in the jar. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"crossdock " + Crossdock.class.getPackage().getImplementationVersion()};
        }
    }

    private Crossdock() {}

    public static void main(String[] arguments) {
        PrintWriter err = writer(FileDescriptor.err);
        try {
            System.exit(run(writer(FileDescriptor.out), err, arguments));
        } catch (OutOfMemoryError full) {
            err.println("crossdock: this needs more than the "
                    + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MiB that Java has. Give it more, as with CROSSDOCK_JAVA_OPTS=-Xmx2g");
            System.exit(FAILED);
        }
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        return new CommandLine(new Crossdock())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .registerConverter(LocalDate.class, Crossdock::date)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler(Crossdock::explainUsage)
                .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, err))
                .execute(arguments);
    }

    private static LocalDate date(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException unreadable) {
            throw new TypeConversionException("'" + text + "' is not a date like 2026-03-02");
        }
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8), true);
    }

    private static int explainUsage(ParameterException misuse, String[] arguments) {
        CommandLine command = misuse.getCommandLine();
        PrintWriter err = command.getErr();
        err.println("crossdock: " + misuse.getMessage());
        if (!command.getSubcommands().isEmpty()) {
            command.usage(err);
        } else {
            CommandLine.UnmatchedArgumentException.printSuggestions(misuse, err);
            err.println("See: " + command.getCommandSpec().qualifiedName() + " --help");
        }
        return BAD_INPUT;
    }

    /** Any other exception is a defect, and keeps its stack trace. */
    private static int explain(Exception failure, PrintWriter err) throws Exception {
        if (failure instanceof BadInput bad) {
            bad.faults().forEach(fault -> err.println("crossdock: " + fault));
            return BAD_INPUT;
        }
        if (failure instanceof NoSuchSite) {
            err.println("crossdock: " + failure.getMessage() + ". Check the id, or give --site a file");
            return BAD_INPUT;
        }
        if (failure instanceof Failure || failure instanceof IOException) {
            err.println("crossdock: "
                    + (failure instanceof IOException io ? UserFiles.describe(io) : failure.getMessage()));
            return FAILED;
        }
        throw failure;
    }
}
