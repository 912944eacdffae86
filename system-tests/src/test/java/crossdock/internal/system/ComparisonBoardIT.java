package crossdock.internal.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Route;
import java.util.List;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The Comparison tab says what is so now, and how sure that is. */
@Order(SharedStack.FIRST + 22)
@ExtendWith(SharedStack.class)
class ComparisonBoardIT {
    @RegisterExtension
    static final Browsers BROWSERS = new Browsers();

    private static final String SIDES = "The two paths side by side";

    @Test
    void itFollowsADayThatEndsWithoutARoundAndSaysWhoIsAhead(Stack stack) {
        TinySite site = TinySite.create(stack, "leading");
        site.haveBothPathsAnswer();
        Board board = new Board(BROWSERS.desktop(site.address("comparison")));
        assertThat(board.panel("Planned saving"))
                .containsText("the two paths cost the same on paper, with no day over");
        site.send("truck-docked", "02T06:00", "'truckId': 'IN-1', 'door': 'D2'");
        site.send("truck-docked", "02T06:00", "'truckId': 'OUT-1', 'door': 'D3'");
        site.send("truck-departed", "02T06:30", "'truckId': 'IN-1'");
        site.send("truck-departed", "02T06:30", "'truckId': 'OUT-1'");
        site.send("clock-advanced", "06T05:00", "");
        assertThat(board.panel("Realised cost")).containsText("Priced from the reported dockings of 2 trucks");
        site.send("clock-advanced", "07T05:00", "");
        assertThat(board.panel("Planned saving")).containsText("over 1 whole day");

        // No round follows, so only a page that keeps asking gets these figures.
        for (int saving : List.of(4, -2)) {
            board.page().route("**/comparison?*", route -> {
                JsonNode history = Api.json(site.read("/comparison"));
                ((ObjectNode) history.at("/days/0")).put("plannedSavingPercent", saving);
                route.fulfill(new Route.FulfillOptions().setBody(history.toString()));
            });
            assertThat(board.panel("Planned saving"))
                    .containsText((saving > 0
                                    ? "the integrated path is cheaper on paper: integrated plans cost 4% less"
                                    : "the sequential path is cheaper on paper: integrated plans cost 2% more")
                            + ", over 1 whole day. That may be chance");
        }
    }

    @Test
    void plansOfDifferentRoundsAreNotSetAgainstEachOther(Stack stack) {
        TinySite site = TinySite.create(stack, "uneven");
        site.haveBothPathsAnswer();
        Board board = new Board(BROWSERS.desktop(site.address("comparison")));
        assertThat(board.panel(SIDES)).containsText("Both plans are from round");
        stack.signal("STOP", "integrated-service");
        try {
            site.delay("IN-1", "07:00");
            assertThat(board.panel(SIDES)).containsText("These plans do not compare. The integrated one is from round");
            assertThat(board.panel(SIDES).getByLabel("Highlight")).hasCount(0);
        } finally {
            stack.signal("CONT", "integrated-service");
        }
        site.haveBothPathsAnswer();
        assertThat(board.panel(SIDES)).containsText("Both plans are from round");
        assertThat(board.panel(SIDES).getByLabel("Highlight")).isVisible();
    }
}
