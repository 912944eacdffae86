package crossdock.internal.files.table;

import crossdock.internal.files.input.Layout;
import crossdock.internal.files.input.Reading;
import crossdock.internal.files.sheet.Row;
import crossdock.internal.files.sheet.Sheet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A sheet with ids along the top and down the side. Totals and remarks are passed over. */
final class Matrix {
    /** Takes one cell, with the ids of its row and its column. */
    interface Entry {
        void read(String row, String column, Cell cell);
    }

    private final Book book;
    private final Sheet sheet;
    private final Row header;
    private final int side;
    private final Set<String> ids;

    private Matrix(Book book, Sheet sheet, Row header, int side, Set<String> ids) {
        this.ids = ids;
        this.book = book;
        this.sheet = sheet;
        this.header = header;
        this.side = side;
    }

    static @Nullable Matrix find(Book book, Sheet sheet, Set<String> ids) {
        return find(book, sheet, ids, ids::contains);
    }

    /** One whose ids differ from these in case or punctuation, so that its faults can name the right ones. */
    static @Nullable Matrix findMisspelt(Book book, Sheet sheet, Set<String> ids) {
        Set<String> keys = ids.stream().map(Column::key).collect(Collectors.toSet());
        return find(book, sheet, ids, text -> !text.isEmpty() && keys.contains(Column.key(text)));
    }

    /** The header is the first row that is mostly ids, and has none above the ids at the side. */
    private static @Nullable Matrix find(Book book, Sheet sheet, Set<String> ids, Predicate<String> isId) {
        List<Row> top = sheet.top();
        for (int index = 0; index + 1 < top.size(); index++) {
            Row row = top.get(index);
            int side = top.get(index + 1).first();
            long known = row.cells().stream().skip(side + 1L).filter(isId).count();
            if (known > 0 && 2 * known + 1 >= row.filled() - 1 && !isId.test(row.text(side))) {
                return new Matrix(book, sheet, row, side, ids);
            }
        }
        return null;
    }

    List<Cell> top() {
        return IntStream.range(side + 1, header.width())
                .filter(column -> !header.text(column).isEmpty() && !Table.isTotal(header.text(column)))
                .mapToObj(column -> book.cell(sheet, header, column, ""))
                .toList();
    }

    /** The two readers check an id, so that an unknown one is reported once and not for each of its cells. */
    void forEach(String holds, Function<Cell, String> across, Function<Cell, String> down, Entry entry) {
        Reading reading = book.reading();
        reading.describe(new Layout(
                sheet.place(), sheet.label(), holds + ", as a matrix", header.number(), List.of(), List.of()));
        Map<Integer, String> columns = new TreeMap<>();
        Set<String> seen = new HashSet<>();
        Set<Integer> remarks = remarks();
        for (Cell cell : top()) {
            if (remarks.contains(cell.column())) {
                reading.note(sheet.named("Ignored columns"), cell.shown());
            } else {
                reading.tryTo(() -> columns.put(cell.column(), once(cell, across, seen)));
            }
        }
        seen.clear();
        sheet.rowsAfter(header.number())
                .filter(row -> !Table.isTotal(row.text(side)))
                .forEach(row -> {
                    String id = book.cell(sheet, row, side, header.text(side)).read(cell -> once(cell, down, seen));
                    for (int column = side + 1; id != null && column < row.width(); column++) {
                        Cell cell = book.cell(sheet, row, column, header.text(column));
                        String other = columns.get(column);
                        if (other != null && !cell.text().isEmpty()) {
                            reading.tryTo(() -> entry.read(id, other, cell));
                        } else if (cell.heading().isEmpty() && !cell.isEmpty()) {
                            reading.add(cell.fault(cell.shown() + " has no id above it"));
                        }
                    }
                });
    }

    /** The columns with no id above them and no number in them. One with a number may be a mistyped id's. */
    private Set<Integer> remarks() {
        Set<Integer> columns = top().stream()
                .filter(cell -> !ids.contains(cell.text()))
                .map(Cell::column)
                .collect(Collectors.toCollection(HashSet::new));
        sheet.rowsAfter(header.number())
                .takeWhile(any -> !columns.isEmpty())
                .forEach(row -> IntStream.range(0, row.width())
                        .filter(column -> row.has(column)
                                && Character.isDigit(row.text(column).charAt(0)))
                        .forEach(columns::remove));
        return columns;
    }

    private static String once(Cell cell, Function<Cell, String> reader, Set<String> seen) {
        String id = reader.apply(cell);
        if (!seen.add(id)) {
            throw cell.fault(cell.shown() + " comes a second time");
        }
        return id;
    }
}
