package crossdock.internal.json.tokens;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** What is stored of a token. Its secret has 192 random bits, so a fast hash without salt is enough. */
public record AccessToken(
        Caller holder, String sha256, @Nullable Instant expires) {
    /** Tells ours from a provider's, and lets a scanner find one that has leaked. */
    public static final String PREFIX = "cdk_";

    public static String newSecret() {
        byte[] random = new byte[24];
        new SecureRandom().nextBytes(random);
        return PREFIX + HexFormat.of().formatHex(random);
    }

    public static String hash(String secret) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(secret.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    public boolean hasExpired(Instant now) {
        return expires != null && !now.isBefore(expires);
    }
}
