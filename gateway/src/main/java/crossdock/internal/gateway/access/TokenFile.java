package crossdock.internal.gateway.access;

import static java.util.Objects.requireNonNull;

import crossdock.internal.json.BadInput;
import crossdock.internal.json.TokenJson;
import crossdock.internal.json.tokens.AccessToken;
import crossdock.internal.json.tokens.Caller;
import crossdock.internal.model.Words;
import io.quarkus.runtime.configuration.ConfigurationException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;

/** The access tokens, as their file last had them when it could be read. */
final class TokenFile {
    private static final Logger LOG = Logger.getLogger(TokenFile.class);

    private final Path file;
    private volatile Map<String, AccessToken> byHash;
    private volatile String fault = "";

    TokenFile(Path file) {
        this.file = file;
        try {
            byHash = read();
        } catch (BadInput bad) {
            throw new ConfigurationException("crossdock.auth.tokens-file: " + bad.getMessage());
        }
    }

    /** A file that is half written or mistyped must not lock everyone out. */
    void reload() {
        try {
            Map<String, AccessToken> tokens = read();
            if (!tokens.equals(byHash) || !isCurrent()) {
                LOG.infof("%s now has %s", file, Words.count(tokens.size(), "token"));
            }
            byHash = tokens;
            fault = "";
        } catch (BadInput bad) {
            if (!fault.equals(bad.getMessage())) {
                LOG.errorf("The earlier tokens still hold, and no change does. %s", bad.getMessage());
            }
            fault = requireNonNull(bad.getMessage());
        }
    }

    boolean isCurrent() {
        return fault.isEmpty();
    }

    private Map<String, AccessToken> read() {
        try {
            return TokenJson.read(Files.readAllBytes(file)).stream()
                    .collect(Collectors.toUnmodifiableMap(AccessToken::sha256, token -> token));
        } catch (IOException unreadable) {
            throw new BadInput(file + (Files.exists(file) ? ": it cannot be read" : ": no such file"));
        } catch (BadInput bad) {
            throw bad.within(file.toString());
        }
    }

    Caller holderOf(String secret, Instant now) {
        AccessToken token = byHash.get(AccessToken.hash(secret));
        if (token == null || token.hasExpired(now)) {
            throw new Denied(
                    Denied.Reason.UNAUTHENTICATED,
                    token == null ? "This token is not known, or has been removed." : "This token has expired.");
        }
        return token.holder();
    }
}
