package crossdock.internal.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static crossdock.internal.system.Board.MARKUP;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The pages that the commands write, opened as files in a real browser. */
@SecondLane
class ReportIT {
    @RegisterExtension
    static final Browsers BROWSERS = new Browsers();

    @TempDir
    Path folder;

    private Board open(String problem, String command, String option) throws IOException {
        Path page = folder.resolve("page.html");
        Program.run(
                command,
                Files.writeString(folder.resolve("problem.json"), problem).toString(),
                option,
                "--format=html",
                "--out=" + page);
        return new Board(BROWSERS.desktop(page.toUri().toString()));
    }

    @Test
    void aComparisonShowsBothPathsAndKeepsMarkupAsText() throws IOException {
        String name = "</script>" + MARKUP;
        Board board = open("""
                {"site": {"id": "%1$s", "timeZone": "+05:45", "periodMinutes": 15,
                  "costs": {"travelPerUnitMeter": 1, "storagePerUnit": 50, "delayPerPeriod": 100},
                  "doors": [{"id": "D1", "mode": "inbound", "x": 0}, {"id": "D2", "mode": "outbound", "x": 60}]},
                 "trucks": [
                  {"id": "%1$s", "direction": "inbound", "arrival": "2026-03-02T06:00", "due": "2026-03-02T06:15",
                    "loads": [{"to": "OUT", "units": 10}]},
                  {"id": "OUT", "direction": "outbound", "arrival": "2026-03-02T06:00", "due": "2026-03-02T09:00"}]}""".formatted(name), "compare", "--work-limit=20k");

        assertThat(board.panel("Planned cost")).containsText("Against sequential, integrated saves 100 (16.7%).");
        assertThat(board.bar(name)).hasText(new String[] {name, name});
        board.goTo("Sequential");
        board.awaitBar(name, "06:00 – 06:15");
        board.press("Floor plan");
        assertThat(board.page().locator(".flow.direct text")).hasText("10");
        board.goTo("Integrated");
        board.press("Floor plan");
        assertThat(board.page().locator(".flow.stored title")).hasText("10 pallets from " + name + " to storage");
        assertThat(board.page().locator("img")).hasCount(0);
    }

    @Test
    void theAutumnNightHasAnHourTwiceAndClosesByTheWallClock() throws IOException {
        Board board = open("""
                {"site": {"id": "night", "timeZone": "Europe/Amsterdam", "periodMinutes": 60,
                  "openingHours": [{"from": "22:00", "until": "04:00"}], "doors": [{"id": "D1", "mode": "inbound", "x": 0}],
                  "costs": {"travelPerUnitMeter": 1, "storagePerUnit": 50, "delayPerPeriod": 100}},
                 "trucks": [{"id": "A", "direction": "inbound", "arrival": "2026-10-25T01:00", "due": "2026-10-25T04:00",
                   "handlingMinutes": 240}]}""", "plan", "--strategy=fcfs");

        board.awaitBar("A", "Sun 25 Oct 01:00 – 04:00");
        assertThat(board.page().locator(".tick")).containsText(new String[] {"01:00", "02:00", "02:00", "03:00"});
        var stay = board.bar("A").boundingBox();
        assertThat(board.page().locator(".lanes .closure").boundingBox().x).isEqualTo(stay.x + stay.width);
    }

    @Test
    void aLargeDockDrawsOnlyWhatIsNearTheViewAndFindsTheRest() throws IOException {
        Board board = open(Program.run("generate", "hub", "--trucks=2000", "--doors=300"), "plan", "--strategy=fcfs");
        Page page = board.page();
        assertThat(page.locator(".summary")).containsText("1000 in · 1000 out");
        assertThat(page.locator(".stay").first()).isAttached();
        assertThat(page.locator(".stay").count()).isBetween(1, 400);

        assertThat(board.bar("OUT-1000")).hasCount(0);
        board.fill("Search", "out-1000");
        page.keyboard().press("Enter");
        assertThat(board.bar("OUT-1000")).isInViewport();
        assertThat(board.strip("Pallets on the floor")).isInViewport();
        var bar = board.bar("OUT-1000").boundingBox();
        assertThat(bar.y + bar.height).isLessThan(board.strip("Workers needed").boundingBox().y);
    }
}
