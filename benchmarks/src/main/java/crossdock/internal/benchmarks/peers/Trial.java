package crossdock.internal.benchmarks.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import crossdock.internal.benchmarks.common.Processes;
import crossdock.internal.benchmarks.common.Reference;
import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Score;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Validator;
import crossdock.internal.solver.exact.NativeSolver;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** One contender on one problem, in a process of its own. It prints a line of seconds and cost for each better plan. */
public final class Trial {
    private Trial() {}

    static List<Trace.Point> inNewProcess(Contender contender, Path problem, Duration limit, int threads)
            throws IOException {
        List<String> command = List.of(
                Processes.JAVA,
                // The launcher's collector, except for Timefold, which makes much garbage and gets a parallel one.
                contender == Contender.TIMEFOLD ? "-XX:+UseParallelGC" : "-XX:+UseSerialGC",
                "-Dcrossdock.native=" + System.getProperty("crossdock.native"),
                "-cp",
                System.getProperty("java.class.path"),
                Trial.class.getName(),
                contender.name(),
                problem.toString(),
                limit.toString(),
                Integer.toString(threads));
        return new String(Processes.output(command), UTF_8)
                .lines()
                .map(line -> line.split(" ", -1))
                .map(cells -> new Trace.Point(Double.parseDouble(cells[0]), Double.parseDouble(cells[1])))
                .toList();
    }

    public static void main(String[] arguments) throws IOException {
        ProblemData data = new ProblemData(Reference.read(Path.of(arguments[1])));
        NativeSolver.fault().ifPresent(fault -> {
            throw new IllegalStateException(fault);
        });
        run(Contender.valueOf(arguments[0]), data, Duration.parse(arguments[2]), Integer.parseInt(arguments[3]))
                .forEach(point -> System.out.println(point.seconds() + " " + point.cost()));
    }

    /** Fails if the final plan breaks a rule, or does not cost what the contender said that it had reached. */
    static List<Trace.Point> run(Contender contender, ProblemData data, Duration limit, int threads) {
        Trace trace = new Trace();
        Stays stays = contender.solver.solve(data, limit, threads, trace);
        List<String> faults = Validator.faults(data, stays);
        if (!faults.isEmpty()) {
            throw new IllegalStateException(contender.label + " made an invalid plan: " + faults.get(0));
        }
        Score score = Pricing.score(data, stays);
        BigDecimal cost = data.prices().decimal(score.total());
        trace.reached(score.overrun(), cost);
        if (trace.points().stream().anyMatch(point -> point.cost() < cost.doubleValue())) {
            throw new IllegalStateException(contender.label + " claimed less than its plan's cost of " + cost);
        }
        return trace.points();
    }
}
