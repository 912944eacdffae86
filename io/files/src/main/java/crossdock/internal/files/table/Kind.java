package crossdock.internal.files.table;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A sort of table with named columns.
 *
 * @param required those that it is known by. Its reader may do without some, as that of trucks does without a due time
 */
record Kind(String name, List<Column> required, List<Column> optional, Map<String, Match> byKey) {
    static final Kind TRUCKS = of(
            "trucks",
            List.of(Column.TRUCK, Column.DIRECTION, Column.ARRIVAL, Column.DUE),
            Column.ARRIVAL_DATE,
            Column.ARRIVAL_TIME,
            Column.DUE_DATE,
            Column.DUE_TIME,
            Column.HANDLING_MINUTES,
            Column.TO,
            Column.UNITS,
            Column.CARRIER,
            Column.REFERENCE,
            Column.REQUIRES,
            Column.DUE_IS,
            Column.KEEPS_DOOR,
            Column.DROP,
            Column.DETENTION_PER_HOUR,
            Column.FREE_MINUTES,
            Column.DELAY_PER_HOUR,
            Column.DELAY_PER_PERIOD);
    static final Kind LOADS = of("loads", List.of(Column.FROM, Column.TO, Column.UNITS));
    static final Kind PLAN = of("plan", List.of(Column.TRUCK, Column.DOOR, Column.START, Column.END));
    static final Kind CLOSURES = of("closures", List.of(Column.DOOR, Column.START, Column.END));
    static final Kind DOORS = of("doors", List.of(Column.DOOR, Column.MODE), Column.X, Column.Y, Column.FEATURES);
    static final Kind HOURS = of("hours", List.of(Column.DAYS, Column.OPENS, Column.CLOSES));
    static final List<Kind> ALL = List.of(TRUCKS, LOADS, PLAN, CLOSURES, DOORS, HOURS);

    /** @param rank the lower, the surer */
    record Match(Column column, int rank) {}

    private static Kind of(String name, List<Column> required, Column... optional) {
        Map<String, Match> byKey = new HashMap<>();
        for (Column column :
                Stream.concat(required.stream(), Stream.of(optional)).toList()) {
            column.headings()
                    .forEach(heading -> byKey.putIfAbsent(Column.key(heading), new Match(column, byKey.size())));
        }
        return new Kind(name, required, List.of(optional), Map.copyOf(byKey));
    }

    static boolean isHeading(String text) {
        String key = Column.key(text);
        return ALL.stream().anyMatch(kind -> kind.byKey.containsKey(key));
    }

    List<Column> columns() {
        return Stream.concat(required.stream(), optional.stream()).toList();
    }

    /** A time may come as one column, or as a date and a time of day. */
    List<Column> missing(Set<Column> found) {
        return required.stream()
                .filter(column -> Collections.disjoint(found, column.parts()))
                .toList();
    }
}
