package crossdock.internal.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A dispatcher makes mistakes on the live page, and takes them back. */
@Order(SharedStack.FIRST + 10)
@ExtendWith(SharedStack.class)
class UndoBoardIT {
    @RegisterExtension
    static final Browsers BROWSERS = new Browsers();

    private static void undo(Board board, String deed) {
        assertThat(board.notice()).containsText(deed);
        board.press("Undo");
        assertThat(board.notice()).containsText("Undone: " + deed);
    }

    private static void chooseDoor(Board board, String truck, String door) {
        board.bar(truck).click();
        board.press("Docked");
        board.page().getByLabel("At door").selectOption(door);
    }

    @Test
    void aDockingAtATakenDoorIsAskedAboutAndUndoBringsBackTheTruckThatWasThere(Stack stack) {
        StillSite site = StillSite.create(stack, "taken-door");
        site.dock("06:00", "FEED", "D1");
        site.dock("06:00", "A", "D3");
        site.report("truck-departed", "06:30", "FEED");
        site.advance("07:00");
        Board board = site.open(BROWSERS);
        board.awaitBar("A", "door D3", "Docked");

        chooseDoor(board, "B", "D3");
        board.press("Confirm");
        assertThat(board.alert()).containsText("A is docked at D3.");
        assertThat(board.alert()).isFocused();
        board.press("No, choose another door");
        assertThat(site.truck("B").orElseThrow().has("dockedAt")).isFalse();

        board.press("Confirm", "Yes, dock at D3");
        board.awaitBar("B", "door D3", "Docked");
        site.advance("07:30");
        assertThat(board.bar("A")).hasCount(0);
        undo(board, "B has docked at D3.");
        board.awaitBar("A", "door D3", "06:00 – ", "Docked");
        board.awaitBar("B", "door D4");
        board.bar("A").click();
        assertThat(board.panel("Truck")).containsText("Loads12 pallets");
    }

    @Test
    void aDoorThatWasTakenAMomentAgoIsAskedAboutToo(Stack stack) {
        StillSite site = StillSite.create(stack, "door-race");
        Board board = site.open(BROWSERS);
        chooseDoor(board, "B", "D3");
        HeldRequest docking = HeldRequest.of(board.page(), "/events", () -> board.press("Confirm"));
        site.dock("05:00", "A", "D3");
        docking.release();
        assertThat(board.alert()).containsText(Pattern.compile("A .*D3.*Has it\\?"));
        assertThat(site.truck("B").orElseThrow().has("dockedAt")).isFalse();

        board.page().getByLabel("At door").selectOption("D4");
        board.press("Confirm");
        board.awaitBar("B", "door D4", "Docked");
        board.awaitBar("A", "door D3", "Docked");
    }

    @Test
    void aDepartureSaysWhatItLeavesBehindAndUndoWaitsForItRatherThanTakeBackTheDocking(Stack stack) {
        StillSite site = StillSite.create(stack, "hasty-undo");
        Board board = site.open(BROWSERS);
        chooseDoor(board, "A", "D3");
        board.press("Confirm");
        assertThat(board.notice()).containsText("A has docked at D3.");
        board.press("Departed");
        assertThat(board.panel("Truck")).containsText("It leaves without 12 pallets");
        HeldRequest departure = HeldRequest.of(board.page(), "/events", () -> board.press("Confirm"));
        assertThat(board.button("Undo")).isDisabled();
        board.page().keyboard().press("Control+z");
        departure.release();
        undo(board, "A has departed.");
        board.awaitBar("A", "door D3", "Docked");
    }

