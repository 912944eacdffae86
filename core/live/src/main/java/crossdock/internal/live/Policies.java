package crossdock.internal.live;

import crossdock.internal.model.Policy;
import crossdock.internal.model.Site;
import crossdock.internal.model.Strategy;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;

/** Whose plan a site's policy asks for. */
final class Policies {
    private Policies() {}

    /** Empty where the better of the two paths is wanted. */
    static Optional<Strategy> wanted(SiteStore store, Instant now) {
        Site site = store.site();
        LocalDate today = site.dateAt(now);
        if (site.live().policy() != Policy.SPLIT) {
            Trial.endIfLapsed(store, today);
        }
        return switch (site.live().policy()) {
            case BEST -> Optional.empty();
            case INTEGRATED -> Optional.of(Strategy.INTEGRATED);
            case SEQUENTIAL -> Optional.of(Strategy.SEQUENTIAL);
            case SPLIT -> Optional.of(Trial.underWay(store, today).armOn(site.id(), today));
        };
    }
}
