package crossdock.internal.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Page;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A dispatcher's first morning, on the wall clock and by the page alone. It is what each browser has to pass. */
@Order(SharedStack.FIRST + 23)
@ExtendWith(SharedStack.class)
class MainPathIT {
    private static final String TRUCKS = """
            truck;direction;arrival;handling minutes;to;units
            IN-1;in;%1$s 08:00;60;OUT-1;12
            OUT-1;out;%1$s 08:00;60;;
            """;

    @RegisterExtension
    static final Browsers BROWSERS = new Browsers();

    /** A zone in which it is between six and seven. These names have the sign of the offset reversed. */
    private static ZoneId whereItIsMorning() {
        int hoursBehind = Math.floorMod(LocalTime.now(ZoneOffset.UTC).getHour() - 6 + 12, 24) - 12;
        return ZoneId.of("Etc/GMT%+d".formatted(hoursBehind));
    }

    @Test
    void fromANewSiteToItsDoorSheetAndComparison(Stack stack) {
        Page page = BROWSERS.desktop(stack.address("gateway") + "/#/new");
        Board board = new Board(page);
        ZoneId zone = whereItIsMorning();
        board.fill("Name", "morning");
        board.fill("Time zone", zone.getId());
        page.getByLabel("Dockings and departures").selectOption("reported");
        board.press("Create the site");

        board.goTo("Import");
        board.upload("day.csv", TRUCKS.formatted(LocalDate.now(zone)).getBytes(UTF_8));
        board.press("Import 2 trucks");
        assertThat(page.locator(".notice")).containsText("Of 2 trucks: 2 new.");
        board.awaitBar("IN-1", "08:00 – 09:00");

        board.press("Book a truck");
        board.fill("Truck", "EXTRA");
        board.fill("Arrives", LocalDate.now(zone) + "T10:00");
        board.press("Find slots");
        board.button("Book").first().click();
        board.awaitBar("EXTRA", "10:00 – ");

        board.drag("OUT-1", 0, 0.5);
        board.awaitBar("OUT-1", "08:30 – ", "Pinned");
        board.press("Undo");
        assertThat(board.bar("OUT-1")).not().hasAttribute("aria-label", Pattern.compile("Pinned"));

        board.bar("IN-1").click();
        board.press("Arrived");
        board.awaitBar("IN-1", "In the yard");
        assertThat(page.locator(".notice")).containsText("arrived");
        board.press("Undo");
        assertThat(board.bar("IN-1")).not().hasAttribute("aria-label", Pattern.compile("In the yard"));

        board.goTo("Door sheet");
        assertThat(page.locator(".sheet")).containsText(Pattern.compile("(?=.*IN-1)(?=.*OUT-1)(?=.*EXTRA)"));
        board.goTo("Comparison");
        assertThat(board.panel("Planned saving")).containsText("So far");
        assertThat(board.panel("Latest rounds").locator("canvas")).isVisible();
        assertThat(board.bar("EXTRA")).hasCount(2);
    }
}
