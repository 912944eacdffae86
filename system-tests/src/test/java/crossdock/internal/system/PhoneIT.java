package crossdock.internal.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Each page on a screen that is 390 pixels wide. */
@Order(SharedStack.FIRST + 5)
@ExtendWith(SharedStack.class)
class PhoneIT {
    private static final Path EXAMPLE = Archive.HOME.resolve("examples/running.json");

    /** What lies beyond an edge of the screen. Only a drawing or a table of figures may scroll sideways, in its own frame. */
    private static final String CUT_OFF = """
            () => {
              const scrolls = (element) => element !== null
                && (/auto|scroll|hidden|clip/.test(getComputedStyle(element).overflowX)
                      && !element.matches("body, main, dialog, nav, .sheet *, .site-form *")
                    || scrolls(element.parentElement));
              return [...document.querySelectorAll("body *")]
                .filter((element) => {
                  const { left, right, width } = element.getBoundingClientRect();
                  return width > 0 && element.checkVisibility() && (left < -1 || right > 391) && !scrolls(element.parentElement);
                })
                .map((element) => `${element.localName}.${element.className}: ${element.textContent.slice(0, 40)}`);
            }""";

    @RegisterExtension
    static final Browsers BROWSERS = new Browsers();

    private static Board open(String address) {
        Page page = BROWSERS.tablet(address);
        page.setViewportSize(390, 844);
        return new Board(page);
    }

    private static void fits(Board board, String drawn) {
        assertThat(board.page().locator(drawn).first()).isVisible();
        assertThat((List<?>) board.page().evaluate(CUT_OFF)).as(drawn).isEmpty();
    }

    @Test
    void noLivePageIsCutOff(Stack stack) throws IOException {
        TinySite site = new TinySite(stack, "a-phone-at-the-cross-dock-in-breda");
        site.upload(Files.readString(EXAMPLE)
                .replace("\"breda\"", "\"%s\", \"clock\": \"events\", \"solveSeconds\": 0.1".formatted(site.id())));
        Board board = open(site.address(""));
        fits(board, ".stay");
        board.bar("IN-2").click();
        fits(board, "[aria-label=Truck]");
        board.press("Floor plan");
        fits(board, "input[type=range]");
        board.press("Book a truck");
        fits(board, "dialog");
        board.page().keyboard().press("Escape");

        board.goTo("Comparison");
        fits(board, ".comparison table");
        board.goTo("Door sheet");
        fits(board, ".sheet td.moves");
        board.goTo("Work list");
        fits(board, ".jobs td.moves");
        board.goTo("Changes");
        fits(board, ".changes li");
        board.goTo("Import");
        board.upload("day.csv", "Truck,Direction,Arrival,Carrier\nT-1,in,2026-03-02 09:00,Haulier".getBytes(UTF_8));
        fits(board, "[aria-label=Trucks]");
        board.goTo("Settings");
        board.press("Add a shift", "From a table");
        fits(board, "textarea");
        board.page().getByLabel("Site").first().selectOption("New site…");
        fits(board, ".site-form summary");
    }

    @Test
    void noTabOfAReportIsCutOff(@TempDir Path folder) {
        Path page = folder.resolve("page.html");
        Program.run("compare", EXAMPLE.toString(), "--work-limit=1k", "--out=" + page);
        Board board = open(page.toUri().toString());
        fits(board, ".verdict");
        board.goTo("First come, first served");
        fits(board, ".summary");
        board.goTo("Door sheet");
        fits(board, ".sheet td.moves");
    }
}