    @Test
    void eachDecisionCanBeUndone(Stack stack) {
        StillSite site = StillSite.create(stack, "decisions");
        Board board = site.open(BROWSERS);
        Locator closures = board.page().locator(".doors .icon-closed");
        board.awaitBar("FEED", "door D1", "06:00 – ");
        board.drag("FEED", 1, 0.5);
        board.awaitBar("FEED", "door D2", "06:30 – ", "Pinned");
        assertThat(board.notice()).containsText("FEED is pinned at D2, 06:30.");
        board.page().keyboard().press("Control+z");
        assertThat(board.page().locator(".stay.pinned")).hasCount(0);
        board.press("Redo");
        board.awaitBar("FEED", "door D2", "06:30 – ", "Pinned");

        board.bar("FEED").click();
        board.press("Unpin");
        undo(board, "FEED is no longer pinned.");
        board.press("Pin");
        board.fill("Start (empty for any)", "2026-03-02T07:00");
        board.press("Set pin");
        undo(board, "FEED is pinned.");
        board.press("Cancel booking", "Cancel the booking");
        assertThat(board.panel("Not on the board")).containsText("FEED");
        undo(board, "FEED is cancelled.");
        board.awaitBar("FEED", "door D2", "06:30 – ", "Pinned");

        board.press("Door D4", "Close door");
        assertThat(closures).hasCount(1);
        undo(board, "Door D4 is closed from 05:00.");
        assertThat(closures).hasCount(0);
        board.press("Redo", "Reopen");
        assertThat(closures).hasCount(0);
        undo(board, "Door D4 is open again.");
        assertThat(closures).hasCount(1);
    }

    @Test
    void eachReportCanBeUndone(Stack stack) {
        StillSite site = StillSite.create(stack, "reports");
        Board board = site.open(BROWSERS);
        board.bar("B").click();
        board.press("New ETA");
        board.fill("Expected at", "2026-03-02T09:00");
        board.press("Set ETA");
        board.awaitBar("B", "09:00 – ");
        undo(board, "B has a new ETA: 09:00.");
        assertThat(board.panel("Truck")).not().containsText("ETA09:00");

        board.button("Arrived").dblclick();
        board.awaitBar("B", "In the yard");
        undo(board, "B has arrived.");
        assertThat(board.page().locator(".stay.arrived")).hasCount(0);

        site.dock("07:00", "B", "D4");
        site.advance("08:00");
        assertThat(board.page().locator(".clock")).containsText("08:00");
        board.press("Departed", "Confirm");
        assertThat(board.bar("B")).hasCount(0);
        undo(board, "B has departed.");
        board.awaitBar("B", "door D4", "07:00 – ", "Docked");
    }

    @Test
    void aReportedTimeIsCorrectedToAnEarlierOneAndAReportIsTakenBackWithItsCorrections(Stack stack) {
        StillSite site = StillSite.create(stack, "corrections");
        site.report("truck-arrived", "06:20", "A");
        site.dock("06:45", "A", "D3");
        site.advance("07:00");
        Board board = site.open(BROWSERS);
        board.awaitBar("A", "06:45 – ", "Docked");
        board.bar("A").click();
        board.press("Correct a report");
        board.fill("It docked at", "2026-03-02T06:15");
        board.press("Correct docking");
        assertThat(board.alert()).containsText("It arrived at 06:20.");
        board.fill("It docked at", "2026-03-02T07:15");
        board.press("Correct docking");
        assertThat(board.alert()).containsText("That is still to come");
        board.fill("It docked at", "2026-03-02T06:30");
        board.fill("It arrived at", "2026-03-02T05:55");
        board.press("Correct docking");
        board.awaitBar("A", "door D3", "06:30 – ", "Docked");
        assertThat(board.page().locator("[aria-busy=true]")).hasCount(0);
        board.press("Correct arrival");
        assertThat(board.panel("Truck")).containsText("Arrived05:55Docked06:30");
        assertThat(board.button("Correct arrival")).hasCount(0);

        board.press("Correct a report", "Take back docking");
        board.awaitBar("A", "In the yard");
        undo(board, "The docking of A is taken back.");
        board.awaitBar("A", "06:30 – ", "Docked");

        board.press("Correct a report");
        board.page().getByLabel("At door").selectOption("D4");
        board.press("Correct docking");
        board.awaitBar("A", "door D4", "06:30 – ", "Docked");
    }

