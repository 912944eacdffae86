package crossdock.internal.solver.exact;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.ScaledPrices;
import crossdock.internal.model.rules.StayCosts;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Trailers;
import crossdock.internal.model.rules.Transfer;
import crossdock.internal.model.rules.Window;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** When each truck docks, as "has begun by" and "has left by" each period, and the rules that concern times alone. */
final class TimeChoices {
    /** A flag that is false before period {@code first}, free for a while, and true for ever after. */
    private record Step(int first, List<Literal> flags) {}

    /** Is shown a load, whether it goes one certain way, and whether it does in the starting plan. */
    interface Way {
        void add(Transfer load, LinearArgument goes, boolean hinted);
    }

    private final CpModel model;
    private final ProblemData data;
    private final Horizon horizon;
    private final Stays hint;
    private final Literal always;
    private final Step[] begun;
    private final Step[] left;

    TimeChoices(CpModel model, ProblemData data, Horizon horizon, Stays hint) {
        this.model = model;
        this.data = data;
        this.horizon = horizon;
        this.hint = hint;
        always = Hinted.bool(model, true);
        model.addBoolOr(List.of(always));
        begun = new Step[data.trucks()];
        left = new Step[data.trucks()];
        for (int truck = 0; truck < data.trucks(); truck++) {
            Window window = data.window(truck);
            int latestStart =
                    window.hasFixedStart() ? window.earliestStart() : horizon.latestEnd(truck) - window.handling();
            begun[truck] = step(window.earliestStart(), latestStart, hint.start(truck));
            left[truck] = step(data.earliestEnd(truck), horizon.latestEnd(truck), hint.end(truck));
        }
        for (int truck = 0; truck < data.trucks(); truck++) {
            leavesAfter(truck, truck, data.window(truck).handling());
        }
        data.cargo().transfers().stream()
                .filter(Transfer::binding)
                .forEach(load -> leavesAfter(load.to(), load.from(), load.readyAfter()));
        data.trailers()
                .seconds()
                .filter(truck -> data.trailers().before(truck) != Trailers.NONE)
                .forEach(truck -> turns(truck)
                        .forEach(period -> model.addImplication(
                                at(begun[truck], period),
                                at(left[data.trailers().partner(truck)], period))));
        model.addLessOrEqual(overrun(), Pricing.score(data, hint).overrun());
    }

    private Step step(int first, int last, int hinted) {
        Literal[] flags = new Literal[last - first];
        for (int index = 0; index < flags.length; index++) {
            flags[index] = Hinted.bool(model, hinted <= first + index);
            if (index > 0) {
                model.addImplication(flags[index - 1], flags[index]);
            }
        }
        return new Step(first, List.of(flags));
    }

    private Literal at(Step step, int period) {
        if (period < step.first()) {
            return always.not();
        }
        return period - step.first() < step.flags().size() ? step.flags().get(period - step.first()) : always;
    }

    /** One truck leaves no sooner than so many periods after another's start, or its own. */
    private void leavesAfter(int leaver, int starter, int periods) {
        for (int period = left[leaver].first(); period <= horizon.latestEnd(leaver); period++) {
            model.addImplication(at(left[leaver], period), at(begun[starter], period - periods));
        }
    }

    /** The periods in which a trailer's first stay may end, or its second begin. */
    private IntStream turns(int second) {
        int first = data.trailers().partner(second);
        return IntStream.rangeClosed(
                Math.min(left[first].first(), begun[second].first()),
                Math.max(horizon.latestEnd(first), horizon.latestEnd(second)));
    }

    /** If the flag is set, a trailer's second stay begins as its first ends. */
    void followsAtOnce(int second, Literal flag) {
        turns(second)
                .forEach(period -> model.addEquality(
                                at(begun[second], period),
                                at(left[data.trailers().partner(second)], period))
                        .onlyEnforceIf(flag));
    }

    /** One if the truck is at a door in the period, else zero. */
    LinearExprBuilder present(int truck, int period) {
        return LinearExpr.newBuilder().add(at(begun[truck], period)).addTerm(at(left[truck], period), -1);
    }

    Literal hasBegun(int truck, int period) {
        return at(begun[truck], period);
    }

    Literal hasLeft(int truck, int period) {
        return at(left[truck], period);
    }

    List<Literal> startsAsPromised(int truck) {
        int start = data.promises().start(truck);
        return List.of(at(begun[truck], start), at(begun[truck], start - 1).not());
    }

    /** True exactly if the outbound truck leaves before the load is ready. */
    private Literal missed(Transfer load) {
        BoolVar missed = Hinted.bool(model, data.linkCosts().isMissed(load, hint));
        Step takerLeft = left[load.to()];
        for (int period = takerLeft.first() - 1; period <= horizon.latestEnd(load.to()); period++) {
            Literal unloaded = at(begun[load.from()], period - load.readyAfter());
            model.addBoolOr(List.of(missed, at(takerLeft, period).not(), unloaded));
            model.addBoolOr(List.of(missed.not(), at(takerLeft, period - 1), unloaded.not()));
        }
        return missed;
    }

