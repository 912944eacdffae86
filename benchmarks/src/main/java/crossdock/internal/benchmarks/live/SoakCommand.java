package crossdock.internal.benchmarks.live;

import crossdock.internal.benchmarks.common.Markdown;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code soak} benchmark. */
@Command(
        name = "soak",
        description =
                "Keeps the stack busy, and prints each process's live heap and resident memory in MiB, and what Kafka's disk gains.")
public final class SoakCommand implements Callable<Integer> {
    private static final int LOOKS = 10;

    @Option(names = "--sites")
    private int sites = 20;

    @Option(names = "--rate", description = "Events per site and minute.")
    private double rate = 12;

    @Option(names = "--minutes")
    private int minutes = 20;

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<String> services =
                Stream.concat(Stream.of("gateway"), Region.SOLVERS.stream()).toList();
        Markdown table = new Markdown("Minute", "Rounds", "Gateway", "Scheduler", "Assignment", "Integrated", "Broker");
        try (Region region = new Region("")) {
            region.growTo(sites);
            Map<String, Long> booked = region.stack.topicBytes();
            int rounds = 0;
            for (int look = 1; look <= LOOKS; look++) {
                rounds += region.run(Duration.ofMinutes(minutes).dividedBy(LOOKS), rate)
                        .rounds()
                        .size();
                List<String> row = new ArrayList<>(
                        List.of(Markdown.number((double) look * minutes / LOOKS, 0), Markdown.number(rounds, 0)));
                for (String service : services) {
                    row.add(region.stack.liveHeap(service) + " / " + region.stack.resident(service));
                }
                row.add(region.stack.resident("cli"));
                table.add(row);
                System.err.println(row);
            }
            System.out.println(table);
            System.out.println(growth(booked, region.stack.topicBytes(), rounds));
        }
        return 0;
    }

    private static Markdown growth(Map<String, Long> before, Map<String, Long> after, int rounds) {
        Markdown table = new Markdown("Topic", "Bytes a round");
        after.forEach((topic, bytes) ->
                table.add(topic, Markdown.number((double) (bytes - before.getOrDefault(topic, 0L)) / rounds, 0)));
        return table;
    }
}
