package crossdock.internal.cli;

import crossdock.internal.cli.stack.LocalStack;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "up", description = "Runs Kafka and the four services on this machine, until Ctrl-C.")
final class UpCommand extends BaseCommand {
    @Mixin
    private final StackOptions options = new StackOptions();

    @Override
    public Integer call() throws IOException, InterruptedException {
        try (LocalStack stack = new LocalStack(
                options.setup(options.data == null ? Path.of("crossdock-data") : options.data, false), err())) {
            out().println(stack.start());
            stack.supervise();
        }
        return Crossdock.DONE;
    }
}
