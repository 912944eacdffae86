package crossdock.internal.files.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a column can hold, with the headings that it goes by. Of several in one file, the first in this list is taken. */
enum Column {
    TRUCK(
            "truck, truck id, truck no, truck name, appt no, appt id, appointment no, appointment id, trailer, trailer id,"
                    + " trailer no, vehicle, vehicle id, load id, load no, id"),
    DIRECTION("direction, in/out, inbound/outbound, ib/ob, receiving/shipping, shipping/receiving, type, truck type,"
            + " appt type, appointment type, load type"),
    ARRIVAL(Column.ARRIVING),
    ARRIVAL_DATE(each(Column.ARRIVING, " date") + ", date, day"),
    ARRIVAL_TIME(each(Column.ARRIVING, " time") + ", time"),
    DUE(Column.LEAVING),
    DUE_DATE(each(Column.LEAVING, " date")),
    DUE_TIME(each(Column.LEAVING, " time")),
    HANDLING_MINUTES(
            "handling minutes, handling, handling min, handling time, duration, duration minutes, duration min, minutes,"
                    + " handling hours, handling h, handling hrs, handling time hours, handling time h, duration hours, duration h, duration hrs"),
    FROM("from, from truck, inbound, inbound truck, inbound id, source, origin"),
    TO("to, to truck, load to, loads to, outbound, outbound truck, outbound id, destination truck, destination"),
    UNITS("units, pallets, qty, quantity, pallet count, pallet qty, no of pallets, plts"),
    CARRIER("carrier, carrier name, haulier, hauler, transporter, scac"),
    REFERENCE(
            "reference, ref, reference no, ref no, shipment, shipment id, shipment no, bol, bol no, po, po no, order no"),
    REQUIRES("requires, requirements, required features, needs"),
    DUE_IS("due is, due type, deadline is, deadline type, hard/soft"),
    KEEPS_DOOR("keeps door, keep door, holds door, hold door, stays until due"),
    DROP("drop, live/drop, drop/live, live or drop, drop or live, drop trailer, dropped, drop and hook, drop & hook"),
    DETENTION_PER_HOUR("detention per hour, detention rate, detention rate per hour"),
    FREE_MINUTES(
            "free minutes, free min, free time, free time minutes, free hours, free time hours, free time h, free time hrs"),
    DELAY_PER_HOUR("delay per hour"),
    DELAY_PER_PERIOD("delay per period"),
    // On a list of trucks, "Crew" or "Staff" says who, and a number there is a team's.
    WORKERS("workers, workers needed, no of workers, worker count, crew size, headcount, people needed"),
    STORAGE_PER_UNIT_HOUR(
            "storage per unit hour, storage per pallet hour, storage per unit per hour, storage per pallet per hour"),
    DOOR("door, door id, door no, dock door, dock, bay, id"),
    MODE("mode, door mode, door type, type, direction, in/out"),
    X("x, x position, position"),
    Y("y, y position"),
    FEATURES("features, equipment"),
    START("start, start time, from, closed from, docks at"),
    END("end, end time, until, to, closed until, leaves at"),
    DAYS("days, day, weekdays, weekday"),
    OPENS("opens, open, from, start"),
    CLOSES("closes, close, until, to, end"),
    SHIFT("shift, shift name, name, shift id, shift no, team"),
    SHIFT_HOURS("shift hours, shift time, shift times, working hours, from-to, from-until, times, time, hours"),
    MONDAY("monday, mon, mo"),
    TUESDAY("tuesday, tue, tues, tu"),
    WEDNESDAY("wednesday, wed, we"),
    THURSDAY("thursday, thu, thur, thurs, th"),
    FRIDAY("friday, fri, fr"),
    SATURDAY("saturday, sat, sa"),
    SUNDAY("sunday, sun, su");

    static final List<Column> WEEK = List.of(MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY, SATURDAY, SUNDAY);

    private static final String ARRIVING = "arrival, eta, scheduled for, arrives, scheduled, scheduled arrival,"
            + " planned arrival, expected arrival, estimated arrival, appointment, appt, start";
    private static final String LEAVING = "due, departure, cut-off, due by, deadline, etd, scheduled departure,"
            + " planned departure, latest departure, depart by, end";

    /** Words that add nothing to a heading. A unit such as "(ft)" does, so a heading with one stays unknown. */
    private static final Pattern ASIDE =
            Pattern.compile("[(\\[](min|mins|minutes|m|meters|metres|pallets|local|local time|optional)[)\\]]|"
                    + ZoneNames.IN_HEADING.pattern() + "|date ?(/|&|and|-)? ?time");

    private static final String CURRENCIES = "(?:eur|usd|gbp|chf|cad|aud)";

    /** As in "Detention (EUR/h)". Without its stroke, that would be a number of hours. */
    private static final Pattern PER_HOUR = Pattern.compile(
            "(?:\\b" + CURRENCIES + " ?)?(?:/|\\bper) ?(?:h|hr|hour)\\b(?: ?\\(" + CURRENCIES + "\\))?");

    private static final Pattern NUMBER = Pattern.compile("#|\\b(number|nr|num)\\b");
    private static final Pattern SIGNS = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final int LONGEST = 100;

    private final String headings;

    Column(String headings) {
        this.headings = headings;
    }

    private static String each(String headings, String suffix) {
        return headings.replace(",", suffix + ",") + suffix;
    }

    List<String> headings() {
        return List.of(headings.split(", "));
    }

    /** The columns that can stand for this one: itself first, and for a time its time of day and its date. */
    List<Column> parts() {
        return switch (this) {
            case ARRIVAL -> List.of(ARRIVAL, ARRIVAL_TIME, ARRIVAL_DATE);
            case DUE -> List.of(DUE, DUE_TIME, DUE_DATE);
            default -> List.of(this);
        };
    }

    /** Whether it tells what a table is, and that a row is one of its rows. Terms of carriage stand in all sorts of lists. */
    boolean isTelling() {
        return switch (this) {
            case DUE_IS,
                    KEEPS_DOOR,
                    DROP,
                    DETENTION_PER_HOUR,
                    FREE_MINUTES,
                    DELAY_PER_HOUR,
                    WORKERS,
                    STORAGE_PER_UNIT_HOUR,
                    SHIFT -> false;
            default -> true;
        };
    }

    /** A heading without its case, spacing and punctuation. */
    static String key(String heading) {
        if (heading.length() > LONGEST) {
            return heading;
        }
        String plain = Normalizer.normalize(heading, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('_', ' ')
                // A byte-order mark, as a program saves it that took the file for Windows-1252.
                .replace("ï»¿", "");
        String bare = ASIDE.matcher(NUMBER.matcher(plain).replaceAll("no")).replaceAll("");
        String key = SIGNS.matcher(PER_HOUR.matcher(bare).replaceAll("perhour")).replaceAll("");
        return key.isEmpty() && plain.contains("date") ? "date" : key;
    }
}
