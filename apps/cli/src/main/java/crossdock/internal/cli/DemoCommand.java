package crossdock.internal.cli;

import crossdock.internal.cli.stack.LocalStack;
import java.io.IOException;
import java.nio.file.Path;
import java.util.UUID;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "demo",
        description =
                "Runs the stack as up does, and plays a day with late trucks and a failing door through it, sped up.")
final class DemoCommand extends BaseCommand {
    @Mixin
    private final StackOptions options = new StackOptions();

    @Option(names = "--exit", description = "Stop once the day is over, not at Ctrl-C.")
    private boolean exit;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Path temporary = Path.of(System.getProperty("java.io.tmpdir"), "crossdock-demo-" + UUID.randomUUID());
        try (LocalStack stack = new LocalStack(
                options.setup(options.data == null ? temporary : options.data, options.data == null, null), err())) {
            out().println(stack.start());
            GatewayClient gateway = new GatewayClient(stack.gateway());
            String siteId = stack.unlessStopped(() -> new Demo(gateway, stack.bootstrapServers(), out()).play());
            if (!exit) {
                out().println("The stack is still running, until Ctrl-C. The plan is at "
                        + gateway.planAddress(siteId));
                stack.supervise();
            }
        }
        return Crossdock.DONE;
    }
}
