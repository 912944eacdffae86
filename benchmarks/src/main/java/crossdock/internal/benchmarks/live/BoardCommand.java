package crossdock.internal.benchmarks.live;

import static java.util.Objects.requireNonNull;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import crossdock.internal.benchmarks.common.Markdown;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code board} benchmark. */
@Command(
        name = "board",
        description = "Starts the local stack, and times the board's frames in headless Chromium while plans change.")
public final class BoardCommand implements Callable<Integer> {
    /** Takes one step in each frame, and yields the milliseconds between frames. */
    private static final String FRAMES = """
            async (seconds) => {
              const timeline = document.querySelector(".timeline");
              const search = document.querySelector("[type=search]");
              const swing = (frame, length) => length - Math.abs((frame %% (2 * length)) - length);
              const gaps = [];
              let last = await new Promise(requestAnimationFrame);
              for (let frame = 0, end = last + 1000 * seconds; last < end; frame++) {
                %s
                const time = await new Promise(requestAnimationFrame);
                gaps.push(Math.round(time - last));
                last = time;
              }
              return gaps;
            }""";

    private static final String SCROLL = "timeline.scrollTo(4 * swing(frame, 400), 25 * swing(frame, 500));";
    private static final String TYPE = """
            if (frame % 10 === 0) {
              search.value = "out-0512".slice(0, swing(frame / 10, 8));
              search.dispatchEvent(new Event("input"));
            }""";

    @Option(names = "--trucks")
    private int trucks = 2_000;

    @Option(names = "--doors")
    private int doors = 300;

    @Option(names = "--seconds", description = "Of each measure.")
    private int seconds = 20;

    @Option(names = "--chromium", description = "The browser's program.")
    private Path chromium = Path.of("/usr/bin/chromium");

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // If it sends nothing, the wait for a changed truck fails.
    public Integer call() throws IOException {
        Markdown table = new Markdown("Time between frames", "Frames", "Median", "p95", "Most");
        ScheduledExecutorService sender = Executors.newSingleThreadScheduledExecutor();
        try (RunningStack stack = new RunningStack();
                Playwright playwright = Playwright.create(
                        new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")))) {
            Tms tms = new Tms("large", trucks, doors, 1);
            try (Subscriber subscriber = new Subscriber(stack.kafka(), "large")) {
                stack.send(tms.bookings());
                subscriber.awaitRest(LiveCommand.ROUND_TIME.multipliedBy(2));
            }
            Page page = playwright
                    .chromium()
                    .launch(new BrowserType.LaunchOptions().setExecutablePath(chromium))
                    .newPage(new Browser.NewPageOptions().setViewportSize(1440, 900));
            page.setDefaultTimeout(120_000);
            page.navigate(stack.gateway());
            page.waitForSelector(".stay");
            measure(page, "Scrolling, site at rest", SCROLL, table);
            measure(page, "Searching, site at rest", TYPE, table);
            page.fill("[type=search]", "");
            sender.scheduleAtFixedRate(() -> stack.send(List.of(tms.newEta())), 0, 1, TimeUnit.SECONDS);
            page.waitForSelector(".stay.changed");
            measure(page, "Scrolling, one new ETA a second", SCROLL, table);
        } finally {
            sender.shutdownNow();
        }
        System.out.print(table);
        return 0;
    }

    private void measure(Page page, String name, String step, Markdown table) {
        List<?> gaps = (List<?>) requireNonNull(page.evaluate(FRAMES.formatted(step), seconds));
        Spread.add(table, name, " ms", gaps.stream().mapToLong(gap -> ((Number) gap).longValue()));
    }
}
