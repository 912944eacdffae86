package crossdock.internal.solver.search.overbooking;

import crossdock.internal.model.Resource;
import crossdock.internal.model.rules.Cargo;
import crossdock.internal.model.rules.Demand;
import crossdock.internal.model.rules.Levels;
import crossdock.internal.model.rules.Order;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.ShortageCosts;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Trailers;
import crossdock.internal.model.rules.Transfer;
import crossdock.internal.model.rules.Window;
import crossdock.internal.solver.search.Freedom;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A dock's trucks in flat arrays, which all threads read. They are numbered anew in order of time, so that a range of
 * numbers is a part of the day. Periods are numbered anew too, leaving out the stretches in which the dock is idle.
 */
final class SearchData {
    /** How far past its end in the starting plan a truck can always go: some periods, and some handling times. */
    private static final int SPARE_PERIODS = 12;

    private static final int SPARE_HANDLINGS = 4;

    private static final int FEW_TRUCKS = 50;

    /** Under the starting plan's allocation. */
    final ProblemData data;

    final int size;
    final boolean[] inbound;
    final boolean[] docked;
    final boolean[] fixedStart;
    final int[] earliestStart;
    final int[] handling;
    final int[] earliestEnd;
    /** No truck overruns by more than it does in the starting plan. */
    final int[] latestEnd;

    /** From an inbound truck's start until its loads are ready. */
    final int[] readyAfter;

    /** {@link Stays#NO_DOOR} for a truck that has no promise which it could keep. */
    final int[] promisedDoor;

    final int[] promisedStart;
    final int[] workers;

    /** For an inbound truck, the price of one of its units on the floor for one period. */
    final long[] lying;

    final Demand.Lying[][] stranded;

    /** Whether a stored load's doors matter to its price. */
    final boolean drivesStored;

    /** Whether an outbound truck can gain by leaving later than its loads need. */
    final boolean waitsForCrew;

    /** For a truck that is short of workers in the starting plan, when more of them come. Otherwise never. */
    final int[] reinforced;

    final boolean hasPromises;
    final boolean mayMiss;
    /** Whether any door is ever closed, or is not for every truck of its direction. */
    final boolean restrictsDoors;

    final Options options;

    /** Whether there is freight that the search may put on other trucks. */
    final boolean choosesTakers;

    /** The other stay of a truck's trailer, or {@link Trailers#NONE}. */
    final int[] trailer;

    private final int[] number;
    private final boolean[] usualDoors;
    private final int[] original;
    /** The idle periods that are left out before each truck. */
    final int[] skipped;

    private final int firstPeriod;
    private final long periods;
    private final double periodWeight;

    SearchData(ProblemData problem, Stays valid, Freedom freedom) {
        data = problem.under(valid);
        size = data.trucks();
        original = Order.of(size, truck -> data.window(truck).earliestStart() + data.earliestEnd(truck));
        inbound = new boolean[size];
        docked = new boolean[size];
        fixedStart = new boolean[size];
        earliestStart = new int[size];
        handling = new int[size];
        earliestEnd = new int[size];
        latestEnd = new int[size];
        readyAfter = new int[size];
        promisedDoor = new int[size];
        promisedStart = new int[size];
        workers = new int[size];
        lying = new long[size];
        stranded = new Demand.Lying[size][];
        drivesStored = data.storedTravel().most() > 0;
        waitsForCrew = data.supply(Resource.CREW).isPriced();
        reinforced = reinforcements(valid);
        usualDoors = new boolean[size];
        skipped = new int[size];
        number = new int[size];
        for (int truck = 0; truck < size; truck++) {
            number[original[truck]] = truck;
        }
        choosesTakers = freedom == Freedom.TIMES_AND_DOORS && data.freight().exists();
        options = new Options(data, valid, original, number, choosesTakers);
        trailer = Arrays.stream(original)
                .map(data.trailers()::partner)
                .map(other -> other == Trailers.NONE ? other : number[other])
                .toArray();
        firstPeriod = IntStream.range(0, size)
                .map(truck -> window(truck).earliestStart())
                .min()
                .orElse(0);
        periods = skipIdlePeriods(valid);
        for (int truck = 0; truck < size; truck++) {
            copy(truck, valid);
        }
        periodWeight = Math.min(1, 3 / Arrays.stream(handling).average().orElse(1));
        hasPromises = data.promises().exist();
        mayMiss = data.mayMissLoads();
        restrictsDoors = data.closures().exist()
                || IntStream.range(0, size).anyMatch(truck -> !usualDoors[truck] && !docked[truck]);
    }

    private int[] reinforcements(Stays valid) {
        int[] periods = new int[size];
        Arrays.fill(periods, Window.NEVER);
        if (waitsForCrew) {
            ShortageCosts shortages = new ShortageCosts(data, valid);

            for (int truck = 0; truck < size; truck++) {
                int same = original[truck];
                int from = data.demand().workFrom(same, valid.start(same), valid.end(same));
                if (shortages.crewRelief(same) > 0 && !window(truck).left()) {
                    periods[truck] = Freedom.reinforcement(data, same, from);
                }
            }
        }
        return periods;
    }

