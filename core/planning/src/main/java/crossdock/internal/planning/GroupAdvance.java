package crossdock.internal.planning;

import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.ShortageCosts;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Trailers;
import crossdock.internal.model.rules.Transfer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Moves trucks that hand loads straight to each other, or share a trailer, to an earlier time together, which none of them could do alone. */
final class GroupAdvance {
    private final ProblemData data;
    private final Timetable timetable;
    private final Stays stays;
    private final ShortageCosts shortages;

    GroupAdvance(ProblemData data, Timetable timetable, ShortageCosts shortages) {
        this.shortages = shortages;
        this.data = data;
        this.timetable = timetable;
        stays = timetable.stays();
    }

    /** True if any group moved. */
    boolean advanceAll() {
        BitSet grouped = new BitSet();
        boolean moved = false;
        for (int truck : stays.byStart()) {
            if (!grouped.get(truck)) {
                List<Integer> group = groupOf(truck, grouped);
                int step = group.stream()
                        .mapToInt(each -> stays.start(each) - data.window(each).earliestStart())
                        .min()
                        .orElse(0);
                while (step > 0 && !advanceIfNoDearer(group, step)) {
                    step /= 2;
                }
                moved |= step > 0;
            }
        }
        return moved;
    }

    private List<Integer> groupOf(int first, BitSet grouped) {
        List<Integer> group = new ArrayList<>(List.of(first));
        grouped.set(first);
        for (int index = 0; index < group.size(); index++) {
            for (Transfer load : data.transfers(group.get(index))) {
                int partner = load.partnerOf(group.get(index));
                if (data.linkCosts().isDirect(load, stays) && !grouped.get(partner)) {
                    grouped.set(partner);
                    group.add(partner);
                }
            }
            int other = data.trailers().partner(group.get(index));
            if (other != Trailers.NONE
                    && !grouped.get(other)
                    && !data.trailers().isShunted(other, stays)) {
                grouped.set(other);
                group.add(other);
            }
        }
        return group;
    }

    private boolean advanceIfNoDearer(List<Integer> group, int step) {
        long before = price(group);
        int[] doors = group.stream().mapToInt(stays::door).toArray();
        group.forEach(timetable::lift);
        boolean free = IntStream.range(0, doors.length)
                .allMatch(index -> timetable.canTake(
                        group.get(index),
                        doors[index],
                        stays.start(group.get(index)) - step,
                        stays.end(group.get(index)) - step));
        placeShifted(group, doors, free ? -step : 0);
        if (!free) {
            return false;
        }
        if (price(group) + follow(group) <= before
                && group.stream()
                        .allMatch(truck -> timetable.earliestEnd(truck, stays.start(truck)) <= stays.end(truck)
                                && timetable.isInTurn(truck, stays.start(truck), stays.end(truck)))) {
            return true;
        }
        group.forEach(timetable::lift);
        placeShifted(group, doors, step);
        follow(group);
        return false;
    }

    /** What the group's new times cost in crew and floor. */
    private long follow(List<Integer> group) {
        long change = 0;
        for (int truck : group) {
            change += shortages.move(truck, stays);
        }
        return change;
    }

    private void placeShifted(List<Integer> lifted, int[] doors, int shift) {
        for (int index = 0; index < doors.length; index++) {
            int truck = lifted.get(index);
            timetable.place(truck, doors[index], stays.start(truck) + shift, stays.end(truck) + shift);
        }
    }

    /** Loads within the group count twice, but a shift does not change them. */
    private long price(List<Integer> group) {
        return group.stream()
                .mapToLong(truck -> Pricing.share(data, stays, truck))
                .sum();
    }
}
