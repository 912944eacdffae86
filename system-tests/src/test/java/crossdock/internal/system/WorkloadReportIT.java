package crossdock.internal.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static crossdock.internal.system.Board.MARKUP;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The strips, the shortages and the work list of a night that is short of both workers and floor, in a written page. */
@SecondLane
class WorkloadReportIT {
    private static final String NIGHT = """
            {"site": {"id": "night", "timeZone": "Asia/Tokyo", "periodMinutes": 30, "floorUnits": 10,
              "shifts": [{"from": "14:00", "until": "22:00", "workers": 5}, {"from": "22:00", "until": "06:00", "workers": 2}],
              "costs": {"travelPerUnitMeter": 1, "storagePerUnit": 50, "delayPerPeriod": 100,
                "extraWorkerPerHour": 40, "overflowPerUnitHour": 2},
              "doors": [{"id": "D1", "mode": "inbound", "x": 0}, {"id": "D2", "mode": "outbound", "x": 4}]},
             "trucks": [
              {"id": "EARLY", "direction": "inbound", "arrival": "2026-03-02T20:00", "due": "2026-03-02T20:30"},
              {"id": "FEED", "direction": "inbound", "arrival": "2026-03-02T23:00", "due": "2026-03-03T00:00", "workers": 3,
                "handlingMinutes": 60, "loads": [{"to": "NEAR", "units": 4}, {"to": "%1$s", "units": 16}]},
              {"id": "NEAR", "direction": "outbound", "arrival": "2026-03-02T23:30", "due": "2026-03-03T01:00",
                "keepsDoor": true, "pin": {"start": "2026-03-02T23:30"}},
              {"id": "%1$s", "direction": "outbound", "arrival": "2026-03-03T02:00", "due": "2026-03-03T02:30"}]}""".formatted(MARKUP);

    @RegisterExtension
    static final Browsers BROWSERS = new Browsers();

    private static Path written;

    @BeforeAll
    static void write(@TempDir Path folder) throws IOException {
        written = folder.resolve("page.html");
        Path problem = Files.writeString(folder.resolve("problem.json"), NIGHT);
        Program.run("plan", problem.toString(), "--work-limit=5k", "--out=" + written);
    }

    private static Board open(Path page) {
        return new Board(BROWSERS.desktop(page.toUri().toString()));
    }

    @Test
    void theStripsShareTheTimeAxisAndCanBeReadByPointerAndKeys() {
        Board board = open(written);
        Page page = board.page();
        board.awaitBar("NEAR", "loaded by 1 worker, Tue 3 Mar 00:30 – 01:00");
        assertThat(page.locator(".summary")).containsText("labour 40 · overflow 36");
        assertThat(board.panel("Needs attention").locator("li")).containsText(new String[] {
            "up to 1 worker short, with 2 available: 40FEED", "up to 6 pallets too many, with room for 10: 36FEED"
        });

        board.press("Zoom in", "Mon 2 Mar 23:00 – Tue 3 Mar 00:00");
        assertThat(page.locator(".lanes .shortage")).isInViewport();
        BoundingBox bar = board.bar("FEED").boundingBox();
        BoundingBox excess = page.locator(".of-crew .excess").boundingBox();
        assertThat(excess.x).isBetween(bar.x - 3, bar.x + 3);
        assertThat(excess.width).isBetween(bar.width - 5, bar.width + 5);
        page.mouse().move(bar.x + 20, excess.y);
        assertThat(page.locator(".reading")).containsText("00:00: 3 workers needed, 2 available: 1 short");

        Locator floor = board.strip("Pallets on the floor");
        floor.press("Home");
        assertThat(floor).hasAttribute("aria-valuetext", "Until 23:00: 0 pallets, room for 10");
        floor.press("ArrowRight");
        assertThat(floor)
                .hasAttribute(
                        "aria-valuetext", "Mon 2 Mar 23:00 – Tue 3 Mar 02:00: 16 pallets, room for 10: 6 too many");
        board.press("Floor plan");
        assertThat(page.locator(".storage-label")).hasText("Storage · 16 pallets, room for 10: 6 too many");
    }

    @Test
    void theWorkListOfANightRunsOverMidnightOnScreenAndOnPaper() throws IOException {
        Board board = open(written);
        Page page = board.page();
        board.goTo("Work list");
        Locator jobs = page.locator(".jobs td.job");
        assertThat(jobs).hasText(new String[] {"Unload EARLY", "Unload FEED"});

        String night = "Mon 2 Mar 22:00 – Tue 3 Mar 06:00";
        page.getByLabel("Shift").selectOption(night);
        assertThat(jobs).hasText(new String[] {"Unload FEED", "Load NEAR", "Load " + MARKUP});
        assertThat(page.locator(".jobs td.workers")).hasText(new String[] {"3Crew short", "1", "1"});
        assertThat(page.locator(".jobs td.moves")).hasText(new String[] {
            "4 direct to D2 (NEAR, from 23:30)16 to the floor (" + MARKUP + ")",
            "4 direct from D1 (FEED)",
            "16 from the floor (FEED)"
        });
        page.getByLabel("Day").selectOption("2026-03-03");
        assertThat(jobs).hasCount(3);
        assertThat(board.printed())
                .singleElement()
                .asString()
                .contains("night · " + night, "2 shortages.", "Unload FEED");
    }

    @Test
    void aPlanOfAnOlderReleaseHasNoStripsAndAllElse() throws IOException {
        String older = Files.readString(written)
                .replaceAll("\"(workload|shortages|leftBehind|workFrom|workUntil|workers)\":", "\"no-$1\":");
        Board board = open(Files.writeString(written.resolveSibling("older.html"), older));
        board.bar("FEED").click();
        assertThat(board.panel("Truck")).not().containsText("worker");
        assertThat(board.strip("Workers needed")).hasCount(0);
        board.press("Floor plan");
        assertThat(board.page().locator(".storage-label")).hasText("Storage · 16 pallets");
        board.goTo("Work list");
        assertThat(board.page().locator(".jobs td.workers")).hasText(new String[] {"–", "–", "–"});
    }
}
