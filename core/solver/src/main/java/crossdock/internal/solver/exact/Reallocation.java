package crossdock.internal.solver.exact;

import com.google.ortools.graph.MinCostFlow;
import com.google.ortools.graph.MinCostFlowBase;
import crossdock.internal.model.rules.Allocation;
import crossdock.internal.model.rules.Freight;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.planning.Loading;
import crossdock.internal.solver.search.NearTakers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The cheapest trucks for the freight at a plan's doors and times, as a min-cost flow. It sees long chains that no move does, and not the floor's limit. */
public final class Reallocation {
    private record Arc(int lot, int taker, int index) {}

    private Reallocation() {}

    /** Empty without freight, or if OR-Tools cannot be used. Loading first in, first out is among its choices. */
    public static Optional<Stays> of(ProblemData data, Stays stays) {
        Freight freight = data.freight();
        if (!freight.exists() || NativeSolver.fault().isPresent()) {
            return Optional.empty();
        }
        int[][] takers = NearTakers.of(
                data,
                stays,
                List.of(
                        stays.allocation(),
                        Loading.filled(data, stays.with(Allocation.NONE)).allocation()));
        int sink = takers.length + data.trucks();
        MinCostFlow flow = new MinCostFlow();
        try {
            List<Arc> arcs = new ArrayList<>();
            long units = 0;
            for (int index = 0; index < takers.length; index++) {
                Freight.Lot lot = freight.lot(index);
                flow.addArcWithCapacityAndUnitCost(
                        index, sink, lot.units(), 1 + data.linkCosts().of(lot.leftBehind(1)));
                for (int taker : takers[index]) {
                    if (Freight.isInTime(lot, taker, stays)) {
                        arcs.add(new Arc(
                                index,
                                taker,
                                flow.addArcWithCapacityAndUnitCost(
                                        index,
                                        takers.length + taker,
                                        lot.units(),
                                        data.linkCosts().of(lot.on(taker, 1), stays))));
                    }
                }
                flow.setNodeSupply(index, lot.units());
                units += lot.units();
            }
            for (int truck = 0; truck < data.trucks(); truck++) {
                flow.addArcWithCapacityAndUnitCost(takers.length + truck, sink, freight.room(truck), 0);
            }
            flow.setNodeSupply(sink, -units);
            return flow.solve() != MinCostFlowBase.Status.OPTIMAL
                    ? Optional.empty()
                    : Optional.of(stays.with(new Allocation(arcs.stream()
                            .filter(arc -> flow.getFlow(arc.index()) > 0)
                            .map(arc -> new Allocation.Part(arc.lot(), arc.taker(), (int) flow.getFlow(arc.index())))
                            .toList())));
        } finally {
            flow.delete();
        }
    }
}
