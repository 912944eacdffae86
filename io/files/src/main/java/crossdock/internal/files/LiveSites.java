package crossdock.internal.files;

import crossdock.internal.model.Site;
import crossdock.internal.model.Truck;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;

/** The sites of a running system, as an import needs them. */
public interface LiveSites {
    /**
     * A site as it stands.
     *
     * @param now on the site's clock
     */
    record State(Site site, List<Truck> trucks, Instant now) {}

    Optional<State> find(String siteId);

    /** A change takes a moment to show, and a script sends its next file at once. */
    default Duration patience() {
        return Duration.ofSeconds(3);
    }

    /** Looks until the site is there and ready, or patience runs out. */
    default Optional<State> await(String siteId, Predicate<State> ready) {
        long deadline = System.nanoTime() + patience().toNanos();
        Optional<State> found = find(siteId);
        while (found.filter(ready).isEmpty() && System.nanoTime() - deadline < 0) {
            LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
            found = find(siteId);
        }
        return found;
    }
}
