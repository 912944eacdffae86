package crossdock.internal.live.visits;

import static java.util.Objects.requireNonNull;

import crossdock.internal.model.rules.Cargo;
import crossdock.internal.model.rules.CostBreakdown;
import crossdock.internal.model.rules.LinkCosts;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Transfer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a dock's stays make of each load. */
public final class Moves {
    private Moves() {}

    public static TruckVisit.Move of(ProblemData data, Stays stays, Transfer load) {
        LinkCosts links = data.linkCosts();
        TruckVisit.Route taken = links.isDirect(load, stays) ? TruckVisit.Route.DIRECT : TruckVisit.Route.STORAGE;
        return new TruckVisit.Move(
                data.truck(load.from()).id(),
                data.truck(load.to()).id(),
                load.destination(),
                load.units(),
                links.isMissed(load, stays) ? TruckVisit.Route.MISSED : taken,
                CostBreakdown.ofLoad(data, stays, load));
    }

    /** For a load that is booked on a truck. */
    public static TruckVisit.Move of(ProblemData data, Cargo.Stranded stranded) {
        TruckVisit.Route unmissed = stranded.cause() == Cargo.Cause.AFTER_PLANNING_WINDOW
                ? TruckVisit.Route.STORAGE
                : TruckVisit.Route.NO_TRUCK;
        return new TruckVisit.Move(
                data.truck(stranded.from()).id(),
                requireNonNull(stranded.load().to()),
                null,
                stranded.load().units(),
                stranded.cause().isMiss() ? TruckVisit.Route.MISSED : unmissed,
                CostBreakdown.ofLoad(data, stranded));
    }

    /** By the id of each truck that brings or takes them. */
    static Map<String, List<TruckVisit.Move>> byTruck(ProblemData data, Stays stays) {
        Stream<TruckVisit.Move> carried = data.cargo().transfers().stream()
                .filter(load -> stays.isPlaced(load.from()) && stays.isPlaced(load.to()))
                .map(load -> of(data, stays, load))
                // Freight by destination that misses one truck takes the next.
                .filter(move -> move.destination() == null || move.route() != TruckVisit.Route.MISSED);
        Stream<TruckVisit.Move> left = data.cargo().stranded().stream()
                .filter(stranded -> stranded.load().to() != null)
                .map(stranded -> of(data, stranded));
        Map<String, List<TruckVisit.Move>> moves = new HashMap<>();
        Stream.concat(carried, left).forEach(move -> {
            if (move.destination() == null) {
                moves.computeIfAbsent(move.from(), id -> new ArrayList<>()).add(move);
            }
            if (move.route() != TruckVisit.Route.NO_TRUCK) {
                moves.computeIfAbsent(move.to(), id -> new ArrayList<>()).add(move);
            }
        });
        return moves;
    }
}
