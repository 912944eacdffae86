package crossdock.internal.gateway.webhooks;

import crossdock.internal.http.Exposure;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.Field;
import io.quarkus.runtime.configuration.ConfigurationException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Where the operator lets webhooks go. Without this, a site's admin could make the gateway call whatever it can reach. */
public final class AllowedHosts {
    public static final String SETTING = "crossdock.webhooks.allowed-hosts";

    private static final String LOOPBACK = "loopback";
    private static final int LONGEST_URL = 2_000;
    private static final Pattern ENTRY =
            Pattern.compile("((\\*\\.)?[a-z0-9][a-z0-9.-]*|\\[[0-9a-f:.]+])(:[0-9]{1,5})?");

    private final List<String> entries;

    /** Each is a host, or {@code *.} and a domain, with or without a port; or else {@code loopback}. */
    public AllowedHosts(List<String> entries) {
        this.entries = entries.stream()
                .map(entry -> entry.strip().toLowerCase(Locale.ROOT))
                .toList();
        for (String entry : this.entries) {
            if (!ENTRY.matcher(entry).matches()) {
                throw new ConfigurationException(SETTING + ": " + Field.quoted(entry)
                        + " must be like tms.example.com, *.example.com, 10.0.0.7:8443 or loopback");
            }
        }
    }

    /** Throws {@link BadInput} for an address that no webhook may have. */
    public URI check(String url) {
        URI address = parse(url);
        String host = address.getHost().toLowerCase(Locale.ROOT);
        int usualPort = address.getScheme().equals("https") ? 443 : 80;
        String withPort = host + ":" + (address.getPort() < 0 ? usualPort : address.getPort());
        if (entries.stream()
                .noneMatch(entry -> entry.equals(LOOPBACK)
                        ? Exposure.isLoopback(host)
                        : covers(entry, host) || covers(entry, withPort))) {
            throw new BadInput("url: webhooks may not go to " + withPort + ". Whoever runs the gateway can allow it in "
                    + SETTING);
        }
        return address;
    }

    private static boolean covers(String entry, String place) {
        return entry.startsWith("*.") ? place.endsWith(entry.substring(1)) : place.equals(entry);
    }

    private static URI parse(String url) {
        BadInput malformed =
                new BadInput("url: must be like https://tms.example.com/hooks, with no user or password, in up to "
                        + LONGEST_URL + " characters");
        try {
            URI address = new URI(url);
            if (url.length() > LONGEST_URL
                    || !url.matches("https?://.+")
                    || address.getHost() == null
                    || address.getRawUserInfo() != null
                    || address.getPort() > 65_535) {
                throw malformed;
            }
            return address;
        } catch (URISyntaxException unreadable) {
            throw malformed;
        }
    }
}
