package crossdock.internal.solver.exact;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.DecisionStrategyProto.DomainReductionStrategy;
import com.google.ortools.sat.DecisionStrategyProto.VariableSelectionStrategy;
import com.google.ortools.sat.LinearArgument;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Transfer;
import crossdock.internal.solver.exact.PlaceChoices.Option;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Has CP-SAT fix the doors of the inbound trucks first, the one with most direct units before the others. Until then
 * the relaxation spreads each over several doors to be near all its partners; afterwards it is nearly exact.
 */
final class Branching {
    /** Each share gets about this many branches or more, so that the shares take about equally long. */
    private static final int BRANCHES_PER_SHARE = 16;

    private final CpModel model;
    private final Formulation.Share share;
    private final List<List<Option>> order;

    private Branching(CpModel model, Formulation.Share share, List<List<Option>> order) {
        this.model = model;
        this.share = share;
        this.order = order;
    }

    static void onInboundDoors(
            CpModel model, ProblemData data, PlaceChoices doors, Stays hint, Formulation.Share share) {
        List<List<Option>> order = IntStream.range(0, data.trucks())
                .filter(data::isInbound)
                .boxed()
                .sorted(Comparator.comparingLong(truck -> -directUnits(data, hint, truck)))
                .map(doors::of)
                .toList();
        model.addDecisionStrategy(
                order.stream()
                        .flatMap(options -> options.stream().sorted(Comparator.comparing(option -> !option.hinted())))
                        .map(Option::taken)
                        .toArray(LinearArgument[]::new),
                VariableSelectionStrategy.CHOOSE_FIRST,
                DomainReductionStrategy.SELECT_MAX_VALUE);
        if (share.count() > 1) {
            new Branching(model, share, order).forbidOtherShares(List.of(), 1);
        }
    }

    private static long directUnits(ProblemData data, Stays stays, int truck) {
        return Arrays.stream(data.transfers(truck))
                .filter(load -> data.linkCosts().isDirect(load, stays))
                .mapToLong(Transfer::units)
                .sum();
    }

    /** The first few trucks' doors make a branch, and the sum of those doors' numbers says whose share it is. */
    private void forbidOtherShares(List<Option> branch, long branches) {
        if (branch.size() < order.size() && branches < (long) BRANCHES_PER_SHARE * share.count()) {
            List<Option> next = order.get(branch.size());
            for (Option option : next) {
                forbidOtherShares(
                        Stream.concat(branch.stream(), Stream.of(option)).toList(), branches * next.size());
            }
        } else if (branch.stream().mapToInt(Option::place).sum() % share.count() != share.index()
                && !branch.stream().allMatch(Option::hinted)) {
            model.addBoolOr(branch.stream().map(option -> option.taken().not()).toList());
        }
    }
}
