package crossdock.internal.files.table;

import crossdock.internal.files.input.Hint;
import crossdock.internal.files.sheet.Sheet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells a table of shifts from opening hours, from a roster of names, and from trucks. They all have a start and an end. */
final class ShiftSheets {
    private static final Pattern NAME = Pattern.compile("shift|crew|staff|worker|roster|rota$|labou?r");

    private ShiftSheets() {}

    /**
     * Null if the sheet holds no shifts. One that is named as if it did then gets a note.
     *
     * @param otherwise what the sheet is, if it is not shifts
     */
    static @Nullable Table tableOf(Book book, Sheet sheet, @Nullable Kind otherwise) {
        String name = Column.key(sheet.name());
        boolean named = NAME.matcher(name).find();
        if (sheet.isCsv() || !(named ? isFree(book, sheet, otherwise) : isFree(name, otherwise))) {
            return null;
        }
        Table table = book.table(sheet, Kind.SHIFTS);
        String objection = objection(table, book, named);
        if (objection != null && named) {
            String instead = otherwise == null ? "" : " but as " + otherwise.name();
            book.reading().note(sheet.named("It is not read as shifts" + instead + ", because " + objection));
        }
        return objection == null && (named || isWeekly(table)) ? table : null;
    }

    /** A sheet such as "Night shift" may list that shift's trucks, or its closed doors. */
    private static boolean isFree(Book book, Sheet sheet, @Nullable Kind otherwise) {
        if (otherwise == null || otherwise.equals(Kind.HOURS)) {
            return true;
        }
        return otherwise.equals(Kind.TRUCKS) && !book.table(sheet, Kind.TRUCKS).has(Column.TRUCK);
    }

    private static boolean isFree(String name, @Nullable Kind otherwise) {
        return otherwise == null || (otherwise.equals(Kind.HOURS) && !name.endsWith(Kind.HOURS.name()));
    }

    /** Under another name, it takes days and rows, and no heading of opening hours. */
    private static boolean isWeekly(Table table) {
        return (table.has(Column.DAYS) || !ShiftRows.dayColumns(table).isEmpty())
                && table.data().findAny().isPresent()
                && !Column.key(table.heading(Column.START)).startsWith("open");
    }

    private static @Nullable String objection(Table table, Book book, boolean named) {
        if (!table.has(Column.SHIFT_HOURS) && !(table.has(Column.START) && table.has(Column.END))) {
            return "it has no columns for from and until";
        }
        if (table.ignoredHeadings().stream().map(Column::key).anyMatch(key -> key.matches("(shift|work)?date"))) {
            return "it has dates, and shifts repeat each week";
        }
        List<Column> counts = table.has(Column.WORKERS) ? List.of(Column.WORKERS) : ShiftRows.dayColumns(table);
        if (counts.isEmpty()) {
            return "it has no column for workers"
                    + (named
                            ? ". " + book.reading().advice(Hint.MAP, "\"workers=HEADING\"")
                                    + " if one holds their number"
                            : "");
        }
        return cells(table, counts).findAny().isEmpty()
                        || cells(table, counts).anyMatch(cell -> cell.text().matches("(?s)[-+]?\\d.*"))
                        || book.mapping(table.sheet()).settles(Column.WORKERS)
                ? null
                : "it does not give the workers as numbers";
    }

    private static Stream<Cell> cells(Table table, List<Column> columns) {
        return table.data().flatMap(line -> line.cells(columns).stream()).filter(cell -> !cell.isEmpty());
    }
}
