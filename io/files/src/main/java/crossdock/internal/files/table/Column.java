package crossdock.internal.files.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** What a column can hold, with the headings that it goes by. Of several in one file, the first in this list is taken. */
@SuppressWarnings("ImmutableEnumChecker") // The suppliers hold no state.
enum Column {
    TRUCK(() -> Headings.TRUCK),
    DIRECTION("direction, in/out, inbound/outbound, ib/ob, receiving/shipping, shipping/receiving, type, truck type,"
            + " appt type, appointment type, load type, stop type, booking type, operation, activity, movement, flow, richtung,"
            + " art, typ, vorgang, ein/aus, richting, soort, in/uit, sens, flux, sentido, dirección, tipo, operación"),
    IS_INBOUND(() -> List.of()),
    IS_OUTBOUND(() -> List.of()),
    ARRIVAL(() -> Headings.whole(Headings.ARRIVING)),
    ARRIVAL_DATE(() -> Headings.join(Headings.dates(Headings.ARRIVING), Headings.DATES)),
    ARRIVAL_TIME(() -> Headings.join(Headings.times(Headings.ARRIVING), Headings.TIMES, Headings.SLOTS)),
    DUE(() -> Headings.whole(Headings.LEAVING)),
    DUE_DATE(() -> Headings.dates(Headings.LEAVING)),
    DUE_TIME(() -> Headings.times(Headings.LEAVING)),
    ESTIMATE(() -> Headings.whole(Headings.EXPECTED)),
    ESTIMATE_DATE(() -> Headings.dates(Headings.EXPECTED)),
    ESTIMATE_TIME(() -> Headings.times(Headings.EXPECTED)),
    ARRIVED(() -> Headings.whole(Headings.ARRIVED)),
    ARRIVED_DATE(() -> Headings.dates(Headings.ARRIVED)),
    ARRIVED_TIME(() -> Headings.times(Headings.ARRIVED)),
    DOCKED(() -> Headings.timed(Headings.DOCKED)),
    DEPARTED(() -> Headings.whole(Headings.DEPARTED)),
    DEPARTED_DATE(() -> Headings.dates(Headings.DEPARTED)),
    DEPARTED_TIME(() -> Headings.times(Headings.DEPARTED)),
    STATUS(
            "status, appointment status, appt status, booking status, load status, state, statut, état, estado, estatus"),
    CALLED_OFF(
            "cancelled, canceled, is cancelled, is canceled, cancelled at, canceled at, no show, is no show, storniert,"
                    + " storno, geannuleerd, annulé, cancelado"),
    HANDLING_MINUTES(
            "handling minutes, handling, handling min, handling time, duration, duration minutes, duration min, minutes,"
                    + " handling hours, handling h, handling hrs, handling time hours, handling time h, duration hours, duration h, duration hrs,"
                    + " duration mins, duration in minutes, planned duration, scheduled duration, appointment duration, service time,"
                    + " service minutes, slot length, dauer, dauer min, dauer minuten, dauer h, minuten, duur, duur min, duur minuten,"
                    + " duur h, durée, durée min, durée h, duración, duración min, duración h, minutos"),
    FROM(
            "from, from truck, inbound, inbound truck, inbound id, source, origin, von, van, herkunft, herkomst, origine, origen"),
    TO("to, to truck, load to, loads to, outbound, outbound truck, outbound id, destination truck, outbound trailer,"
            + " outbound load, outbound route, to route, to trailer, ziel-lkw"),
    DESTINATION(() -> Headings.join(Headings.PLACES, Headings.MAYBE_PLACES)),
    UNITS(() -> Headings.UNITS),
    PALLET(() -> Headings.PALLET_IDS),
    CAPACITY(
            "capacity, pallet capacity, capacity pallets, capacity units, max pallets, maximum pallets, max units, trailer capacity,"
                    + " truck capacity, vehicle capacity, kapazität, kapazitaet, max paletten, capaciteit, capacité, capacidad"),
    TRAILER(() -> List.of()),
    AFTER("after, after truck, after inbound, reload of, same trailer as"),
    CARRIER(
            "carrier, carrier name, haulier, hauler, transporter, scac, carrier scac, carrier code, carrier company, trucking company, transport company, spedition,"
                    + " spediteur, frachtführer, vervoerder, transporteur, transportista"),
    REFERENCE(
            "reference, ref, reference no, ref no, shipment, shipment id, shipment no, bol, bol no, po, po no, order no,"
                    + " referenz, sendung, sendungsno, bestellno, referentie, zending, referencia, pedido"),
    REQUIRES("requires, requirements, required features, needs"),
    TEMPERATURE(
            "temperature, temp, temp c, temp f, temperature c, temperature f, temp zone, temperature zone, temp class,"
                    + " temperature class, temp control, temperature controlled, temperature regime, reefer, is reefer, refrigerated,"
                    + " temperatur, temperaturzone, temperatuur, temperatura"),
    PIN("pin, pinned door, pinned to, fixed door"),
    DUE_IS("due is, due type, deadline is, deadline type, hard/soft"),
    KEEPS_DOOR("keeps door, keep door, holds door, hold door, stays until due"),
    DROP("drop, live/drop, drop/live, live or drop, drop or live, drop trailer, dropped, drop and hook, drop & hook,"
            + " live/drop load, live load/drop, is drop trailer"),
    DETENTION_PER_HOUR("detention per hour, detention rate, detention rate per hour"),
    FREE_MINUTES(
            "free minutes, free min, free time, free time minutes, free hours, free time hours, free time h, free time hrs"),
    DELAY_PER_HOUR("delay per hour"),
    DELAY_PER_PERIOD("delay per period"),
    // On a list of trucks, "Crew" or "Staff" says who, and a number there is a team's.
    WORKERS("workers, workers needed, no of workers, worker count, crew size, headcount, people needed"),
    STORAGE_PER_UNIT_HOUR(
            "storage per unit hour, storage per pallet hour, storage per unit per hour, storage per pallet per hour"),
    DOOR(
            "door, door id, door no, dock door, dock, bay, id, dock id, dock no, dock name, door name, bay no, tor, tor no, rampe, deur, dok,"
                    + " quai, porte, muelle, puerta, andén"),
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

