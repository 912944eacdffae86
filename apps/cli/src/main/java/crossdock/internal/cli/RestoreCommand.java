package crossdock.internal.cli;

import crossdock.internal.cli.stack.Failure;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Puts a site from a backup, with its history, into a running gateway.")
final class RestoreCommand extends BaseCommand {
    @Parameters(paramLabel = "FILE", description = "What \"crossdock backup\" wrote.")
    private Path file = Path.of("");

    @Option(names = "--replace", description = "Delete any site with that id, and all that it has.")
    private boolean replace;

    @Mixin
    private final GatewayOptions address = new GatewayOptions();

    private final StringBuilder lines = new StringBuilder();
    private @Nullable String restore;

    @Override
    public Integer call() throws IOException, InterruptedException {
        GatewayClient gateway = address.client();
        BackupFile backup = new BackupFile(file);
        BackupFile.Contents contents = backup.check();
        backup.read(line -> {
            if (lines.length() >= GatewayClient.BATCH_CHARACTERS) {
                flush(gateway, contents.siteId());
            }
            lines.append(line).append('\n');
        });
        flush(gateway, contents.siteId());
        out().println("Restored " + contents.summary() + ".");
        out().println("Plan: " + gateway.planAddress(contents.siteId()));
        return Crossdock.DONE;
    }

    private void flush(GatewayClient gateway, String siteId) throws InterruptedException {
        try {
            if (restore == null) {
                restore = gateway.beginRestore(siteId, lines.toString(), replace);
            } else {
                gateway.goOnRestoring(siteId, restore, lines.toString());
            }
            lines.setLength(0);
        } catch (Failure failure) {
            throw restore == null
                    ? failure
                    : new Failure(
                            failure.getMessage() + " The site is only partly restored: run this again with --replace.");
        }
    }
}
