package crossdock.internal.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** What the door sheet tells the floor, on screen and on paper. */
@Order(SharedStack.FIRST + 5)
@ExtendWith(SharedStack.class)
class DoorSheetIT {
    private static final String PROBLEM = """
            {"site": {"id": "paper", "timeZone": "Asia/Tokyo", "periodMinutes": 15, "progress": "reported",
              "clock": "events", "solveSeconds": 0.1, "planningHours": 12,
              "costs": {"travelPerUnitMeter": 1, "storagePerUnit": 50, "delayPerPeriod": 25},
              "doors": [{"id": "D1", "mode": "inbound", "x": 0}, {"id": "D2", "mode": "outbound", "x": 4}]},
             "now": "2026-03-02T05:00", "trucks": [%s]}""";

    @RegisterExtension
    static final Browsers BROWSERS = new Browsers();

    @TempDir
    Path folder;

    private Board sheetOf(String command, Path problem) {
        Path page = folder.resolve("page.html");
        Program.run(command, problem.toString(), "--work-limit=20k", "--out=" + page);
        Board board = new Board(BROWSERS.desktop(page.toUri().toString()));
        board.goTo("Door sheet");
        return board;
    }

    private Path problem(String trucks) throws IOException {
        return Files.writeString(folder.resolve("problem.json"), PROBLEM.formatted(trucks));
    }

    private static Locator cell(Board board, String truck, String column) {
        return board.page().locator(".stays tr:has(.truck b:text-is('%s')) td.%s".formatted(truck, column));
    }

    @Test
    void aMissedLoadIsNoWorkAndAComparisonSaysWhosePlanItPrints() {
        Board board = sheetOf("compare", Archive.HOME.resolve("examples/running.json"));
        assertThat(cell(board, "OUT-2", "pallets")).hasText("20");
        assertThat(cell(board, "OUT-2", "moves"))
                .hasText("8 from D1 (IN-1)12 from storage (IN-2)Leaves without 2 from IN-3");
        assertThat(cell(board, "IN-3", "pallets")).hasText("24");
        assertThat(cell(board, "IN-3", "moves")).containsText("2 to storage, left behind: not for loading on OUT-2");
        assertThat(board.panel("Loads left behind").locator("tbody tr"))
                .hasText("2IN-3OUT-2OUT-2 leaves at 08:00, and the load is ready at 11:00");

        Locator sheet = board.page().locator(".sheet .card");
        assertThat(sheet).containsText("Plan: Integrated, as of Mon 2 Mar 07:10.");
        String integrated =
                board.page().locator(".stays tbody").allTextContents().toString();
        board.page().getByLabel("Plan").selectOption("fcfs");
        assertThat(sheet).containsText("Plan: First come, first served, as of");
        assertThat(board.page().locator(".stays tbody").allTextContents().toString())
                .isNotEqualTo(integrated);
    }

    @Test
    void everyPrintedPageNamesItsDoorSiteDateAndPlan() throws IOException {
        String trucks = IntStream.range(0, 90)
                .mapToObj(number -> """
                        {"id": "%s-%d", "direction": "%s", "arrival": "2026-03-02T06:00", "carrier": "Haulier",
                         "reference": "R", "drop": true, "requires": [%s]}""".formatted(
                                List.of("IN", "OUT", "COLD").get(number / 30),
                                number,
                                number < 30 ? "inbound" : "outbound",
                                number < 60 ? "" : "\"cold\""))
                .collect(Collectors.joining(","));
        Board board = sheetOf("plan", problem(trucks));
        for (boolean pagePerDoor : List.of(false, true)) {
            board.page().getByLabel("A page for each door").setChecked(pagePerDoor);
            List<String> pages = board.printed();
            assertThat(pages).allSatisfy(page -> {
                assertThat(page).contains("paper · Mon 2 Mar 2026 · Plan: Integrated, as of Mon 2 Mar 05:00");
                assertThat(page.contains("Door D1")).isEqualTo(page.contains("IN-"));
                assertThat(page.contains("Door D2")).isEqualTo(page.contains("OUT-"));
                assertThat(page.contains("Trucks without a door")).isEqualTo(page.contains("COLD-"));
                assertThat(pagePerDoor && page.contains("IN-") && page.contains("OUT-"))
                        .isFalse();
            });
            assertThat(pages).filteredOn(page -> page.contains("IN-")).hasSizeGreaterThan(1);
            assertThat(Pattern.compile("(IN|OUT|COLD)-\\d+")
                            .matcher(String.join("\n", pages))
                            .results()
                            .map(MatchResult::group)
                            .distinct())
                    .hasSize(90);
        }
    }

    @Test
    void trucksWithoutADoorAreListedAndOneThatHasLeftIsNotMiscounted(Stack stack) {
        TinySite site = TinySite.create(stack, "paper", PROBLEM.formatted("""
                        {"id": "FEED", "direction": "inbound", "arrival": "2026-03-02T04:00",
                         "dockedAt": "2026-03-02T04:00", "door": "D1", "departedAt": "2026-03-02T04:15",
                         "loads": [{"to": "FIRST", "units": 16}, {"to": "SECOND", "units": 8}]},
                        {"id": "FIRST", "direction": "outbound", "arrival": "2026-03-02T04:00",
                         "dockedAt": "2026-03-02T04:00", "door": "D2", "departedAt": "2026-03-02T04:30"},
                        {"id": "SECOND", "direction": "outbound", "arrival": "2026-03-02T07:00"},
                        {"id": "COLD", "direction": "inbound", "arrival": "2026-03-02T06:00", "requires": ["cold"],
                         "loads": [{"to": "SECOND", "units": 3}]},
                        {"id": "NIGHT", "direction": "inbound", "arrival": "2026-03-02T22:00"},
                        {"id": "FRIDAY", "direction": "inbound", "arrival": "2026-03-06T09:00"}"""));
        Board board = new Board(BROWSERS.desktop(site.address("sheet")));

        assertThat(cell(board, "SECOND", "moves")).hasText("8 from storage (FEED)Leaves without 3 from COLD");
        assertThat(cell(board, "SECOND", "pallets")).hasText("8");
        assertThat(cell(board, "FIRST", "truck")).hasCount(0);
        assertThat(cell(board, "FEED", "pallets")).hasText("–");
        assertThat(cell(board, "FEED", "moves")).hasText("It has left.");

        Locator absent = board.panel("Trucks without a door").locator("tbody tr");
        assertThat(absent)
                .containsText(new String[] {"06:00COLDInboundThe site has no", "22:00NIGHTInboundIt comes later"});
        assertThat(board.page().locator("p.undone"))
                .hasText("Without a door: 2 trucks. Left behind: 3 pallets. See the end of this sheet."
                        + " Without a door on other days: 1 truck.");
        board.page().getByLabel("Day").selectOption("2026-03-06");
        assertThat(absent).containsText("09:00FRIDAY");
    }
}
