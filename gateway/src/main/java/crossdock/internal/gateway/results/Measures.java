package crossdock.internal.gateway.results;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.json.Json;
import crossdock.internal.json.PlanJson;
import crossdock.internal.live.days.Dockings;
import crossdock.internal.live.visits.TruckVisit;
import crossdock.internal.model.Actuals;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Cost;
import crossdock.internal.model.CostPart;
import crossdock.internal.model.Span;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Predicate;

/** What some visits add up to. Each measure rests on the visits that have the reports which it needs. */
final class Measures {
    /** A truck that docks this near its planned start has kept to it. */
    private static final Duration NEAR = Duration.ofMinutes(15);

    private final Map<TruckVisit.Status, Long> outcomes = new EnumMap<>(TruckVisit.Status.class);
    private final Mean onSite = new Mean();
    private final Mean inYard = new Mean();
    private final Mean onTime = new Mean();
    private final Mean atPlannedDoor = new Mean();
    private final Mean atPlannedTime = new Mean();
    private long detained;
    private long detentionMinutes;
    private long pallets;
    private long direct;
    private long leftBehind;
    private long doorMinutes;
    private long workerMinutes;
    private Cost cost = Cost.ZERO;

    /** @param counted those of its moves that are to count here */
    void add(TruckVisit visit, Predicate<TruckVisit.Move> counted) {
        outcomes.merge(visit.status(), 1L, Long::sum);
        Actuals actuals = visit.truck().actuals();
        Instant departed = actuals.departedAt();
        if (departed == null) {
            return;
        }
        if (actuals.arrivedAt() != null && !visit.truck().terms().drop()) {
            onSite.add((double) new Span(actuals.arrivedAt(), departed).minutes());
            visit.atDoor()
                    .ifPresent(stay ->
                            inYard.add((double) new Span(requireNonNull(actuals.arrivedAt()), stay.from()).minutes()));
        }
        Instant due = visit.truck().due();
        if (due != null && !visit.truck().isInbound()) {
            onTime.addCase(new Span(due, departed).minutes() <= 0);
        }
        if (visit.detention() != null && visit.detention().minutes() > 0) {
            detained++;
            detentionMinutes += visit.detention().minutes();
        }
        visit.atDoor().ifPresent(stay -> addStay(visit, stay));
        cost = cost.plus(visit.cost());
        for (TruckVisit.Move move : visit.moves()) {
            if (counted.test(move)) {
                addMove(move);
            } else {
                cost = cost.minus(move.cost());
            }
        }
    }

    private void addStay(TruckVisit visit, Span stay) {
        doorMinutes += stay.minutes();
        TruckVisit.Work work = visit.work();
        workerMinutes += visit.truck().workers()
                * (work != null && work.held() ? Math.min(work.minutes(), stay.minutes()) : stay.minutes());
        Assignment planned = visit.planned();
        if (planned != null) {
            atPlannedDoor.addCase(planned.door().equals(visit.truck().actuals().door()));
            atPlannedTime.addCase(
                    Duration.between(planned.start(), stay.from()).abs().compareTo(NEAR) <= 0);
        }
    }

    private void addMove(TruckVisit.Move move) {
        pallets += move.units();
        direct += move.route() == TruckVisit.Route.DIRECT ? move.units() : 0;
        leftBehind +=
                move.route() == TruckVisit.Route.MISSED || move.route() == TruckVisit.Route.NO_TRUCK ? move.units() : 0;
    }

    /** What belongs to a day and to no one visit: shortages, and freight that was cleared off the floor. */
    void add(Dockings day) {
        long cleared = requireNonNull(day.clearedPallets());
        pallets += cleared;
        leftBehind += cleared;
        cost = cost.plus(new Cost(Map.of(
                CostPart.LABOUR,
                day.cost().get(CostPart.LABOUR),
                CostPart.OVERFLOW,
                day.cost().get(CostPart.OVERFLOW))));
    }

    long trucks() {
        return count(TruckVisit.Status.DEPARTED);
    }

    private long count(TruckVisit.Status status) {
        return outcomes.getOrDefault(status, 0L);
    }

    ObjectNode write() {
        return Json.object()
                .put("trucks", trucks())
                .put("unreported", count(TruckVisit.Status.PRESUMED))
                .put("noShows", count(TruckVisit.Status.NO_SHOW))
                .put("cancelled", count(TruckVisit.Status.CANCELLED))
                .put("minutesOnSite", onSite.value())
                .put("minutesInYard", inYard.value())
                .put("detainedTrucks", detained)
                .put("detentionMinutes", detentionMinutes)
                .put("onTimePercent", onTime.value())
                .put("pallets", pallets)
                .put("directPercent", Mean.ratio(100.0 * direct, (double) pallets))
                .put("leftBehind", leftBehind)
                .put("doorHours", Mean.ratio((double) doorMinutes, 60))
                .put("workerHours", Mean.ratio((double) workerMinutes, 60))
                .put("plannedDoorPercent", atPlannedDoor.value())
                .put("plannedTimePercent", atPlannedTime.value())
                .set("cost", PlanJson.write(cost));
    }

    /** With its use of what the site had. */
    ObjectNode write(Availability had) {
        return write().put("doorUsePercent", Mean.ratio(100.0 * doorMinutes, (double) had.openMinutes() * had.doors()))
                .put("crewUsePercent", Mean.ratio(100.0 * workerMinutes, (double) had.workerMinutes()));
    }
}
