package crossdock.internal.cli;

import crossdock.internal.cli.stack.Failure;
import crossdock.internal.json.BadInput;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.zip.GZIPOutputStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "backup", description = "Saves a site of a running gateway, with its history, to a file.")
final class BackupCommand extends BaseCommand {
    @Parameters(paramLabel = "SITE", description = "The site's id.")
    private String siteId = "";

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "An earlier file is replaced only by a whole backup.")
    private Path file = Path.of("");

    @Mixin
    private final GatewayOptions address = new GatewayOptions();

    @Override
    public Integer call() throws IOException, InterruptedException {
        Destination.check("--out", file);
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw new BadInput("--out " + file + " is not an ordinary file");
        }
        // Only its owner can read such a file, which suits the secrets in it.
        Path draft =
                Files.createTempFile(target.getParent(), target.getFileName().toString(), ".part");
        try {
            try (InputStream lines = address.client().backup(siteId);
                    OutputStream out =
                            new GZIPOutputStream(Files.newOutputStream(draft, StandardOpenOption.DSYNC), 1 << 20)) {
                lines.transferTo(out);
            }
            BackupFile.Contents contents = check(draft);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            out().println("Saved " + contents.summary() + ", to " + file + ".");
        } finally {
            Files.deleteIfExists(draft);
        }
        return Crossdock.DONE;
    }

    private static BackupFile.Contents check(Path draft) throws IOException, InterruptedException {
        try {
            return new BackupFile(draft).check();
        } catch (BadInput cutShort) {
            throw new Failure("the gateway broke off, and nothing was saved. Its log has the cause");
        }
    }
}
