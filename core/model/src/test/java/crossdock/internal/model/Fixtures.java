package crossdock.internal.model;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small problems in hour-long periods from midnight, so that a period's number is its hour. */
public final class Fixtures {
    private static final Instant MIDNIGHT = Instant.parse("2026-03-02T00:00:00Z");

    private Fixtures() {}

    public static Instant hour(double hour) {
        return MIDNIGHT.plusSeconds(Math.round(3600 * hour));
    }

    /** Doors D0, D1 and so on, 10 m apart, by the first letters of their modes. Prices are 1, 50 and 100. */
    public static Site aSite(String modes) {
        return aSite(modes, Prices.of(1, 50, 100));
    }

    public static Site aSite(String modes, Prices prices) {
        List<Door> doors = IntStream.range(0, modes.length())
                .mapToObj(door -> new Door(
                        "D" + door,
                        DoorMode.values()["iof".indexOf(modes.charAt(door))],
                        BigDecimal.valueOf(10L * door),
                        BigDecimal.ZERO))
                .toList();
        return new Site(
                "s", ZoneId.of("UTC"), new Grid(Instant.EPOCH, 60), prices, doors, List.of(), LiveSettings.DEFAULT);
    }

    public static Site reported(Site site) {
        return site.withLive(site.live().withProgress(Tracking.REPORTED));
    }

    /** A driver has half an hour free, and then costs 1 a minute. */
    public static Site withDetention(Site site) {
        return site.withPrices(
                site.prices().withTime(site.prices().delay(), new DetentionTerms(BigDecimal.valueOf(60), 30)));
    }

    /** A shift on every day, by the hours on the clock. */
    public static Shift shift(double from, double until, int workers) {
        return new Shift(
                new WeeklySpan(
                        EnumSet.allOf(DayOfWeek.class),
                        LocalTime.ofInstant(hour(from), ZoneOffset.UTC),
                        LocalTime.ofInstant(hour(until), ZoneOffset.UTC)),
                workers);
    }

    /** A worker too many costs 60 an hour, and a unit too many 4. */
    public static Site limited(Site site, Integer floorUnits, Shift... shifts) {
        WorkPrices work = site.prices().work();
        return site.withCapacity(new Capacity(List.of(shifts), List.of(), floorUnits))
                .withPrices(site.prices()
                        .withWork(new WorkPrices(
                                work.storagePerUnitHour(),
                                work.storedTravelPerUnitMeter(),
                                BigDecimal.valueOf(60),
                                BigDecimal.valueOf(4))));
    }

    public static Span hours(double from, double until) {
        return new Span(hour(from), hour(until));
    }

    public static Truck withoutDue(Truck truck) {
        return truck.withBooking(truck.arrival(), null);
    }

    public static Site withDoor(Site site, int index, UnaryOperator<Door> change) {
        List<Door> doors = new ArrayList<>(site.doors());
        doors.set(index, change.apply(doors.get(index)));
        return site.withDoors(doors, site.openingHours());
    }

    public static Site closed(Site site, int index, double from, double until) {
        return withDoor(site, index, door -> door.with(door.features(), List.of(new Span(hour(from), hour(until)))));
    }

    /** The truck with the hours at which it arrived, docked and departed, each of which may be null. */
    public static Truck did(Truck truck, Double arrived, Double docked, int door, Double departed) {
        Function<Double, Instant> time = hour -> hour == null ? null : hour(hour);
        return truck.withNews(
                truck.arrival(),
                truck.pin(),
                new Actuals(
                        time.apply(arrived),
                        time.apply(docked),
                        docked == null ? null : "D" + door,
                        time.apply(departed)));
    }

    /** Each load is written as "truck:units". */
    public static Truck inbound(String id, double arrival, double due, int hours, String... loads) {
        List<Load> parsed = Stream.of(loads)
                .map(load -> load.split(":"))
                .map(parts -> new Load(parts[0], Integer.parseInt(parts[1])))
                .toList();
        return new Truck(id, Direction.INBOUND, hour(arrival), hour(due), 60 * hours, parsed, null, null);
    }

    public static Truck outbound(String id, double arrival, double due, int hours) {
        return new Truck(id, Direction.OUTBOUND, hour(arrival), hour(due), 60 * hours, List.of(), null, null);
    }

    public static Assignment stay(String truck, int door, double start, double end) {
        return new Assignment(truck, "D" + door, hour(start), hour(end));
    }

    public static Problem aProblem(Site site, Truck... trucks) {
        return new Problem(site, MIDNIGHT, null, List.of(trucks), null);
    }

    public static Problem atHour(double now, Problem problem, List<Assignment> previous) {
        return new Problem(
                problem.site(),
                problem.start(),
                problem.end(),
                problem.trucks(),
                new Present(hour(now), previous, List.of()));
    }

    /** Unloaded in an hour, with no due time. Each load is written as "destination:units". */
    public static Truck bringing(String id, double arrival, String... freight) {
        Truck truck = withoutDue(inbound(id, arrival, arrival, 1, freight));
        return truck.withLoads(truck.loads().stream()
                .map(load -> Load.forDestination(load.to(), load.units()))
                .toList());
    }

    /** Loaded in an hour, and due then. */
    public static Truck goingTo(String id, double arrival, int capacity, String... destinations) {
        return outbound(id, arrival, arrival + 1, 1).withHaul(new Haul(Set.of(destinations), capacity, null));
    }

    /** A unit that is left behind costs 500. */
    public static Site withMisses(Site site) {
        return site.withPrices(
                site.prices().with(BigDecimal.valueOf(500), site.prices().changePerTruck()));
    }
}
