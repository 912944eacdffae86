package crossdock.internal.benchmarks.peers.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.valuerange.CountableValueRange;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeFactory;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.domain.variable.ShadowSources;
import ai.timefold.solver.core.api.domain.variable.ShadowVariable;
import crossdock.internal.model.Resource;
import crossdock.internal.model.rules.Demand;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A truck's stay. The solver picks its door, when its handling begins, and how long it waits: an inbound truck after that, and
 * an outbound one before. Where trucks must wait for their loads, the end follows from those, so no move can make one leave too soon.
 */
@PlanningEntity
@SuppressWarnings("NullAway.Init") // Timefold clones through the empty constructor, and then sets every field.
public class Visit {
    /** A truck without a deadline may be handled, or wait, for this many handling times beyond its need. */
    private static final int OPEN_HANDLINGS = 4;

    @PlanningId
    private Integer truck;

    private ProblemData data;
    private Window window;
    private List<Integer> doors;
    private int latestBegin;
    private int longestWait;
    private List<Visit> feeders = new ArrayList<>();

    @PlanningVariable(valueRangeProviderRefs = "doors")
    private Integer door;

    @PlanningVariable(valueRangeProviderRefs = "begins")
    private Integer begin;

    @PlanningVariable(valueRangeProviderRefs = "waits")
    private Integer wait;

    @ShadowVariable(supplierName = "readyAt")
    private Integer ready;

    @ShadowVariable(supplierName = "leavesAt")
    private Integer end;

    public Visit() {}

    Visit(ProblemData data, int truck, Stays initial) {
        this.truck = truck;
        this.data = data;
        window = data.window(truck);
        doors = Arrays.stream(data.doorsFor(truck)).boxed().toList();
        door = initial.door(truck);
        boolean inbound = data.isInbound(truck);
        boolean waits = inbound || data.mayMissLoads() || data.pricesShortage();
        wait = waits ? initial.end(truck) - initial.start(truck) - window.handling() : 0;
        begin = initial.start(truck) + (inbound ? 0 : wait);
        int needed = Math.max(data.earliestEnd(truck), initial.end(truck));
        int open = window.due() == Window.NEVER
                ? needed + OPEN_HANDLINGS * window.handling()
                : Math.max(window.due(), needed) + window.handling();
        latestBegin = Math.max(
                begin,
                (inbound && window.deadline() != Window.NEVER ? window.deadline() : Math.min(window.deadline(), open))
                        - window.handling());
        longestWait = waits ? Math.max(wait, latestBegin - window.earliestStart()) : 0;
    }

    @ValueRangeProvider(id = "doors")
    public List<Integer> getDoors() {
        return doors;
    }

    @ValueRangeProvider(id = "begins")
    public CountableValueRange<Integer> getBegins() {
        return ValueRangeFactory.createIntValueRange(window.earliestStart(), latestBegin + 1);
    }

    @ValueRangeProvider(id = "waits")
    public CountableValueRange<Integer> getWaits() {
        return ValueRangeFactory.createIntValueRange(0, longestWait + 1);
    }

    @ShadowSources("begin")
    public Integer readyAt() {
        return begin + window.handling() + data.problem().site().transferPeriods();
    }

    @ShadowSources({"begin", "wait", "feeders[].ready"})
    public Integer leavesAt() {
        int leaves = window.leastEnd(begin + (data.isInbound(truck) ? wait : 0));
        for (Visit feeder : feeders) {
            leaves = Math.max(leaves, feeder.ready);
        }
        return leaves;
    }

    void addFeeder(Visit feeder) {
        feeders.add(feeder);
    }

    public Integer truck() {
        return truck;
    }

    public Integer door() {
        return door;
    }

    public Integer start() {
        return data.isInbound(truck) ? begin : Math.max(window.earliestStart(), begin - wait);
    }

    public Integer end() {
        return end;
    }

    int ready() {
        return ready;
    }

    ProblemData data() {
        return data;
    }

    int overrun() {
        return window.overrun(end);
    }

    Integer trailerOf() {
        return data.trailers().before(truck);
    }

    boolean paysForCrew() {
        return data.supply(Resource.CREW).isPriced();
    }

    Use work() {
        Demand demand = data.demand();
        return new Use(
                demand.workFrom(truck, start(), end), demand.workUntil(truck, start(), end), demand.workers(truck));
    }
}