    /** Words that add nothing to a heading. A unit such as "(ft)" does, so a heading with one stays unknown. */
    private static final Pattern ASIDE =
            Pattern.compile("[(\\[](min|mins|minutes|m|meters|metres|pallets|local|local time|optional)[)\\]]|"
                    + ZoneNames.IN_HEADING.pattern()
                    + "|date ?(/|&|and|-)? ?time|datum ?(/|&|und|en|-)? ?(uhrzeit|zeit|tijd)");

    private static final String CURRENCIES = "(?:eur|usd|gbp|chf|cad|aud)";

    /** As in "Detention (EUR/h)". Without its stroke, that would be a number of hours. */
    private static final Pattern PER_HOUR = Pattern.compile(
            "(?:\\b" + CURRENCIES + " ?)?(?:/|\\bper) ?(?:h|hr|hour)\\b(?: ?\\(" + CURRENCIES + "\\))?");

    private static final Pattern NUMBER = Pattern.compile("#|n°|\\b(number|nr|num|nbr|numero)\\b|nummer\\b");
    private static final Pattern MARKS = Pattern.compile("\\p{M}");
    private static final Pattern SIGNS = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final int LONGEST = 100;

    private final Supplier<List<String>> keys;

    /** The patterns that make keys are not there yet while the constants are made. */
    Column(String headings) {
        keys = () -> Headings.keys(headings);
    }

    Column(Supplier<List<String>> keys) {
        this.keys = keys;
    }

    /** Its headings, as {@link #key} has them. */
    List<String> keys() {
        return keys.get();
    }

    /** The columns that can stand for this one: itself first, and for a time its time of day and its date. */
    List<Column> parts() {
        return switch (this) {
            case ARRIVAL -> List.of(ARRIVAL, ARRIVAL_TIME, ARRIVAL_DATE);
            case DUE -> List.of(DUE, DUE_TIME, DUE_DATE);
            case ESTIMATE -> List.of(ESTIMATE, ESTIMATE_TIME, ESTIMATE_DATE);
            case ARRIVED -> List.of(ARRIVED, ARRIVED_TIME, ARRIVED_DATE);
            case DEPARTED -> List.of(DEPARTED, DEPARTED_TIME, DEPARTED_DATE);
            case DIRECTION -> List.of(DIRECTION, IS_INBOUND, IS_OUTBOUND);
            default -> List.of(this);
        };
    }

    /** In lower case, and without accents. */
    static String folded(String text) {
        return MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** A heading without its case, accents, spacing and punctuation. */
    static String key(String heading) {
        if (heading.length() > LONGEST) {
            return heading;
        }
        // A byte-order mark, as a program saves it that took the file for Windows-1252.
        String plain = folded(heading.replace("ï»¿", "")).replace('_', ' ');
        String bare = ASIDE.matcher(NUMBER.matcher(plain).replaceAll("no")).replaceAll("");
        String key = SIGNS.matcher(PER_HOUR.matcher(bare).replaceAll("perhour")).replaceAll("");
        return key.isEmpty() && plain.contains("dat") ? "date" : key;
    }
}
