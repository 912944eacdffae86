package crossdock.internal.benchmarks.live;

import crossdock.internal.benchmarks.common.Markdown;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code live} benchmark. */
@Command(
        name = "live",
        description = "Starts the local stack, and measures latency, slot suggestions, calm and intake.")
public final class LiveCommand implements Callable<Integer> {
    /** Longer than a round with the default budget takes. */
    static final Duration ROUND_TIME = Duration.ofMillis(3_500);

    private enum Part {
        LATENCY,
        CALM,
        INTAKE
    }

    @Option(names = "--only", split = ",", description = "Any of latency, calm and intake.")
    private List<Part> parts = List.of(Part.values());

    @Option(names = "--trucks", description = "Of the site for latency and calm.")
    private int trucks = 600;

    @Option(names = "--seconds", description = "Of the measured stream of events.")
    private int seconds = 60;

    @Option(names = "--trials", description = "Late trucks.")
    private int trials = 21;

    @Option(names = "--seed")
    private long seed = 1;

    @Override
    public Integer call() throws IOException, ExecutionException, InterruptedException {
        Markdown table = new Markdown("Measure", "Samples", "Median", "p95", "Most");
        try (RunningStack stack = new RunningStack()) {
            for (Part part : parts) {
                switch (part) {
                    case LATENCY -> Latency.measure(stack, Tms.withCrew("busy", trucks, seed), seconds, table);
                    case CALM -> Calm.measure(stack, new Tms("calm", trucks, seed), trials, table);
                    default -> Throughput.measure(stack, 3, table);
                }
            }
        }
        System.out.print(table);
        return 0;
    }
}
