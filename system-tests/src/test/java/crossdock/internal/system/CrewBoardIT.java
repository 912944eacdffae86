package crossdock.internal.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static crossdock.internal.system.Api.json;
import static crossdock.internal.system.SettingsPage.THREE_DOORS;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Locator;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What a dispatcher and an admin do about the crew and the floor of a live site. */
@Order(SharedStack.FIRST + 5)
@ExtendWith(SharedStack.class)
class CrewBoardIT {
    private static final String STAFFED = """
            {"site": {"id": "%s", "timeZone": "Asia/Tokyo", "periodMinutes": 15, "clock": "events", "progress": "reported",
              "solveSeconds": 0.1, "shifts": [{"from": "04:00", "until": "12:00", "workers": 2}],
              "handling": {"fixedMinutes": 15, "minutesPerUnit": 1.5},
              "costs": {"travelPerUnitMeter": 1, "storagePerUnit": 50, "delayPerPeriod": 100, "extraWorkerPerHour": 40}, %s},
             "now": "2026-03-02T05:00", "trucks": [%s]}""";

    @RegisterExtension
    static final Browsers BROWSERS = new Browsers();

    private static StillSite staffed(Stack stack, String id, String trucks) {
        return new StillSite(TinySite.create(stack, id, STAFFED.formatted(id, THREE_DOORS, trucks)));
    }

    @Test
    void aCrewChangeMakesAShortageUntilItIsUndone(Stack stack) {
        StillSite site = staffed(stack, "someone-ill", """
                {"id": "A", "direction": "inbound", "arrival": "2026-03-02T06:00", "due": "2026-03-02T07:00",
                 "handlingMinutes": 60, "workers": 2}""");
        Board board = site.open(BROWSERS);
        board.press("Crew");
        board.fill("Until", "2026-03-02T04:00");
        board.press("Change the crew");
        assertThat(board.alert()).hasText("The change must end after it begins.");
        board.fill("Until", "2026-03-02T09:00");
        board.press("Change the crew");
        assertThat(board.notice()).containsText("The crew has 1 worker fewer, 05:00 – 09:00.");
        Locator attention = board.panel("Needs attention");
        assertThat(attention).containsText("06:00 – 07:00 up to 1 worker short, with 1 available: 40");

        board.press("Crew", "Undo: 1 worker fewer, 05:00 – 09:00");
        assertThat(attention).containsText("Nothing needs attention.");
        board.goTo("Changes");
        board.press("Restore: Changed the crew: 1 worker fewer from Mon 2 Mar 05:00 until Mon 2 Mar 09:00");
        board.goTo("Board");
        assertThat(attention).containsText("Short of workers");
    }

    @Test
    void aBookingTakesWorkersAndTheSitesHandlingTime(Stack stack) {
        StillSite site = staffed(stack, "three-hands", "");
        Board board = site.open(BROWSERS);
        board.press("Book a truck");
        board.fill("Truck", "COLD");
        board.fill("Workers", "3");
        board.fill("Load for", "LATER");
        board.fill("Pallets", "10");
        board.page().getByText("Its own terms").click();
        board.fill("Storing a pallet for an hour", "0.5");
        board.press("Find slots");
        assertThat(board.page().locator(".offer tbody tr").first()).containsText("Adds 20 of labour");
        board.button("Book").first().click();
        assertThat(board.panel("Truck")).containsText("Unloaded by 3 workers");
        assertThat(board.panel("Truck")).containsText("Each of its pallets costs 0.5 an hour on the floor.");
        board.awaitBar("COLD", "06:00 – 06:30");
    }

    @Test
    void palletsThatWereLeftBehindLieOnTheFloorUntilTheyAreCleared(Stack stack) {
        StillSite site = staffed(stack, "left-lying", """
                {"id": "FEED", "direction": "inbound", "arrival": "2026-03-02T06:00", "handlingMinutes": 30, "workers": 3,
                 "loads": [{"to": "A", "units": 7}, {"to": "B", "units": 5}]},
                {"id": "A", "direction": "outbound", "arrival": "2026-03-02T05:00"},
                {"id": "B", "direction": "outbound", "arrival": "2026-03-02T05:00"}""");
        site.dock("05:00", "A", "D2");
        site.dock("05:00", "B", "D3");
        site.report("truck-departed", "05:30", "A");
        site.report("truck-departed", "05:30", "B");
        site.dock("06:00", "FEED", "D1");
        site.report("truck-departed", "06:30", "FEED");
        site.advance("07:00");
        Board board = site.open(BROWSERS);
        Locator lying = board.page().locator(".of-floor .strip-name span");
        assertThat(lying).hasText("12");
        assertThat(board.panel("Needs attention")).containsText("7 pallets from FEED for A, on the floor since 06:00");
        assertThat(board.panel("Needs attention")).not().containsText("Short of workers");

        board.press("Clear 7 pallets from FEED for A");
        assertThat(lying).hasText("5");
        board.press("Undo");
        assertThat(lying).hasText("12");
        board.goTo("Work list");
        assertThat(board.panel("Left behind on the floor").locator("tbody tr")).hasCount(2);
        board.goTo("Board");
        board.press("Clear all pallets that were left behind");
        assertThat(lying).hasText("0");
        board.goTo("Changes");
        assertThat(board.button("Undo: Cleared all pallets that were left behind"))
                .isVisible();
    }

    @Test
    void limitsNeedTheirPricesAndMergeWithSomeoneElsesCrewChanges(Stack stack) {
        SettingsPage settings = SettingsPage.open(BROWSERS, stack, "first-shifts", THREE_DOORS, "");
        Board board = settings.board();
        board.press("Add a shift", "Add a shift");
        settings.field("Begins").last().fill("12:00");
        settings.field("Ends").last().fill("02:00");
        settings.field("Workers").last().fill("0");
        settings.refuses("Shifts need this price");
        assertThat(settings.field("An extra worker for an hour")).isFocused();
        board.fill("An extra worker for an hour", "45");
        board.fill("Pallets that the floor holds", "0");
        settings.refuses("A limit on the floor needs this price");
        board.fill("A pallet too many for an hour", "2");
        board.fill("Minutes for each pallet", "1.5");
        settings.change(site -> addCrewChange(site, -1));

        JsonNode saved = settings.save();
        assertThat(saved.path("shifts").findValuesAsText("until")).containsExactly("14:00", "02:00");
        assertThat(saved.path("shifts").findValuesAsText("workers")).containsExactly("4", "0");
        assertThat(saved.path("floorUnits")).isEqualTo(json("0"));
        assertThat(saved.path("handling")).isEqualTo(json("{\"fixedMinutes\": 0, \"minutesPerUnit\": 1.5}"));
        assertThat(saved.path("crewChanges")).hasSize(1);

        settings.change(site -> addCrewChange(site, 3));
        board.press("Undo");
        assertThat(settings.notice()).containsText("Undone");
        assertThat(settings.site().fieldNames()).toIterable().doesNotContain("shifts", "floorUnits", "handling");
        assertThat(settings.site().path("crewChanges").findValuesAsText("workers"))
                .containsExactly("-1", "3");
    }

    private static void addCrewChange(ObjectNode site, int workers) {
        site.withArray("/crewChanges")
                .addObject()
                .put("from", "2026-03-02T08:00")
                .put("until", "2026-03-02T10:00")
                .put("workers", workers);
    }
}
