package crossdock.internal.files.table;

import crossdock.internal.files.sheet.Row;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What each column of a header is taken for so far.
 *
 * @param matches by the column's index. They are changed in place
 * @param below the first rows under the header
 * @param placed the columns that the user has named, of which one that is to be ignored is at -1
 */
record Guesses(
        Row header, List<String> keys, Map<Integer, Kind.Match> matches, Map<Column, Integer> placed, List<Row> below) {
    static final int FIRST = -1;
    static final int LAST = 1_000_000;

    String key(int index) {
        return keys.get(index);
    }

    /** Whether any column is taken for it, or the user has said that none is. */
    boolean has(Column column) {
        return placed.containsKey(column) || !of(column).isEmpty();
    }

    /** Whether the heading has any of the one pattern's words, and none of the other's. */
    boolean says(int index, Pattern words, Pattern others) {
        String heading = Column.folded(header.text(index)).replace('_', ' ');
        return words.matcher(heading).find() && !others.matcher(heading).find();
    }

    Looks looks(int index) {
        return Looks.of(below, index, header.text(index));
    }

    @Nullable
    Column at(int index) {
        Kind.Match match = matches.get(index);
        return match == null ? null : match.column();
    }

    /** The indices of those guessed to be one of these, the surest first. */
    List<Integer> of(List<Column> columns) {
        return matches.entrySet().stream()
                .filter(match -> columns.contains(match.getValue().column()))
                .sorted(Comparator.comparingInt(match -> match.getValue().rank()))
                .map(Map.Entry::getKey)
                .toList();
    }

    List<Integer> of(Column column) {
        return of(List.of(column));
    }

    /** -1 unless the user has named it. */
    int placedAt(Column column) {
        return placed.getOrDefault(column, -1);
    }

    void take(int index, Column column, int rank) {
        matches.put(index, new Kind.Match(column, rank));
    }

    void drop(int index) {
        matches.remove(index);
    }
}
