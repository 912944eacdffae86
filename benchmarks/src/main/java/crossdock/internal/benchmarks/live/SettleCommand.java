package crossdock.internal.benchmarks.live;

import crossdock.internal.benchmarks.common.Markdown;
import crossdock.internal.benchmarks.common.Processes;
import crossdock.internal.json.Json;
import crossdock.internal.json.ProblemJson;
import crossdock.internal.kafka.Topics;
import crossdock.internal.live.messages.Comparison;
import crossdock.internal.live.messages.DoorPlan;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Problem;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code settle} benchmark. */
@Command(
        name = "settle",
        description =
                "Imports a hub into a new local stack, and follows its plan until it settles, and through some new ETAs.")
public final class SettleCommand implements Callable<Integer> {
    private static final List<Integer> LOOKS = List.of(15, 30, 60, 120);

    @Option(names = "--trucks", split = ",", description = "Each size gets a stack of its own.")
    private List<Integer> sizes = List.of(90, 200, 600, 2_000);

    @Option(names = "--etas", description = "Sent one by one, each once the plan has settled.")
    private int etas = 10;

    @Option(names = "--seed")
    private long seed = 1;

    private final Markdown imports = new Markdown(
            "Trucks",
            "Command line",
            "After 15 s",
            "30 s",
            "60 s",
            "120 s",
            "Settled",
            "Settled after",
            "First round, integrated / sequential");
    private final Markdown changes = new Markdown(
            "Trucks",
            "New ETAs",
            "Moves in all plans",
            "Between settled plans",
            "Hurried rounds",
            "Plans, views and reports for each");

    @Override
    public Integer call() throws IOException {
        for (int trucks : sizes) {
            Tms tms = new Tms("hub", trucks, seed);
            BigDecimal reference = commandLineCost(tms.day());
            try (RunningStack stack = new RunningStack();
                    Subscriber subscriber = new Subscriber(stack.kafka(), "hub")) {
                followImport(stack, subscriber, tms, reference);
                followEtas(stack, subscriber, tms);
            }
            System.err.print(imports + "\n" + changes);
        }
        System.out.print(imports + "\n" + changes);
        return 0;
    }

    private static BigDecimal commandLineCost(Problem day) throws IOException {
        Path file = Files.createTempFile("hub", ".json");
        try {
            Files.write(file, Json.bytes(ProblemJson.write(day)));
            byte[] plan = Processes.output(List.of(
                    RunningStack.LAUNCHER.toString(),
                    "plan",
                    file.toString(),
                    "--time-limit",
                    "10s",
                    "--format",
                    "json"));
            return Json.parse(plan).at("/cost/total").decimalValue();
        } finally {
            Files.delete(file);
        }
    }

    private void followImport(RunningStack stack, Subscriber subscriber, Tms tms, BigDecimal reference) {
        Function<DoorPlan, String> gap = plan -> Markdown.percent(
                100 * (plan.plan().content().cost().total().doubleValue() / reference.doubleValue() - 1), 1);
        List<String> row = new ArrayList<>(
                List.of(Markdown.number(tms.day().trucks().size(), 0), Markdown.number(reference.doubleValue(), 0)));
        Instant began = Instant.now();
        stack.send(tms.bookings());
        long revision = tms.day().trucks().size() + 1L;
        for (int seconds : LOOKS) {
            subscriber.listenUntil(
                    () -> subscriber.hasSettled(revision) || Instant.now().isAfter(began.plusSeconds(seconds)),
                    Duration.ofMinutes(3));
            row.add(subscriber
                    .latest()
                    .filter(plan -> plan.revision() >= revision)
                    .map(gap)
                    .orElse("none"));
        }
        row.add(gap.apply(subscriber.awaitSettled(revision)));
        row.add(Duration.between(began, Instant.now()).toSeconds() + " s");
        Comparison first = subscriber.rounds().stream()
                .filter(round -> round.round().revision() >= revision)
                .findFirst()
                .orElseThrow();
        row.add(costOf(first.integrated()) + " / " + costOf(first.sequential()) + (first.hurried() ? ", hurried" : ""));
        imports.add(row.toArray(String[]::new));
    }

    private static String costOf(Comparison.@Nullable Result result) {
        return result == null ? "none" : Markdown.number(result.cost().total().doubleValue(), 0);
    }

    private void followEtas(RunningStack stack, Subscriber subscriber, Tms tms) throws IOException {
        long revision = tms.day().trucks().size() + 1L;
        long moves = subscriber.moves();
        int rounds = subscriber.rounds().size();
        long bytes = publishedBytes(stack);
        DoorPlan told = subscriber.awaitSettled(revision);
        long retold = 0;
        for (int eta = 1; eta <= etas; eta++) {
            stack.send(List.of(tms.newEta()));
            Map<String, Assignment> before = Assignment.byTruck(told.plan().assignments());
            told = subscriber.awaitSettled(revision + eta);
            retold += told.plan().assignments().stream()
                    .filter(stay -> stay.isMovedFrom(before.getOrDefault(stay.truck(), stay)))
                    .count();
        }
        changes.add(
                Markdown.number(tms.day().trucks().size(), 0),
                Markdown.number(etas, 0),
                Markdown.number((double) (subscriber.moves() - moves), 0),
                Markdown.number((double) retold, 0),
                Markdown.number(
                        (double) subscriber.rounds().stream()
                                .skip(rounds)
                                .filter(Comparison::hurried)
                                .count(),
                        0),
                Markdown.number((double) (publishedBytes(stack) - bytes) / 1000 / Math.max(1, etas), 0) + " kB");
    }

    private static long publishedBytes(RunningStack stack) throws IOException {
        Map<String, Long> bytes = stack.topicBytes();
        return Stream.of(Topics.DOOR_PLANS, Topics.VIEWS, Topics.REPORTS)
                .mapToLong(topic -> bytes.getOrDefault(topic, 0L))
                .sum();
    }
}
