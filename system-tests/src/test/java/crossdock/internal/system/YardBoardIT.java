package crossdock.internal.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The yard's screen, a driver's phone, and an admin's pages for webhooks and deletion. */
@Order(SharedStack.FIRST + 14)
@ExtendWith(SharedStack.class)
class YardBoardIT {
    @RegisterExtension
    static final Browsers BROWSERS = new Browsers();

    @Test
    void aDriverWithALinkArrivesIsCalledOnTheScreenAndTakesItBack(Stack stack) {
        StillSite site = StillSite.create(stack, "yard-screen");
        site.advance("05:57");
        Board board = site.open(BROWSERS);
        board.bar("FEED").click();
        board.press("Driver's link", "Make a link");
        Board phone = new Board(BROWSERS.tablet(board.page()
                .getByRole(AriaRole.TEXTBOX, new Page.GetByRoleOptions().setName("Driver's link"))
                .inputValue()));
        Locator row = BROWSERS.desktop(site.routes().address("yard"))
                .locator("li.yard-row")
                .filter(new Locator.FilterOptions().setHasText("FEED"));
        assertThat(row).containsText("Köln CargoD106:00Expected");

        phone.press("I have arrived");
        assertThat(phone.page().locator(".stage-word")).hasText("Go to door");
        assertThat(row).containsText("Go to door");
        phone.page().reload();
        phone.press("Take back my last report");
        assertThat(phone.notice()).containsText("undone");
        phone.fill("I expect to arrive at", "2026-03-02T06:30");
        phone.press("Send the time");
        assertThat(row).containsText("06:30Expected");

        board.press("End all its links");
        assertThat(phone.page().locator("body")).containsText("This link is not valid");
    }

    @Test
    void anAdminAddsTestsAndRemovesAWebhook(Stack stack) throws Exception {
        Board board =
                new Board(BROWSERS.desktop(TinySite.create(stack, "hooked").address("settings/webhooks")));
        try (Receiver receiver = new Receiver()) {
            board.fill("Address", "https://tms.invalid/hook");
            board.press("Add");
            assertThat(board.panel("Add a webhook")).containsText("may not go to tms.invalid:443");
            board.fill("Address", receiver.url());
            board.press("Add", "Test");
            assertThat(board.notice()).containsText("answered 204");
            receiver.calls
                    .get(0)
                    .checkSignature(board.panel("Its secret").locator("input").inputValue());
        }

        board.press("Remove", "Remove it");
        assertThat(board.panel("Webhooks")).containsText("This site has none.");
        assertThat(board.panel("Its secret")).hasCount(0);
    }

    @Test
    void theBoardAsksBeforeItDeletesAndAnotherTabIsTold(Stack stack) {
        TinySite site = TinySite.create(stack, "unwanted");
        Board board = new Board(BROWSERS.desktop(site.address("settings/delete")));
        Board other = new Board(BROWSERS.desktop(site.address("")));
        other.awaitBar("IN-1");

        board.press("Delete the site…");
        board.fill("Type its name to confirm", "wanted");
        board.press("Delete it for good");
        assertThat(board.page().getByRole(AriaRole.DIALOG)).containsText("nothing is deleted");
        board.fill("Type its name to confirm", "unwanted");
        board.press("Delete it for good");

        assertThat(board.page().getByLabel("Site").first()).not().containsText("unwanted");
        assertThat(other.bar("IN-1")).hasCount(0);
    }
}
