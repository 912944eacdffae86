package crossdock.internal.files.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A workbook stores a merged cell in its first row alone. This gives it to the rows below too, as a reader sees it. */
final class Merges {
    /** Columns count from 0, and rows from 1. */
    record Range(int column, int firstRow, int lastRow) {}

    record Value(String text, boolean number) {}

    private record Open(Value value, int lastRow) {}

    private final List<Range> ahead;
    private final NavigableMap<Integer, Open> open = new TreeMap<>();
    private final NavigableMap<Integer, Value> own = new TreeMap<>();
    private final Packer packer;

    Merges(List<Range> ranges, Packer packer) {
        this.packer = packer;
        ahead = new ArrayList<>(ranges);
        ahead.sort(Comparator.comparingInt(Range::firstRow).reversed());
    }

    void cell(int column, String text, boolean number) {
        if (ahead.isEmpty() && open.isEmpty()) {
            packer.cell(column, text, number, false);
        } else if (!text.isBlank()) {
            own.put(column, new Value(text, number));
        }
    }

    /** A row with nothing of its own stays empty. */
    void endRow(Sheet sheet, int number) {
        if (!own.isEmpty()) {
            open.values().removeIf(merge -> merge.lastRow() < number);
            NavigableMap<Integer, Value> all = new TreeMap<>(own);
            open.forEach((column, merge) -> all.put(column, merge.value()));
            all.forEach((column, value) -> packer.cell(column, value.text(), value.number(), open.containsKey(column)));
        }
        while (!ahead.isEmpty() && ahead.get(ahead.size() - 1).firstRow() <= number) {
            Range range = ahead.remove(ahead.size() - 1);
            Value value = own.get(range.column());
            if (value != null && range.firstRow() == number) {
                open.put(range.column(), new Open(value, range.lastRow()));
            }
        }
        own.clear();
        packer.endRow(sheet, number);
    }
}
