package crossdock.internal.http;

import static java.util.Objects.requireNonNull;

import crossdock.internal.json.Field;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Where a service listens, and under which names and from which pages it may be called. */
@Singleton
public final class Exposure {
    private static final String ORIGINS = "crossdock.http.origins";
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[?::1]?");
    private static final Pattern ORIGIN = Pattern.compile("https?://[^/\\s*@?#]+");

    private final String address;
    private final List<String> origins;

    Exposure(
            @ConfigProperty(name = "quarkus.http.host") String address,
            @ConfigProperty(name = ORIGINS) Optional<List<String>> origins) {
        this.address = address;
        this.origins = origins.orElse(List.of()).stream()
                .map(origin -> origin.strip().toLowerCase(Locale.ROOT).replaceFirst("/$", ""))
                .toList();
        for (String origin : this.origins) {
            if (!ORIGIN.matcher(origin).matches()) {
                throw new ConfigurationException(
                        ORIGINS + ": " + Field.quoted(origin) + " must be like https://dock.example.com, with no path");
            }
        }
    }

    public static boolean isLoopback(String host) {
        return LOOPBACK.matcher(host).matches();
    }

    /** Whether browsers come only by TLS, which a proxy may end. */
    public boolean isHttpsOnly() {
        return !origins.isEmpty() && origins.stream().allMatch(origin -> origin.startsWith("https:"));
    }

    public boolean isLoopbackOnly() {
        return isLoopback(address);
    }

    /**
     * Any page can make a browser call loopback: under its own origin, or under a name of its own that it points there.
     *
     * @param authority the Host header
     * @return why the request is refused
     */
    Optional<String> objection(String authority, @Nullable String origin) {
        String called = authority.toLowerCase(Locale.ROOT);
        String host = hostOf(called);
        if (!answersTo(host)) {
            return refusal("Host", authority);
        }
        boolean welcome = origin == null
                || origins.contains(origin)
                || origin.equals("http://" + called)
                || origin.equals("https://" + called);
        return welcome ? Optional.empty() : refusal("Origin", requireNonNull(origin));
    }

    /** Probes and scrapes come by address, and no page can take an address over. */
    private boolean answersTo(String host) {
        return isLoopback(host)
                || origins.stream().anyMatch(known -> hostOf(known).equals(host))
                || (!isLoopbackOnly() && (origins.isEmpty() || host.matches("[0-9.]+|\\[[0-9a-f:.]+]")));
    }

    private static String hostOf(String place) {
        return place.replaceFirst("^https?://", "").replaceFirst(":\\d+$", "");
    }

    private static Optional<String> refusal(String header, String value) {
        return Optional.of("The " + header + " " + Field.quoted(value)
                + " is foreign. If that is where this service is meant to be reached, list it in " + ORIGINS + ".");
    }
}
