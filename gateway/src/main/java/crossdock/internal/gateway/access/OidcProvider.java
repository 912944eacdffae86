package crossdock.internal.gateway.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.jwk.source.RateLimitReachedException;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.DefaultJOSEObjectTypeVerifier;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jose.util.Resource;
import com.nimbusds.jose.util.ResourceRetriever;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.proc.BadJWTException;
import com.nimbusds.jwt.proc.DefaultJWTClaimsVerifier;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import com.nimbusds.jwt.proc.ExpiredJWTException;
import crossdock.internal.http.Exposure;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.json.tokens.Caller;
import crossdock.internal.json.tokens.Role;
import crossdock.internal.model.Words;
import io.quarkus.runtime.configuration.ConfigurationException;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.text.ParseException;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/** Checks bearer tokens against the keys that their provider publishes, which it fetches on first use. */
final class OidcProvider {
    private static final Logger LOG = Logger.getLogger(OidcProvider.class);
    private static final ResourceRetriever HTTP = new DefaultResourceRetriever(3_000, 3_000, 1 << 20);

    /** A key that the provider has withdrawn works this much longer. */
    private static final Duration KEYS_FRESH = Duration.ofMinutes(5);

    /** While the provider is away, its last keys hold this long after they were fetched. */
    private static final Duration KEYS_IN_OUTAGE = Duration.ofMinutes(50);

    private final AuthSettings.Oidc settings;
    private final String issuer;
    private final DefaultJWTProcessor<SecurityContext> processor = new DefaultJWTProcessor<>();
    private volatile boolean reachable = true;

    OidcProvider(String issuer, AuthSettings.Oidc settings) {
        this.issuer = issuer;
        this.settings = settings;
        String audience = settings.audience()
                .orElseThrow(
                        () -> new ConfigurationException(
                                "crossdock.auth.oidc.audience is missing. Without it, a token for any other application would do"));
        Set<JWSAlgorithm> asymmetric = new HashSet<>(JWSAlgorithm.Family.RSA);
        asymmetric.addAll(JWSAlgorithm.Family.EC);
        try {
            URL discovery = secure(issuer.replaceFirst("/$", "") + "/.well-known/openid-configuration");
            processor.setJWSKeySelector(new JWSVerificationKeySelector<>(
                    asymmetric,
                    JWKSourceBuilder.create(discovery, this::keys)
                            .cache(KEYS_FRESH.toMillis(), JWKSourceBuilder.DEFAULT_CACHE_REFRESH_TIMEOUT)
                            .refreshAheadCache(false)
                            .outageTolerant(KEYS_IN_OUTAGE.toMillis())
                            .build()));
        } catch (MalformedURLException unusable) {
            throw new ConfigurationException("crossdock.auth.oidc.issuer: " + unusable.getMessage());
        }
        processor.setJWSTypeVerifier(new DefaultJOSEObjectTypeVerifier<>(
                JOSEObjectType.JWT, new JOSEObjectType("at+jwt"), new JOSEObjectType("application/at+jwt"), null));
        processor.setJWTClaimsSetVerifier(new DefaultJWTClaimsVerifier<>(
                audience, new JWTClaimsSet.Builder().issuer(issuer).build(), Set.of("sub", "exp")));
    }

    private Resource keys(URL discovery) throws IOException {
        try {
            JsonNode document =
                    Json.parse(HTTP.retrieveResource(discovery).getContent().getBytes(UTF_8));
            Resource keys =
                    HTTP.retrieveResource(secure(document.path("jwks_uri").asText()));
            reachable = true;
            return keys;
        } catch (IOException | BadInput failure) {
            LOG.warnf("Could not get the keys of %s: %s", issuer, failure.getMessage());
            reachable = false;
            throw new IOException(failure);
        }
    }

