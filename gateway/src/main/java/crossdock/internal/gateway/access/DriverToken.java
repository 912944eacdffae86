package crossdock.internal.gateway.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import crossdock.internal.json.tokens.AccessToken;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The secret in a driver's link. It names its site and truck, so that any gateway knows where to look for its hash. */
public record DriverToken(String siteId, String truckId, String secret) {
    private static final Pattern FORM = Pattern.compile("cdd_([\\w-]{1,200})\\.[\\w-]{22}");
    private static final int RANDOM_BYTES = 16;

    public static DriverToken create(String siteId, String truckId) {
        byte[] random = new byte[RANDOM_BYTES];
        new SecureRandom().nextBytes(random);
        Base64.Encoder encoder = Base64.getUrlEncoder().withoutPadding();
        String place = encoder.encodeToString((siteId + "\t" + truckId).getBytes(UTF_8));
        return new DriverToken(siteId, truckId, "cdd_" + place + "." + encoder.encodeToString(random));
    }

    /** Only reads it. Empty for any other text. */
    public static Optional<DriverToken> parse(@Nullable String text) {
        Matcher form = FORM.matcher(Objects.toString(text, ""));
        if (!form.matches() || form.group(1).length() % 4 == 1) {
            return Optional.empty();
        }
        String[] place = new String(Base64.getUrlDecoder().decode(form.group(1)), UTF_8).split("\t", -1);
        return place.length == 2 ? Optional.of(new DriverToken(place[0], place[1], form.group())) : Optional.empty();
    }

    public String sha256() {
        return AccessToken.hash(secret);
    }

    @Override
    public String toString() {
        return "a link to " + truckId + " at " + siteId;
    }
}
