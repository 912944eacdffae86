package crossdock.internal.benchmarks.peers.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import crossdock.internal.model.rules.Allocation;
import crossdock.internal.model.rules.Cargo;
import crossdock.internal.model.rules.ProblemData;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A part of a lot of freight by destination, as the starting plan splits it. The solver picks its truck. */
@PlanningEntity
@SuppressWarnings("NullAway.Init") // Timefold clones through the empty constructor, and then sets every field.
public class Parcel implements Shipment {
    static final int NO_TRUCK = -1;

    private ProblemData data;
    private int lot;
    private int units;
    private List<Integer> takers;

    @PlanningVariable(valueRangeProviderRefs = "takers")
    private Integer taker;

    public Parcel() {}

    Parcel(ProblemData data, Allocation.Part part) {
        this.data = data;
        lot = part.lot();
        units = part.units();
        taker = part.taker();
        takers = IntStream.concat(
                        IntStream.of(NO_TRUCK),
                        Arrays.stream(
                                data.freight().takers(data.freight().lot(lot).place())))
                .boxed()
                .toList();
    }

    @ValueRangeProvider(id = "takers")
    public List<Integer> getTakers() {
        return takers;
    }

    @Override
    public Integer from() {
        return data.freight().lot(lot).from();
    }

    @Override
    public Integer to() {
        return taker;
    }

    @Override
    public int units() {
        return units;
    }

    @Override
    public ProblemData data() {
        return data;
    }

    boolean isLeft() {
        return taker == NO_TRUCK;
    }

    Cargo.Stranded leftBehind() {
        return data.freight().lot(lot).leftBehind(units);
    }

    Allocation.Part part() {
        return new Allocation.Part(lot, taker, units);
    }
}
