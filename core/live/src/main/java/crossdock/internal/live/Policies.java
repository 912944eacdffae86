package crossdock.internal.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import crossdock.internal.model.Site;
import crossdock.internal.model.Strategy;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;

/** Which path a site's policy asks for. */
final class Policies {
    private Policies() {}

    /** Empty where the better of the two is wanted. */
    static Optional<Strategy> wantedPath(Site site, Instant now) {
        return switch (site.live().policy()) {
            case BEST -> Optional.empty();
            case INTEGRATED -> Optional.of(Strategy.INTEGRATED);
            case SEQUENTIAL -> Optional.of(Strategy.SEQUENTIAL);
            case SPLIT -> Optional.of(toss(site.id(), site.dateAt(now)) ? Strategy.INTEGRATED : Strategy.SEQUENTIAL);
        };
    }

    /** A bit of a digest, so that every gateway and every release tosses alike. */
    private static boolean toss(String siteId, LocalDate day) {
        return UUID.nameUUIDFromBytes((siteId + "\t" + day).getBytes(UTF_8)).getMostSignificantBits() < 0;
    }
}
