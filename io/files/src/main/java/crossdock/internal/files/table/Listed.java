package crossdock.internal.files.table;

import crossdock.internal.model.Truck;
import java.util.List;

/**
 * What tables list.
 *
 * @param calledOff the ids of the site's trucks that they have as cancelled or as no-shows
 */
public record Listed(List<Truck> trucks, List<String> calledOff) {}
