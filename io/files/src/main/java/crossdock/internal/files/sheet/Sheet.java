package crossdock.internal.files.sheet;

import crossdock.internal.files.input.Upload;
import crossdock.internal.json.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A CSV file, or one sheet of a workbook. Its rows are kept packed, so that it takes about as much memory as its text. */
public final class Sheet {
    /** How far down a header is looked for. */
    private static final int TOP_ROWS = 50;

    /** How a sheet was stored, where that bears on its values. */
    public enum Origin {
        CSV_WITH_COMMAS,
        OTHER_CSV,
        WORKBOOK,
        /** Its serial numbers count from 1904. */
        MAC_WORKBOOK
    }

    private final Upload file;
    private final String name;
    private final Origin origin;
    private final List<Integer> numbers = new ArrayList<>();
    private final List<byte[]> rows = new ArrayList<>();
    private boolean alone;

    Sheet(Upload file, String name, Origin origin) {
        this.file = file;
        this.name = name;
        this.origin = origin;
    }

    void add(int number, byte[] packed) {
        numbers.add(number);
        rows.add(packed);
    }

    /** Empty for a CSV file. */
    public String name() {
        return name;
    }

    public Upload file() {
        return file;
    }

    /** The file's name without its folder and its ending. */
    public String fileStem() {
        return file.name().replaceAll("(?s).*[/\\\\]|\\.\\w{1,5}$", "");
    }

    public void markAlone() {
        alone = true;
    }

    /** Whether its file has no other. */
    public boolean isAlone() {
        return alone;
    }

    /** By which an option can name it. */
    public String label() {
        return (isCsv() ? file.name() : file.name() + "/" + name).replaceAll("[=,]", " ");
    }

    /** Whether that is its label, its name or its file's, in any case and punctuation. */
    public boolean goesBy(String typed) {
        String bare = bare(typed);
        return !bare.isEmpty()
                && Stream.of(label(), name, file.name(), file.name().replaceAll("(?s).*[/\\\\]", ""), fileStem())
                        .map(Sheet::bare)
                        .anyMatch(bare::equals);
    }

    private static String bare(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    public int rowCount() {
        return rows.size();
    }

    public long byteCount() {
        return rows.stream().mapToLong(row -> row.length).sum();
    }

    public Origin origin() {
        return origin;
    }

    public boolean isCsv() {
        return origin == Origin.CSV_WITH_COMMAS || origin == Origin.OTHER_CSV;
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    public Stream<Row> rows() {
        return rowsAfter(0);
    }

    public Stream<Row> rowsAfter(int number) {
        return IntStream.range(0, rows.size())
                .filter(index -> numbers.get(index) > number)
                .mapToObj(index -> new Row(numbers.get(index), rows.get(index)));
    }

    public List<Row> top() {
        return rows().limit(TOP_ROWS).toList();
    }

    /** The file and the sheet, as far as they have names. */
    public String place() {
        return isCsv() ? file.name() : file.named("sheet " + Field.quoted(name));
    }

    public String place(int row) {
        return isCsv() ? file.named("row " + row) : place() + ", row " + row;
    }

    public String place(int row, int column) {
        return place(row) + ", column " + letters(column);
    }

    /** Puts the sheet's place before the text. */
    public String named(String text) {
        return isCsv() ? file.named(text) : place() + ": " + text;
    }

    public static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
