package crossdock.internal.gateway.streams;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class TickPacerTest {
    private final AtomicLong millis = new AtomicLong();
    private final TickPacer pacer = new TickPacer(() -> 1_000_000 * millis.get());
    private final List<String> ticked = new ArrayList<>();

    private boolean behind = true;

    private TickPacer.Ticker partition(long millisPerSite, String... sites) {
        return pacer.ticker(
                () -> List.of(sites),
                site -> {
                    ticked.add(site);
                    millis.addAndGet(millisPerSite);
                },
                () -> behind);
    }

    @Test
    void anotherPartitionsTickIsNoRest() {
        TickPacer.Ticker first = partition(100, "a");
        first.run();
        partition(5_000, "b").run();
        millis.addAndGet(299);
        first.run();
        assertThat(ticked).containsExactly("a", "b");
        millis.addAndGet(1);
        first.run();
        assertThat(ticked).containsExactly("a", "b", "a");
    }

    @Test
    void aPartitionThatKeepsUpWithItsRecordsRestsOnlyAsLongAsItTicked() {
        behind = false;
        TickPacer.Ticker partition = partition(100, "a");
        partition.run();
        millis.addAndGet(99);
        partition.run();
        assertThat(ticked).containsExactly("a");
        millis.addAndGet(1);
        partition.run();
        assertThat(ticked).containsExactly("a", "a");
    }

    @Test
    void sitesThatATickDidNotReachGoFirstInTheNext() {
        TickPacer.Ticker partition = partition(200, "a", "b", "c");
        partition.run();
        assertThat(ticked).containsExactly("a", "b");
        millis.addAndGet(1_200);
        partition.run();
        assertThat(ticked).containsExactly("a", "b", "c");
    }

    @Test
    void aSlowSiteRestsAloneWhileItsNeighbourGoesOn() {
        TickPacer.Ticker partition = pacer.ticker(
                () -> List.of("large", "small"),
                site -> {
                    ticked.add(site);
                    millis.addAndGet(site.equals("large") ? 3_000 : 0);
                },
                () -> behind);
        partition.run();
        millis.addAndGet(749);
        partition.run();
        assertThat(ticked).containsExactly("large");
        millis.addAndGet(1);
        partition.run();
        assertThat(ticked).containsExactly("large", "small");
        millis.addAndGet(8_249);
        partition.run();
        assertThat(ticked).containsExactly("large", "small", "small");
        millis.addAndGet(1);
        partition.run();
        assertThat(ticked).containsExactly("large", "small", "small", "large");
    }
}
