package crossdock.internal.system;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The built archive, unpacked once, outside the checkout and under a name with a space. */
final class Archive {
    static final Path HOME = unpack();

    private Archive() {}

    /** Beside the unpacked archive, and so removed with it. */
    static Path newFolder() {
        try {
            return Files.createTempDirectory(HOME.getParent(), "data");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Path unpack() {
        try {
            Path folder = Files.createTempDirectory("crossdock archive");
            Runtime.getRuntime().addShutdownHook(new Thread(() -> run("rm", "-rf", folder.toString())));
            run("tar", "-xzf", System.getProperty("archive"), "-C", folder.toString());
            return folder.resolve("crossdock");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void run(String... command) {
        new Program(List.of(command)).result();
    }
}
