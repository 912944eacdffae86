package crossdock.internal.cli.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Columns of text. The first few are aligned left, and the rest, which hold figures, right. An empty one is left out. */
final class Table {
    private final int textColumns;
    private final List<List<String>> rows = new ArrayList<>();

    Table(int textColumns, String... headings) {
        this.textColumns = textColumns;
        add(headings);
    }

    void add(String... cells) {
        rows.add(List.of(cells));
    }

    String render() {
        int[] widths = new int[rows.get(0).size()];
        Arrays.setAll(
                widths,
                column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0));
        IntPredicate used = column -> rows.size() == 1
                || rows.stream().skip(1).anyMatch(row -> !row.get(column).isEmpty());
        int[] shown = IntStream.range(0, widths.length).filter(used).toArray();
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column : shown) {
                String padding = " ".repeat(widths[column] - row.get(column).length());
                line.append(column < textColumns ? row.get(column) + padding : padding + row.get(column))
                        .append("  ");
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
