package crossdock.internal.gateway.access;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The settings under {@code crossdock.auth}. */
@ConfigMapping(prefix = "crossdock.auth")
public interface AuthSettings {
    Optional<Path> tokensFile();

    @WithDefault("false")
    boolean allowUnauthenticated();

    Oidc oidc();

    interface Oidc {
        Optional<String> issuer();

        Optional<String> audience();

        @WithDefault("roles")
        String rolesClaim();

        @WithDefault("sites")
        String sitesClaim();

        @WithDefault("preferred_username")
        String nameClaim();

        @WithDefault("carrier")
        String carrierClaim();

        /** With it, the board signs in through the provider. */
        Optional<String> clientId();

        Optional<String> clientSecret();

        /** Encrypts the cookies of that sign-in, alike on every gateway. */
        Optional<String> sessionSecret();

        /** Beside {@code openid}. */
        @WithDefault("profile")
        List<String> scopes();
    }
}
