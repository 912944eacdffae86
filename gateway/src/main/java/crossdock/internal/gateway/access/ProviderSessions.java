package crossdock.internal.gateway.access;

import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.JWTParser;
import crossdock.internal.http.Exposure;
import io.quarkus.oidc.AccessTokenCredential;
import io.quarkus.oidc.IdTokenCredential;
import io.quarkus.oidc.OidcRequestContext;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.OidcTenantConfigBuilder;
import io.quarkus.oidc.TenantConfigResolver;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.quarkus.security.AuthenticationException;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.text.ParseException;
import java.time.Duration;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Signs browsers in through the OIDC provider, with code and PKCE. Quarkus runs the flow, keeps the tokens in encrypted cookies
 * and renews them. Bearer tokens stay with {@link OidcProvider}, since Quarkus would trust a withdrawn key until it met a new one.
 */
@Singleton
public final class ProviderSessions implements TenantConfigResolver {
    /** Where a sign-in begins, and where the provider sends the browser back to. */
    public static final String SIGN_IN = "/board/sign-in";

    private static final String COOKIES = "q_session";
    private static final int SHORTEST_SECRET = 32;

    /** How long after its token has expired a session can still be renewed, if the provider agrees. */
    private static final Duration IDLE = Duration.ofHours(12);

    private static final Duration RENEW_AHEAD = Duration.ofSeconds(30);

    private final Identities identities;
    private final @Nullable OidcTenantConfig tenant;

    ProviderSessions(AuthSettings settings, Identities identities, Exposure exposure) {
        this.identities = identities;
        tenant = settings.oidc()
                .clientId()
                .map(id -> tenant(id, settings.oidc(), exposure.isHttpsOnly()))
                .orElse(null);
    }

    private static OidcTenantConfig tenant(String clientId, AuthSettings.Oidc settings, boolean https) {
        String issuer = settings.issuer()
                .orElseThrow(() ->
                        new ConfigurationException("crossdock.auth.oidc.client-id needs crossdock.auth.oidc.issuer"));
        String secret = settings.sessionSecret()
                .filter(text -> text.length() >= SHORTEST_SECRET)
                .orElseThrow(
                        () -> new ConfigurationException(
                                "crossdock.auth.oidc.session-secret must have " + SHORTEST_SECRET
                                        + " or more random characters, the same on every gateway. It encrypts the cookies of a sign-in"));
        OidcTenantConfigBuilder tenant = OidcTenantConfig.authServerUrl(issuer)
                .tenantId("board")
                .clientId(clientId)
                .applicationType(io.quarkus.oidc.runtime.OidcTenantConfig.ApplicationType.WEB_APP)
                .connectionTimeout(Duration.ofSeconds(3));
        settings.clientSecret().ifPresent(tenant::credentials);
        tenant.authentication()
                .pkceRequired()
                .nonceRequired()
                .stateSecret(secret)
                .scopes(settings.scopes())
                .redirectPath(SIGN_IN)
                .errorPath("/")
                .forwardParams("prompt")
                .sessionAgeExtension(IDLE)
                .forceRedirectHttpsScheme(https)
                .cookieForceSecure(https)
                .end();
        tenant.token().refreshExpired().refreshTokenTimeSkew(RENEW_AHEAD).end();
        return tenant.tokenStateManager().encryptionSecret(secret).end().build();
    }

    @Override
    public Uni<OidcTenantConfig> resolve(RoutingContext call, OidcRequestContext<OidcTenantConfig> context) {
        return Uni.createFrom().item(tenant);
    }

    public boolean areOffered() {
        return tenant != null;
    }

    /** Signing in and out must not renew the session that they replace. */
    boolean isIn(RoutingContext call) {
        boolean replaces = call.normalizedPath().equals(SIGN_IN)
                || (call.normalizedPath().equals("/board/session")
                        && call.request().method().equals(HttpMethod.DELETE));
        return tenant != null && !replaces && cookies(call).findAny().isPresent();
    }

    /** The names of those that hold the request's session. */
    public static Stream<String> cookies(RoutingContext call) {
        return call.request().cookies().stream().map(Cookie::getName).filter(name -> name.startsWith(COOKIES));
    }

    Uni<Visit> identify(RoutingContext call) {
        // Quarkus would send a session that has lapsed to the provider, where a script cannot follow.
        call.remove(QuarkusHttpUser.AUTH_FAILURE_HANDLER);
        return QuarkusHttpUser.getSecurityIdentity(call, null)
                .chain(identity -> Uni.createFrom()
                        .completionStage(call.vertx()
                                .executeBlocking(() -> visit(identity), false)
                                .toCompletionStage()))
                .onFailure()
                .recoverWithItem(failure -> new Visit(null, null, denial(failure), null));
    }

    private Visit visit(SecurityIdentity identity) throws ParseException {
        if (identity.isAnonymous()) {
            throw new AuthenticationFailedException();
        }
        JWTClaimsSet claims = JWTParser.parse(
                        identity.getCredential(IdTokenCredential.class).getToken())
                .getJWTClaimsSet();
        String accessToken = identity.getCredential(AccessTokenCredential.class).getToken();
        return Visit.by(null, claims.getExpirationTime().toInstant(), () -> identities.holderOf(claims, accessToken));
    }

    public static Denied denial(Throwable failure) {
        return failure instanceof AuthenticationException
                ? new Denied(Denied.Reason.UNAUTHENTICATED, "This sign-in has lapsed. Sign in again.")
                : new Denied(Denied.Reason.UNVERIFIABLE, "The identity provider does not answer. Try again.");
    }
}
