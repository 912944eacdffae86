package crossdock.internal.benchmarks.peers;

import crossdock.internal.benchmarks.common.Benchmark;
import crossdock.internal.benchmarks.common.Markdown;
import crossdock.internal.benchmarks.common.Reference;
import crossdock.internal.model.Decimals;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The race: the same problems, time and threads for all, each run in a new process. */
@Command(name = "peers", description = "Both paths, fcfs, CP-SAT alone and Timefold Solver, side by side.")
public final class PeersCommand extends Benchmark {
    /** Further limits for the integrated path, to find how soon it matches a peer. */
    private static final List<Double> SHORT_SECONDS = List.of(0.25, 0.5, 2.0);

    @Option(names = "--folder", description = "large, paper, or the full path of a folder with a reference.csv.")
    private String folder = "large";

    @Option(names = "--match", description = "A regular expression to find in the problems' names.")
    private Pattern match = Pattern.compile("");

    @Option(names = "--seconds", split = ",", defaultValue = "1,10,60", description = "The time limits to report.")
    private List<Double> limits = List.of();

    @Option(
            names = "--contenders",
            split = ",",
            description = "Default: all. CP-SAT alone knows only the paper's rules.")
    private List<Contender> contenders = List.of(Contender.values());

    @Option(names = "--threads")
    private int threads = 2;

    @Option(names = "--plot", description = "The PNG file for cost over time.")
    private Path plot = root().resolve("benchmarks/target/cost-over-time.png");

    @Override
    protected void run() throws IOException {
        List<Race> races = new ArrayList<>();
        for (Reference problem : Reference.list(Reference.folder(folder), match)) {
            Map<Contender, List<Trace.Point>> points = new EnumMap<>(Contender.class);
            for (Contender contender : contenders) {
                points.put(contender, trials(contender, problem));
            }
            races.add(new Race(problem, points, Collections.max(limits)));
        }
        print("Cost", costs(races));
        print("Time for integrated to match a peer's final cost", matches(races));
        Plot.write(races, plot);
        note("The plot is " + plot);
    }

    private List<Trace.Point> trials(Contender contender, Reference problem) throws IOException {
        double longest = Collections.max(limits);
        Set<Double> runs = new TreeSet<>(contender.anneals() ? limits : List.of(longest));
        if (contender == Contender.INTEGRATED) {
            SHORT_SECONDS.stream().filter(seconds -> seconds < longest).forEach(runs::add);
        }
        List<Trace.Point> points = new ArrayList<>();
        for (double seconds : runs) {
            List<Trace.Point> run = Trial.inNewProcess(
                    contender, problem.file(), Duration.ofMillis(Math.round(1e3 * seconds)), threads);
            note(problem.name() + ", " + contender.label + ", " + seconds + " s: "
                    + (run.isEmpty()
                            ? "no plan"
                            : Markdown.number(run.get(run.size() - 1).cost(), 1)));
            // A run counts for its limit, though setting up and handing back may take it a little past.
            points.addAll(
                    contender.anneals() && !run.isEmpty()
                            ? List.of(run.get(run.size() - 1).countingFor(seconds))
                            : run);
        }
        return points;
    }

    private Markdown costs(List<Race> races) {
        Markdown table = new Markdown(Stream.concat(
                        Stream.of("Problem", "Seconds"), contenders.stream().map(each -> each.label))
                .toList());
        for (Race race : races) {
            for (double seconds : limits) {
                List<String> row = new ArrayList<>(List.of(
                        race.problem().name(),
                        Decimals.normal(BigDecimal.valueOf(seconds)).toString()));
                for (Contender contender : contenders) {
                    OptionalDouble cost = race.costAt(contender, seconds);
                    row.add(cost.isPresent() ? Markdown.number(cost.getAsDouble(), 0) : "none");
                }
                table.add(row);
            }
        }
        return table;
    }

    private Markdown matches(List<Race> races) {
        List<Contender> peers =
                Contender.PEERS.stream().filter(contenders::contains).toList();
        Markdown table =
                new Markdown(Stream.concat(Stream.of("Problem"), peers.stream().map(each -> each.label))
                        .toList());
        for (Race race : races) {
            List<String> row = new ArrayList<>(List.of(race.problem().name()));
            for (Contender peer : peers) {
                OptionalDouble seconds = race.secondsToMatch(peer);
                row.add(
                        seconds.isEmpty()
                                ? "never"
                                : Markdown.number(seconds.getAsDouble(), 2) + " s, "
                                        + Markdown.number(race.longest() / seconds.getAsDouble(), 0) + " times sooner");
            }
            table.add(row);
        }
        return table;
    }
}
