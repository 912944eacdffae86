package crossdock.internal.model;

import java.time.Duration;
import java.time.Instant;

/** The largest input that is accepted. They keep every period an int and every record within the topics' size. */
public final class Limits {
    public static final int DOORS = 2_000;
    /** The solver packs a truck's index into 16 bits. */
    public static final int TRUCKS = 50_000;

    public static final int LOADS_PER_TRUCK = 1_000;
    public static final int DESTINATIONS_PER_TRUCK = 1_000;
    public static final int CAPACITY = 1_000_000;
    public static final int FEATURES = 32;
    public static final int OPENING_SPANS = 100;
    public static final int CLOSURES = 10_000;
    public static final int SHIFTS = 100;
    public static final int CREW_CHANGES = 10_000;
    public static final int WORKERS = 10_000;
    public static final int WORKERS_PER_TRUCK = 100;
    public static final int FLOOR_UNITS = 100_000_000;
    public static final int UNITS = 100_000;
    public static final int PERIOD_MINUTES = 24 * 60;
    public static final int HANDLING_MINUTES = 7 * 24 * 60;
    public static final int TRANSFER_MINUTES = 24 * 60;
    public static final int FREE_MINUTES = 7 * 24 * 60;
    public static final int CURRENCY_BYTES = 16;
    public static final int PRICE = 1_000_000_000;
    public static final int METERS = 1_000_000;
    public static final int DECIMALS = 6;
    public static final int SOLVE_SECONDS = 300;
    public static final int ID_BYTES = 64;
    public static final int TEXT_BYTES = 200;
    public static final int ATTRIBUTES = 20;

    /** Of all the names and values of a truck's attributes. A plan has them twice for a truck that it moves. */
    public static final int ATTRIBUTE_BYTES = 512;

    public static final int LIVE_TRUCKS = 5_000;
    public static final int LIVE_LOADS = 20_000;
    public static final int LIVE_DOOR_EVENTS = 5_000;

    /** Of crew changes, and of clearings of the floor. */
    public static final int LIVE_CAPACITY_EVENTS = 2_000;

    /** How far ahead a live site takes bookings. */
    public static final int BOOKING_DAYS = 400;

    /** How far after the present an event may say that something happened, on each of the two clocks. */
    public static final Duration AHEAD_OF_WALL = Duration.ofDays(1);

    public static final Duration AHEAD_OF_EVENTS = Duration.ofDays(31);

    public static final int EVENT_BYTES = 4 << 20;
    public static final int FILE_BYTES = 64 << 20;
    public static final int NESTING = 64;
    public static final int JSON_VALUES = 6_000_000;
    public static final int JSON_CONTAINERS = 1_000_000;

    /** In all of a file's sheets. It also bounds a table's loads, and the segments of an EDI file. */
    public static final int ROWS = 250_000;

    public static final int COLUMNS = 16_384;
    public static final int UNZIPPED_BYTES = 256 << 20;

    /** How far a time in a table may lie from the middle one of its arrivals. */
    public static final int HORIZON_DAYS = 400;

    public static final Instant FIRST_TIME =
            Instant.parse("1970-01-01T00:00:00Z").minus(Duration.ofDays(1));
    public static final Instant LAST_TIME = Instant.parse("2200-01-01T00:00:00Z");

    private Limits() {}
}
