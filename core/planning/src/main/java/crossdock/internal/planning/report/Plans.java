package crossdock.internal.planning.report;

import crossdock.internal.model.Actuals;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Cost;
import crossdock.internal.model.CostPart;
import crossdock.internal.model.Grid;
import crossdock.internal.model.Haul;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Present;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Proof;
import crossdock.internal.model.Site;
import crossdock.internal.model.Span;
import crossdock.internal.model.Stages;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Truck;
import crossdock.internal.model.Words;
import crossdock.internal.model.rules.Bounds;
import crossdock.internal.model.rules.CostBreakdown;
import crossdock.internal.model.rules.Demand;
import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Score;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Takes;
import crossdock.internal.model.rules.TimeCharges;
import crossdock.internal.model.rules.Transfer;
import crossdock.internal.model.rules.Validator;
import crossdock.internal.model.rules.Window;
import crossdock.internal.model.rules.Windows;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The only way from stays to a {@link Plan}, so that no plan leaves unvalidated or priced by other means. */
public final class Plans {
    private Plans() {}

    /** Adds what {@link Bounds} can prove to what the planner has proven. */
    public static Plan of(
            ProblemData problem, Stays planned, Strategy strategy, Proof proven, @Nullable Stages stages) {
        Stays stays = planned.with(problem.freight().inTime(planned));
        ProblemData data = problem.under(stays);
        List<String> faults = Validator.faults(data, stays);
        if (!faults.isEmpty()) {
            throw new IllegalStateException("the " + Words.of(strategy) + " plan is invalid: " + faults.get(0));
        }
        Score score = Pricing.score(data, stays);
        Cost cost = Pricing.cost(data, stays);
        long plainBound = Bounds.cost(data, score.overrun());
        BigDecimal bound =
                data.prices().decimal(plainBound).max(proven.lowerBound()).min(cost.total());
        boolean optimal = proven.optimal()
                || (score.overrun() == Bounds.overrun(data)
                        && (plainBound >= score.total() || bound.compareTo(cost.total()) == 0));
        List<Plan.Visit> visits = visits(data, stays);
        Moves moves = new Moves(data, stays);
        Rounding rounding = new Rounding(data, stays);
        List<Plan.Late> late =
                new Holdups(data, stays).late().stream().map(rounding::explain).toList();
        Site site = data.problem().site();
        Plan.Content content = new Plan.Content(
                new Plan.Units(site.grid().periodMinutes(), site.currency()),
                score.overrun(),
                cost,
                visits,
                moves.all(),
                late,
                moves.missed(),
                score.overrun() == 0 ? List.of() : new Overload(data, stays).overruns(late),
                data.omissions().unplanned(),
                data.omissions().waiting(),
                Warnings.of(data, visits, late, rounding),
                Workloads.of(data, stays));
        return new Plan(
                site.id(), site.zone(), strategy, new Proof(optimal, optimal ? cost.total() : bound), stages, content);
    }

    public static Plan of(ProblemData data, Stays stays, Strategy strategy) {
        return of(data, stays, strategy, Proof.NONE, null);
    }

    /** The stays in clock time, in order of start. */
    public static List<Assignment> assignments(ProblemData problem, Stays stays) {
        ProblemData data = problem.under(stays);
        return stays.byStart().stream()
                .map(truck -> assignment(data, stays, truck))
                .toList();
    }

    public static Assignment assignment(ProblemData data, Stays stays, int truck) {
        Grid grid = data.problem().grid();
        return new Assignment(
                data.truck(truck).id(),
                data.door(stays.door(truck)).id(),
                grid.instant(stays.start(truck)),
                grid.instant(stays.end(truck)),
                Takes.of(data, stays, truck));
    }

    private static List<Plan.Visit> visits(ProblemData data, Stays stays) {
        Present present = data.problem().present();
        Map<String, Assignment> planned = Assignment.byTruck(data.problem().previous());
        planned.putAll(Assignment.byTruck(present == null ? List.of() : present.planned()));
        List<Plan.Visit> visits = new ArrayList<>();
        for (int index : stays.byStart()) {
            Truck truck = data.truck(index);
            Assignment stay = assignment(data, stays, index);
            Window window = data.window(index);
            visits.add(new Plan.Visit(
                    stay,
                    truck.direction(),
                    window.delay(stays.end(index)),
                    truck.carrier(),
                    truck.reference(),
                    truck.attributes(),
                    status(data.problem(), truck, window),
                    keeps(stay, truck.pin(), data.problem().grid()),
                    truck.actuals(),
                    truck.actuals().dockedAt() == null
                            ? null
                            : planned.getOrDefault(truck.id(), stay).withoutTakes(),
                    truck.appointment(),
                    detention(data, stays, index, stay),
                    work(data, stays, index),
                    loading(data, stays, index)));
        }
        return List.copyOf(visits);
    }

    private static Plan.@Nullable Detention detention(ProblemData data, Stays stays, int truck, Assignment stay) {
        return TimeCharges.detention(data.problem(), data.truck(truck))
                .map(charge -> new Plan.Detention(
                        charge.from(),
                        Math.max(0, Duration.between(charge.from(), stay.end()).toMinutes()),
                        CostBreakdown.ofStay(data, stays, truck).get(CostPart.DETENTION)))
                .orElse(null);
    }

    private static Plan.@Nullable Loading loading(ProblemData data, Stays stays, int truck) {
        Haul haul = data.truck(truck).haul();
        if (haul.equals(Haul.NONE)) {
            return null;
        }
        return new Plan.Loading(
                haul,
                Arrays.stream(data.transfers(truck))
                        .filter(load -> !data.linkCosts().isMissed(load, stays))
                        .mapToLong(Transfer::units)
                        .sum(),
                data.trailers().isShunted(truck, stays)
                        ? data.prices().decimal(data.prices().shunt())
                        : null);
    }

    private static Plan.Work work(ProblemData data, Stays stays, int truck) {
        Grid grid = data.problem().grid();
        Demand demand = data.demand();
        int start = stays.start(truck);
        int end = stays.end(truck);
        return new Plan.Work(
                new Span(
                        grid.instant(demand.workFrom(truck, start, end)),
                        grid.instant(demand.workUntil(truck, start, end))),
                demand.workers(truck));
    }

    private static boolean keeps(Assignment stay, Pin pin, Grid grid) {
        return !pin.equals(Pin.NONE)
                && (pin.door() == null || pin.door().equals(stay.door()))
                && (pin.start() == null || grid.ceil(pin.start()) == grid.floor(stay.start()));
    }

    private static Plan.@Nullable Status status(Problem problem, Truck truck, Window window) {
        Actuals actuals = truck.actuals();
        if (actuals.departedAt() != null || (actuals.hasCome() && window.left())) {
            return Plan.Status.DEPARTED;
        }
        if (actuals.hasCome()) {
            return window.docked() ? Plan.Status.DOCKED : Plan.Status.ARRIVED;
        }
        return Windows.isOverdue(problem, truck) ? Plan.Status.OVERDUE : null;
    }
}
