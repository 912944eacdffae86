package crossdock.internal.gateway.access;

import static java.util.Objects.requireNonNull;

import com.nimbusds.jwt.JWTClaimsSet;
import crossdock.internal.http.Exposure;
import crossdock.internal.json.tokens.AccessToken;
import crossdock.internal.json.tokens.Caller;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Says whose a credential is. */
@Singleton
public final class Identities {
    private static final Logger LOG = Logger.getLogger(Identities.class);

    private final @Nullable TokenFile tokens;
    private final @Nullable OidcProvider provider;
    private final ScheduledExecutorService reloader = Executors.newSingleThreadScheduledExecutor();

    @SuppressWarnings("FutureReturnValueIgnored") // Each reload handles its own failure.
    Identities(AuthSettings settings, Exposure exposure, MeterRegistry registry) {
        TokenFile file = settings.tokensFile().map(TokenFile::new).orElse(null);
        tokens = file;
        provider = settings.oidc()
                .issuer()
                .map(issuer -> new OidcProvider(issuer, settings.oidc()))
                .orElse(null);
        if (file == null && provider == null && !exposure.isLoopbackOnly()) {
            if (!settings.allowUnauthenticated()) {
                throw new ConfigurationException("The gateway would listen beyond loopback with no authentication. "
                        + "Set crossdock.auth.tokens-file or crossdock.auth.oidc.issuer. To let anyone who can reach it "
                        + "read and change every site, set crossdock.auth.allow-unauthenticated=true.");
            }
            LOG.warn("Nothing authenticates: anyone who can reach this gateway can read and change every site.");
        }
        Gauge.builder("crossdock.tokens.outdated", () -> file == null || file.isCurrent() ? 0 : 1)
                .description("1 while the file of tokens cannot be read, so that its changes do not hold")
                .register(registry);
        if (file != null) {
            reloader.scheduleWithFixedDelay(file::reload, 1, 1, TimeUnit.SECONDS);
        }
    }

    public boolean areRequired() {
        return tokens != null || provider != null;
    }

    /** Whether {@link #holderOf} may have to wait for the network. */
    boolean isForProvider(@Nullable String credential) {
        return provider != null && credential != null && !credential.startsWith(AccessToken.PREFIX);
    }

    /** May wait for the provider. */
    Caller holderOf(JWTClaimsSet idToken, String accessToken) {
        return requireNonNull(provider).holderOf(idToken, accessToken);
    }

    /** Throws {@link Denied} if it is nobody's. */
    public Caller holderOf(@Nullable String credential) {
        if (!areRequired()) {
            return Caller.ANYONE;
        }
        if (credential == null) {
            throw new Denied(Denied.Reason.UNAUTHENTICATED, "Send a token, in the header Authorization: Bearer TOKEN.");
        }
        return tokens == null || isForProvider(credential)
                ? requireNonNull(provider).holderOf(credential)
                : tokens.holderOf(credential, Instant.now());
    }

    @PreDestroy
    void close() {
        reloader.shutdownNow();
    }
}
