package crossdock.internal.files.table;

import crossdock.internal.files.sheet.Row;
import crossdock.internal.model.ColumnChoices;
import crossdock.internal.model.Direction;
import crossdock.internal.model.Words;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The user's choices for one sheet: a heading for a column, a word for a direction, a status or stock, and what the sheet holds.
 *
 * @param recalled what the site remembers for such a sheet, of which the pairs that still count are among these
 * @param told what the user says that it holds
 */
record Mapping(
        List<Pair> pairs, @Nullable Holds told, @Nullable ColumnChoices recalled) {
    static final String IGNORE = "ignore";
    static final String CANCELLED = "cancelled";
    static final String STOCK = "stock";
    private static final List<String> WORDS = List.of("inbound", "outbound", CANCELLED, STOCK);

    private static final Map<String, Column> COLUMNS =
            Stream.of(Column.values()).collect(Collectors.toMap(Words::of, column -> column));
    static final List<String> NAMES = Stream.of(
                    Stream.of(Column.values()).map(Words::of), WORDS.stream(), Stream.of(IGNORE))
            .flatMap(names -> names)
            .toList();

    /** What a user can say that a sheet holds. */
    enum Holds {
        TRUCKS,
        INBOUND,
        OUTBOUND,
        LOADS,
        IGNORE;

        @Nullable
        Direction direction() {
            return this == INBOUND ? Direction.INBOUND : this == OUTBOUND ? Direction.OUTBOUND : null;
        }
    }

    /**
     * As in truck=Wagen.
     *
     * @param name one of {@link #NAMES}
     * @param text empty for a column that is to be ignored, whatever its heading
     * @param key the text as {@link Column#key} has it
     */
    record Pair(String name, String text, String key) {
        /** Null if the name is none. */
        static @Nullable Pair of(String name, String text) {
            String wanted = Column.key(name);
            return NAMES.stream()
                    .filter(known -> known.replace("-", "").equals(wanted) || known.equalsIgnoreCase(name))
                    .findFirst()
                    .map(known -> new Pair(known, text, Column.key(text)))
                    .orElse(null);
        }

        @Nullable
        Column column() {
            return COLUMNS.get(name);
        }

        boolean namesHeading() {
            return !text.isEmpty() && !WORDS.contains(name);
        }

        int indexIn(Row row, List<String> keys) {
            int index = row.cells().indexOf(text);
            return index < 0 && !key.isEmpty() ? keys.indexOf(key) : index;
        }

        /** Whether the two cannot both hold. */
        boolean clashesWith(Pair other) {
            return (column() != null && name.equals(other.name))
                    || (!text.isEmpty() && namesHeading() == other.namesHeading() && key.equals(other.key));
        }

        String typed() {
            return name + "=" + text;
        }
    }

    /** The kind's columns that the user has placed in this row. One that is to be ignored is at -1. */
    Map<Column, Integer> in(Row row, List<String> keys, Kind kind) {
        Map<Column, Integer> placed = new EnumMap<>(Column.class);
        for (Pair pair : pairs) {
            // In a list of loads, the truck is the one that brings them.
            Column column = kind.equals(Kind.LOADS) && pair.column() == Column.TRUCK && !settles(Column.FROM)
                    ? Column.FROM
                    : pair.column();
            int index = pair.text().isEmpty() ? -1 : pair.indexIn(row, keys);
            if (column != null
                    && kind.columns().contains(column)
                    && (pair.text().isEmpty() ? !kind.equals(Kind.LOADS) : index >= 0)) {
                placed.put(column, index);
            }
        }
        return placed;
    }

    /** Whether the user has said where the column is, or that there is none. */
    boolean settles(Column column) {
        return pairs.stream().anyMatch(pair -> pair.column() == column);
    }

    boolean ignores(String key) {
        return says(IGNORE, key);
    }

    boolean says(String name, String key) {
        return !pairs.isEmpty()
                && pairs.stream()
                        .anyMatch(pair -> pair.name().equals(name) && pair.key().equals(key));
    }

    @Nullable
    Direction direction(String key) {
        return says("inbound", key) ? Direction.INBOUND : says("outbound", key) ? Direction.OUTBOUND : null;
    }

    /** As the user says, or else as the site remembers. */
    @Nullable
    Holds holds() {
        return told != null ? told : remembered(Holds.class, ColumnChoices::table);
    }

    <E extends Enum<E>> @Nullable E remembered(Class<E> type, Function<ColumnChoices, @Nullable String> part) {
        String word = recalled == null ? null : part.apply(recalled);
        return Stream.of(type.getEnumConstants())
                .filter(each -> Words.of(each).equals(word))
                .findFirst()
                .orElse(null);
    }
}
