package crossdock.internal.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static crossdock.internal.system.Api.json;
import static crossdock.internal.system.SettingsPage.THREE_DOORS;
import static crossdock.internal.system.SettingsPage.WITH_DISTANCES;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Page;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Editing a site's settings on the board, alone and beside someone else. */
@Order(SharedStack.FIRST + 5)
@ExtendWith(SharedStack.class)
class SettingsIT {
    @RegisterExtension
    static final Browsers BROWSERS = new Browsers();

    /** Someone else gets in between the page's reading of the settings and its next request to replace them. */
    private static void overtake(SettingsPage settings, Consumer<ObjectNode> change) {
        AtomicBoolean due = new AtomicBoolean(true);
        settings.board().page().route(settings.address(), route -> {
            if (route.request().method().equals("PUT") && due.getAndSet(false)) {
                settings.change(change);
            }
            route.fallback();
        });
    }

    @Test
    void everySettingIsEditableAndOneThatIsNotTouchedStaysAsItIs(Stack stack) {
        SettingsPage settings = SettingsPage.open(BROWSERS, stack, "every-setting", """
                "periodAnchor": "2026-01-01T00:05:30", "noShowMinutes": 45, "distances": [[0.5, 1.234567], [9, 0]],
                "openingHours": [{"days": ["sat"], "from": "22:00", "until": "24:00"}],
                "doors": [{"id": "D1", "mode": "inbound", "features": ["cold, dry"],
                  "closed": [{"from": "2026-03-03T08:00:30"}]}, {"id": "D2", "mode": "outbound"}]""", "");
        Board board = settings.board();
        ObjectNode expected = settings.site().put("currency", "JPY");
        board.fill("Currency", "JPY");
        assertThat(settings.save()).isEqualTo(expected);

        board.fill("Short notice, in minutes", "30");
        board.fill("No-show after, in minutes", "");
        board.fill("Plan ahead, in hours", "24");
        board.fill("Seconds to search", "0.2");
        board.fill("Periods count from", "2026-01-01T00:10");
        board.fill("Moving a truck at short notice", "7");
        settings.field("The dock works by").selectOption("The sequential plan");
        settings.field("Dockings and departures").selectOption("Are taken to follow the plan");
        settings.field("The site's clock").selectOption("Is the real time");
        board.press("Add opening hours", "Add a closure");
        settings.field("Sun").last().uncheck();
        settings.field("Closes").last().fill("01:30");
        settings.field("Door D1 closed from").last().fill("2026-03-02T10:00");
        settings.field("Door D1 closed until").last().fill("2026-03-02T09:00");
        board.page().keyboard().press("Escape");
        board.goTo("Board");
        board.goTo("Settings");
        settings.refuses("Closure of door D1, until: must be after its start.");
        assertThat(settings.field("Door D1 closed until").last()).isFocused();
        settings.field("Door D1 closed until").last().fill("2026-03-02T11:00");
        settings.field("Sat").first().uncheck();
        settings.refuses("Opening hours, line 1: tick a day");
        settings.field("Sun").first().check();

        expected.remove("noShowMinutes");
        expected.withObject("/costs").put("changePerTruck", 7);
        ((ArrayNode) expected.at("/doors/0/closed"))
                .insert(0, json("{\"from\": \"2026-03-02T10:00:00+09:00\", \"until\": \"2026-03-02T11:00:00+09:00\"}"));
        expected.setAll((ObjectNode) json("""
                {"noticeMinutes": 30, "planningHours": 24, "solveSeconds": 0.2, "policy": "sequential", "clock": "wall",
                 "progress": "assumed", "periodAnchor": "2026-01-01T00:10:00+09:00",
                 "openingHours": [{"days": ["sun"], "from": "22:00", "until": "00:00"},
                   {"days": ["mon", "tue", "wed", "thu", "fri"], "from": "06:00", "until": "01:30"}]}"""));
        assertThat(settings.save()).isEqualTo(expected);
    }

    @Test
    void changesToDifferentThingsBothStandAndUndoTakesBackOnlyOnesOwn(Stack stack) {
        SettingsPage settings = SettingsPage.open(BROWSERS, stack, "two-admins", WITH_DISTANCES, "");
        Board board = settings.board();
        board.fill("Storing a pallet", "9");
        settings.field("Has").nth(1).fill("cold; ramp");
        board.fill("From D1 to D2", "15");
        settings.change(site -> {
            site.withObject("/doors/1").put("id", "B").put("mode", "inbound");
            site.putObject("renamedDoors").put("D2", "B");
            site.withArray("/distances/2").set(0, 99);
        });
        assertThat(board.page().locator(".site-form > .form-end"))
                .containsText("Someone else has since changed: Doors, Distances.");
        ObjectNode theirs = settings.site().put("transferMinutes", 10);
        overtake(settings, site -> site.put("transferMinutes", 10));

        ObjectNode both = theirs.deepCopy();
        both.withObject("/costs").put("storagePerUnit", 9);
        both.withObject("/doors/1").set("features", json("[\"cold\", \"ramp\"]"));
        both.set("distances", json("[[0, 15, 13], [21, 0, 23], [99, 32, 0]]"));
        assertThat(settings.save()).isEqualTo(both);
        assertThat(settings.notice()).containsText("someone else's changes to: Transfer minutes, Doors, Distances.");

        board.press("Undo");
        assertThat(settings.field("Storing a pallet")).hasValue("50");
        assertThat(settings.site()).isEqualTo(theirs);
    }

