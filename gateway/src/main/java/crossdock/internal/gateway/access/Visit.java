package crossdock.internal.gateway.access;

import static java.util.Objects.requireNonNull;

import crossdock.internal.json.Field;
import crossdock.internal.json.tokens.Caller;
import crossdock.internal.json.tokens.Role;
import crossdock.internal.model.Words;
import io.vertx.ext.web.RoutingContext;
import java.time.Instant;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the gate found out about a request.
 *
 * @param caller null for a stranger, whom {@code denial} then turns away from every route that is not open to all
 * @param sessionEnds for a browser that has signed in through the provider, when its token is due to be renewed
 */
public record Visit(
        @Nullable String credential,
        @Nullable Caller caller,
        @Nullable Denied denial,
        @Nullable Instant sessionEnds) {
    /** The board's sign-in, which a browser sends with streams and downloads too. */
    public static final String COOKIE = "crossdock-token";

    private static final String KEY = Visit.class.getName();

    /** Asks whose the credential or the session is. */
    static Visit by(@Nullable String credential, @Nullable Instant sessionEnds, Supplier<Caller> holder) {
        try {
            return new Visit(credential, holder.get(), null, sessionEnds);
        } catch (Denied stranger) {
            return new Visit(credential, null, stranger, null);
        }
    }

    public static Visit of(RoutingContext call) {
        return requireNonNull(call.get(KEY));
    }

    void attachTo(RoutingContext call) {
        call.put(KEY, this);
    }

    public Caller signedIn() {
        if (caller == null) {
            throw requireNonNull(denial);
        }
        return caller;
    }

    /** The answer is the same whether or not the site exists. */
    public void require(Role role, @Nullable String siteId) {
        Caller who = signedIn();
        if (siteId != null && !who.reaches(siteId)) {
            throw new Denied(
                    Denied.Reason.FORBIDDEN,
                    siteId.equals(Caller.EVERY_SITE)
                            ? "This takes a token for all sites, and " + who.name() + " has one for only some."
                            : who.name() + " has no access to site " + Field.quoted(siteId) + ".");
        }
        if (!who.role().includes(role)) {
            throw new Denied(
                    Denied.Reason.FORBIDDEN,
                    "This takes the role %s, and %s has the role %s."
                            .formatted(Words.of(role), who.name(), Words.of(who.role())));
        }
    }

    @Override
    public String toString() {
        return "a visit by " + caller;
    }
}
