package crossdock.internal.system;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;

/** Holds a page's next request to a route on its way, so that a test can put something else first. */
final class HeldRequest {
    private Route route;

    private HeldRequest() {}

    /** Returns once the deed has made the request. */
    static HeldRequest of(Page page, String pathEnd, Runnable deed) {
        HeldRequest held = new HeldRequest();
        page.route("**" + pathEnd, route -> {
            if (held.route == null) {
                held.route = route;
            } else {
                route.resume();
            }
        });
        deed.run();
        page.waitForCondition(() -> held.route != null);
        return held;
    }

    /** Returns once its answer has come. */
    void release() {
        route.resume();
        route.request().response().finished();
    }
}
