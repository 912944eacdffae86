package crossdock.internal.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import crossdock.internal.benchmarks.common.Benchmark;
import crossdock.internal.benchmarks.common.Docks;
import crossdock.internal.benchmarks.common.Markdown;
import crossdock.internal.benchmarks.common.Processes;
import crossdock.internal.benchmarks.common.Rules;
import crossdock.internal.files.Offline;
import crossdock.internal.files.Sources;
import crossdock.internal.files.input.Hint;
import crossdock.internal.files.input.Hints;
import crossdock.internal.files.input.Reading;
import crossdock.internal.files.input.Upload;
import crossdock.internal.files.out.Page;
import crossdock.internal.files.out.Spreadsheets;
import crossdock.internal.json.SiteJson;
import crossdock.internal.model.Load;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Truck;
import crossdock.internal.model.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "read", description = "Time to read a large table of trucks, in a new process with a heap of 256 MB.")
final class ReadCommand extends Benchmark {
    private static final List<String> HEADINGS =
            List.of("Truck", "Direction", "Arrival", "Due", "Handling minutes", "To", "Units", "Carrier", "Reference");
    private static final int READINGS = 3;
    private static final DateTimeFormatter AMERICAN = DateTimeFormatter.ofPattern("MM/dd/yyyy h:mm a", Locale.US);

    @Option(names = "--trucks", description = "Over 21 days. Each makes about three rows.")
    private int trucks = 34_000;

    @Option(names = "--runs", description = "Of each form.")
    private int runs = 5;

    @Override
    protected void run() throws IOException {
        Problem problem = Rules.PAPER.draw(Docks.usualHub(trucks, 21), 1);
        Page plain = table(problem, time -> time);
        Page american = table(problem, time -> AMERICAN.format(time.atZone(plain.zone())));
        Path site = Files.createTempFile("crossdock-benchmark", ".json");
        try {
            Files.writeString(site, SiteJson.write(problem.site()).toString());
            Markdown table = new Markdown("Form", "Size", "First reading", "Third reading");
            table.add(measure("CSV", Spreadsheets.csv(plain).getBytes(UTF_8), site));
            table.add(measure(
                    "CSV, with times like 03/17/2026 6:45 AM",
                    Spreadsheets.csv(american).getBytes(UTF_8),
                    site));
            table.add(measure("xlsx, with date cells", Spreadsheets.xlsx(List.of(plain)), site));
            print(Markdown.number(plain.rows().size(), 0) + " rows", table);
        } finally {
            Files.delete(site);
        }
    }

    private static Page table(Problem problem, Function<Instant, Object> time) {
        List<List<Object>> rows = new ArrayList<>();
        for (Truck truck : problem.trucks()) {
            List<Load> loads = truck.loads();
            for (int load = 0; load < Math.max(1, loads.size()); load++) {
                rows.add(List.of(
                        truck.id(),
                        Words.of(truck.direction()),
                        time.apply(truck.arrival()),
                        time.apply(truck.bookedUntil()),
                        Objects.<Object>requireNonNullElse(truck.handlingMinutes(), ""),
                        loads.isEmpty() ? "" : loads.get(load).to(),
                        loads.isEmpty() ? "" : loads.get(load).units(),
                        "Carrier " + Math.floorMod(truck.id().hashCode(), 40),
                        "SH-" + truck.id()));
            }
        }
        return new Page("Trucks", problem.site().zone(), HEADINGS, rows);
    }

    private List<String> measure(String form, byte[] content, Path site) throws IOException {
        Path file = Files.createTempFile("crossdock-benchmark", "");
        List<String[]> seconds = new ArrayList<>();
        try {
            Files.write(file, content);
            List<String> command = List.of(
                    Processes.JAVA,
                    "-XX:+UseSerialGC",
                    "-Xmx256m",
                    "-cp",
                    System.getProperty("java.class.path"),
                    ReadCommand.class.getName(),
                    file.toString(),
                    site.toString(),
                    Integer.toString(trucks));
            for (int run = 0; run < runs; run++) {
                seconds.add(new String(Processes.output(command), UTF_8).split("\\s+", -1));
            }
        } finally {
            Files.delete(file);
        }
        return List.of(
                form,
                Markdown.number((double) content.length / (1 << 20), 1) + " MiB",
                range(seconds, 0),
                range(seconds, READINGS - 1));
    }

    private static String range(List<String[]> runs, int reading) {
        DoubleSummaryStatistics seconds = runs.stream()
                .mapToDouble(run -> Double.parseDouble(run[reading]))
                .summaryStatistics();
        return Markdown.number(seconds.getMin(), 1) + " to " + Markdown.number(seconds.getMax(), 1) + " s";
    }

    /** Prints, for each reading, the seconds from opening the files until the problem is checked and whole. */
    public static void main(String[] arguments) throws IOException {
        for (int reading = 0; reading < READINGS; reading++) {
            System.out.println(read(arguments));
        }
    }

    private static double read(String[] arguments) throws IOException {
        long start = System.nanoTime();
        Problem problem = Offline.problem(
                new Sources(open(arguments[0]), null, open(arguments[1])),
                new Reading(Hints.read(Hint.Venue.COMMAND, any -> List.of())));
        double seconds = (System.nanoTime() - start) / 1e9;
        if (problem.trucks().size() != Integer.parseInt(arguments[2])) {
            throw new IllegalStateException("it read " + problem.trucks().size() + " trucks");
        }
        return seconds;
    }

    private static Upload open(String file) throws IOException {
        return new Upload(file, Files.readAllBytes(Path.of(file)));
    }
}
