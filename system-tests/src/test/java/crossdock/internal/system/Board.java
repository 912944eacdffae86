package crossdock.internal.system;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;

/** The page in a dispatcher's words. */
record Board(Page page) {
    static final String MARKUP = "<img src=x onerror=alert(1)>";

    /** Door rows are this many pixels high, and an hour at first this many wide. */
    static final int ROW = 44;

    static final int HOUR = 160;

    Locator bar(String truck) {
        return page.locator(".stay[data-truck='" + truck + "']");
    }

    /** Waits until the truck's bar tells a screen reader all of this. */
    void awaitBar(String truck, String... words) {
        PlaywrightAssertions.assertThat(bar(truck))
                .hasAttribute(
                        "aria-label",
                        Pattern.compile(Stream.of(words)
                                .map(word -> "(?=.*" + word + ")")
                                .collect(Collectors.joining("", "^", ""))));
    }

    Locator button(String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    void press(String... buttons) {
        Stream.of(buttons).forEach(name -> button(name).click());
    }

    void fill(String label, String text) {
        page.getByLabel(label, new Page.GetByLabelOptions().setExact(true))
                .first()
                .fill(text);
    }

    Locator panel(String name) {
        return page.getByRole(
                AriaRole.REGION, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Locator notice() {
        return page.locator(".notice");
    }

    Locator alert() {
        return page.getByRole(AriaRole.ALERT);
    }

    void upload(String name, byte[] content) {
        page.locator("input[type=file]")
                .first()
                .setInputFiles(new FilePayload(name, "application/octet-stream", content));
    }

    /** The page changes some time after the click, and until then the old tab's bars would match. */
    void goTo(String tab) {
        Locator link = page.locator("nav").getByText(tab);
        link.click();
        PlaywrightAssertions.assertThat(link).hasAttribute("aria-current", "page");
    }

    /** The text of each sheet of paper. */
    List<String> printed() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(page.pdf(new Page.PdfOptions().setFormat("A4")))) {
            List<String> pages = new ArrayList<>();
            PDFTextStripper stripper = new PDFTextStripper();
            for (int number = 1; number <= pdf.getNumberOfPages(); number++) {
                stripper.setStartPage(number);
                stripper.setEndPage(number);
                pages.add(stripper.getText(pdf));
            }
            return pages;
        }
    }

    /** Of the crew or the floor, under the timeline. */
    Locator strip(String name) {
        return page.getByRole(AriaRole.SLIDER, new Page.GetByRoleOptions().setName(name));
    }

    void drag(String truck, int rows, double hours) {
        bar(truck).hover();
        page.mouse().down();
        BoundingBox box = bar(truck).boundingBox();
        page.mouse()
                .move(
                        box.x + box.width / 2 + hours * HOUR,
                        box.y + box.height / 2 + rows * ROW,
                        new Mouse.MoveOptions().setSteps(4));
        page.mouse().up();
    }
}
