package crossdock.internal.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static crossdock.internal.system.Board.MARKUP;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The live page in a real browser. The sites' clocks stand still at 05:00 in Tokyo. */
@Order(SharedStack.FIRST)
@ExtendWith(SharedStack.class)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class BoardIT {
    /** IN-1 and OUT-1 must both dock at 06:00 to be on time. IN-2 is free to move. */
    private static final String PROBLEM = """
            {"site": {"id": "%s", "timeZone": "Asia/Tokyo", "periodMinutes": 30, "clock": "events", "progress": "reported",
              "solveSeconds": 0.3, "costs": {"travelPerUnitMeter": 1, "storagePerUnit": 50, "delayPerPeriod": 100},
              "doors": [{"id": "D1", "mode": "inbound", "x": 0}, {"id": "D2", "mode": "inbound", "x": 4},
                {"id": "D3", "mode": "outbound", "x": 8}]},
             "now": "2026-03-02T05:00",
             "trucks": [
              {"id": "IN-1", "direction": "inbound", "arrival": "2026-03-02T06:00", "due": "2026-03-02T11:00",
                "handlingMinutes": 60, "carrier": "North Line", "loads": [{"to": "OUT-1", "units": 12}]},
              {"id": "OUT-1", "direction": "outbound", "arrival": "2026-03-02T06:00", "due": "2026-03-02T07:00",
                "handlingMinutes": 60, "reference": "PO-4471"},
              {"id": "IN-2", "direction": "inbound", "arrival": "2026-03-02T08:00", "due": "2026-03-02T12:00",
                "handlingMinutes": 60, "pin": {"door": "D1", "start": "2026-03-02T08:00"}}]}""";

    @RegisterExtension
    static final Browsers BROWSERS = new Browsers();

    private static Stack stack;

    @BeforeAll
    static void start(Stack shared) {

        stack = shared;
    }

    private static String address(String siteId) {
        return stack.address("gateway") + "/#/sites/"
                + URLEncoder.encode(siteId, UTF_8).replace("+", "%20");
    }

    private static void book(String siteId, String problem) {
        String route = "/api/v1/sites/" + URLEncoder.encode(siteId, UTF_8).replace("+", "%20") + "/import";
        assertThat(stack.post(route, problem.formatted(siteId)).statusCode()).isEqualTo(202);
    }

    /** The page is open before the site exists, so the plan can only have come over the stream. */
    private static Board open(String siteId) {
        Board board = new Board(BROWSERS.desktop(address(siteId)));
        assertThat(board.page().locator(".waiting")).isVisible();
        book(siteId, PROBLEM);
        board.awaitBar("IN-1", "door D2", "06:00 – 07:00");
        return board;
    }

    private static void send(String siteId, String type, String time, String fields) {
        assertThat(stack.post("{\"id\": \"%s\", \"siteId\": \"%s\", \"type\": \"%s\", \"at\": \"2026-03-02T%s\"%s}"
                                .formatted(UUID.randomUUID(), siteId, type, time, fields))
                        .statusCode())
                .isEqualTo(202);
    }

    @Test
    @Order(1)
    void aFirstVisitLeadsToASiteWithABookedTruckOrToTheSample() {
        Page page = BROWSERS.desktop(stack.address("gateway") + "/");
        Board board = new Board(page);
        board.fill("Name", "first");
        board.fill("Time zone", "Europe/Amsterdm");
        board.press("Create the site");
        assertThat(page.locator(".fault")).containsText("Europe/Amsterdam");
        board.fill("Time zone", "UTC");
        board.press("Create the site");
        assertThat(page.locator(".doors button")).hasCount(10);

        board.press("Book a truck");
        board.fill("Truck", "T-1");
        board.press("Find slots");
        board.button("Book").first().click();
        board.awaitBar("T-1", "inbound", "Pinned");

        page.getByLabel("Site").selectOption("New site…");
        board.fill("Has", "cold, ra");
        book("other", PROBLEM);
        assertThat(page.getByLabel("Site").first()).containsText("other");
        assertThat(page.getByLabel("Has").first()).hasValue("cold, ra");
        board.press("Open a sample dock");
        assertThat(page.locator(".summary")).containsText("45 in · 45 out");
    }

    @Test
    void anUploadIsPreviewedMendedAndImported() {
        Board board = open("upload");
        board.goTo("Import");
        board.upload(
                "day.csv",
                ("Wagen;Type;ETA;Cut-off;Carrier\n007;Shipping;9:00 AM;10:00 AM;" + Board.MARKUP).getBytes(UTF_8));
        assertThat(board.panel("Faults")).containsText("no column for truck");
        assertThat(board.button("Import")).isDisabled();
        board.page().getByLabel("Read Wagen as").selectOption("Truck");
        assertThat(board.panel("Faults")).containsText("row 2, column C (ETA)");
        board.fill("Date", "2026-03-02");
        assertThat(board.panel("Trucks")).containsText("007" + Board.MARKUP + "Outbound2026-03-02 09:00");
        assertThat(stack.get("gateway", "/api/v1/sites/upload/trucks").body())
                .contains("\"IN-1\"")
                .doesNotContain("\"007\"");
        board.press("Import 1 truck");
        board.awaitBar("007", "door D3", "09:00");
    }

    @Test
    void theTemplateStartsASite() throws IOException {
        Board board = new Board(BROWSERS.desktop(stack.address("gateway") + "/#/new"));
        Path template = board.page()
                .waitForDownload(() ->
                        board.page().getByText("Download a filled example").click())
                .path();
        board.upload("dock.xlsx", Files.readAllBytes(template));
        board.press("Import 6 trucks");
        board.awaitBar("IN-3", "door D2");
        board.press("Undo");
        assertThat(board.page().locator(".notice")).containsText("Undone: Imported the trucks of dock.xlsx.");
        assertThat(board.page().locator(".stay")).hasCount(0);
    }

    @Test
    void aPlanAppearsAndChangesAfterALateEta() {
        Board board = open("late");
        send("late", "eta-updated", "05:00", ", \"truckId\": \"IN-1\", \"arrival\": \"2026-03-02T06:30\"");
        board.awaitBar("IN-1", "06:30 – 07:30", "Just changed");
        board.awaitBar("OUT-1", "30 min late");

        board.bar("IN-1").click();
        board.press("New ETA");
        board.fill("Expected at", "2026-03-02T07:00");
        board.press("Set ETA");
        board.awaitBar("OUT-1", "1 h late");

        board.fill("Search", "po-44");
        board.panel("Search results").getByText("OUT-1").click();
        assertThat(board.panel("Truck")).containsText("Why it is late: it waits for IN-1");
        assertThat(board.panel("Truck")).containsText("Delay200");
        assertThat(board.page().locator(".stay:not(.faded)")).hasCount(1);
    }

    @Test
    void aDraggedPinIsKeptAndAnImpossibleOneIsRefused() {
        Board board = open("pins");
        Page page = board.page();
        board.drag("IN-1", -1, 0.5);
        board.awaitBar("IN-1", "door D1", "06:30 – ", "Pinned");

        // The pin has a price, so a round that ignored it would move the truck back.
        long revision = stack.awaitPlan("pins", plan -> true).revision();
        stack.awaitRecord(
                "crossdock.comparisons",
                round -> round.path("siteId").asText().equals("pins")
                        && round.path("revision").asLong() >= revision
                        && round.hasNonNull("integrated"));
        page.reload();
        board.awaitBar("IN-1", "door D1", "06:30 – ", "Pinned");

        board.drag("IN-1", 2, 0);
        assertThat(page.locator(".notice")).hasText("IN-1 cannot be pinned there: door D3 is for outbound trucks.");
        board.drag("IN-1", 0, 1.5);
        assertThat(page.locator(".notice")).containsText("IN-2 is pinned at door D1 until");

        board.bar("IN-1").click();
        board.press("Unpin");
        board.awaitBar("IN-1", "door D2", "06:00 – ");
        board.bar("IN-2").focus();
        Stream.of("ArrowDown", "ArrowRight", "Enter").forEach(page.keyboard()::press);
        board.awaitBar("IN-2", "door D2", "08:30 – ", "Pinned");
        board.bar("IN-1").press("p");
        board.awaitBar("IN-1", "door D2", "06:00 – ", "Pinned");
    }

    @Test
    void theButtonsReportATrucksVisitAndCloseADoor() {
        Board board = open("visit");
        board.press("Door D2");
        board.press("Close door");
        board.awaitBar("IN-1", "door D1");
        assertThat(board.page().locator(".lanes .closure")).hasText("Closed");
        board.press("Reopen");
        assertThat(board.page().locator(".lanes .closure")).hasCount(0);

        send("visit", "clock-advanced", "06:10", "");
        assertThat(board.panel("Needs attention")).containsText("IN-1 was expected at 06:00");
        board.bar("IN-1").click();
        board.press("Arrived");
        board.awaitBar("IN-1", "In the yard");
        for (String door : List.of("D2", "D1")) {
            board.press("Docked");
            board.page().getByLabel("At door").selectOption(door);
            board.press("Confirm");
            board.awaitBar("IN-1", "door " + door, "Docked");
            assertThat(board.button("Confirm")).hasCount(0);
        }
        send("visit", "clock-advanced", "07:00", "");
        assertThat(board.page().locator(".clock")).containsText("Mon 2 Mar 07:00");
        board.press("Departed", "Confirm");
        board.awaitBar("IN-1", "Departed");
        send("visit", "clock-advanced", "12:00", "");
        assertThat(board.page().locator(".now-label")).hasText("12:00");
        assertThat(board.page().locator(".now-label")).isInViewport();
    }

    @Test
    void aTruckThatIsCancelledByKeyboardCanBeBookedAgainOnAStillClock() {
        Board board = open("again");
        board.bar("IN-2").press("Enter");
        assertThat(board.button("Close")).isFocused();
        board.page().keyboard().press("Escape");
        assertThat(board.bar("IN-2")).isFocused();
        board.bar("IN-2").press("Enter");
        board.press("Cancel booking", "Cancel the booking");
        assertThat(board.bar("IN-2")).hasCount(0);
        assertThat(board.panel("Truck")).hasCount(0);

        board.press("Book a truck");
        board.fill("Truck", "IN-2");
        board.press("Find slots", "Book without a slot");
        board.awaitBar("IN-2", "inbound");
    }

    @Test
    void markupInNamesShowsAsTextInEveryView() {
        Board board = new Board(BROWSERS.desktop(address(MARKUP)));
        Page page = board.page();
        book(MARKUP, PROBLEM.replaceAll("IN-1|North Line|D3", MARKUP));
        Runnable noImage = () -> assertThat(page.locator("img")).hasCount(0);
        stack.produce(
                "crossdock.events",
                List.of("{\"siteId\": \"%1$s\", \"id\": \"1\", \"type\": \"%1$s\"}".formatted(MARKUP)));

        assertThat(board.bar(MARKUP)).hasText(MARKUP);
        board.bar(MARKUP).click();
        assertThat(board.panel("Truck").locator("h2")).hasText(MARKUP);
        assertThat(board.panel("Needs attention")).containsText("type: \"" + MARKUP + "\" is not a type");
        noImage.run();
        board.press("Floor plan");
        assertThat(page.locator(".flow.direct title")).hasText("12 pallets from " + MARKUP + " to OUT-1");
        noImage.run();
        board.goTo("Door sheet");
        assertThat(page.locator(".sheet")).containsText("12 from D");
        assertThat(page.locator(".sheet h1")).containsText(MARKUP);
        noImage.run();
        board.goTo("Comparison");
        assertThat(board.bar(MARKUP)).hasText(new String[] {MARKUP, MARKUP});
        noImage.run();
    }

    @Test
    void aFingerPinsATruckOnATablet() {
        book("tablet", PROBLEM);
        Board board = new Board(BROWSERS.tablet(address("tablet")));
        board.awaitBar("IN-1", "door D2", "06:00 – 07:00");
        board.bar("IN-1").tap();
        assertThat(board.button("Arrived")).isInViewport();
        assertThat(board.page().evaluate("document.documentElement.scrollWidth"))
                .isEqualTo(820);

        BoundingBox box = board.bar("IN-1").boundingBox();
        CDPSession screen = board.page().context().newCDPSession(board.page());
        BiConsumer<String, String> touch = (type, points) -> screen.send(
                "Input.dispatchTouchEvent",
                JsonParser.parseString("{type: %s, touchPoints: [%s]}".formatted(type, points))
                        .getAsJsonObject());
        for (int step = 0; step <= 2; step++) {
            touch.accept(
                    step == 0 ? "touchStart" : "touchMove",
                    "{x: %s, y: %s}".formatted(box.x + 20, box.y + 10 - step * Board.ROW / 2));
        }
        touch.accept("touchEnd", "");
        board.awaitBar("IN-1", "door D1", "Pinned");
    }

    @Test
    void aPathThatIsDownNeedsAttentionAndTheOtherStandsIn() {
        Board board = open("outage");
        stack.signal("STOP", "integrated-service");
        try {
            board.goTo("Comparison");
            board.press("Integrated");
            assertThat(board.button("Integrated")).hasAttribute("aria-pressed", "true");
            send("outage", "eta-updated", "05:00", ", \"truckId\": \"IN-1\", \"arrival\": \"2026-03-02T06:30\"");
            board.goTo("Board");
            assertThat(board.panel("Needs attention")).containsText("The integrated path is down");
            assertThat(board.page().locator(".summary")).containsText("Sequentialstands in for the integrated path");
        } finally {
            stack.signal("CONT", "integrated-service");
        }
        assertThat(board.panel("Needs attention")).not().containsText("The integrated path");
        assertThat(board.page().locator(".summary")).not().containsText("stands in");
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void thePageShowsThatItIsStaleAndComesBackWithItsHistory() throws IOException {
        Board board = open("restart");
        Page page = board.page();
        board.goTo("Comparison");
        assertThat(board.panel("Planned saving")).containsText("Too few days to name a winner");
        assertThat(page.locator(".days tbody tr")).containsText(new String[] {"All", "Mon 2 Mar, so far"});
        assertThat(Files.readString(page.waitForDownload(
                                () -> page.getByText("Rounds as CSV").click())
                        .path()))
                .contains("\nrestart,1,");

        stack.signal("STOP", "gateway");
        assertThat(page.locator(".stale-banner")).containsText("may be out of date");
        stack.signal("KILL", "gateway");
        assertThat(page.locator(".pulse")).hasText("Live");
        assertThat(stack.get("gateway", "/api/v1/sites/restart/comparison/days.csv")
                        .body())
                .contains("\nrestart,2026-03-02,false,best");
        send("restart", "eta-updated", "05:00", ", \"truckId\": \"IN-1\", \"arrival\": \"2026-03-02T06:30\"");
        board.goTo("Board");
        board.awaitBar("IN-1", "06:30 – 07:30");
    }
}
