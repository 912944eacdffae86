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
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A sheet under its header. */
final class Table {
    private static final Pattern TOTAL =
            Pattern.compile("(?i)((grand|sub) ?)?(totals?|sum|summe|gesamt|totaal)\\b.{0,30}");

    private static final Pattern FOOTER = Pattern.compile(
            "(?i)page \\d+(( of | ?/ ?)\\d+)?|(report )?(generated|printed|exported|created)[ :].*|end of report|.{1,64} total");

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

        /** Under any heading, also one that is ignored. */
        Cell at(int index) {
            return book.cell(sheet, row, index, header.row().text(index));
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
        first = sheet.rowsAfter(header.row().number()).limit(Looks.ROWS).toList();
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

    Mapping mapping() {
        return book.mapping(sheet);
    }

    Header header() {
        return header;
    }

    Looks looks(Column column) {
        return Looks.of(first, requireNonNull(places.get(column)).index(), heading(column));
    }

    /** Whether any column has times of day. */
    boolean isTimed() {
        return IntStream.range(0, header.row().width())
                .anyMatch(index ->
                        Looks.of(first, index, header.row().text(index)).areTimes());
    }

    boolean hasAny(Column column) {
        return column.parts().stream().anyMatch(this::has);
    }

    /** The columns such as "Stop 2" beside the one that is read as the destination. */
    List<Integer> furtherStops() {
        return header.rivals().keySet().stream()
                .filter(index ->
                        TruckGuesses.isNumberedStop(Column.key(header.row().text(index))))
                .toList();
    }

    /** Those such as "Frozen pallets" beside "Chilled pallets", which is read as the units. They add up. */
    List<Integer> furtherCounts() {
        return header.rivals().entrySet().stream()
                .filter(rival -> rival.getValue() == Column.UNITS)
                .map(Map.Entry::getKey)
                .filter(index -> Stream.of(heading(Column.UNITS), header.row().text(index))
                        .allMatch(Pallets::namesSort))
                .toList();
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

    Table with(Column column, int index) {
        return new Table(book, sheet, header.with(column, index));
    }

    private boolean isFurther(int index) {
        return furtherStops().contains(index) || furtherCounts().contains(index);
    }

    IntStream ignored() {
        return IntStream.range(0, header.row().width()).filter(index -> header.hasNoUseFor(index) && !isFurther(index));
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

    /** The ignored columns that could count pallets. */
    List<String> ignoredCounts() {
        return ignored()
                .filter(index ->
                        Looks.of(first, index, header.row().text(index)).areCounts())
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
        book.choices().markUsed(sheet, header.row(), header.kind());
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
                            reading.advice(Hint.MAP, Field.quoted(name + "=" + close))
                                    + (column == Column.DIRECTION
                                            ? ". " + reading.advice(Hint.TABLE, "inbound", "outbound")
                                                    + " if all its trucks have one"
                                            : ""))));
        }
        header.rivals().forEach(this::reportRival);
        if (!header.kind().equals(Kind.PLAN) && !(header.kind().equals(Kind.TRUCKS) && missing.isEmpty())) {
            noteIgnored(Set.of());
        }
        return missing.isEmpty();
    }

    /** @param read the columns that were read all the same, as a store's is in a table with one for each */
    void noteIgnored(Set<Integer> read) {
        String names = ignored()
                .filter(index -> !read.contains(index))
                .limit(100)
                .mapToObj(index -> Field.quoted(header.row().text(index)))
                .collect(Collectors.joining(", "));
        if (!names.isEmpty()) {
            reading.note(sheet.named("Ignored columns: " + names));
        }
    }

    private void reportRival(int index, Column column) {
        String taken = header.row().text(requireNonNull(header.columns().get(column)));
        String rival = header.row().text(index);
        if (isFurther(index)) {
            return;
        }
        if (taken.equalsIgnoreCase(rival) && (header.kind().isToldBy(column) || Term.isOne(column))) {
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

    /** The options that would read the first few of these headings as the column. */
    String advice(Column column, List<String> headings) {
        return reading.advice(
                Hint.MAP,
                (headings.isEmpty() ? Stream.of("HEADING") : headings.stream().limit(3))
                        .map(heading -> Field.quoted(Words.of(column) + "=" + heading))
                        .toArray(String[]::new));
    }

    void describe() {
        Map<Integer, String> names = new HashMap<>();
        header.columns().forEach((column, index) -> names.put(index, Words.of(column)));
        reading.describe(new Layout(
                sheet.place(),
                sheet.label(),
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

    /** A second pass, over some of the rows. */
    void forEach(Predicate<Line> wanted, Consumer<Line> reader) {
        lines().filter(wanted).forEach(line -> reading.tryTo(() -> reader.accept(line)));
    }

    /** A fault that the reader throws ends only its own row. */
    void forEach(Consumer<Line> reader) {

        sheet.rowsAfter(header.row().number())
                .filter(this::isData)
                .forEach(row -> reading.tryTo(() -> {
                    if (sheet.isCsv() && row.width() > header.row().width()) {
                        throw new BadInput(sheet.place(row.number(), row.width() - 1) + ": "
                                + Field.quoted(row.text(row.width() - 1))
                                + " has no heading. If a cell before it holds the separator, put that cell in quotes");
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
