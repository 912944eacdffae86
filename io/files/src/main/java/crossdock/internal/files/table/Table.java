package crossdock.internal.files.table;

import static java.util.Objects.requireNonNull;

import crossdock.internal.files.input.Hint;
import crossdock.internal.files.input.Layout;
import crossdock.internal.files.input.Reading;
import crossdock.internal.files.sheet.Row;
import crossdock.internal.files.sheet.Sheet;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.Field;
import crossdock.internal.json.Spelling;
import crossdock.internal.model.Words;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A sheet under its header. */
final class Table {
    private static final Pattern TOTAL = Pattern.compile("(?i)((grand|sub) ?)?(totals?|sum)\\b.{0,30}");

    private static final Pattern FOOTER = Pattern.compile(
            "(?i)page \\d+(( of | ?/ ?)\\d+)?|(report )?(generated|printed|exported|created)[ :].*|end of report|.{1,64} total");
    private static final Pattern CANCELLED = Pattern.compile("(?i)cancell?ed|no[ -]?show|void");
    private static final Pattern TIME_OF_DAY = Pattern.compile("\\d:\\d\\d");

    private final Book book;
    private final Sheet sheet;
    private final Header header;
    private final Reading reading;
    private final Map<Column, Place> places = new EnumMap<>(Column.class);
    private final List<Row> first;
    private final int[] known;
    private final int[] needed;

    /** @param index -1 for a column that the table lacks */
    private record Place(int index, String heading) {}

    /** A row below the header. */
    final class Line {
        private final Row row;

        private Line(Row row) {
            this.row = row;
        }

        int number() {
            return row.number();
        }

        /** An empty cell, if the table has no such column. */
        Cell get(Column column) {
            Place place = requireNonNull(places.get(column));
            return book.cell(sheet, row, place.index(), place.heading());
        }

        List<Cell> cells(List<Column> columns) {
            List<Cell> cells = new ArrayList<>(columns.size());
            for (Column column : columns) {
                cells.add(get(column));
            }
            return cells;
        }

        /** Equal for rows that say the same in the columns of {@link #indicesOf}. */
        String key(int[] columns) {
            return row.key(columns);
        }
    }

    Table(Book book, Sheet sheet, Header header) {
        this.book = book;
        this.sheet = sheet;
        this.header = header;
        reading = book.reading();
        first = sheet.rowsAfter(header.row().number()).limit(20).toList();
        for (Column column : Column.values()) {
            int index = header.columns().getOrDefault(column, -1);
            places.put(
                    column,
                    new Place(index, index < 0 ? Words.of(column) : header.row().text(index)));
        }
        known = indicesOf(
                header.kind().columns().stream().filter(header.kind()::isToldBy).toList());
        needed = indicesOf(header.kind().required().stream()
                .filter(column -> column != Column.UNITS && column != Column.WORKERS)
                .flatMap(column -> column.parts().stream())
                .toList());
    }

    Sheet sheet() {
        return sheet;
    }

    boolean has(Column column) {
        return header.columns().containsKey(column);
    }

    String heading(Column column) {
        return requireNonNull(places.get(column)).heading();
    }

    Table without(Column column) {
        return new Table(book, sheet, header.without(column));
    }

    private IntStream ignored() {
        return IntStream.range(0, header.row().width())
                .filter(index -> !header.columns().containsValue(index)
                        && !header.row().text(index).isEmpty());
    }

    List<String> ignoredHeadings() {
        return ignored().mapToObj(header.row()::text).toList();
    }

    /** The ignored columns that begin with a time of day. */
    List<String> ignoredTimes() {
        return ignored()
                .filter(index -> TIME_OF_DAY.matcher(example(index)).find())
                .mapToObj(header.row()::text)
                .toList();
    }

