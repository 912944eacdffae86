package crossdock.internal.live.visits;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Cost;
import crossdock.internal.model.CostPart;
import crossdock.internal.model.DueIs;
import crossdock.internal.model.Grid;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.Span;
import crossdock.internal.model.Truck;
import crossdock.internal.model.rules.CostBreakdown;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.TimeCharges;
import crossdock.internal.model.rules.Window;
import crossdock.internal.model.rules.Windows;
import crossdock.internal.planning.report.Plans;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads each truck's visit off a running dock. */
public final class VisitReader {
    private final Problem problem;
    private final ProblemData data;
    private final Stays stays;
    private final Map<String, Assignment> planned;
    private final Map<String, List<TruckVisit.Move>> moves;

    public VisitReader(ProblemData unallocated) {
        problem = unallocated.problem();
        stays = Stays.of(unallocated, problem.previous());
        for (int truck = 0; truck < unallocated.trucks(); truck++) {
            Window window = unallocated.window(truck);
            // The previous plan may be older than the truck's reports.
            if (window.docked()) {
                stays.set(
                        truck,
                        window.door(),
                        window.earliestStart(),
                        window.left() ? window.earliestEnd() : Math.max(window.earliestEnd(), stays.end(truck)));
            }
        }
        data = unallocated.under(stays);
        planned = Assignment.byTruck(problem.previous());
        planned.putAll(Assignment.byTruck(requireNonNull(problem.present()).planned()));
        moves = Moves.byTruck(data, stays);
    }

    public static TruckVisit cancelled(Site site, Truck booking) {
        return new TruckVisit(
                site.dateAt(booking.arrival()),
                TruckVisit.Status.CANCELLED,
                booking,
                null,
                null,
                null,
                null,
                List.of(),
                Cost.ZERO);
    }

    public List<TruckVisit> all() {
        return problem.trucks().stream()
                .map(truck -> of(truck, null, List.of()))
                .toList();
    }

    /**
     * The visit as it stands.
     *
     * @param past the stay of a truck that has left, which counts if the dock can no longer show it
     * @param settled its moves that have gone from the dock with their other truck
     */
    public TruckVisit of(Truck truck, @Nullable Assignment past, List<TruckVisit.Move> settled) {
        Integer index = data.truckIndex(truck.id());
        boolean placed = index != null
                && stays.isPlaced(index)
                && (past == null || data.window(index).left());
        Assignment stay =
                index != null && placed ? Plans.assignment(data, stays, index).withoutTakes() : past;
        List<TruckVisit.Move> own = movesOf(truck, settled);
        Instant end = endOf(truck, stay);
        TruckVisit.Status status = past != null && truck.actuals().departedAt() == null
                ? TruckVisit.Status.PRESUMED
                : status(truck, index);
        Cost shunt = index != null && placed
                ? new Cost(Map.of(
                        CostPart.SHUNT, CostBreakdown.ofStay(data, stays, index).get(CostPart.SHUNT)))
                : Cost.ZERO;
        TruckVisit.Detention detention = end == null ? null : detention(truck, end);
        return new TruckVisit(
                dateOf(truck, status == TruckVisit.Status.EXPECTED ? null : stay),
                status,
                truck,
                stay,
                plannedStay(truck),
                index != null && placed ? work(truck, index, own) : null,
                detention,
                own,
                own.stream()
                        .map(TruckVisit.Move::cost)
                        .reduce(end == null ? shunt : shunt.plus(timeCost(truck, end, detention)), Cost::plus));
    }

    private @Nullable Assignment plannedStay(Truck truck) {
        Assignment stay = planned.get(truck.id());
        return stay == null || truck.actuals().dockedAt() == null ? null : stay.withoutTakes();
    }

    private static @Nullable Instant endOf(Truck truck, @Nullable Assignment stay) {
        return truck.actuals().departedAt() != null || stay == null
                ? truck.actuals().departedAt()
                : stay.end();
    }

    private List<TruckVisit.Move> movesOf(Truck truck, List<TruckVisit.Move> settled) {
        List<TruckVisit.Move> current = moves.getOrDefault(truck.id(), List.of());
        Set<List<String>> pairs = current.stream()
                .filter(move -> move.destination() == null)
                .map(move -> List.of(move.from(), move.to()))
                .collect(Collectors.toSet());
        return Stream.concat(
                        settled.stream().filter(move -> !pairs.contains(List.of(move.from(), move.to()))),
                        current.stream())
                .sorted(Comparator.comparing(TruckVisit.Move::from).thenComparing(TruckVisit.Move::to))
                .toList();
    }

    private LocalDate dateOf(Truck truck, @Nullable Assignment stay) {
        return problem.site()
                .dateAt(requireNonNullElse(truck.actuals().dockedAt(), stay == null ? truck.comesAt() : stay.start()));
    }

    private TruckVisit.Status status(Truck truck, @Nullable Integer index) {
        if (truck.actuals().departedAt() != null) {
            return TruckVisit.Status.DEPARTED;
        }
        if (index == null && !data.omissions().waiting().contains(truck.id())) {
            return Windows.isOverdue(problem, truck) ? TruckVisit.Status.NO_SHOW : TruckVisit.Status.UNSERVED;
        }
        if (index != null && data.window(index).docked()) {
            return data.window(index).left() ? TruckVisit.Status.PRESUMED : TruckVisit.Status.DOCKED;
        }
        return truck.actuals().hasCome() ? TruckVisit.Status.ARRIVED : TruckVisit.Status.EXPECTED;
    }

    /** Whether it was held must not depend on how long it really stayed, or handling times would seem shorter than they are. */
    private TruckVisit.Work work(Truck truck, int index, List<TruckVisit.Move> own) {
        Grid grid = problem.grid();
        int minutes = requireNonNullElse(data.truck(index).handlingMinutes(), grid.periodMinutes());
        Assignment intended = planned.get(truck.id());
        boolean held = truck.terms().keepsDoor()
                || (intended != null
                        && grid.floor(intended.end()) - grid.floor(intended.start()) > grid.periodsFor(minutes))
                || (!truck.isInbound() && own.stream().anyMatch(move -> move.route() == TruckVisit.Route.DIRECT));
        long taken = own.stream()
                .filter(move -> move.route() != TruckVisit.Route.MISSED)
                .mapToLong(TruckVisit.Move::units)
                .sum();
        return new TruckVisit.Work(minutes, truck.isInbound() ? truck.units() : taken, held);
    }

    private TruckVisit.@Nullable Detention detention(Truck truck, Instant end) {
        Duration free = truck.terms()
                .detention()
                .or(problem.site().prices().detention())
                .freeTime();
        return TimeCharges.detention(problem, truck)
                .map(charge -> {
                    long minutes = Math.max(0, new Span(charge.from(), end).minutes());
                    return new TruckVisit.Detention(
                            charge.from().minus(free),
                            charge.from(),
                            minutes,
                            charge.rate().amount(),
                            charge.rate().ofMinutes(problem.grid(), minutes));
                })
                .orElse(null);
    }

    private Cost timeCost(Truck truck, Instant end, TruckVisit.@Nullable Detention detention) {
        Instant due = truck.due();
        long late = due == null || truck.dueIs() == DueIs.HARD ? 0 : Math.max(0, new Span(due, end).minutes());
        return new Cost(Map.of(
                CostPart.DELAY,
                TimeCharges.delayRate(problem.site(), truck).ofMinutes(problem.grid(), late),
                CostPart.DETENTION,
                detention == null ? BigDecimal.ZERO : detention.cost()));
    }
}
