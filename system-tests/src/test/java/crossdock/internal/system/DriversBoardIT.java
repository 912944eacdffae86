package crossdock.internal.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static crossdock.internal.system.Board.MARKUP;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import crossdock.internal.json.PricesJson;
import crossdock.internal.model.Prices;
import java.util.UUID;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Detention, deadlines and their prices on the live page. The sites' clocks stand still at 05:00 in Tokyo. */
@Order(SharedStack.FIRST + 4)
@ExtendWith(SharedStack.class)
class DriversBoardIT {
    /** SLOW needs 45 minutes more than are free. ODD fits its slot, but not the quarters of an hour. */
    private static final String PROBLEM = """
            {"site": {"id": "%s", "timeZone": "Asia/Tokyo", "periodMinutes": 15, "clock": "events", "progress": "reported",
              "solveSeconds": 0.3, "currency": "<i>kr",
              "costs": {"travelPerUnitMeter": 1, "storagePerUnit": 50, "delayPerPeriod": 25, "detentionPerHour": 75, "freeMinutes": 60},
              "doors": [{"id": "D1", "mode": "inbound", "x": 0}, {"id": "D2", "mode": "outbound", "x": 4}]},
             "now": "2026-03-02T05:00",
             "trucks": [
              {"id": "SLOW", "direction": "inbound", "arrival": "2026-03-02T06:00", "handlingMinutes": 105},
              {"id": "STORE", "direction": "outbound", "arrival": "2026-03-02T08:00", "due": "2026-03-02T10:00",
                "dueIs": "hard", "keepsDoor": true, "drop": true, "pin": {"start": "2026-03-02T08:00"}},
              {"id": "ODD", "direction": "inbound", "arrival": "2026-03-02T10:10", "due": "2026-03-02T10:40",
                "handlingMinutes": 30}]}""";

    @RegisterExtension
    static final Browsers BROWSERS = new Browsers();

    private static Stack stack;

    @BeforeAll
    static void start(Stack shared) {

        stack = shared;
    }

    private static Board open(String siteId) {
        assertThat(stack.post("/api/v1/sites/" + siteId + "/import", PROBLEM.formatted(siteId))
                        .statusCode())
                .isEqualTo(202);
        Board board = new Board(BROWSERS.desktop(stack.address("gateway") + "/#/sites/" + siteId));
        board.awaitBar("SLOW", "06:00 – 07:45", "45 min detention");
        return board;
    }

    private static void send(String type, String time, String fields) {
        assertThat(stack.post(
                                "{\"id\": \"%s\", \"siteId\": \"detained\", \"type\": \"%s\", \"at\": \"2026-03-02T%s\"%s}"
                                        .formatted(UUID.randomUUID(), type, time, fields))
                        .statusCode())
                .isEqualTo(202);
    }

    private static Locator group(Board board, String title) {
        return board.page().locator(".group", new Page.LocatorOptions().setHasText(title));
    }

    private static JsonNode costsOnceSaved(String siteId, String news) {
        return Api.json(Api.until(
                        () -> stack.get("gateway", "/api/v1/sites/" + siteId).body(), site -> site.contains(news)))
                .path("costs");
    }

