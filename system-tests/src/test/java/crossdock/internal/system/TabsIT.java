package crossdock.internal.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Many tabs of one browser, over HTTP/1.1 and with no secure context. */
@Order(SharedStack.FIRST + 20)
@ExtendWith(SharedStack.class)
class TabsIT {
    @RegisterExtension
    static final Browsers BROWSERS = new Browsers();

    private static final int TABS = 8;

    private static String plain(TinySite site) {
        return site.address("").replace("127.0.0.1", Browsers.PLAIN_HOST);
    }

    /** A headless browser has every tab in sight, as if each were a window. */
    private static void setInSight(Page page, boolean inSight) {
        page.evaluate("""
                hidden => {
                  Object.defineProperty(document, "hidden", {value: hidden, configurable: true});
                  document.dispatchEvent(new Event("visibilitychange"));
                }""", !inSight);
    }

    @Test
    void moreWindowsThanConnectionsAllFollowTheirSitesAndTakeActions(Stack stack) {
        List<TinySite> sites = List.of(TinySite.create(stack, "tabs-a"), TinySite.create(stack, "tabs-b"));
        Board first = new Board(BROWSERS.desktop(plain(sites.get(0))));
        List<Board> boards = new ArrayList<>(List.of(first));
        while (boards.size() < TABS) {
            boards.get(boards.size() - 1).awaitBar("IN-1", "06:00 – ");
            boards.add(new Board(BROWSERS.tabBeside(first.page(), plain(sites.get(boards.size() % 2)))));
        }
        assertThat(first.page().evaluate("isSecureContext")).isEqualTo(false);

        sites.get(0).delay("IN-1", "07:00");
        sites.get(1).delay("IN-1", "08:00");
        for (int tab = 0; tab < TABS; tab++) {
            boards.get(tab).awaitBar("IN-1", tab % 2 == 0 ? "07:00 – " : "08:00 – ");
            assertThat(boards.get(tab).page().locator(".pulse")).hasText("Live");
        }

        boards.remove(TABS - 1).page().close();
        first.bar("IN-1").press("p");
        boards.get(2).awaitBar("IN-1", "Pinned");
    }

    @Test
    void aTabOutOfSightAsksForNothingAndCatchesUp(Stack stack) {
        TinySite site = TinySite.create(stack, "tabs-hidden");
        Board hidden = new Board(BROWSERS.desktop(plain(site)));
        hidden.awaitBar("IN-1", "06:00 – ");
        setInSight(hidden.page(), false);
        Board shown = new Board(BROWSERS.tabBeside(hidden.page(), plain(site)));
        shown.awaitBar("IN-1", "06:00 – ");

        List<String> asked = new ArrayList<>();
        hidden.page().onRequest(request -> asked.add(request.url()));
        site.delay("IN-1", "07:00");
        shown.awaitBar("IN-1", "07:00 – ");
        assertThat(hidden.page().locator(".pulse")).hasText("Updating");
        assertThat(asked).isEmpty();

        setInSight(hidden.page(), true);
        assertThat(hidden.page().locator(".pulse")).hasText("Live");
        assertThat(hidden.bar("IN-1").getAttribute("aria-label")).contains("07:00 – ");
    }

    @Test
    void aThrottledTabSaysSoAndRecovers(Stack stack) {
        TinySite site = TinySite.create(stack, "tabs-throttled");
        Page page = BROWSERS.desktop(plain(site));
        assertThat(page.locator(".pulse")).hasText("Live");
        page.route("**/board/pulse/*", route -> route.fulfill(new Route.FulfillOptions().setStatus(429)));
        BROWSERS.tabBeside(page, plain(site));
        assertThat(page.locator(".stale-banner")).containsText("More windows are in use with this token");
        page.unrouteAll();
        assertThat(page.locator(".pulse")).hasText("Live");
    }
}