    private Literal direct(Literal meet, @Nullable Literal missed, boolean hinted) {
        if (missed == null) {
            return meet;
        }
        BoolVar direct = Hinted.bool(model, hinted);
        model.addBoolAnd(List.of(meet, missed.not())).onlyEnforceIf(direct);
        model.addBoolOr(List.of(direct, meet.not(), missed));
        return direct;
    }

    /** True exactly if the outbound truck docks before the inbound one leaves. */
    private Literal meet(Transfer load) {
        BoolVar direct = Hinted.bool(model, hint.start(load.to()) < hint.end(load.from()));
        Step feederLeft = left[load.from()];
        Step takerBegun = begun[load.to()];
        for (int period = feederLeft.first() - 1; period <= horizon.latestEnd(load.from()); period++) {
            model.addBoolOr(List.of(direct.not(), at(feederLeft, period).not(), at(takerBegun, period - 1)));
            model.addBoolOr(List.of(direct, at(takerBegun, period).not(), at(feederLeft, period)));
        }
        return direct;
    }

    LinearExpr overrun() {
        LinearExprBuilder overrun = LinearExpr.newBuilder();
        for (int truck = 0; truck < data.trucks(); truck++) {
            addPeriodsPast(overrun, truck, data.window(truck).deadline(), 1);
        }
        return overrun.build();
    }

    private void addPeriodsPast(LinearExprBuilder sum, int truck, int limit, long weight) {
        sum.add(weight * Math.max(0, left[truck].first() - limit));
        for (int period = Math.max(limit, left[truck].first()); period < horizon.latestEnd(truck); period++) {
            sum.addTerm(at(left[truck], period).not(), weight);
        }
    }

    /**
     * All that a plan pays for its times. The caller is shown each load that can go direct, and each load with whether its
     * truck fetches it from storage, to price their travel.
     */
    LinearExprBuilder cost(FreightChoices freight, Way onDirect, Way onFetched) {
        WorkChoices work = new WorkChoices(model, data, horizon, this, hint);
        ScaledPrices prices = data.prices();
        LinearExprBuilder cost = LinearExpr.newBuilder().add(Pricing.stranded(data));
        for (int truck = 0; truck < data.trucks(); truck++) {
            for (StayCosts.Ramp ramp : data.stayCosts().ramps(truck)) {
                addPeriodsPast(cost, truck, ramp.from(), ramp.perPeriod());
            }
        }
        for (Transfer load : data.cargo().transfers()) {
            Literal missed = load.binding() ? null : missed(load);
            if (missed != null) {
                cost.addTerm(missed, load.units() * prices.missed());
            }
            Literal direct = horizon.canMeet(load)
                    ? direct(meet(load), missed, data.linkCosts().isDirect(load, hint))
                    : always.not();
            cost.addTerm(direct.not(), load.units() * prices.storage());
            if (horizon.canMeet(load)) {
                onDirect.add(load, direct, data.linkCosts().isDirect(load, hint));
            }
            Literal leftBehind = missed == null ? always.not() : missed;
            onFetched.add(
                    load,
                    LinearExpr.newBuilder().add(direct.not()).addTerm(leftBehind, -1),
                    data.linkCosts().isFetched(load, hint));
            work.add(load, direct, leftBehind);
        }
        addFreight(cost, freight, work, onDirect, onFetched);
        return cost.add(work.total());
    }

    private void addFreight(
            LinearExprBuilder cost, FreightChoices freight, WorkChoices work, Way onDirect, Way onFetched) {
        Map<List<Integer>, Literal> late = new HashMap<>();
        Map<List<Integer>, Literal> meeting = new HashMap<>();
        for (FreightChoices.Piece piece : freight.pieces()) {
            Transfer load = piece.load();
            List<Integer> pair = List.of(load.from(), load.to());
            model.addImplication(
                    piece.taken(),
                    late.computeIfAbsent(pair, key -> missed(load)).not());
            boolean hintedDirect = piece.hinted() && data.linkCosts().isDirect(load, hint);
            Literal direct = always.not();
            if (horizon.canMeet(load)) {
                direct = direct(
                        meeting.computeIfAbsent(pair, key -> meet(load)),
                        piece.taken().not(),
                        hintedDirect);
                onDirect.add(load, direct, hintedDirect);
            }
            LinearExpr fetched = LinearExpr.newBuilder()
                    .add(piece.taken())
                    .addTerm(direct, -1)
                    .build();
            cost.addTerm(fetched, load.units() * data.prices().storage());
            onFetched.add(load, fetched, piece.hinted() && !hintedDirect);
            work.add(piece, direct);
        }
        for (FreightChoices.Rest rest : freight.rests()) {
            cost.addTerm(rest.units(), data.linkCosts().of(rest.lot().leftBehind(1)));
            work.add(rest);
        }
    }

    int start(CpSolver solution, int truck) {
        return read(solution, begun[truck]);
    }

    int end(CpSolver solution, int truck) {
        return read(solution, left[truck]);
    }

    private static int read(CpSolver solution, Step step) {
        return step.first()
                + (int) step.flags().stream()
                        .filter(flag -> !solution.booleanValue(flag))
                        .count();
    }
}
