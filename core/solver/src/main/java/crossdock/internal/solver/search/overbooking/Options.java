package crossdock.internal.solver.search.overbooking;

import crossdock.internal.model.rules.Allocation;
import crossdock.internal.model.rules.Freight;
import crossdock.internal.model.rules.Order;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.solver.search.NearTakers;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The freight by destination in flat arrays, in the numbers of its {@link SearchData}. An option is a lot and a truck that
 * may take some of it. All threads read these.
 */
final class Options {
    /** A truck's lots are those from its entry here up to the next truck's. Likewise a lot's options. */
    final int[] firstLot;

    final int[] firstOption;
    final int[] feeder;
    final int[] units;

    /** By lot, the price of a unit that gets no truck. */
    final long[] leftPrice;

    /** By truck, how long such a unit lies on the floor. */
    final int[] leftPeriods;

    final int[] lot;
    final int[] taker;

    /** By outbound truck. */
    final int[][] ofTaker;

    final int[] room;

    /** By option, the units in the starting plan. */
    final int[] atStart;

    private final int[] originalLot;
    private final int[] originalTruck;

    /** With {@code free} false, a lot has no options but those that it is on. */
    Options(ProblemData data, Stays start, int[] original, int[] number, boolean free) {
        Freight freight = data.freight();
        originalTruck = original;
        originalLot =
                Order.of(freight.lots().size(), each -> number[freight.lot(each).from()]);
        List<Map<Integer, Integer>> taken = Stream.<Map<Integer, Integer>>generate(TreeMap::new)
                .limit(originalLot.length)
                .toList();
        start.allocation()
                .parts()
                .forEach(part -> taken.get(part.lot()).merge(part.taker(), part.units(), Integer::sum));
        int[][] takers = free
                ? NearTakers.of(data, start, List.of(start.allocation()))
                : taken.stream()
                        .map(parts -> parts.keySet().stream()
                                .mapToInt(Integer::intValue)
                                .toArray())
                        .toArray(int[][]::new);
        firstLot = new int[original.length + 1];
        firstOption = new int[originalLot.length + 1];
        feeder = new int[originalLot.length];
        units = new int[originalLot.length];
        leftPrice = new long[originalLot.length];
        leftPeriods = new int[original.length];
        lot = new int[Arrays.stream(takers).mapToInt(each -> each.length).sum()];
        taker = new int[lot.length];
        atStart = new int[lot.length];
        List<IntStream.Builder> byTaker =
                Stream.generate(IntStream::builder).limit(original.length).toList();
        int option = 0;
        for (int index = 0; index < originalLot.length; index++) {
            Freight.Lot same = freight.lot(originalLot[index]);
            feeder[index] = number[same.from()];
            units[index] = same.units();
            leftPrice[index] = data.linkCosts().of(same.leftBehind(1));
            leftPeriods[feeder[index]] = same.periods();
            firstLot[feeder[index] + 1]++;
            for (int truck : takers[originalLot[index]]) {
                lot[option] = index;
                taker[option] = number[truck];
                atStart[option] = taken.get(originalLot[index]).getOrDefault(truck, 0);
                byTaker.get(number[truck]).add(option++);
            }
            firstOption[index + 1] = option;
        }
        Arrays.parallelPrefix(firstLot, Integer::sum);
        ofTaker = byTaker.stream().map(options -> options.build().toArray()).toArray(int[][]::new);
        room = Arrays.stream(original).map(freight::room).toArray();
    }

    /** An inbound truck's options are those from its entry here up to the next truck's. */
    int firstOf(int truck) {
        return firstOption[firstLot[truck]];
    }

    /** How many options a truck has a part in. */
    int count(int truck) {
        return firstOf(truck + 1) - firstOf(truck) + ofTaker[truck].length;
    }

    /** The same by their order. */
    int get(int truck, int index) {
        return ofTaker[truck].length > 0 ? ofTaker[truck][index] : firstOf(truck) + index;
    }

    /** In the dock's numbers. */
    Allocation restore(int[] unitsByOption) {
        return new Allocation(IntStream.range(0, lot.length)
                .filter(option -> unitsByOption[option] > 0)
                .mapToObj(option -> new Allocation.Part(
                        originalLot[lot[option]], originalTruck[taker[option]], unitsByOption[option]))
                .toList());
    }
}
