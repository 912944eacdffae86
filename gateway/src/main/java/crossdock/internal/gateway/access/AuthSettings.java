package crossdock.internal.gateway.access;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.nio.file.Path;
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
    }
}
