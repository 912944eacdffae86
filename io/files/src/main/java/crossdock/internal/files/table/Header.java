package crossdock.internal.files.table;

import crossdock.internal.files.sheet.Row;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A row, taken as the header of one kind of table.
 *
 * @param rivals the other headings that a column could have been, by their index
 */
record Header(Kind kind, Row row, Map<Column, Integer> columns, Map<Integer, Column> rivals) {
    private static final Pattern ATTRIBUTE = Pattern.compile("(?is)attributes?\\s*[:.]\\s*(\\S.*)");

    /** The better guess first: the one that explains more of its row, and then the one that lacks less. */
    static final Comparator<Header> FIT = Comparator.comparingInt((Header header) -> -header.weight())
            .thenComparingInt(header -> header.missing().size());

    /**
     * @param keys the row's cells as {@link Column#key} has them
     * @param below the first rows under it
     */
    static Header of(Kind kind, Row row, List<String> keys, Mapping mapping, List<Row> below, boolean ofLog) {
        Map<Column, Integer> placed = mapping.in(row, keys, kind);
        Map<Integer, Kind.Match> guesses = new TreeMap<>();
        Set<Integer> open = new TreeSet<>();
        for (int index = 0; index < keys.size(); index++) {
            if (!keys.get(index).isEmpty()
                    && !placed.containsValue(index)
                    && !mapping.ignores(keys.get(index))
                    && !ATTRIBUTE.matcher(row.text(index)).matches()) {
                open.add(index);
                Kind.Match match = kind.byKey().get(keys.get(index));
                if (match != null) {
                    guesses.put(index, match);
                }
            }
        }
        if (kind.equals(Kind.TRUCKS) && !(guesses.isEmpty() && placed.isEmpty())) {
            Guesses all = new Guesses(row, keys, guesses, placed, below);
            new TruckGuesses(all, mapping).refine(open);
            new TimeGuesses(all, ofLog).refine(open);
            new LooseGuesses(all).refine(open);
        }
        Map<Column, Integer> columns = new EnumMap<>(placed);
        Map<Integer, Column> rivals = new TreeMap<>();
        guesses.entrySet().stream()
                .filter(guess -> !placed.containsKey(guess.getValue().column()))
                .sorted(Comparator.comparingInt(guess -> guess.getValue().rank()))
                .forEachOrdered(guess -> {
                    if (columns.putIfAbsent(guess.getValue().column(), guess.getKey()) != null) {
                        rivals.put(guess.getKey(), guess.getValue().column());
                    }
                });
        columns.values().removeIf(index -> index < 0);
        return new Header(kind, row, columns, rivals);
    }

    /** The name of the truck's attribute that a column such as "Attribute: phone" holds. */
    Optional<String> attributeAt(int index) {
        Matcher heading = ATTRIBUTE.matcher(row.text(index));
        return kind.equals(Kind.TRUCKS) && !columns.containsValue(index) && heading.matches()
                ? Optional.of(heading.group(1))
                : Optional.empty();
    }

    boolean hasNoUseFor(int index) {
        return !columns.containsValue(index)
                && !row.text(index).isEmpty()
                && attributeAt(index).isEmpty();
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

    Header with(Column column, int index) {
        Header more = without(column);
        more.columns.values().remove(index);
        more.rivals.remove(index);
        more.columns.put(column, index);
        return more;
    }

    List<Column> missing() {
        return kind.missing(columns.keySet());
    }

    /** Whether the row is this kind's header beyond much doubt. */
    boolean isLikely() {
        return missing().isEmpty() || (missing().size() == 1 && weight() >= 3);
    }
}
