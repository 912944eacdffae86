package crossdock.internal.benchmarks.common;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs a solve in a new process, so that it starts as cold as a user's does and inherits nothing from the last one. */
public final class Processes {
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private Processes() {}

    /** What the command printed. What it says on standard error is shown only if it fails. */
    public static byte[] output(List<String> command) throws IOException {
        Path errors = Files.createTempFile("crossdock-benchmark", ".txt");
        Process process =
                new ProcessBuilder(command).redirectError(errors.toFile()).start();
        try (InputStream out = process.getInputStream()) {
            byte[] output = out.readAllBytes();
            if (process.onExit().join().exitValue() != 0) {
                throw new IOException(String.join(" ", command) + " failed:\n" + Files.readString(errors));
            }
            return output;
        } finally {
            Files.delete(errors);
        }
    }
}