    @Test
    void undoStillWorksAfterSomeoneElseHasSavedOrSaysWhyNot(Stack stack) {
        SettingsPage settings = SettingsPage.open(BROWSERS, stack, "undone-late", WITH_DISTANCES, "");
        Board board = settings.board();
        ObjectNode expected = settings.site().put("currency", "USD");
        expected.putObject("renamedDoors").put("A", "D1");
        board.fill("Delay per hour", "9");
        board.fill("Door", "A");
        board.press("Remove door D2");
        settings.save();
        settings.change(site -> site.put("currency", "USD"));
        board.press("Undo");
        assertThat(settings.notice()).containsText("Undone");
        assertThat(settings.site()).isEqualTo(expected);

        assertThat(settings.field("Delay per hour")).hasValue("100");
        board.fill("Currency", "EUR");
        settings.save();
        settings.change(site -> site.put("currency", "GBP"));
        board.press("Undo");
        assertThat(settings.notice()).containsText("Nothing is undone, as someone has changed this again: Currency.");
        assertThat(settings.site()).isEqualTo(expected.put("currency", "GBP"));
    }

    @Test
    void whereBothChangedTheSameThingTheUserChoosesAndLosesNothing(Stack stack) {
        SettingsPage settings = SettingsPage.open(BROWSERS, stack, "clashing", THREE_DOORS, "");
        Board board = settings.board();
        board.fill("Storing a pallet", "9");
        board.fill("Currency", "EUR");
        board.fill("Transfer minutes", "5");
        settings.field("Has").last().fill("cold");
        settings.change(site -> {
            site.put("currency", "USD").withObject("/costs").put("storagePerUnit", 7);
            site.withArray("/doors").remove(2);
        });
        settings.refuses("Nothing is saved yet");
        assertThat(board.panel("Changed by both of you")).isInViewport();
        assertThat(board.panel("Changed by both of you").locator("fieldset")).hasText(new String[] {
            "Currency Yours: EUR Theirs: USD",
            "Storing a pallet Yours: 9 Theirs: 7",
            "Door D3 Yours: D3, flexible, at x 8 and y 0, cold Theirs: removed"
        });
        settings.field("Theirs: USD").check();
        settings.field("Yours: 9").check();
        board.page().getByLabel("Yours: D3").check();

        settings.change(site -> site.withObject("/costs").put("storagePerUnit", 8));
        settings.refuses("Nothing is saved yet");
        assertThat(settings.field("Theirs: 8")).isVisible();
        settings.field("Yours: 9").check();
        JsonNode saved = settings.save();
        assertThat(saved.path("currency").asText()).isEqualTo("USD");
        assertThat(saved.at("/costs/storagePerUnit").asInt()).isEqualTo(9);
        assertThat(saved.path("transferMinutes").asInt()).isEqualTo(5);
        assertThat(saved.at("/doors/2/features/0").asText()).isEqualTo("cold");
    }

    @Test
    void thePolicySwitchUndoesNothingEither(Stack stack) {
        SettingsPage settings = SettingsPage.open(BROWSERS, stack, "switched", THREE_DOORS, "");
        Board board = settings.board();
        board.goTo("Comparison");
        overtake(settings, site -> site.put("currency", "USD"));
        board.press("Sequential");
        assertThat(board.button("Sequential")).hasAttribute("aria-pressed", "true");
        assertThat(settings.site().path("currency").asText()).isEqualTo("USD");

        overtake(settings, site -> site.put("policy", "split"));
        board.press("Integrated");
        assertThat(settings.notice()).containsText("Someone else has just chosen");
        assertThat(settings.site().path("policy").asText()).isEqualTo("split");
    }

    @Test
    void creatingASiteNeverReplacesOne(Stack stack) {
        SettingsPage settings = SettingsPage.open(BROWSERS, stack, "taken", THREE_DOORS, "");
        Board board = settings.board();
        Page page = board.page();
        JsonNode before = settings.site();
        page.getByLabel("Site").first().selectOption("New site…");
        assertThat(board.button("Create the site")).isVisible();
        board.fill("Name", "taken");
        board.fill("Inbound doors", "1");
        board.press("Create the site");
        assertThat(settings.field("Name")).hasAccessibleDescription(Pattern.compile("already a site named taken"));
        assertThat(settings.field("Name")).isInViewport();
        assertThat(settings.site()).isEqualTo(before);

        page.goBack();
        assertThat(board.button("Save")).isVisible();
        page.goForward();
        assertThat(settings.field("Inbound doors")).hasValue("1");
        assertThat(settings.field("Name")).hasValue("taken");
        board.fill("Name", "not-taken");
        board.press("Create the site");
        assertThat(page.locator(".doors button")).hasCount(7);
    }
}
