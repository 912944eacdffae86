package crossdock.internal.gateway.results;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.json.Json;
import crossdock.internal.live.visits.TruckVisit;
import crossdock.internal.model.Decimals;
import crossdock.internal.model.Span;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

/** How long trucks have been at their doors with no reason but their handling, as a line through their pallets. */
final class HandlingSample {
    private static final int LEAST_VISITS = 20;

    /** A longer stay is a parked trailer, or a report that was forgotten. */
    private static final int LONGEST_MINUTES = 6 * 60;

    private long visits;
    private double planned;
    private double units;
    private double minutes;
    private double unitsSquared;
    private double minutesSquared;
    private double products;

    void add(TruckVisit visit) {
        TruckVisit.Work work = visit.work();
        long stay = visit.atDoor().map(Span::minutes).orElse(0L);
        if (work != null && !work.held() && !visit.truck().terms().drop() && stay > 0 && stay <= LONGEST_MINUTES) {
            visits++;
            planned += work.minutes();
            units += (double) work.units();
            minutes += (double) stay;
            unitsSquared += Math.pow((double) work.units(), 2);
            minutesSquared += Math.pow((double) stay, 2);
            products += (double) work.units() * (double) stay;
        }
    }

    /** By least squares, with neither figure below zero. Empty without any visit. */
    Optional<ObjectNode> write() {
        if (visits == 0) {
            return Optional.empty();
        }
        double count = (double) visits;
        double variation = unitsSquared - units * units / count;
        double slope = variation < 1
                ? 0
                : Math.max(0, Math.min(products / unitsSquared, (products - units * minutes / count) / variation));
        double fixed = Math.max(0, (minutes - slope * units) / count);
        double errors = minutesSquared
                - 2 * (fixed * minutes + slope * products)
                + count * fixed * fixed
                + 2 * fixed * slope * units
                + slope * slope * unitsSquared;
        return Optional.of(Json.object()
                .put("visits", visits)
                .put("enough", visits >= LEAST_VISITS)
                .put("fixedMinutes", Math.round(fixed))
                .put("minutesPerUnit", Decimals.normal(BigDecimal.valueOf(slope).setScale(2, RoundingMode.HALF_UP)))
                .put("errorMinutes", Math.round(Math.sqrt(Math.max(0, errors) / count)))
                .put("meanMinutes", Mean.ratio(minutes, count))
                .put("plannedMinutes", Mean.ratio(planned, count)));
    }
}
