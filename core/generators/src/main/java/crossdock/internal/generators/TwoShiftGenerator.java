package crossdock.internal.generators;

import crossdock.internal.model.Direction;
import crossdock.internal.model.Door;
import crossdock.internal.model.DoorMode;
import crossdock.internal.model.Grid;
import crossdock.internal.model.LiveSettings;
import crossdock.internal.model.Load;
import crossdock.internal.model.Prices;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.Truck;
import crossdock.internal.model.WorkPrices;
import java.math.BigDecimal;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A dock that unloads in one shift and loads in the next, at a minute a pallet. Every load is stored and driven between
 * its doors, so times cost nothing, and what limits a door is the length of the shift.
 *
 * @param pairs inbound trucks, and as many outbound ones
 * @param doors for each direction
 * @param sparePercent how much longer a shift is than the mean work of a door. It also holds the longest truck.
 */
public record TwoShiftGenerator(int pairs, int doors, int sparePercent) {
    private static final BigDecimal HALL_WIDTH = BigDecimal.valueOf(24);
    private static final Prices PRICES = Prices.of(1, 0, 0).withWork(new WorkPrices(null, BigDecimal.ONE, null, null));

    public Problem generate(String siteId, ZonedDateTime start, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] brought = new int[pairs];
        int[] taken = new int[pairs];
        List<List<Load>> loads = new ArrayList<>();
        for (int from = 0; from < pairs; from++) {
            loads.add(new ArrayList<>());
            for (int to = 0; to < pairs; to++) {
                if (from == to || random.nextInt(5) == 0) {
                    int units = random.nextInt(5, 30);
                    loads.get(from).add(new Load("OUT-" + to, units));
                    brought[from] += units;
                    taken[to] += units;
                }
            }
        }
        int shift = IntStream.concat(Arrays.stream(brought), Arrays.stream(taken))
                .reduce(Arrays.stream(brought).sum() * (100 + sparePercent) / 100 / doors, Math::max);
        Grid grid = new Grid(start.toInstant(), 1);
        List<Truck> trucks = new ArrayList<>();
        for (int each = 0; each < pairs; each++) {
            trucks.add(new Truck(
                    "IN-" + each,
                    Direction.INBOUND,
                    grid.instant(0),
                    grid.instant(shift),
                    brought[each],
                    loads.get(each),
                    null,
                    null));
            trucks.add(new Truck(
                    "OUT-" + each, Direction.OUTBOUND, grid.instant(shift), null, taken[each], List.of(), null, null));
        }
        Site site = new Site(siteId, start.getZone(), grid, PRICES, walls(), List.of(), LiveSettings.DEFAULT);
        return new Problem(site, grid.origin(), grid.instant(2 * shift), trucks, null);
    }

    private List<Door> walls() {
        return IntStream.range(0, doors)
                .boxed()
                .flatMap(place -> Stream.of(
                        new Door("I" + place, DoorMode.INBOUND, Layout.along(place), BigDecimal.ZERO),
                        new Door("O" + place, DoorMode.OUTBOUND, Layout.along(place), HALL_WIDTH)))
                .toList();
    }
}
