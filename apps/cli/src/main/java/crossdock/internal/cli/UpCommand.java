package crossdock.internal.cli;

import crossdock.internal.cli.stack.LocalStack;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "up", description = "Runs Kafka and the four services on this machine, until Ctrl-C.")
final class UpCommand extends BaseCommand {
    @Mixin
    private final StackOptions options = new StackOptions();

    @Option(
            names = "--tokens",
            paramLabel = "FILE",
            description = "Let in only the holders of these tokens. See: crossdock token --help")
    private @Nullable Path tokens;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (tokens != null) {
            // A fault is told at once, and not from a log after Kafka has started.
            UserFiles.tokens(tokens);
        }
        try (LocalStack stack = new LocalStack(
                options.setup(options.data == null ? Path.of("crossdock-data") : options.data, false, tokens), err())) {
            out().println(stack.start());
            stack.supervise();
        }
        return Crossdock.DONE;
    }
}
