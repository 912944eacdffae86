package crossdock.internal.gateway.results;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.json.Json;
import crossdock.internal.live.visits.TruckVisit;
import crossdock.internal.model.Span;
import java.time.Instant;

/** How late some trucks have come, in the terms of a site's settings. */
final class LatenessSample {
    /** Later than this is late. */
    private static final int GRACE_MINUTES = 5;

    /** With fewer, a share is hardly better than a guess. */
    private static final int LEAST_VISITS = 20;

    private static final int MOST_MINUTES = 12 * 60;
    private static final double Z = 1.96;

    private long visits;
    private long late;
    private long minutes;

    void add(TruckVisit visit) {
        Instant arrived = visit.truck().actuals().arrivedAt();
        if (arrived != null) {
            long after = new Span(visit.truck().appointment(), arrived).minutes();
            visits++;
            late += after > GRACE_MINUTES ? 1 : 0;
            minutes += after > GRACE_MINUTES ? Math.min(MOST_MINUTES, after) : 0;
        }
    }

    boolean isEmpty() {
        return visits == 0;
    }

    /** The margin is half of Wilson's interval, at 95%. */
    ObjectNode write() {
        double share = (double) late / (double) visits;
        double margin = Z * Math.sqrt(visits * share * (1 - share) + Z * Z / 4) / (visits + Z * Z);
        ObjectNode json = Json.object()
                .put("visits", visits)
                .put("enough", visits >= LEAST_VISITS)
                .put("latePercent", Math.round(100 * share))
                .put("marginPercent", Math.round(100 * margin));
        return late == 0 ? json : json.put("lateMinutes", Math.round((double) minutes / (double) late));
    }
}
