package crossdock.internal.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.function.Consumer;

/** A site's Settings tab, and the site as the gateway has it. Its clock stands still at 05:00 in Tokyo. */
record SettingsPage(TinySite live, Board board) {
    private static final String PROBLEM = """
            {"site": {"id": "%s", "timeZone": "Asia/Tokyo", "periodMinutes": 15, "clock": "events", "progress": "reported",
              "solveSeconds": 0.1, "costs": {"travelPerUnitMeter": 1, "storagePerUnit": 50, "delayPerPeriod": 25}, %s},
             "now": "2026-03-02T05:00", "trucks": [%s]}""";

    static final String THREE_DOORS = """
            "doors": [{"id": "D1", "mode": "flexible", "x": 0}, {"id": "D2", "mode": "flexible", "x": 4},
              {"id": "D3", "mode": "flexible", "x": 8}]""";

    static final String WITH_DISTANCES = THREE_DOORS + ", \"distances\": [[0, 12, 13], [21, 0, 23], [31, 32, 0]]";

    static SettingsPage open(Browsers browsers, Stack stack, String siteId, String settings, String trucks) {
        TinySite live = TinySite.create(stack, siteId, PROBLEM.formatted(siteId, settings, trucks));
        Board board = new Board(browsers.desktop(live.address("settings")));
        assertThat(board.button("Save")).isVisible();
        return new SettingsPage(live, board);
    }

    String address() {
        return live.stack().address("gateway") + "/api/v1/sites/" + live.id();
    }

    ObjectNode site() {
        return (ObjectNode) Api.json(live.read(""));
    }

    /** As someone else, with no condition. */
    void change(Consumer<ObjectNode> change) {
        ObjectNode site = site();
        change.accept(site);
        assertThat(live.stack()
                        .call(HttpRequest.newBuilder(URI.create(address()))
                                .header("Prefer", "wait=60")
                                .PUT(HttpRequest.BodyPublishers.ofString(site.toString())))
                        .body())
                .contains("applied");
    }

    Locator field(String label) {
        return board.page().getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    Locator notice() {
        return board.page().locator(".notice");
    }

    /** Returns the site once the form has nothing more to save. */
    JsonNode save() {
        assertThat(board.button("Discard")).isVisible();
        board.press("Save");
        assertThat(board.button("Discard")).hasCount(0);
        assertThat(notice()).containsText("The settings are saved.");
        return site();
    }

    void refuses(String fault) {
        JsonNode before = site();
        board.press("Save");
        Locator shown = board.page().locator(".site-form .fault").first();
        assertThat(shown).containsText(fault);
        assertThat(shown).isInViewport();
        assertThat(site()).isEqualTo(before);
    }
}