    private String example(int column) {
        return first.stream()
                .map(row -> row.text(column))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    int[] indicesOf(List<Column> columns) {
        return columns.stream()
                .filter(this::has)
                .mapToInt(column -> requireNonNull(places.get(column)).index())
                .distinct()
                .toArray();
    }

    boolean isComplete() {
        return header.missing().isEmpty();
    }

    static boolean isTotal(String text) {
        return TOTAL.matcher(text).matches();
    }

    /**
     * Reports how the header is read, and what it lacks.
     *
     * @param implied the required columns that the caller can do without
     * @return whether the rows can be read
     */
    boolean open(Column... implied) {
        book.mapping().markUsed(header.row(), header.kind());
        describe();
        if (lines().findAny().isEmpty()
                && header.row().cells().stream()
                                .filter(TIME_OF_DAY.asPredicate())
                                .count()
                        > 1) {
            throw new BadInput(
                    sheet.named(
                            "its rows have run into one line. With curl, send it with --data-binary, as -d drops the line ends"));
        }
        List<Column> missing = new ArrayList<>(header.missing());
        missing.removeAll(List.of(implied));
        List<String> free = ignoredHeadings();
        for (Column column : missing) {
            String name = Words.of(column);
            String close = Spelling.nearest(name, free).orElse("HEADING");
            reading.add(new BadInput("%s: the header has no column for %s%s. %s"
                    .formatted(
                            sheet.place(header.row().number()),
                            name,
                            free.isEmpty()
                                    ? ""
                                    : ", and these are not known: "
                                            + Words.some(free.stream()
                                                    .map(Field::quoted)
                                                    .toList()),
                            reading.advice(Hint.MAP, Field.quoted(name + "=" + close)))));
        }
        header.rivals().forEach(this::reportRival);
        if (!free.isEmpty() && !header.kind().equals(Kind.PLAN)) {
            reading.note(sheet.named("Ignored columns: "
                    + free.stream().limit(100).map(Field::quoted).collect(Collectors.joining(", "))));
        }
        return missing.isEmpty();
    }

    private void reportRival(int index, Column column) {
        String taken = header.row().text(requireNonNull(header.columns().get(column)));
        String rival = header.row().text(index);
        if (taken.equalsIgnoreCase(rival)) {
            reading.add(new BadInput(sheet.place(header.row().number(), index) + ": a second column has the heading "
                    + Field.quoted(rival) + ". Rename one of them"));
        } else {
            reading.note(sheet.named("%s is read as %s. %s to take %s instead"
                    .formatted(
                            Field.quoted(taken),
                            Words.of(column),
                            reading.advice(Hint.MAP, Field.quoted(Words.of(column) + "=" + rival)),
                            Field.quoted(rival))));
        }
    }

    private void describe() {
        Map<Integer, String> names = new HashMap<>();
        header.columns().forEach((column, index) -> names.put(index, Words.of(column)));
        reading.describe(new Layout(
                sheet.place(),
                header.kind().name(),
                header.row().number(),
                IntStream.range(0, header.row().width())
                        .filter(index -> !header.row().text(index).isEmpty())
                        .mapToObj(
                                index -> new Layout.Heading(header.row().text(index), example(index), names.get(index)))
                        .toList(),
                header.kind().columns().stream().map(Words::of).toList()));
    }

    Stream<Line> lines() {
        return sheet.rowsAfter(header.row().number()).map(Line::new);
    }

    /** The rows that {@link #forEach} reads, with no note on the others. */
    Stream<Line> data() {
        return lines().filter(line -> hasKnownCell(line.row) && !isFooter(line.row) && !isHeader(line.row));
    }

    /** A second pass, over the rows with these numbers. */
    void forEach(Set<Integer> numbers, Consumer<Line> reader) {
        lines().filter(line -> numbers.contains(line.number()))
                .forEach(line -> reading.tryTo(() -> reader.accept(line)));
    }

    /** A fault that the reader throws ends only its own row. */
    void forEach(Consumer<Line> reader) {
        int status = IntStream.range(0, header.row().width())
                .filter(index -> Column.key(header.row().text(index)).endsWith("status"))
                .findFirst()
                .orElse(-1);
        sheet.rowsAfter(header.row().number())
                .filter(this::isData)
                .forEach(row -> reading.tryTo(() -> {
                    if (sheet.isCsv() && row.width() > header.row().width()) {
                        throw new BadInput(sheet.place(row.number(), row.width() - 1) + ": "
                                + Field.quoted(row.text(row.width() - 1))
                                + " has no heading. If a cell before it holds the separator, put that cell in quotes");
                    }
                    if (status >= 0 && CANCELLED.matcher(row.text(status)).matches()) {
                        reading.note(
                                sheet.named("A status is not read, so cancelled trucks count like the others, in rows"),
                                Integer.toString(row.number()));
                    }
                    reader.accept(new Line(row));
                }));
    }

    private boolean hasKnownCell(Row row) {
        for (int index : known) {
            if (row.has(index)) {
                return true;
            }
        }
        return false;
    }

    /** Whether no other column has any of what a row needs. */
    private boolean isBare(Row row, int label) {
        for (int index : needed) {
            if (index != label && row.has(index)) {
                return false;
            }
        }
        return true;
    }

    /** Reports repeat their header on each page, and end on a total. */
    private boolean isData(Row row) {
        if (!hasKnownCell(row) && (!sheet.isCsv() || row.width() <= header.row().width())) {
            reading.note(
                    sheet.named("Rows with nothing in a known column are passed over"), Integer.toString(row.number()));
            return false;
        }
        boolean total = isFooter(row);
        if (total) {
            reading.note(sheet.named("Totals and footers are passed over"), Integer.toString(row.number()));
        }
        return !total && !isHeader(row);
    }

    private boolean isFooter(Row row) {
        int label = row.first();
        return isBare(row, label)
                && (isTotal(row.text(label)) || FOOTER.matcher(row.text(label)).matches());
    }

    private boolean isHeader(Row row) {
        return row.text(row.first()).equals(header.row().text(row.first()))
                && row.cells().equals(header.row().cells());
    }
}
