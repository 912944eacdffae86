package crossdock.internal.files.table;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A sort of table with named columns.
 *
 * @param required those that it is known by. Its reader may do without some, as that of trucks does without a due time
 * @param telling the optional ones that tell what a table is, and that a row is one of its rows
 * @param aside those that stand in all sorts of lists, as terms of carriage do
 */
record Kind(String name, List<Column> required, List<Column> telling, List<Column> aside, Map<String, Match> byKey) {
    static final Kind TRUCKS = of(
                    "trucks",
                    List.of(Column.TRUCK, Column.DIRECTION, Column.ARRIVAL, Column.DUE),
                    Column.ARRIVAL_DATE,
                    Column.ARRIVAL_TIME,
                    Column.DUE_DATE,
                    Column.DUE_TIME,
                    Column.HANDLING_MINUTES,
                    Column.TO,
                    Column.DESTINATION,
                    Column.UNITS,
                    Column.PALLET,
                    Column.CAPACITY,
                    Column.CARRIER,
                    Column.REFERENCE,
                    Column.REQUIRES,
                    Column.IS_INBOUND,
                    Column.IS_OUTBOUND,
                    Column.DELAY_PER_PERIOD)
            .also(Column.TO, Headings.OUTBOUND_TRUCK)
            .besides(EnumSet.range(Column.ESTIMATE, Column.CALLED_OFF))
            .besides(List.of(Column.FROM, Column.TRAILER, Column.AFTER, Column.TEMPERATURE, Column.PIN, Column.DOOR))
            .besides(EnumSet.range(Column.DUE_IS, Column.DELAY_PER_HOUR))
            .besides(List.of(Column.WORKERS, Column.STORAGE_PER_UNIT_HOUR));
    static final Kind LOADS = of(
                    "loads", List.of(Column.FROM, Column.TO, Column.UNITS), Column.DESTINATION, Column.PALLET)
            .also(Column.FROM, Headings.CARRYING)
            .also(Column.FROM, Headings.APPOINTMENTS)
            .also(Column.FROM, Headings.INBOUND_TRUCK)
            .also(Column.TO, Headings.ROUTES)
            .also(Column.TO, Headings.OUTBOUND_TRUCK);
    static final Kind PLAN = of("plan", List.of(Column.TRUCK, Column.DOOR, Column.START, Column.END));
    static final Kind CLOSURES = of("closures", List.of(Column.DOOR, Column.START, Column.END));
    static final Kind DOORS = of("doors", List.of(Column.DOOR, Column.MODE), Column.X, Column.Y, Column.FEATURES);
    static final Kind HOURS = of("hours", List.of(Column.DAYS, Column.OPENS, Column.CLOSES));
    static final Kind SHIFTS = of(
                    "shifts",
                    List.of(Column.START, Column.END, Column.WORKERS),
                    Stream.concat(Stream.of(Column.DAYS, Column.SHIFT_HOURS), Column.WEEK.stream())
                            .toArray(Column[]::new))
            .besides(List.of(Column.SHIFT))
            .also(Column.DAYS, "day of week, days of week, days of the week, working days, work days")
            .also(Column.START, "starts, begin, begins, shift start, from time, time from, opens, open")
            .also(Column.END, "ends, till, finish, shift end, to time, time to, closes, close")
            .also(
                    Column.WORKERS,
                    "workers available, forklift drivers, forklift operators, operators, people, persons, staff,"
                            + " no of staff, no of people, employees, fte, drivers, crew, forklifts");

    /** Those that their headings tell apart. For shifts that takes {@link ShiftSheets}. */
    static final List<Kind> ALL = List.of(TRUCKS, LOADS, PLAN, CLOSURES, DOORS, HOURS);

    /** @param rank the lower, the surer */
    record Match(Column column, int rank) {}

    private static Kind of(String name, List<Column> required, Column... telling) {
        Kind kind = new Kind(name, required, List.of(telling), List.of(), new HashMap<>());
        kind.columns().forEach(column -> kind.also(column, column.keys()));
        return kind;
    }

    private Kind besides(Collection<Column> columns) {
        columns.forEach(column -> also(column, column.keys()));
        return new Kind(
                name,
                required,
                telling,
                Stream.concat(aside.stream(), columns.stream()).toList(),
                byKey);
    }

    /** With headings that mean the column only in this kind of table. */
    private Kind also(Column column, String headings) {
        return also(column, Headings.keys(headings));
    }

    private Kind also(Column column, List<String> keys) {
        keys.forEach(key -> byKey.putIfAbsent(key, new Match(column, byKey.size())));
        return this;
    }

    /** Comparing all their headings would take long. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Kind kind && name.equals(kind.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    boolean isToldBy(Column column) {
        return !aside.contains(column);
    }

    static boolean isHeading(String text) {
        String key = Column.key(text);
        return ALL.stream().anyMatch(kind -> kind.byKey.containsKey(key));
    }

    List<Column> columns() {
        return Stream.of(required, telling, aside).flatMap(List::stream).toList();
    }

    List<Column> missing(Set<Column> found) {
        return required.stream()
                .filter(column -> Collections.disjoint(found, standIns(column)))
                .toList();
    }

    /** A time may come as a date and a time of day, a load may be for a place, and each row may be one pallet. */
    private static List<Column> standIns(Column column) {
        return switch (column) {
            case TO -> List.of(column, Column.DESTINATION);
            case UNITS -> List.of(column, Column.PALLET);
            default -> column.parts();
        };
    }
}
