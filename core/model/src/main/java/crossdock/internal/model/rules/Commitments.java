package crossdock.internal.model.rules;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Haul;
import crossdock.internal.model.Load;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Take;
import crossdock.internal.model.Truck;
import crossdock.internal.model.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The freight whose truck no planner may choose. What a truck is reported to have taken comes first, then what the plan
 * in force has loaded by now, and then what a dispatcher has fixed.
 */
public final class Commitments {
    /** The room of a truck without a capacity. No problem has more units, and it is small enough to add to. */
    private static final int ANY_ROOM = Integer.MAX_VALUE / 2;

    private final Problem problem;
    private final List<Truck> trucks;
    private final Map<String, Integer> truckIndex;
    private final Window[] windows;
    private final List<Map<String, Integer>> open;
    private final long[] aboard;
    private final BitSet closed = new BitSet();
    private final List<Transfer> transfers = new ArrayList<>();
    private final Map<List<Object>, Integer> settled = new HashMap<>();
    private final List<String> unkeptFixes = new ArrayList<>();
    private final List<String> unknownTakes = new ArrayList<>();

    Commitments(Problem problem, List<Truck> trucks, Map<String, Integer> truckIndex, Window[] windows) {
        this.problem = problem;
        this.trucks = trucks;
        this.truckIndex = truckIndex;
        this.windows = windows;
        boolean priced = problem.site().prices().missedPerUnit() != null;
        open = trucks.stream()
                .map(truck -> priced ? truck.freight() : Map.<String, Integer>of())
                .toList();
        aboard = new long[trucks.size()];
        for (Truck feeder : problem.trucks()) {
            for (Load load : feeder.loads()) {
                Integer taker = load.to() == null ? null : truckIndex.get(load.to());
                if (taker != null && trucks.get(taker).haul().loaded() == null) {
                    aboard[taker] += load.units();
                }
            }
        }
        IntStream.range(0, trucks.size()).forEach(this::settleReport);
        problem.previous().forEach(this::settleLoaded);
        IntStream.range(0, trucks.size()).forEach(this::settleFixes);
    }

    private void settleReport(int taker) {
        List<Take> report = trucks.get(taker).haul().loaded();
        closed.set(taker, report != null);
        for (Take take : requireNonNullElse(report, List.<Take>of())) {
            Integer from = truckIndex.get(take.from());
            int found = 0;
            if (from != null && take.destination() == null) {
                found = Math.min(
                        take.units(),
                        trucks.get(from).unitsFor(trucks.get(taker).id()));
                aboard[taker] += found;
            } else if (from != null) {
                found = settle(from, taker, take, take.units(), Plan.Hold.REPORTED);
            }
            if (found < take.units()) {
                unknownTakes.add(describe(take, take.units() - found, taker));
            }
        }
    }

    /** A part is on its truck once both have docked and it is ready. A truck that has left takes no more than it was to. */
    private void settleLoaded(Assignment stay) {
        Integer taker = truckIndex.get(stay.truck());
        if (taker == null || closed.get(taker) || !windows[taker].docked()) {
            return;
        }
        closed.set(taker, windows[taker].left());
        int until = windows[taker].left()
                ? windows[taker].earliestEnd()
                : problem.grid().floor(requireNonNull(problem.present()).now());
        for (Take take : stay.takes()) {
            Integer from = truckIndex.get(take.from());
            if (from != null && windows[from].docked() && earliestReady(from) <= until) {
                settle(from, taker, take, take.units(), Plan.Hold.LOADED);
            }
        }
    }

    private void settleFixes(int taker) {
        Haul haul = trucks.get(taker).haul();
        for (Take take : haul.loaded() == null ? haul.fixed() : List.<Take>of()) {
            Integer from = truckIndex.get(take.from());
            int wanted = take.units() - (from == null ? 0 : units(from, taker, take.destination()));
            String reason;
            if (from == null) {
                reason = "no such inbound truck is in the plan";
            } else if (!haul.destinations().contains(take.destination())) {
                reason = "it does not go there";
            } else if (windows[taker].left()
                    && (!windows[from].docked() || earliestReady(from) > windows[taker].earliestEnd())) {
                reason = "it left before they were ready";
            } else {
                int fitting = Math.min(wanted, free(taker));
                int found = settle(from, taker, take, fitting, Plan.Hold.FIXED);
                reason = found < fitting ? "no more are to be had" : "it is full";
                wanted -= found;
            }
            if (wanted > 0) {
                unkeptFixes.add(describe(take, wanted, taker) + " (" + reason + ")");
            }
        }
    }

    /** Returns how many of the units there are. */
    private int settle(int from, int taker, Take take, int wanted, Plan.Hold hold) {
        String destination = requireNonNull(take.destination());
        int units = Math.min(wanted, open.get(from).getOrDefault(destination, 0));
        if (units <= 0) {
            return 0;
        }
        open.get(from).computeIfPresent(destination, (key, left) -> left == units ? null : left - units);
        aboard[taker] += units;
        settled.merge(List.of(from, taker, destination), units, Integer::sum);
        int readyAfter = earliestReady(from) - windows[from].earliestStart();
        transfers.add(new Transfer(
                from,
                taker,
                units,
                hold == Plan.Hold.REPORTED ? asReported(readyAfter, windows[from], windows[taker]) : readyAfter,
                false,
                destination,
                hold));
        return units;
    }

    /** A load that left on a truck was ready for it, whatever the handling time says. */
    static int asReported(int readyAfter, Window feeder, Window taker) {
        return feeder.docked() && taker.left()
                ? Math.min(readyAfter, taker.earliestEnd() - feeder.earliestStart())
                : readyAfter;
    }

    private int earliestReady(int from) {
        return windows[from].earliestStart()
                + windows[from].handling()
                + problem.site().transferPeriods();
    }

    private String describe(Take take, int units, int taker) {
        return Words.count(units, "unit") + " of " + take.from()
                + (take.destination() == null ? "" : " for " + take.destination()) + " on "
                + trucks.get(taker).id();
    }

    private int free(int taker) {
        Integer capacity = trucks.get(taker).haul().capacity();
        return capacity == null ? ANY_ROOM : (int) Math.max(0, capacity - aboard[taker]);
    }

    int room(int taker) {
        return closed.get(taker) ? 0 : free(taker);
    }

    /** By destination, the units of an inbound truck that are left to the planner. */
    Map<String, Integer> open(int from) {
        return open.get(from);
    }

    public List<Transfer> transfers() {
        return transfers;
    }

    /** Those of a lot that are settled on this truck. */
    public int units(int from, int taker, @Nullable String destination) {
        return settled.getOrDefault(List.of(from, taker, requireNonNullElse(destination, "")), 0);
    }

    /** Whether its load is known for good. */
    public boolean isClosed(int taker) {
        return closed.get(taker);
    }

    /** The units that are booked on the truck, or settled. */
    public long aboard(int taker) {
        return aboard[taker];
    }

    /** For a person: each fixed load that gives way, and why. */
    public List<String> unkeptFixes() {
        return Collections.unmodifiableList(unkeptFixes);
    }

    /** For a person: the reported units that no inbound truck of the plan has. */
    public List<String> unknownTakes() {
        return Collections.unmodifiableList(unknownTakes);
    }
}
