package crossdock.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.regex.Pattern;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * The machine's headless Chromium, or with {@code -Dcrossdock.browser=firefox} its Firefox. It notes what no page may
 * do: fail, open an alert, or ask another host for anything.
 */
final class Browsers implements BeforeAllCallback, AfterEachCallback, AfterAllCallback {
    /** The one name that the browser resolves. It leads to loopback, but a page from it is no secure context. */
    static final String PLAIN_HOST = "dock.test";

    private static final String KIND = System.getProperty("crossdock.browser", "chromium");
    private static final double PATIENCE_MILLIS = 90_000;

    /** Firefox tells of a stream that fails as it does of a script that fails. */
    private static final Pattern LOST_STREAM = Pattern.compile("connection to .*/board/stream/");

    /** The browsers that no class is using. To start one takes longer than most tests do. JUnit closes this after the run. */
    private static final class Idle implements AutoCloseable {
        private final Queue<Browser> browsers = new ConcurrentLinkedQueue<>();
        private final Queue<Playwright> drivers = new ConcurrentLinkedQueue<>();

        @Override
        public void close() {
            drivers.forEach(Playwright::close);
        }
    }

    private final List<String> faults = new ArrayList<>();
    private Idle idle;
    private Browser browser;

    @Override
    public void beforeAll(ExtensionContext context) {
        idle = context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .computeIfAbsent(Idle.class, key -> new Idle(), Idle.class);
    }

    /** With the first page, so that only the tests that need a browser skip without one. */
    private Browser launch() {
        assertThat(KIND).as("crossdock.browser").isIn("chromium", "firefox");
        // The whole Chromium spends over a second of a core on each new window, which the shell does not draw.
        Path program =
                isFirefox() ? Tools.find("firefox-esr", "firefox") : Tools.find("chromium-headless-shell", "chromium");
        Playwright playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        idle.drivers.add(playwright);
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
        BrowserType.LaunchOptions options = new BrowserType.LaunchOptions().setExecutablePath(program);
        return isFirefox()
                ? playwright.firefox().launch(forFirefox(options))
                : playwright.chromium().launch(forChromium(options));
    }

    private static boolean isFirefox() {
        return KIND.equals("firefox");
    }

    /** This channel drives a stock Firefox, over WebDriver BiDi. */
    private static BrowserType.LaunchOptions forFirefox(BrowserType.LaunchOptions options) {
        return options.setChannel("moz-firefox")
                .setFirefoxUserPrefs(Map.ofEntries(
                        Map.entry("network.dns.disabled", true),
                        Map.entry("network.dns.localDomains", PLAIN_HOST),
                        Map.entry("network.trr.mode", 5),
                        Map.entry("network.proxy.type", 0),
                        Map.entry("network.captive-portal-service.enabled", false),
                        Map.entry("network.connectivity-service.enabled", false),
                        Map.entry("dom.security.https_first", false)));
    }

    private static BrowserType.LaunchOptions forChromium(BrowserType.LaunchOptions options) {
        return options.setArgs(List.of(
                "--no-proxy-server",
                "--host-resolver-rules=MAP " + PLAIN_HOST + " 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"));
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
            browser = Objects.requireNonNullElseGet(idle.browsers.poll(), this::launch);
        }
        return open(address, browser.newContext(options.setTimezoneId("America/Denver")));
    }

    /** It shares the other's cookies and connections. */
    Page tabBeside(Page other, String address) {
        return open(address, other.context());
    }

    private Page open(String address, BrowserContext context) {
        Page page = context.newPage();
        page.setDefaultTimeout(PATIENCE_MILLIS);
        page.onPageError(error -> Optional.of(error)
                .filter(text -> !LOST_STREAM.matcher(text).find())
                .ifPresent(faults::add));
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
                        && !(address.startsWith("http") && isOnLoopback(url)))
                .ifPresent(faults::add));
        page.navigate(address);
        return page;
    }

    private static boolean isOnLoopback(String url) {
        return url.startsWith("http://127.0.0.1:") || url.startsWith("http://" + PLAIN_HOST + ":");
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
        Optional.ofNullable(browser).ifPresent(idle.browsers::add);
        browser = null;
    }
}
