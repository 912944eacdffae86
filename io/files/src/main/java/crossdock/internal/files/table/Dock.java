package crossdock.internal.files.table;

import crossdock.internal.model.Site;
import crossdock.internal.model.Truck;
import java.time.ZoneId;
import java.util.List;

/**
 * What trucks are read for.
 *
 * @param site the one that they will be planned at
 * @param booked the trucks that the site has already
 */
public record Dock(Site site, boolean periodIsStated, List<Truck> booked) {
    ZoneId zone() {
        return site.zone();
    }
}
