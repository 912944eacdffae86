package crossdock.internal.json.tokens;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Someone who has signed in.
 *
 * @param sites the ids of those at which the role holds, or {@link #EVERY_SITE}
 * @param carrier for the role of that name, whose trucks are the caller's; else null
 */
public record Caller(
        String name,
        Role role,
        List<String> sites,
        @Nullable String carrier) {
    public static final String EVERY_SITE = "*";

    /** Everyone, where nothing authenticates. */
    public static final Caller ANYONE = new Caller("", Role.ADMIN, List.of(EVERY_SITE));

    public Caller {
        sites = List.copyOf(sites);
    }

    public Caller(String name, Role role, List<String> sites) {
        this(name, role, sites, null);
    }

    public boolean reaches(String siteId) {
        return sites.contains(EVERY_SITE) || sites.contains(siteId);
    }
}
