package crossdock.internal.planning;

import crossdock.internal.model.rules.Allocation;
import crossdock.internal.model.rules.Freight;
import crossdock.internal.model.rules.Order;
import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Window;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts freight on trucks as a dock without a planner would: first in, first out, and what has a truck keeps it. */
public final class Loading {
    private final ProblemData data;
    private final Freight freight;

    /** By lot, when it is ready. */
    private final int[] ready;

    /** By truck, when it leaves. */
    private final int[] leaves;

    private final int[] left;
    private final int[] rooms;
    private final List<Allocation.Part> parts = new ArrayList<>();

    private Loading(ProblemData data, IntUnaryOperator start, IntUnaryOperator end) {
        this.data = data;
        freight = data.freight();
        ready = freight.lots().stream()
                .mapToInt(lot -> start.applyAsInt(lot.from()) + lot.readyAfter())
                .toArray();
        leaves = IntStream.range(0, data.trucks()).map(end).toArray();
        left = freight.left(Allocation.NONE);
        rooms = freight.rooms(Allocation.NONE);
    }

    /** The same stays, with all the freight that their times and room allow. */
    public static Stays filled(ProblemData data, Stays stays) {
        if (!data.freight().exists()) {
            return stays;
        }
        Loading loading = new Loading(data, stays::start, stays::end);
        data.freight().inTime(stays).parts().forEach(loading::put);
        loading.fill();
        return stays.with(Allocation.merged(loading.parts));
    }

    /** The same, unless that costs more: a unit can be cheaper to leave than to store for days. */
    public static Stays toppedUp(ProblemData data, Stays stays) {
        if (!data.freight().exists()) {
            return stays;
        }
        Stays filled = filled(data, stays);
        return Pricing.score(data, filled).compareTo(Pricing.score(data, stays)) <= 0
                ? filled
                : stays.with(data.freight().inTime(stays));
    }

    /**
     * An allocation to plan times by, before they are known. A truck without a stay is expected to be unloaded at once, or
     * to leave when it is due. Freight that misses every truck goes on one that may find it worth a wait.
     */
    public static Allocation expected(ProblemData data, Stays earlier) {
        if (!data.freight().exists()) {
            return Allocation.NONE;
        }
        Loading loading = new Loading(
                data,
                truck -> earlier.isPlaced(truck) && !data.window(truck).hasFixedStart()
                        ? Math.max(earlier.start(truck), data.window(truck).earliestStart())
                        : data.window(truck).earliestStart(),
                truck -> earlier.isPlaced(truck) && !data.window(truck).left()
                        ? Math.max(earlier.end(truck), data.window(truck).earliestEnd())
                        : onTimeUntil(data, truck));
        for (Allocation.Part part : earlier.allocation().parts()) {
            if (loading.ready[part.lot()] <= Math.max(loading.leaves[part.taker()], onTimeUntil(data, part.taker()))) {
                loading.put(part);
            }
        }
        loading.fill();
        loading.hope();
        return Allocation.merged(loading.parts);
    }

    private static int onTimeUntil(ProblemData data, int truck) {
        Window window = data.window(truck);
        boolean open = data.truck(truck).due() == null || window.left();
        return open ? window.earliestEnd() : Math.max(window.earliestEnd(), Math.min(window.due(), window.deadline()));
    }

    private void fill() {
        List<Deque<Integer>> queues = Stream.<Deque<Integer>>generate(ArrayDeque::new)
                .limit(freight.places())
                .toList();
        for (int lot : Order.of(ready.length, each -> ready[each])) {
            if (left[lot] > 0) {
                queues.get(freight.lot(lot).place()).add(lot);
            }
        }
        List<List<Deque<Integer>>> served = Stream.<List<Deque<Integer>>>generate(ArrayList::new)
                .limit(leaves.length)
                .toList();
        for (int place = 0; place < queues.size(); place++) {
            for (int truck : freight.takers(place)) {
                served.get(truck).add(queues.get(place));
            }
        }
        for (int truck : Order.of(leaves.length, each -> leaves[each])) {
            while (rooms[truck] > 0 && loadOldest(truck, served.get(truck))) {
                served.get(truck).removeIf(Deque::isEmpty);
            }
        }
    }

    /** False if nothing more is ready for the truck. */
    private boolean loadOldest(int truck, List<Deque<Integer>> queues) {
        Deque<Integer> oldest = null;
        for (Deque<Integer> queue : queues) {
            if (!queue.isEmpty() && (oldest == null || ready[queue.getFirst()] < ready[oldest.getFirst()])) {
                oldest = queue;
            }
        }
        if (oldest == null || ready[oldest.getFirst()] > leaves[truck]) {
            return false;
        }
        int lot = oldest.getFirst();
        put(new Allocation.Part(lot, truck, Math.min(left[lot], rooms[truck])));
        if (left[lot] == 0) {
            oldest.removeFirst();
        }
        return true;
    }

    private void hope() {
        for (int lot : Order.of(ready.length, each -> ready[each])) {
            while (left[lot] > 0) {
                int truck = keenest(lot);
                if (truck < 0) {
                    break;
                }
                put(new Allocation.Part(lot, truck, Math.min(left[lot], rooms[truck])));
                leaves[truck] = Math.max(leaves[truck], ready[lot]);
            }
        }
    }

    /** The truck that gains most by waiting for the lot, and of several the last to leave. Below zero if none would. */
    private int keenest(int lot) {
        int best = -1;
        long most = 0;
        for (int truck : freight.takers(freight.lot(lot).place())) {
            Window window = data.window(truck);
            if (rooms[truck] > 0 && !window.left() && ready[lot] <= window.deadline()) {
                long gain = data.linkCosts().of(freight.lot(lot).leftBehind(Math.min(left[lot], rooms[truck])))
                        + data.stayCosts().ofEnd(truck, leaves[truck])
                        - data.stayCosts().ofEnd(truck, Math.max(leaves[truck], ready[lot]));
                if (gain > most || (gain == most && best >= 0 && leaves[truck] > leaves[best])) {
                    best = truck;
                    most = gain;
                }
            }
        }
        return best;
    }

    private void put(Allocation.Part part) {
        left[part.lot()] -= part.units();
        rooms[part.taker()] -= part.units();
        parts.add(part);
    }
}