    private void copy(int truck, Stays valid) {
        int same = original[truck];
        Window window = window(truck);
        inbound[truck] = data.isInbound(same);
        docked[truck] = window.docked();
        fixedStart[truck] = window.hasFixedStart();
        usualDoors[truck] = data.hasUsualDoors(same);
        handling[truck] = window.handling();
        workers[truck] = data.demand().workers(same);
        lying[truck] = data.linkCosts().lying(same);
        stranded[truck] = data.unallocated().demand().stranded(same).toArray(Demand.Lying[]::new);
        reinforced[truck] -= reinforced[truck] == Window.NEVER ? 0 : skipped[truck];
        readyAfter[truck] = window.handling() + data.problem().site().transferPeriods();
        earliestStart[truck] = window.earliestStart() - skipped[truck];
        earliestEnd[truck] = window.earliestEnd() - skipped[truck];
        int allowed = Math.max(window.left() ? 0 : window.deadline(), valid.end(same));
        latestEnd[truck] = Math.min(latestEnd[truck], allowed) - skipped[truck];
        int door = data.promises().door(same);
        promisedDoor[truck] = door != Stays.NO_DOOR && data.fits(same, door) ? door : Stays.NO_DOOR;
        promisedStart[truck] = data.promises().start(same) - skipped[truck];
    }

    /** Joins trucks whose times could touch into busy stretches. Each truck may use its stretch to the end, and the
     * next stretch begins once all its loads are ready. */
    private long skipIdlePeriods(Stays valid) {
        int[] byArrival = Order.of(size, truck -> window(truck).earliestStart());
        int transfer = data.problem().site().transferPeriods();
        int busyUntil = 0;
        int idle = 0;
        int firstOfStretch = 0;
        for (int index = 0; index < size; index++) {
            int truck = byArrival[index];
            Window window = window(truck);
            idle += index == firstOfStretch ? window.earliestStart() - busyUntil : 0;
            skipped[truck] = idle;
            int wanted = Math.max(
                    valid.end(original[truck]),
                    reinforced[truck] == Window.NEVER ? 0 : reinforced[truck] + window.handling());
            int reach = wanted + SPARE_PERIODS + SPARE_HANDLINGS * window.handling();
            busyUntil = index == firstOfStretch ? reach : Math.max(busyUntil, reach);
            if (index + 1 == size || window(byArrival[index + 1]).earliestStart() > busyUntil + transfer) {
                while (firstOfStretch <= index) {
                    latestEnd[byArrival[firstOfStretch++]] = busyUntil;
                }
                busyUntil += transfer;
            }
        }
        return (long) busyUntil - idle + 1;
    }

    /** The loads whose trucks are given, in the dock's numbers. */
    Transfer[] booked(int truck) {
        return data.unallocated().transfers(original[truck]);
    }

    int number(int ofDock) {
        return number[ofDock];
    }

    private Window window(int truck) {
        return data.window(original[truck]);
    }

    boolean isFew() {
        return size <= FEW_TRUCKS;
    }

    long slots() {
        return periods * data.doors();
    }

    /** Prices per period are set for a handling time of about three. On a finer grid each period counts for less. */
    double periodWeight() {
        return periodWeight;
    }

    /** The share of the doors that a truck would find taken on average, if each were handled as it came. */
    double crowding() {
        Levels present = new Levels(spans -> IntStream.range(0, size)
                .forEach(truck -> spans.add(earliestStart[truck], earliestStart[truck] + handling[truck], 1)));
        return Arrays.stream(earliestStart).mapToLong(present::at).average().orElse(0) / data.doors();
    }

    /** The number of busy periods. */
    long periods() {
        return periods;
    }

    int original(int truck) {
        return original[truck];
    }

    /** The dock's first period in which a truck can be at a door. */
    int firstPeriod() {
        return firstPeriod;
    }

    /** From then on, the dock's periods in which a plan can take any crew or floor that has a price. */
    long periodsOfUse() {
        if (!data.pricesShortage()) {
            return 0;
        }
        long lastEnd = IntStream.range(0, size)
                .mapToLong(truck -> (long) latestEnd[truck] + skipped[truck])
                .max()
                .orElse(firstPeriod);
        int lies = data.cargo().stranded().stream()
                .mapToInt(Cargo.Stranded::periods)
                .reduce(
                        Arrays.stream(options.leftPeriods)
                                .reduce(data.linkCosts().periodsLeftBehind(), Math::max),
                        Math::max);
        // Merging the threads' parts can put a truck past its latest end, to wait for a load.
        return lastEnd - firstPeriod + lies + data.problem().site().transferPeriods() + 1;
    }

    long stayPrice(int truck, int door, int start, int end) {
        return data.stayCosts().of(original[truck], door, start + skipped[truck], end + skipped[truck]);
    }

    int leastEnd(int truck, int start) {
        return Math.max(earliestEnd[truck], start + handling[truck]);
    }

    boolean hasUsualDoors(int truck) {
        return usualDoors[truck];
    }

    int[] doorsFor(int truck) {
        return data.doorsFor(original[truck]);
    }

    boolean allows(int truck, int door, int start, int end) {
        return data.access().allows(original[truck], door, start + skipped[truck], end + skipped[truck]);
    }

    boolean fits(int truck, int door) {
        return data.fits(original[truck], door);
    }

    /** A plan of the dock, in the search's numbers. */
    Stays renumber(Stays ofDock) {
        Stays stays = new Stays(size);
        for (int truck = 0; truck < size; truck++) {
            int same = original[truck];
            stays.set(truck, ofDock.door(same), ofDock.start(same) - skipped[truck], ofDock.end(same) - skipped[truck]);
        }
        return stays;
    }

    /** The reverse of {@link #renumber}. */
    Stays restore(Stays ofSearch, int[] unitsByOption) {
        Stays stays = new Stays(size);
        stays.allocate(options.restore(unitsByOption));
        for (int truck = 0; truck < size; truck++) {
            int idle = skipped[truck];
            stays.set(original[truck], ofSearch.door(truck), ofSearch.start(truck) + idle, ofSearch.end(truck) + idle);
        }
        return stays;
    }
}
