package crossdock.internal.files.table;

import crossdock.internal.files.sheet.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A row, taken as the header of one kind of table.
 *
 * @param rivals the other headings that a column could have been, by their index
 */
record Header(Kind kind, Row row, Map<Column, Integer> columns, Map<Integer, Column> rivals) {
    /** The better guess first: the one that explains more of its row, and then the one that lacks less. */
    static final Comparator<Header> FIT = Comparator.comparingInt((Header header) -> -header.weight())
            .thenComparingInt(header -> header.missing().size());

    /** @param keys the row's cells as {@link Column#key} has them */
    static Header of(Kind kind, Row row, List<String> keys, Mapping mapping) {
        Map<Column, Integer> placed = mapping.in(row, kind);
        Map<Column, Integer> columns = new EnumMap<>(placed);
        Map<Integer, Column> rivals = new TreeMap<>();
        List<Map.Entry<Integer, Kind.Match>> matches = new ArrayList<>();
        for (int index = 0; index < keys.size(); index++) {
            Kind.Match match = kind.byKey().get(isTimeOfDueDate(kind, keys, index) ? "duetime" : keys.get(index));
            if (match != null && !placed.containsValue(index) && !placed.containsKey(match.column())) {
                matches.add(Map.entry(index, match));
            }
        }
        matches.sort(Comparator.comparingInt(match -> match.getValue().rank()));
        for (Map.Entry<Integer, Kind.Match> match : matches) {
            if (columns.putIfAbsent(match.getValue().column(), match.getKey()) != null) {
                rivals.put(match.getKey(), match.getValue().column());
            }
        }
        columns.values().removeIf(index -> index < 0);
        return new Header(kind, row, columns, rivals);
    }

    /** Alone, "Time" is the arrival's. */
    private static boolean isTimeOfDueDate(Kind kind, List<String> keys, int index) {
        Kind.Match before = index == 0 ? null : kind.byKey().get(keys.get(index - 1));
        return keys.get(index).equals("time") && before != null && before.column() == Column.DUE_DATE;
    }

    /** How much of its row it explains. */
    int weight() {
        return (int) columns.keySet().stream().filter(kind::isToldBy).count();
    }

    Header without(Column column) {
        Header rest = new Header(kind, row, new EnumMap<>(columns), new TreeMap<>(rivals));
        rest.columns.remove(column);
        rest.rivals.values().removeIf(column::equals);
        return rest;
    }

    List<Column> missing() {
        return kind.missing(columns.keySet());
    }

    /** Whether the row is this kind's header beyond much doubt. */
    boolean isLikely() {
        return missing().isEmpty() || (missing().size() == 1 && weight() >= 3);
    }
}
