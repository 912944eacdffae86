package crossdock.internal.generators;

import crossdock.internal.model.Direction;
import crossdock.internal.model.Grid;
import crossdock.internal.model.LiveSettings;
import crossdock.internal.model.Load;
import crossdock.internal.model.Prices;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.Truck;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/**
 * Section 6.1 of Rijal, Bijvank and de Koster (2016): 16 periods of 45 minutes, as many inbound as outbound trucks, and
 * 24 pallets in each. Windows and loads are drawn apart from each other and from the layout and the prices.
 *
 * @param pairs the number of trucks in each direction
 * @param window periods from a truck's arrival to its due time
 * @param destinations the mean number of outbound trucks per inbound truck; the draw is this, one fewer or one more
 */
public record PaperGenerator(Layout layout, int pairs, int window, int destinations, Prices prices) {
    public static final int PERIODS = 16;
    private static final int PERIOD_MINUTES = 45;

    public Problem generate(String siteId, ZonedDateTime start, long seed) {
        SplittableRandom times = new SplittableRandom(seed);
        int[][] pallets = new PalletMatrix(pairs, destinations, times.split()).draw();
        Grid grid = new Grid(start.toInstant(), PERIOD_MINUTES);
        List<Truck> trucks = new ArrayList<>();
        for (int from = 0; from < pairs; from++) {
            List<Load> loads = new ArrayList<>();
            for (int to = 0; to < pairs; to++) {
                if (pallets[from][to] > 0) {
                    loads.add(new Load(name(Direction.OUTBOUND, to), pallets[from][to]));
                }
            }
            trucks.add(truck(Direction.INBOUND, from, loads, grid, times));
        }
        for (int to = 0; to < pairs; to++) {
            trucks.add(truck(Direction.OUTBOUND, to, List.of(), grid, times));
        }
        Site site = new Site(siteId, start.getZone(), grid, prices, layout.doors(), List.of(), LiveSettings.DEFAULT);
        return new Problem(site, grid.origin(), grid.instant(PERIODS), trucks, null);
    }

    /** The window lies around a uniform midpoint, and is pushed inside the horizon where it sticks out. */
    private Truck truck(Direction direction, int number, List<Load> loads, Grid grid, SplittableRandom random) {
        int arrival = Math.max(0, Math.min(PERIODS - window, random.nextInt(PERIODS) - window / 2));
        return new Truck(
                name(direction, number),
                direction,
                grid.instant(arrival),
                grid.instant(arrival + window),
                null,
                loads,
                null,
                null);
    }

    private static String name(Direction direction, int number) {
        return String.format(Locale.ROOT, direction == Direction.INBOUND ? "IN-%03d" : "OUT-%03d", number + 1);
    }
}
