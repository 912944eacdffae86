package crossdock.internal.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Path;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The manager's pages. */
@Order(SharedStack.FIRST + 13)
@ExtendWith(SharedStack.class)
class ResultsBoardIT {
    @RegisterExtension
    static final Browsers BROWSERS = new Browsers();

    @Test
    void aDayThatIsOverHasItsResultsAndItsTrucksCanBeFound(Stack stack) {
        TinySite site = TinySite.create(stack, "bygone");
        site.send(
                "truck-announced",
                "02T05:00",
                "'truck': {'id': 'OUT-1', 'direction': 'outbound', 'arrival': '2026-03-02T06:00', 'carrier': '"
                        + Board.MARKUP + "'}");
        site.send("truck-arrived", "02T05:50", "'truckId': 'IN-1'");
        site.send("truck-docked", "02T06:00", "'truckId': 'IN-1', 'door': 'D1'");
        site.send("truck-docked", "02T06:00", "'truckId': 'OUT-1', 'door': 'D3'");
        site.send("truck-departed", "02T06:30", "'truckId': 'IN-1'");
        site.send("truck-departed", "02T06:40", "'truckId': 'OUT-1'");
        site.send("clock-advanced", "07T05:00", "");

        Board board = new Board(BROWSERS.desktop(site.address("results")));
        assertThat(board.panel("By carrier")).containsText(Board.MARKUP);
        board.panel("By day").getByRole(AriaRole.LINK).click();
        board.bar("IN-1").click();
        assertThat(board.panel("Visit")).containsText("Arrived05:50");
        assertThat(board.panel("Visit")).containsText("OUT-112Direct");

        board.fill("Find past trucks", "onerror");
        board.page().keyboard().press("Enter");
        assertThat(board.panel("1 visit found")).containsText("OUT-1");
    }

    @Test
    void aGateLogIsReviewedAndItsReportStandsAlone(Stack stack, @TempDir Path folder) {
        TinySite site = TinySite.create(stack, "reviewed");

        Board board = new Board(BROWSERS.desktop(site.address("review")));
        String log = """
    Truck,Direction,Appointment,Handling minutes,To,Pallets,Gate in,Door,Docked,Gate out
    A,in,2026-02-02 06:00,30,X,10,2026-02-02 06:00,%s,2026-02-02 06:00,2026-02-02 06:30
    X,out,2026-02-02 06:00,30,,,2026-02-02 06:00,D3,2026-02-02 06:00,2026-02-02 06:30
    """;
        board.upload("log.csv", log.formatted("D1").replace(",10,", ",ten,").getBytes(UTF_8));
        assertThat(board.page().locator(".drop-zone")).containsText("log.csv");
        board.page().locator("form").getByText("Review").click();
        assertThat(board.alert()).containsText("row 2, column F");

        board.upload("mended.csv", log.formatted("D1").getBytes(UTF_8));
        assertThat(board.page().locator(".drop-zone")).containsText("mended.csv");
        board.page().locator("form").getByText("Review").click();
        // Ten pallets went 8 m, where 4 would have done.
        assertThat(board.panel("Cost")).containsText("Total804040");

        Download report = board.page()
                .waitForDownload(
                        () -> board.page().getByText("Download the report").click());
        report.saveAs(folder.resolve("report.html"));
        assertThat(new Board(BROWSERS.desktop(
                                folder.resolve("report.html").toUri().toString()))
                        .panel("Cost"))
                .containsText("Total804040");
        Assertions.assertThat(Api.json(site.read("/trucks")).path("trucks").findValuesAsText("id"))
                .containsExactlyInAnyOrder("IN-1", "OUT-1");
    }

    @Test
    void aWhatIfLeavesTheSiteAsItIs(Stack stack) {
        TinySite site = TinySite.create(stack, "wondering");
        Board board = new Board(BROWSERS.desktop(site.address("what-if")));
        String before = site.read("");
        board.page().getByText("The trucks booked now").click();
        board.page().getByText("Do without doors").click();
        board.page().getByLabel("Do without doors").getByLabel("D2").check();
        board.press("Try it");

        assertThat(board.panel("What if: without D2")).containsText("As now48");
        assertThat(board.panel("What if: without D2")).containsText("With the change96");
        Assertions.assertThat(site.read("")).isEqualTo(before);
    }
}