    @Test
    void detentionIsForeseenThenWarnedOfAndThenRuns() {
        Board board = open("detained");
        assertThat(group(board, "Detention ahead"))
                .containsText("SLOW from 07:00: 45 min, 56.25 <i>kr if it leaves at 07:45");
        assertThat(board.page().locator(".summary")).containsText("56.25 <i>krdetention 56.25");
        assertThat(board.bar("SLOW").evaluate("bar => getComputedStyle(bar, '::after').width"))
                .isEqualTo(Board.HOUR * 3 / 4 + "px");

        send("eta-updated", "05:00", ", \"truckId\": \"SLOW\", \"arrival\": \"2026-03-02T06:15\"");
        board.bar("SLOW").click();
        assertThat(board.panel("Truck"))
                .containsText("Appointment06:00ETA06:15Free until07:15Detention45 min, 56.25 <i>kr");
        assertThat(board.panel("Truck"))
                .containsText("It has no deadline. Detention costs 75 <i>kr an hour after 1 h of free time");
        board.goTo("Door sheet");
        assertThat(board.page().locator(".sheet tbody tr").first().locator("td"))
                .containsText(new String[] {"06:00ETA 06:15", "06:15", "08:00free until 07:15", "SLOW"});
        board.goTo("Board");

        send("truck-docked", "06:15", ", \"truckId\": \"SLOW\", \"door\": \"D1\"");
        send("clock-advanced", "06:55", "");
        assertThat(group(board, "Free time ending")).containsText("SLOW at 07:15, in 20 min: 45 min, 56.25 <i>kr");
        assertThat(group(board, "Detention ahead")).hasCount(0);
        send("clock-advanced", "07:30", "");
        assertThat(group(board, "Detention running")).containsText("SLOW since 07:15: 45 min, 56.25 <i>kr");
        // Within a period, since a truck whose stay is over is forgotten at once.
        send("truck-departed", "07:31", ", \"truckId\": \"SLOW\"");
        board.awaitBar("SLOW", "30 min detention", "Departed");
        assertThat(group(board, "Detention running")).hasCount(0);
    }

    @Test
    void aFinerPeriodMendsRoundingAndSavingLosesNoPrice() {
        Board board = open("rounded");
        assertThat(group(board, "Late only by rounding")).containsText("ODD can be on time in periods of 5 min");
        assertThat(group(board, "Overruns")).hasCount(0);
        board.awaitBar("STORE", "08:00 – 10:00", "Drop trailer", "Keeps its door");

        board.goTo("Settings");
        assertThat(board.page().getByLabel("Delay per hour")).hasValue("100");
        board.fill("Currency", MARKUP);
        board.press("Save");
        assertThat(board.page().getByLabel("Currency")).hasAccessibleDescription(Pattern.compile("16 letters"));
        board.fill("Currency", "SEK");
        board.press("Save");
        assertThat(costsOnceSaved("rounded", "SEK")).isEqualTo(Api.json(PROBLEM).at("/site/costs"));

        board.fill("Planning period, in minutes", "");
        board.press("Save");
        assertThat(costsOnceSaved("rounded", "delayPerHour")
                        .path("delayPerHour")
                        .asInt())
                .isEqualTo(100);
        board.goTo("Board");
        board.awaitBar("ODD", "10:10 – 10:40");
        assertThat(group(board, "Late only by rounding")).hasCount(0);
    }

    @Test
    void aNewSiteHasTheStarterPricesAndBooksATruckOnItsOwnTerms() {
        Board board = new Board(BROWSERS.desktop(stack.address("gateway") + "/#/new"));
        Page page = board.page();
        board.fill("Name", "starter");
        board.fill("Time zone", "UTC");
        board.fill("Currency", "EUR");
        board.press("Create the site", "Book a truck");
        assertThat(costsOnceSaved("starter", "EUR"))
                .isEqualTo(Api.json(PricesJson.write(Prices.STARTER).toString()));

        board.fill("Truck", "OWN");
        board.fill("Handling, in minutes", "50");
        page.getByLabel("Keeps its door").check();
        board.press("Find slots");
        assertThat(page.getByLabel("Due to leave"))
                .hasAccessibleDescription("A truck that keeps its door needs a due time.");
        page.getByLabel("Keeps its door").uncheck();
        page.getByText("Its own terms").click();
        board.fill("Detention per hour", "90");
        board.fill("Free minutes", "30");
        board.press("Find slots");
        assertThat(page.locator(".offer tbody tr").first()).containsText("Adds 30 EUR of detention");
        board.press("Book without a slot");
        board.awaitBar("OWN", "20 min detention");
    }
}
