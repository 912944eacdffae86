package crossdock.internal.generators;

import crossdock.internal.model.Direction;
import crossdock.internal.model.Door;
import crossdock.internal.model.DoorMode;
import crossdock.internal.model.Grid;
import crossdock.internal.model.Limits;
import crossdock.internal.model.LiveSettings;
import crossdock.internal.model.Load;
import crossdock.internal.model.Prices;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.Truck;
import java.math.BigDecimal;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A hub with two facing walls and quarter-hour periods. Inbound doors are in the middle of each wall with flexible ones
 * beside them, trucks come in a morning and an afternoon peak, and pallets mostly leave within hours.
 */
public record HubGenerator(int trucks, int doors, int days, int flexiblePercent) {
    public static final int USUAL_FLEXIBLE_PERCENT = 30;

    private static final int PERIOD_MINUTES = 15;
    private static final int WORKING_PERIODS = 56;
    private static final int TRAILER = 33;
    private static final BigDecimal HALL_WIDTH = BigDecimal.valueOf(24);
    static final List<String> CARRIERS = List.of("North Line", "Delta Freight", "Harbour Haulage", "Own fleet");

    /** A truck's window in periods. */
    private record Slot(int arrival, int handling, int due) {}

    public HubGenerator(int trucks, int doors, int days) {
        this(trucks, doors, days, USUAL_FLEXIBLE_PERCENT);
    }

    /** Enough doors to be busy at the peaks, and seldom overloaded. */
    public static int usualDoors(int trucks, int days) {
        return Math.min(Limits.DOORS, 2 * (3 + trucks / days / 13));
    }

    /** Storing a pallet costs a little more than driving it the length of the hall. */
    public Prices usualPrices() {
        return Prices.of(1, 60 + 9L * doors / 10, 300);
    }

    public Problem generate(String siteId, ZonedDateTime start, Prices prices, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Grid grid = new Grid(start.toInstant(), PERIOD_MINUTES);
        int[] mornings = IntStream.range(0, days)
                .map(day -> grid.floor(start.plusDays(day).toInstant()))
                .toArray();
        List<Slot> inbound = slots(Direction.INBOUND, (trucks + 1) / 2, mornings, random);
        List<Slot> outbound = slots(Direction.OUTBOUND, trucks / 2, mornings, random);
        int[] carried = new int[outbound.size()];
        List<Truck> fleet = new ArrayList<>();
        for (int number = 0; number < inbound.size(); number++) {
            List<Load> loads = loads(inbound.get(number), outbound, carried, random);
            fleet.add(truck(Direction.INBOUND, number, inbound.get(number), grid, random)
                    .withLoads(loads));
        }
        for (int number = 0; number < outbound.size(); number++) {
            fleet.add(truck(Direction.OUTBOUND, number, outbound.get(number), grid, random));
        }
        Site site = new Site(siteId, start.getZone(), grid, prices, walls(), List.of(), LiveSettings.DEFAULT);
        return new Problem(site, grid.origin(), null, fleet, null);
    }

    private List<Door> walls() {
        int perWall = (doors + 1) / 2;
        // Counted from the middle of a wall come the inbound doors, two in seven of those not flexible, and then the
        // flexible.
        long inbound = Math.round(2 * (100 - flexiblePercent) / 700.0 * perWall);
        double flexibleUntil = flexiblePercent == 0 ? 0 : Math.ceil((200 + 5 * flexiblePercent) / 700.0 * perWall);
        List<Door> walls = new ArrayList<>();
        for (int number = 0; number < doors; number++) {
            int place = number % perWall;

            int rank = Math.abs(4 * place - 2 * perWall + 3) / 2;
            DoorMode mode = DoorMode.OUTBOUND;
            if (rank < inbound) {
                mode = DoorMode.INBOUND;
            } else if (rank < flexibleUntil) {
                mode = DoorMode.FLEXIBLE;
            }
            walls.add(new Door(
                    String.format(Locale.ROOT, "D%03d", number + 1),
                    mode,
                    Layout.along(place),
                    number < perWall ? BigDecimal.ZERO : HALL_WIDTH));
        }
        return walls;
    }

    private List<Slot> slots(Direction direction, int count, int[] mornings, SplittableRandom random) {
        List<Slot> slots = new ArrayList<>();
        for (int number = 0; number < count; number++) {
            int arrival = mornings[number % days] + timeOfDay(random);
            int handling = 2 + random.nextInt(2) + random.nextInt(2);
            slots.add(
                    direction == Direction.INBOUND
                            ? new Slot(arrival, handling, arrival + handling + random.nextInt(3, 7))
                            : new Slot(arrival + 2, handling, arrival + 2 + 4 * random.nextInt(2, 5)));
        }
        slots.sort(Comparator.comparingInt(Slot::arrival));
        return slots;
    }

    /** Half the trucks come evenly over the working day, and a quarter around each peak. */
    private static int timeOfDay(SplittableRandom random) {
        if (random.nextBoolean()) {
            return random.nextInt(WORKING_PERIODS);
        }
        int peak = random.nextBoolean() ? 12 : 40;
        return peak + random.nextInt(11) - random.nextInt(11);
    }

    /** Fills an inbound truck for a few outbound trucks with room: mostly ones that it can meet, else later ones. */
    private static List<Load> loads(Slot feeder, List<Slot> outbound, int[] carried, SplittableRandom random) {
        List<Integer> meeting = new ArrayList<>();
        List<Integer> later = new ArrayList<>();
        for (int to = 0; to < outbound.size() && outbound.get(to).arrival() <= feeder.due() + 12; to++) {
            if (outbound.get(to).due() >= feeder.arrival() + feeder.handling() + 2 && carried[to] < TRAILER) {
                (outbound.get(to).arrival() < feeder.due() ? meeting : later).add(to);
            }
        }
        Map<Integer, Integer> units = new TreeMap<>();
        int left = random.nextInt(20, TRAILER + 1);
        for (int wanted = random.nextInt(3, 8); wanted > 0 && left > 0; wanted--) {
            boolean viaStorage = meeting.isEmpty() || (!later.isEmpty() && random.nextInt(12) == 0);
            List<Integer> reachable = viaStorage ? later : meeting;
            if (reachable.isEmpty()) {
                break;
            }
            int to = reachable.remove(random.nextInt(reachable.size()));
            int share = wanted == 1 || (!viaStorage && meeting.isEmpty())
                    ? left
                    : 1 + random.nextInt(Math.max(1, 2 * left / wanted - 1));
            int amount = Math.min(share, TRAILER - carried[to]);
            units.put(to, amount);
            carried[to] += amount;
            left -= amount;
        }
        return units.entrySet().stream()
                .map(load -> new Load(name(Direction.OUTBOUND, load.getKey()), load.getValue()))
                .toList();
    }

    private static Truck truck(Direction direction, int number, Slot slot, Grid grid, SplittableRandom random) {
        return new Truck(
                name(direction, number),
                direction,
                grid.instant(slot.arrival()),
                grid.instant(slot.due()),
                slot.handling() * PERIOD_MINUTES,
                List.of(),
                CARRIERS.get(random.nextInt(CARRIERS.size())),
                null);
    }

    private static String name(Direction direction, int number) {
        return String.format(Locale.ROOT, direction == Direction.INBOUND ? "IN-%04d" : "OUT-%04d", number + 1);
    }
}
