package crossdock.internal.solver.exact;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import crossdock.internal.model.Resource;
import crossdock.internal.model.rules.Cargo;
import crossdock.internal.model.rules.Demand;
import crossdock.internal.model.rules.Freight;
import crossdock.internal.model.rules.Levels;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Supply;
import crossdock.internal.model.rules.Transfer;
import crossdock.internal.model.rules.Window;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** What the chosen times take of the crew and the floor, period by period, and what that costs. */
final class WorkChoices {
    private final CpModel model;
    private final ProblemData data;
    private final Horizon horizon;
    private final TimeChoices times;
    private final Stays hint;
    private final Map<Integer, LinearExprBuilder> onFloor = new TreeMap<>();
    private final LinearExprBuilder cost = LinearExpr.newBuilder();

    WorkChoices(CpModel model, ProblemData data, Horizon horizon, TimeChoices times, Stays hint) {
        this.model = model;
        this.data = data;
        this.horizon = horizon;
        this.times = times;
        this.hint = hint;
    }

    static long size(ProblemData data, Horizon horizon) {
        long size = 0;
        for (Transfer load : data.cargo().transfers()) {
            size += matters(data, load)
                    ? 3
                            * (lastOnFloor(data, horizon, load)
                                    - data.window(load.from()).earliestStart())
                    : 0;
        }
        for (Cargo.Stranded stranded : data.cargo().stranded()) {
            size += data.supply(Resource.FLOOR).isPriced() ? stranded.periods() : 0;
        }
        return size;
    }

    private static boolean matters(ProblemData data, Transfer load) {
        return data.supply(Resource.FLOOR).isPriced() || data.linkCosts().lying(load.from()) > 0;
    }

    private static long lastOnFloor(ProblemData data, Horizon horizon, Transfer load) {
        long leftBehind = load.binding()
                ? 0
                : (long) horizon.latestEnd(load.from()) + data.linkCosts().periodsLeftBehind();
        return Math.max(leftBehind, Math.max(horizon.latestEnd(load.from()), horizon.latestEnd(load.to())));
    }

    /** A flag for each period in which the load may lie on the floor. Nothing holds it down but its price. */
    void add(Transfer load, Literal direct, Literal missed) {
        if (!matters(data, load)) {
            return;
        }
        int from = load.from();
        int day = data.linkCosts().periodsLeftBehind();
        for (int period = data.window(from).earliestStart(); period < lastOnFloor(data, horizon, load); period++) {
            BoolVar lies = Hinted.bool(
                    model,
                    hint.start(from) <= period && period < data.linkCosts().liesUntil(load, hint));
            Literal toCome = times.hasBegun(from, period).not();
            model.addBoolOr(List.of(lies, toCome, times.hasBegun(load.to(), period), direct, missed));
            model.addBoolOr(List.of(lies, toCome, times.hasBegun(from, period - day), missed.not()));
            cost.addTerm(lies, load.units() * data.linkCosts().lying(from));
            at(onFloor, period).addTerm(lies, load.units());
        }
    }

    void add(FreightChoices.Piece piece, Literal direct) {
        Transfer load = piece.load();
        int from = load.from();
        for (int period = data.window(from).earliestStart();
                matters(data, load) && period < horizon.latestEnd(load.to());
                period++) {
            BoolVar lies = Hinted.bool(
                    model,
                    piece.hinted()
                            && hint.start(from) <= period
                            && period < data.linkCosts().liesUntil(load, hint));
            model.addBoolOr(List.of(
                    lies,
                    times.hasBegun(from, period).not(),
                    times.hasBegun(load.to(), period),
                    direct,
                    piece.taken().not()));
            cost.addTerm(lies, load.units() * data.linkCosts().lying(from));
            at(onFloor, period).addTerm(lies, load.units());
        }
    }

    /** Their storage does not depend on any time, and is not priced here. */
    void add(FreightChoices.Rest rest) {
        Freight.Lot lot = rest.lot();
        int from = lot.from();
        for (int period = data.window(from).earliestStart();
                data.supply(Resource.FLOOR).isPriced() && period < horizon.latestEnd(from) + lot.periods();
                period++) {
            IntVar lying = model.newIntVar(0, lot.units(), "");
            model.addHint(
                    lying, hint.start(from) <= period && period < hint.start(from) + lot.periods() ? rest.hinted() : 0);
            model.addGreaterOrEqual(lying, rest.units()).onlyEnforceIf(new Literal[] {
                times.hasBegun(from, period),
                times.hasBegun(from, period - lot.periods()).not()
            });
            at(onFloor, period).add(lying);
        }
    }

    /** Call it once, after all the loads. */
    LinearExpr total() {
        Map<Integer, LinearExprBuilder> working = new TreeMap<>();
        for (int truck = 0; truck < data.trucks(); truck++) {
            if (data.supply(Resource.CREW).isPriced()) {
                addWork(working, truck);
            }
            for (Demand.Lying lying :
                    data.supply(Resource.FLOOR).isPriced() ? data.demand().stranded(truck) : List.<Demand.Lying>of()) {
                addFromStart(onFloor, truck, lying.periods(), lying.units());
            }
        }
        charge(Resource.CREW, working);
        charge(Resource.FLOOR, onFloor);
        return cost.build();
    }

    private void addWork(Map<Integer, LinearExprBuilder> working, int truck) {
        int workers = data.demand().workers(truck);
        int handling = data.window(truck).handling();
        if (data.isInbound(truck)) {
            addFromStart(working, truck, handling, workers);
            return;
        }
        for (int period = data.window(truck).earliestStart(); period < horizon.latestEnd(truck); period++) {
            Literal loading =
                    times.hasLeft(truck, period < data.demand().loadingSince(truck) ? period + handling : Window.NEVER);
            at(working, period).addTerm(loading, workers).addTerm(times.hasLeft(truck, period), -workers);
        }
    }

    private void addFromStart(Map<Integer, LinearExprBuilder> use, int truck, int periods, int amount) {
        for (int period = data.window(truck).earliestStart(); period < horizon.latestEnd(truck) + periods; period++) {
            at(use, period)
                    .addTerm(times.hasBegun(truck, period), amount)
                    .addTerm(times.hasBegun(truck, period - periods), -amount);
        }
    }

    private static LinearExprBuilder at(Map<Integer, LinearExprBuilder> use, int period) {
        return use.computeIfAbsent(period, key -> LinearExpr.newBuilder());
    }

    private void charge(Resource resource, Map<Integer, LinearExprBuilder> use) {
        Supply supply = data.supply(resource);
        if (!supply.isPriced()) {
            return;
        }
        Levels hinted = data.under(hint).demand().of(resource, hint);
        long most = IntStream.range(0, data.trucks())
                .mapToLong(truck -> resource == Resource.CREW
                        ? data.demand().workers(truck)
                        : data.truck(truck).units())
                .sum();
        use.forEach((period, needed) -> {
            int free = supply.free(period);
            if (free < most) {
                IntVar excess = model.newIntVar(0, most - free, "");
                model.addHint(excess, Math.max(0, hinted.at(period) - free));
                model.addLessOrEqual(needed.addTerm(excess, -1), free);
                cost.addTerm(excess, supply.price());
            }
        });
    }
}
