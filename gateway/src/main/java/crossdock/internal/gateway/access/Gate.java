package crossdock.internal.gateway.access;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import crossdock.internal.http.Problems;
import crossdock.internal.json.tokens.AccessToken;
import crossdock.internal.json.tokens.Caller;
import crossdock.internal.json.tokens.Role;
import crossdock.internal.model.Words;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Identifies the caller and applies the limits, before any of the body is read. The routes check role and site. */
@Singleton
public final class Gate {
    private static final Pattern BEARER = Pattern.compile("(?i)^bearer +");

    /** Health, and the page's files, which are too many to count against a rate. */
    private static final Pattern FREE = Pattern.compile("/q/health(/[a-z]+)?|/board/[\\w.-]+\\.(js|css|svg)");

    /** After Quarkus has readied its authentication, which has 200, and before any route. */
    private static final int PRIORITY = 120;

    private final Identities identities;
    private final ProviderSessions sessions;
    private final RateLimit rate;
    private final long mostBytes;
    private final Map<Denied.Reason, Counter> denials = new EnumMap<>(Denied.Reason.class);

    Gate(
            Identities identities,
            ProviderSessions sessions,
            RateLimit rate,
            MeterRegistry registry,
            @ConfigProperty(name = "quarkus.http.limits.max-body-size") MemorySize mostBytes) {
        this.identities = identities;
        this.sessions = sessions;
        this.rate = rate;
        this.mostBytes = mostBytes.asLongValue();
        for (Denied.Reason reason : Denied.Reason.values()) {
            denials.put(
                    reason,
                    Counter.builder("crossdock.requests.denied")
                            .description("HTTP requests that were turned away")
                            .tag("reason", Words.of(reason))
                            .register(registry));
        }
    }

    void install(@Observes Filters filters) {
        filters.register(this::receive, PRIORITY);
    }

    private void receive(RoutingContext call) {
        String credential = credential(call.request());
        if (FREE.matcher(call.normalizedPath()).matches()) {
            call.next();
        } else if (credential == null && sessions.isIn(call)) {
            sessions.identify(call).subscribe().with(visit -> admit(call, visit), call::fail);
        } else if (identities.isForProvider(credential)) {
            call.vertx()
                    .executeBlocking(() -> identify(credential), false)
                    .onComplete(visit -> admit(call, visit), call::fail);
        } else {
            admit(call, identify(credential));
        }
    }

    /** Another scheme may be that of a proxy in front, and is no reason to pass over the cookie. */
    private static @Nullable String credential(HttpServerRequest request) {
        Matcher bearer = BEARER.matcher(Objects.toString(request.getHeader("Authorization"), ""));
        Cookie cookie = request.getCookie(Visit.COOKIE);
        return bearer.find() ? bearer.replaceFirst("").strip() : cookie == null ? null : cookie.getValue();
    }

    private Visit identify(@Nullable String credential) {
        return Visit.by(credential, null, () -> identities.holderOf(credential));
    }

    private void admit(RoutingContext call, Visit visit) {
        try {
            count(call, visit);
            checkSize(call.request());
            // The metrics name every site, and give its costs.
            if (call.normalizedPath().startsWith("/q")) {
                visit.require(Role.VIEWER, Caller.EVERY_SITE);
            }
        } catch (Denied denied) {
            note(call, denied);
            Problems.end(call, denied.status(), requireNonNull(denied.getMessage()));
            return;
        }
        visit.attachTo(call);
        call.next();
    }

    /** Strangers may share a proxy's address, so the page is free: nobody can use up another's sign-in. */
    private void count(RoutingContext call, Visit visit) {
        if (visit.caller() != null && identities.areRequired()) {
            rate.count(AccessToken.hash(requireNonNullElse(
                    visit.credential(), "session of " + visit.caller().name())));
        } else if (!identities.areRequired()
                || (visit.credential() != null && call.normalizedPath().startsWith("/api/"))) {
            rate.count(call.request().remoteAddress().hostAddress());
        }
    }

    /** A body of unknown length is cut off by Quarkus when it passes the limit. */
    private void checkSize(HttpServerRequest request) {
        String length = request.getHeader("Content-Length");
        if (length != null && Long.parseLong(length) > mostBytes) {
            request.response().putHeader("Connection", "close");
            throw new Denied(
                    Denied.Reason.OVERSIZED,
                    "The body has " + length + " bytes, and the limit is " + mostBytes + ". Send it in parts.");
        }
    }

    /** Counts a denial, and sets the headers that go with its status. */
    public void note(RoutingContext call, Denied denied) {
        requireNonNull(denials.get(denied.reason())).increment();
        if (denied.reason() == Denied.Reason.UNAUTHENTICATED) {
            call.response().putHeader("WWW-Authenticate", "Bearer realm=\"crossdock\"");
        } else if (denied.reason() == Denied.Reason.THROTTLED) {
            call.response().putHeader("Retry-After", "1");
        }
    }
}
