package crossdock.internal.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.BoundingBox;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A truck's panel and bar say only what is so, and lose nothing that was typed. */
@Order(SharedStack.FIRST + 12)
@ExtendWith(SharedStack.class)
class TruckPanelIT {
    @RegisterExtension
    static final Browsers BROWSERS = new Browsers();

    @Test
    void anActionTellsItsRealOutcome(Stack stack) {
        StillSite site = StillSite.create(stack, "real-outcomes");
        Board board = site.open(BROWSERS);
        Page page = board.page();
        board.bar("B").click();
        board.press("New ETA");
        board.fill("Expected at", "2062-03-02T07:00");
        board.press("Set ETA");
        assertThat(board.alert()).hasText("Thu 2 Mar 2062 07:00 is over 400 days ahead. Check the year.");
        assertThat(board.notice()).hasCount(0);
        assertThat(page.getByLabel("Expected at")).hasValue("2062-03-02T07:00");

        HeldRequest arrival = HeldRequest.of(page, "/events", () -> board.press("Arrived"));
        assertThat(board.button("Arrived")).hasAttribute("aria-busy", "true");
        site.report("truck-cancelled", "05:00", "B");
        arrival.release();
        assertThat(board.notice()).hasText("That is on record, but the plan does not show it. B is cancelled.Undo");

        // A gateway that is far behind answers so.
        page.route(
                "**/events",
                route -> route.fulfill(new Route.FulfillOptions()
                        .setStatus(202)
                        .setBody(route.fetch().text().replace("\"applied\"", "\"pending\""))));
        board.bar("A").click();
        board.press("Arrived");
        assertThat(board.notice()).containsText("Sent, but not confirmed yet.");
        assertThat(board.notice()).not().containsText("has arrived");
    }

    @Test
    void aTruckThatIsAtItsDoorOnlyByThePlanIsNotCalledDockedAndCanBePinned(Stack stack) {
        StillSite site = StillSite.create(stack, "presumed", "assumed", """
                {"id": "A", "direction": "outbound", "arrival": "2026-03-02T06:00", "handlingMinutes": 120}""");
        Board board = site.open(BROWSERS);
        site.report("truck-arrived", "06:00", "A");
        board.awaitBar("A", "06:00 – ", "In the yard");
        site.advance("06:20");
        assertThat(board.page().locator(".clock")).containsText("06:20");
        board.awaitBar("A", "06:00 – ", "At its door by the plan");
        board.bar("A").click();
        assertThat(board.panel("Truck").locator(".chips")).not().containsText("Docked");
        board.press("Pin", "Set pin");
        board.awaitBar("A", "06:30 – ", "In the yard", "Pinned");

        site.advance("06:50");
        board.awaitBar("A", "06:30 – ", "At its door by the plan");
        board.drag("A", 0, 1);
        board.awaitBar("A", "07:30 – ", "In the yard", "Pinned");
    }

    @Test
    void loadsShowWithoutTheirFeedersStayAndADragOutsidePinsNothing(Stack stack) {
        StillSite site = StillSite.create(
                stack,
                "unfed",
                "reported",
                StillSite.TRUCKS.replace("\"carrier\"", "\"requires\": [\"cold\"], \"carrier\""));
        Board board = site.open(BROWSERS);
        Page page = board.page();
        board.bar("A").click();
        assertThat(board.panel("Truck")).containsText("Loads12 pallets");
        assertThat(board.panel("Truck").locator("tbody")).containsText("FEED");

        board.bar("B").hover();
        page.mouse().down();
        BoundingBox bar = board.bar("B").boundingBox();
        page.mouse().move(bar.x + 2 * Board.HOUR, bar.y + bar.height / 2);
        assertThat(page.locator(".ghost")).isVisible();
        page.mouse().move(bar.x + 2 * Board.HOUR, page.locator(".legend").boundingBox().y + 10);
        assertThat(page.locator(".ghost")).hasCount(0);
        page.mouse().up();
        board.bar("A").press("p");
        board.awaitBar("A", "Pinned");
        assertThat(site.truck("B").orElseThrow().has("pin")).isFalse();
    }

    @Test
    void onAPhoneAPanelAndAFaultComeIntoSightAndAFilledFormOutlastsItsPanel(Stack stack) {
        Board board = StillSite.create(stack, "phone").open(BROWSERS);
        Page page = board.page();
        page.setViewportSize(390, 700);
        board.bar("FEED").click();
        assertThat(board.panel("Truck").locator("h2")).isInViewport();
        board.panel("Truck")
                .locator("tbody")
                .getByText("A", new Locator.GetByTextOptions().setExact(true))
                .click();
        assertThat(board.panel("Truck").locator("h2")).hasText("A");
        assertThat(board.panel("Truck").locator("h2")).isInViewport();

        board.press("New ETA");
        board.fill("Expected at", "2026-02-02T07:00");
        page.keyboard().press("Escape");
        board.press("Door D1");
        board.fill("Until (empty for until reopened)", "2026-03-02T04:00");
        board.goTo("Changes");
        board.goTo("Board");
        board.bar("A").click();
        board.press("Set ETA");
        assertThat(board.alert()).containsText("The arrival is on 2026-02-02");
        assertThat(board.alert()).isInViewport();
        board.press("Door D1", "Close door");
        assertThat(board.alert()).hasText("The closure must end after it begins.");
        assertThat(board.alert()).isInViewport();
    }
}
