package crossdock.internal.live.visits;

import java.time.ZoneId;
import java.util.List;

/**
 * What the record of one day gains and loses.
 *
 * @param withdrawn visits that a correction has reopened, or moved to another day
 * @param visits each replaces any earlier one with its key
 */
public record VisitNews(VisitDay day, ZoneId zone, List<TruckVisit.Key> withdrawn, List<TruckVisit> visits) {}
