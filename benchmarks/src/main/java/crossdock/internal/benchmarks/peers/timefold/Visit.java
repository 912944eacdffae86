package crossdock.internal.benchmarks.peers.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.valuerange.CountableValueRange;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeFactory;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.domain.variable.ShadowSources;
import ai.timefold.solver.core.api.domain.variable.ShadowVariable;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A truck's stay. The solver picks its door, its start, and how long an inbound truck waits after unloading. The end
 * follows from those, so no move can make a truck leave before its loads are off.
 */
@PlanningEntity
@SuppressWarnings("NullAway.Init") // Timefold clones through the empty constructor, and then sets every field.
public class Visit {
    @PlanningId
    private Integer truck;

    private Window window;
    private List<Integer> doors;
    private int latestStart;
    private int longestWait;
    private List<Visit> feeders = new ArrayList<>();

    @PlanningVariable(valueRangeProviderRefs = "doors")
    private Integer door;

    @PlanningVariable(valueRangeProviderRefs = "starts")
    private Integer start;

    @PlanningVariable(valueRangeProviderRefs = "waits")
    private Integer wait;

    @ShadowVariable(supplierName = "unloadedAt")
    private Integer unloaded;

    @ShadowVariable(supplierName = "leavesAt")
    private Integer end;

    public Visit() {}

    Visit(ProblemData data, int truck, Stays initial) {
        this.truck = truck;
        window = data.window(truck);
        doors = Arrays.stream(data.doorsFor(truck)).boxed().toList();
        door = initial.door(truck);
        start = initial.start(truck);
        wait = 0;
        int latestEnd = data.isInbound(truck)
                ? window.deadline()
                : Math.max(window.due(), data.earliestEnd(truck)) + window.handling();
        latestStart = Math.max(start, latestEnd - window.handling());
        longestWait = data.isInbound(truck) ? latestStart - window.earliestStart() : 0;
    }

    @ValueRangeProvider(id = "doors")
    public List<Integer> getDoors() {
        return doors;
    }

    @ValueRangeProvider(id = "starts")
    public CountableValueRange<Integer> getStarts() {
        return ValueRangeFactory.createIntValueRange(window.earliestStart(), latestStart + 1);
    }

    @ValueRangeProvider(id = "waits")
    public CountableValueRange<Integer> getWaits() {
        return ValueRangeFactory.createIntValueRange(0, longestWait + 1);
    }

    @ShadowSources("start")
    public Integer unloadedAt() {
        return start + window.handling();
    }

    @ShadowSources({"start", "wait", "feeders[].unloaded"})
    public Integer leavesAt() {
        int leaves = start + window.handling() + wait;
        for (Visit feeder : feeders) {
            leaves = Math.max(leaves, feeder.unloaded);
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
        return start;
    }

    public Integer end() {
        return end;
    }

    int overrun() {
        return window.overrun(end);
    }

    int delay() {
        return window.delay(end);
    }
}
