package crossdock.internal.http;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Map;

/** Keeps other sites' pages from calling a service, and from showing or running its answers. */
@Singleton
public final class BrowserGuard {
    /** A filter with a lower priority runs later. */
    public static final int PRIORITY = 1_000;

    public static final String POLICY = "Content-Security-Policy";
    public static final String NO_FRAMES = "; frame-ancestors 'none'";

    private static final Map<String, String> USUAL_HEADERS = Map.ofEntries(
            Map.entry(POLICY, "default-src 'none'" + NO_FRAMES),
            Map.entry("X-Content-Type-Options", "nosniff"),
            Map.entry("Cross-Origin-Resource-Policy", "same-origin"),
            Map.entry("Cache-Control", "no-store"));

    private final Exposure exposure;

    BrowserGuard(Exposure exposure) {
        this.exposure = exposure;
    }

    void install(@Observes Filters filters) {
        filters.register(this::check, PRIORITY);
    }

    private void check(RoutingContext call) {
        call.addHeadersEndHandler(ending -> USUAL_HEADERS.forEach((name, value) -> {
            if (!call.response().headers().contains(name)) {
                call.response().putHeader(name, value);
            }
        }));
        HostAndPort called = call.request().authority();
        String authority = called == null ? "" : called.host() + (called.port() < 0 ? "" : ":" + called.port());
        exposure.objection(authority, call.request().getHeader("Origin"))
                .ifPresentOrElse(reason -> Problems.end(call, 403, reason), call::next);
    }
}