    /** Whoever can swap the keys on their way can sign in as anyone. */
    private static URL secure(String address) throws MalformedURLException {
        try {
            URI uri = new URI(address);
            if (uri.getHost() != null
                    && ("https".equals(uri.getScheme())
                            || ("http".equals(uri.getScheme()) && Exposure.isLoopback(uri.getHost())))) {
                return uri.toURL();
            }
        } catch (URISyntaxException malformed) {
            throw new MalformedURLException(malformed.getMessage());
        }
        throw new MalformedURLException(Field.quoted(address) + " must begin with https://");
    }

    /** May wait for the provider. */
    Caller holderOf(String token) {
        return callerOf(verify(token));
    }

    /** Of a browser's session, whose ID token Quarkus has verified. Providers differ in which token gets the roles. */
    Caller holderOf(JWTClaimsSet idToken, String accessToken) {
        try {
            return values(idToken, settings.rolesClaim()).isEmpty() ? holderOf(accessToken) : callerOf(idToken);
        } catch (Denied unfit) {
            throw unfit.reason() == Denied.Reason.UNAUTHENTICATED
                    ? new Denied(
                            Denied.Reason.FORBIDDEN,
                            "The ID token has no claim " + settings.rolesClaim()
                                    + ", and the access token is of no use either. " + unfit.getMessage())
                    : unfit;
        }
    }

    private Caller callerOf(JWTClaimsSet claims) {
        List<String> roles = values(claims, settings.rolesClaim());
        Role role = Stream.of(Role.values())
                .filter(each -> roles.contains(Words.of(each)))
                .max(Comparator.naturalOrder())
                .orElseThrow(() -> new Denied(
                        Denied.Reason.FORBIDDEN,
                        "The token's claim " + settings.rolesClaim()
                                + " has none of viewer, dispatcher, admin and carrier."));
        String name = values(claims, settings.nameClaim()).stream()
                .filter(text -> !text.isBlank())
                .findFirst()
                .orElse(claims.getSubject());
        List<String> carriers = values(claims, settings.carrierClaim());
        if (role == Role.CARRIER && (carriers.size() != 1 || carriers.get(0).isBlank())) {
            throw new Denied(
                    Denied.Reason.FORBIDDEN,
                    "A carrier's token must name one carrier in the claim " + settings.carrierClaim() + ".");
        }
        return new Caller(
                name,
                role,
                values(claims, settings.sitesClaim()),
                role == Role.CARRIER ? carriers.get(0).strip() : null);
    }

    private JWTClaimsSet verify(String token) {
        try {
            return processor.process(token, null);
        } catch (ExpiredJWTException expired) {
            throw new Denied(Denied.Reason.UNAUTHENTICATED, "This token has expired.");
        } catch (BadJWTException unfit) {
            throw new Denied(
                    Denied.Reason.UNAUTHENTICATED, "This token is not for this gateway: " + unfit.getMessage());
        } catch (KeySourceException noKeys) {
            // An unknown key makes the library ask again, but not as often as a stranger might like.
            throw noKeys instanceof RateLimitReachedException && reachable
                    ? unsigned()
                    : new Denied(Denied.Reason.UNVERIFIABLE, "The identity provider does not answer. Try again.");
        } catch (ParseException | BadJOSEException | JOSEException | RuntimeException malformed) {
            throw unsigned();
        }
    }

    private static Denied unsigned() {
        return new Denied(Denied.Reason.UNAUTHENTICATED, "This token is not one that the identity provider signed.");
    }

    /** A claim's name may have dots of its own, as a URL does. Otherwise they lead into nested objects. */
    private static List<String> values(JWTClaimsSet claims, String name) {
        JsonNode all = Json.parse(claims.toString().getBytes(UTF_8));
        JsonNode claim = all.has(name) ? all.path(name) : all.at("/" + name.replace('.', '/'));
        return (claim.isArray() ? claim.valueStream() : Stream.of(claim))
                .filter(value -> value.isTextual() || value.isIntegralNumber())
                .map(JsonNode::asText)
                .toList();
    }
}
