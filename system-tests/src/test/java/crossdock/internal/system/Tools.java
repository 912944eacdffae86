package crossdock.internal.system;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/** Programs that some tests need, and that Maven does not bring. */
final class Tools {
    private static final String REQUIRE = "crossdock.requireTools";

    private Tools() {}

    /** The program on the PATH, by the first of its names that is there. Without it the test is skipped, or fails if the tools are required. */
    static Path find(String... names) {
        return Stream.of(names)
                .flatMap(name -> Stream.of(
                                System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name).toAbsolutePath()))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst()
                .orElseGet(() -> missing(String.join(" or ", names)));
    }

    private static Path missing(String name) {
        if (Boolean.getBoolean(REQUIRE)) {
            return Assertions.fail(name + " is not on the PATH, and " + REQUIRE + " is set.");
        }
        String reason = "Skipped: " + name + " is not on the PATH. Install it to run this test.";
        // Maven does not show why a whole class was skipped.
        System.err.println(reason);
        return Assumptions.abort(reason);
    }
}
