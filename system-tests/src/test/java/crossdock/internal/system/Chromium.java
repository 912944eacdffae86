package crossdock.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** The machine's headless Chromium. It notes what no page may do: fail, open an alert, or ask another host for anything. */
final class Chromium implements AfterEachCallback, AfterAllCallback {
    private static final double PATIENCE_MILLIS = 90_000;

    private final List<String> faults = new ArrayList<>();
    private Playwright playwright;
    private Browser browser;

    /** With the first page, so that only the tests that need a browser skip without one. */
    private void launch() {
        Path program = Tools.find("chromium");
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        browser = playwright.chromium().launch(new BrowserType.LaunchOptions().setExecutablePath(program));
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
    }

    Page desktop(String address) {
        return open(address, new Browser.NewContextOptions().setViewportSize(1440, 900));
    }

    Page tablet(String address) {
        return open(
                address,
                new Browser.NewContextOptions()
                        .setViewportSize(820, 1180)
                        .setHasTouch(true)
                        .setIsMobile(true));
    }

    /** In a zone that is no site's, so that a time in the browser's own would show. */
    private Page open(String address, Browser.NewContextOptions options) {
        if (browser == null) {
            launch();
        }
        Page page = browser.newContext(options.setTimezoneId("America/Denver")).newPage();
        page.setDefaultTimeout(PATIENCE_MILLIS);
        page.onPageError(faults::add);
        page.onDialog(dialog -> {
            faults.add("an alert: " + dialog.message());
            dialog.dismiss();
        });
        page.onConsoleMessage(message -> Optional.of(message.text())
                .filter(text -> text.contains("Content Security Policy"))
                .ifPresent(faults::add));
        page.onRequest(request -> Optional.of(request.url())
                .filter(url -> !url.equals(address)
                        && !url.startsWith("data:")
                        && !(address.startsWith("http") && url.startsWith("http://127.0.0.1:")))
                .ifPresent(faults::add));
        page.navigate(address);
        return page;
    }

    /** Closes every page, and fails if one of them did wrong. */
    @Override
    public void afterEach(ExtensionContext test) {
        if (browser != null) {
            browser.contexts().forEach(context -> context.close());
        }
        List<String> seen = List.copyOf(faults);
        faults.clear();
        assertThat(seen).isEmpty();
    }

    @Override
    public void afterAll(ExtensionContext context) {
        Optional.ofNullable(playwright).ifPresent(Playwright::close);
    }
}
