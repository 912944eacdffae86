package crossdock.internal.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The booking form, also while someone else books and the site changes. */
@Order(SharedStack.FIRST + 11)
@ExtendWith(SharedStack.class)
class BookingBoardIT {
    @RegisterExtension
    static final Browsers BROWSERS = new Browsers();

    private static void findSlots(Board board, String truck) {
        board.press("Book a truck");
        board.fill("Truck", truck);
        board.fill("Arrives", "2026-03-02T09:00");
        board.fill("Carrier", "Carrier of " + truck);
        board.press("Find slots");
    }

    private static Locator firstSlot(Board board) {
        return board.page().locator(".offer tbody tr").first();
    }

    private static void bookFirstSlot(Board board) {
        board.button("Book").first().click();
    }

    @Test
    void ofTwoTabsThatBookOneSlotTheSecondIsToldAndGetsFreshSlots(Stack stack) {
        StillSite site = StillSite.create(stack, "two-tabs");
        site.send(site.event("door-closed", "05:00", "\"door\": \"D2\""));
        Board one = site.open(BROWSERS);
        Board other = site.open(BROWSERS);
        findSlots(one, "FIRST");
        findSlots(other, "SECOND");
        assertThat(firstSlot(one)).containsText("09:00 – 09:30D1");
        assertThat(firstSlot(other)).containsText("09:00 – 09:30D1");

        bookFirstSlot(one);
        assertThat(one.notice()).containsText("FIRST is booked for 09:00. Its door may still change.");
        bookFirstSlot(other);
        assertThat(other.alert()).containsText("Your booking was not made.");
        assertThat(firstSlot(other)).containsText("09:30 – 10:00D1");
        assertThat(other.alert()).isInViewport();
        assertThat(other.page().getByLabel("Carrier")).hasValue("Carrier of SECOND");
        assertThat(site.truck("SECOND")).isEmpty();

        bookFirstSlot(other);
        one.awaitBar("SECOND", "09:30 – 10:00");
        one.awaitBar("FIRST", "09:00 – 09:30");
        site.send(
                site.event("door-reopened", "05:01", "\"door\": \"D2\""),
                site.event("door-closed", "05:01", "\"door\": \"D1\""));
        one.awaitBar("FIRST", "door D2", "09:00 – 09:30", "Pinned");
        other.press("Undo");
        assertThat(one.bar("SECOND")).hasCount(0);
    }

    @Test
    void anIdThatWasBookedMeanwhileIsNotReplaced(Stack stack) {
        StillSite site = StillSite.create(stack, "same-id");
        Board board = site.open(BROWSERS);
        findSlots(board, "TWIN");
        assertThat(firstSlot(board)).isVisible();
        site.send(site.event("truck-announced", "05:00", """
                "truck": {"id": "TWIN", "direction": "outbound", "arrival": "2026-03-02T12:00"}"""));
        board.press("Book without a slot");
        assertThat(board.page().locator(".offer")).containsText(Pattern.compile("not made.*TWIN"));
        assertThat(site.truck("TWIN").orElseThrow().path("direction").asText()).isEqualTo("outbound");
    }

    @Test
    void theFormOutlastsEscapeAndAnotherTabAndBooksOnlyWhatItShows(Stack stack) {
        StillSite site = StillSite.create(stack, "edited");
        Board board = site.open(BROWSERS);
        Page page = board.page();
        HeldRequest slots = HeldRequest.of(page, "/slot-suggestions", () -> findSlots(board, "OLD"));
        assertThat(page.locator("form[aria-busy=true]")).hasCount(1);
        board.fill("Truck", "NEW");
        board.fill("Arrives", "2026-03-02T23:45");
        slots.release();
        board.press("Add a load");
        page.getByLabel("Load for").last().fill("B");
        page.getByLabel("Pallets").last().fill("100001");
        assertThat(page.locator(".offer")).hasCount(0);

        page.keyboard().press("Escape");
        board.goTo("Changes");
        board.goTo("Board");
        board.press("Book a truck", "Find slots");
        assertThat(page.getByLabel("Pallets").last()).hasAccessibleDescription(Pattern.compile("^Must be from 1 to"));
        assertThat(page.getByLabel("Pallets").last()).isFocused();
        page.getByLabel("Load for").last().clear();
        page.getByLabel("Pallets").last().clear();
        board.press("Find slots");
        assertThat(firstSlot(board)).containsText("Mon 2 Mar 23:45 – Tue 3 Mar 00:15");
        board.button("Book").first().dblclick();
        assertThat(board.notice()).containsText("NEW is booked for 23:45.");
        assertThat(site.truck("OLD")).isEmpty();
        assertThat(site.read("/rejected").path("rejections")).isEmpty();

        board.fill("Search", "new");
        page.keyboard().press("Enter");
        assertThat(board.panel("Truck")).containsText("AppointmentMon 2 Mar 23:45");
        board.press("Book a truck");
        assertThat(page.getByLabel("Carrier")).isEmpty();
    }

    @Test
    void aTruckThatHasLeftTakesNoLoadsWhetherOrNotItIsStillOnTheBoard(Stack stack) {
        StillSite site = StillSite.create(stack, "left");
        site.dock("05:00", "A", "D3");
        site.dock("05:00", "B", "D4");
        site.report("truck-departed", "05:30", "A");
        site.report("truck-departed", "05:30", "B");
        site.advance("06:00");
        Board board = site.open(BROWSERS);
        board.awaitBar("A", "Departed");
        assertThat(board.bar("B")).hasCount(0);
        board.press("Book a truck");
        board.fill("Truck", "LATE");
        board.fill("Pallets", "3");
        for (String taker : List.of("A", "B")) {
            board.fill("Load for", taker);
            board.press("Find slots");
            assertThat(board.page().getByLabel("Load for"))
                    .hasAccessibleDescription(taker + " has left, and takes no more loads.");
        }
    }
}