    @Test
    void aNoticeTellsOnlyOfTheWarningsThatItsChangeLeadsToAndDoesNotFollowToAnotherSite(Stack stack) {
        StillSite other = StillSite.create(stack, "elsewhere-undone");
        StillSite site = StillSite.create(stack, "slot-retaken");
        String pin = "\"truckId\": \"%s\", \"door\": \"D3\", \"start\": \"2026-03-02T07:00\"";
        site.send(site.event("truck-pinned", "04:00", pin.formatted("A")));
        Board board = site.open(BROWSERS);
        board.bar("A").click();
        board.press("Cancel booking", "Cancel the booking");
        assertThat(board.bar("A")).hasCount(0);
        site.send(site.event("truck-pinned", "05:00", pin.formatted("B")));
        board.awaitBar("B", "door D3", "Pinned");
        undo(board, "A is cancelled.");
        assertThat(board.notice()).containsText(Pattern.compile("The plan now warns: .*pin"));
        site.send(site.event("door-closed", "05:00", "\"door\": \"NOWHERE\""));
        assertThat(board.panel("Needs attention")).containsText("NOWHERE");
        board.goTo("Changes");
        assertThat(board.notice()).containsText("The plan now warns");
        assertThat(board.notice()).not().containsText("NOWHERE");

        board.page().navigate(other.routes().address(""));
        assertThat(board.notice()).hasCount(0);
    }

    @Test
    void changesStaysLiveMatchesAsTheSearchDoesAndTakesBackWhatATmsSent(Stack stack) {
        StillSite site = StillSite.create(stack, "changes");
        site.dock("05:00", "FEED", "D1");
        Board board = site.open(BROWSERS);
        Locator rows = board.panel("Changes").locator("li");
        board.goTo("Changes");
        assertThat(rows.first()).containsText("Reported that FEED docked at D1");
        site.dock("07:00", "B", "D4");
        site.report("truck-departed", "07:30", "B");
        site.advance("08:00");
        assertThat(rows).containsText(new String[] {"Reported that B left", "B docked at D4", "FEED docked"});
        Api.until(() -> site.truck("B"), gone -> gone.isEmpty());

        board.press("Undo: Reported that B left");
        assertThat(rows.first()).containsText("Took back: Reported that B left");
        assertThat(rows.locator("s")).hasText("Reported that B left");
        assertThat(site.truck("B").orElseThrow().has("departedAt")).isFalse();
        board.press("Restore: Reported that B left");
        assertThat(rows.first()).containsText("Restored: Reported that B left");
        assertThat(rows.locator("s")).hasCount(0);

        // More than a page of newer changes now lies before those of FEED.
        site.send(IntStream.range(0, 120)
                .mapToObj(turn -> site.event(
                        "truck-pinned",
                        "08:%02d:%02d".formatted(turn / 60, turn % 60),
                        "\"truckId\": \"A\", \"door\": \"D3\""))
                .toArray(String[]::new));
        board.page().reload();
        assertThat(rows).hasCount(100);
        for (String query : List.of("cargo KOLN", "fee")) {
            board.fill("Search", query);
            assertThat(rows.first()).containsText("Reported that FEED docked at D1");
            assertThat(board.panel("Changes")).not().containsText("Pinned A");
            board.fill("Search", "nobody");
            assertThat(board.panel("Changes")).containsText("None is on record.");
        }
        board.fill("Search", "d1");
        assertThat(rows.first()).containsText("Reported that FEED docked at D1");
    }

    @Test
    void changesTakesBackSettingsAndRestoresWhatSomeoneElseTookBack(Stack stack) {
        StillSite site = StillSite.create(stack, "settings-undone");
        String settings = site.read("").toString();
        site.send(site.event("site-configured", "05:01", "\"site\": " + settings.replace("\"D4\"", "\"WRONG\"")));
        Board board = site.open(BROWSERS);
        assertThat(board.button("Door WRONG")).isVisible();
        board.goTo("Changes");
        String deed = "Changed the settings: door D4 removed; door WRONG added";
        board.press("Undo: " + deed);
        assertThat(board.notice()).containsText("Taken back: " + deed);
        assertThat(site.read("")).hasToString(settings);
        assertThat(board.button("Undo: Set the site's doors and settings")).hasCount(0);

        String booking = site.read("/audit?truck=B").at("/changes/0/event/id").asText();
        var retraction = new ProducerRecord<>(
                "crossdock.events",
                site.routes().id(),
                site.event("event-retracted", "05:01", "\"eventId\": \"" + booking + "\""));
        retraction.headers().add("crossdock-by", Board.MARKUP.getBytes(UTF_8));
        try (var producer = stack.producer()) {
            producer.send(retraction);
        }
        assertThat(board.panel("Changes")).containsText("Booked B for Mon 2 Mar 07:00Taken back by " + Board.MARKUP);
        board.press("Restore: Booked B for Mon 2 Mar 07:00");
        board.goTo("Board");
        board.awaitBar("B", "07:00 – ");
    }
}
