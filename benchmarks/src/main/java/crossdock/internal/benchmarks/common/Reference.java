package crossdock.internal.benchmarks.common;

import crossdock.internal.json.BadInput;
import crossdock.internal.json.Json;
import crossdock.internal.json.ProblemJson;
import crossdock.internal.model.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A problem file, and the cost of the best plan that was known when it was listed in its folder's reference.csv. */
public record Reference(String name, Path file, double cost) {
    public static Path folder(String name) {
        return Benchmark.root().resolve("benchmarks/problems").resolve(name);
    }

    /** The listed problems in whose names the pattern is found. */
    public static List<Reference> list(Path folder, Pattern names) throws IOException {
        Path listing = folder.resolve("reference.csv");
        if (!Files.isRegularFile(listing)) {
            throw new BadInput(listing + ": no such file");
        }
        List<String> lines = Files.readAllLines(listing);
        List<Reference> found = new ArrayList<>();
        for (int line = 1; line < lines.size(); line++) {
            String[] cells = lines.get(line).split(",", -1);
            if (cells.length < 2 || !cells[1].matches("\\d+(\\.\\d+)?")) {
                throw new BadInput(listing + ", line " + (line + 1) + ": must begin with a name and a cost");
            }
            if (names.matcher(cells[0]).find()) {
                found.add(new Reference(cells[0], folder.resolve(cells[0] + ".json"), Double.parseDouble(cells[1])));
            }
        }
        if (found.isEmpty()) {
            throw new BadInput(listing + ": no problem's name matches " + names);
        }
        return found;
    }

    public static Problem read(Path file) throws IOException {
        return ProblemJson.readFile(Json.parse(Files.readAllBytes(file)));
    }

    /** Per cent above the reference. */
    public double gap(double planCost) {
        return 100 * (planCost - cost) / cost;
    }
}
