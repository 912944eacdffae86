package crossdock.internal.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static crossdock.internal.system.SettingsPage.THREE_DOORS;

import com.microsoft.playwright.Locator;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What a dispatcher sees and does about freight by destination. */
@Order(SharedStack.FIRST + 5)
@ExtendWith(SharedStack.class)
class FreightBoardIT {
    private static final String LANES = """
            {"site": {"id": "%s", "timeZone": "Asia/Tokyo", "periodMinutes": 15, "clock": "events", "progress": "reported",
              "solveSeconds": 0.1, "costs": {"travelPerUnitMeter": 0.1, "storagePerUnit": 2, "storagePerUnitHour": 1,
                "delayPerPeriod": 100, "missedPerUnit": 50}, %s},
             "now": "2026-03-02T05:00", "trucks": [
              {"id": "FEED", "direction": "inbound", "arrival": "2026-03-02T06:00", "due": "2026-03-02T06:30",
               "handlingMinutes": 30,
               "loads": [{"destination": "Lyon", "units": 12}, {"destination": "Metz", "units": 3}, {"units": 5}]},
              {"id": "EARLY", "direction": "outbound", "arrival": "2026-03-02T07:00", "destinations": ["Lyon"], "capacity": 10},
              {"id": "LATE", "direction": "outbound", "arrival": "2026-03-02T09:00", "destinations": ["Lyon"], "capacity": 20}]}""";

    @RegisterExtension
    static final Browsers BROWSERS = new Browsers();

    private static StillSite lanes(Stack stack, String id) {
        return new StillSite(TinySite.create(stack, id, LANES.formatted(id, THREE_DOORS)));
    }

    @Test
    void aFixKeepsSomeoneElsesAndSoDoesItsUndo(Stack stack) {
        StillSite site = lanes(stack, "fixed-loads");
        Board board = site.open(BROWSERS);
        board.awaitBar("EARLY", "10 of 10 pallets", "to Lyon");
        board.bar("FEED").click();
        board.press("Fix 10 pallets from FEED for Lyon, now on EARLY");
        site.send(site.event("truck-announced", "05:00", """
                        "truck": {"id": "MORE", "direction": "inbound", "arrival": "2026-03-02T08:00",
                          "loads": [{"destination": "Lyon", "units": 15}]}"""), site.event("loads-fixed", "04:59", """
                        "truckId": "LATE", "loads": [{"from": "MORE", "destination": "Lyon", "units": 15}]"""));
        board.page().getByLabel("On truck").selectOption("LATE");
        board.press("Fix to the truck");
        assertThat(board.alert()).containsText("LATE has room for 5 more pallets");
        board.fill("Pallets to fix", "4");
        board.press("Fix to the truck");
        board.awaitBar("LATE", "19 of 20 pallets");
        new Contract(stack).check("schemas/door-plan.json#", site.read("/plan"));

        board.press("Undo");
        board.awaitBar("LATE", "17 of 20 pallets");
        board.bar("LATE").click();
        board.press("Lift 15 pallets from MORE for Lyon on LATE");
        board.goTo("Changes");
        assertThat(board.button("Undo: Lifted all that was fixed to LATE")).isVisible();
    }

    @Test
    void whatATruckDidNotTakeWaitsForTheNext(Stack stack) {
        StillSite site = lanes(stack, "short-loaded");
        Board board = site.open(BROWSERS);
        Locator attention = board.panel("Needs attention");
        assertThat(attention).containsText("Metz 3 pallets: no truck goes to Metz");
        board.goTo("Work list");
        assertThat(board.panel("Work")).containsText("10 for Lyon to the floor (EARLY)");
        assertThat(board.panel("Work")).containsText("5 to stock");
        board.goTo("Board");

        site.dock("06:00", "FEED", "D1");
        site.report("truck-departed", "06:30", "FEED");
        site.dock("07:00", "EARLY", "D3");
        board.bar("EARLY").click();
        board.press("What it took");
        assertThat(board.page().getByLabel("From FEED for Lyon")).hasValue("10");
        board.fill("From FEED for Lyon", "7");
        board.press("Report the load");
        board.awaitBar("LATE", "5 of 20 pallets");

        board.press("Destinations");
        assertThat(board.panel("Destinations").locator("tbody td:nth-child(2)")).hasText(new String[] {"5", "3"});
        attention.getByText("Metz").first().click();
        board.page().getByText("Clear freight that has gone another way").click();
        board.press("Clear 3 pallets from FEED for Metz");
        assertThat(attention).not().containsText("Metz");
        board.press("Undo");
        assertThat(attention).containsText("Metz 3 pallets");

        board.press("Book a truck");
        board.fill("Truck", "EXTRA");
        board.page().getByLabel("Direction").selectOption("outbound");
        board.fill("Goes to", "Metz, Nancy");
        board.fill("Capacity, in pallets", "8");
        board.press("Find slots", "Book without a slot");
        assertThat(board.panel("Truck")).containsText("3 of 8 pallets");
    }
}
