package crossdock.internal.files.table;

import com.fasterxml.jackson.databind.node.DecimalNode;
import crossdock.internal.files.input.Hint;
import crossdock.internal.files.sheet.Row;
import crossdock.internal.files.sheet.Sheet;
import crossdock.internal.files.sheet.XlsxReader;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.DoorJson;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A value that knows its place. Reading it as what it is not throws {@link BadInput}.
 *
 * @param part null for all of the cell's text
 */
record Cell(
        Book book,
        Sheet sheet,
        Row row,
        int column,
        String heading,
        @Nullable String part) {
    private static final Set<String> PLACEHOLDERS = Set.of("-", "–", "—", "n/a", "N/A");
    private static final Pattern ERROR = Pattern.compile("#(N/A|[A-Z/0]{3,8}[!?]|#{3,})");
    private static final Pattern ROUNDED = Pattern.compile("\\d([.,]\\d+)?E\\+\\d\\d");
    private static final Pattern LIST = Pattern.compile("[,;|\\n]");

    String text() {
        return part == null ? row.text(column) : part;
    }

    /** One of several values in it. */
    Cell only(String text) {
        return new Cell(book, sheet, row, column, heading, text.strip());
    }

    Mapping mapping() {
        return book.mapping(sheet);
    }

    Numbers numbers() {
        return book.numbers(sheet);
    }

    /** One note for all the rows that it is true of. */
    void noteRow(String sentence) {
        book.reading().note(sheet.named(sentence + ", in rows"), Integer.toString(row.number()));
    }

    /** Empty, or filled as people do who have nothing to say. */
    boolean isEmpty() {
        return isNothing(text());
    }

    static boolean isNothing(String text) {
        return text.isEmpty() || (text.length() <= 3 && PLACEHOLDERS.contains(text));
    }

    boolean isNumber() {
        return part == null && row.isNumber(column);
    }

    String shown() {
        return Field.quoted(text());
    }

    String place() {
        if (column < 0) {
            return sheet.place(row.number()) + ", " + heading;
        }
        String name = Field.quoted(heading).replace("\"", "");
        return sheet.place(row.number(), column) + (name.isEmpty() ? "" : " (" + name + ")");
    }

    BadInput fault(String cause) {
        return new BadInput(place() + ": " + cause);
    }

    /** Puts the cell's place before the faults of a reader that does not know it. */
    <T> T placed(Supplier<T> reader) {
        try {
            return reader.get();
        } catch (BadInput bad) {
            throw bad.within(place());
        }
    }

    /** Text that is there, and is not a spreadsheet's sign for an error. */
    String value() {
        String text = text();
        if (text.isEmpty()) {
            throw column < 0
                    ? book.reading()
                            .once(
                                    sheet.named(heading),
                                    () -> fault("there is no such column. "
                                            + book.reading().advice(Hint.MAP, Field.quoted(heading + "=HEADING"))))
                    : fault("is empty");
        }
        if (text.equals(XlsxReader.NOT_COMPUTED)) {
            throw fault("its formula has no stored result. Open the workbook in a spreadsheet, and save it");
        }
        if (text.charAt(0) == '#' && ERROR.matcher(text).matches()) {
            throw fault(shown() + " is a spreadsheet's error, and no value");
        }
        return text;
    }

    /** Null if it fails, and the fault is then kept. */
    <T> @Nullable T read(Function<Cell, T> reader) {
        return book.reading().attempt(() -> reader.apply(this));
    }

    /** Also null if it is empty. */
    <T> @Nullable T readIfAny(Function<Cell, T> reader) {
        return isEmpty() ? null : read(reader);
    }

    void ifAny(Consumer<Cell> reader) {
        if (!isEmpty()) {
            book.reading().tryTo(() -> reader.accept(this));
        }
    }

    /** A spreadsheet that opens a CSV file rounds a long number, and saves it so. */
    private Field asName() {
        if (text().contains("E+") && ROUNDED.matcher(text()).matches()) {
            book.reading()
                    .note(
                            sheet.named("A spreadsheet seems to have rounded these numbers, which then match nothing"),
                            shown());
        }
        return Field.ofText(value());
    }

    String id() {
        Field field = asName();
        return placed(field::id);
    }

    String label() {
        Field field = asName();
        return placed(field::label);
    }

    List<String> items() {
        return LIST.splitAsStream(value())
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    Set<String> features() {
        Field list = Field.ofFile(Json.texts(
                items().stream().filter(item -> !item.equalsIgnoreCase("none")).toList()));
        return placed(() -> DoorJson.features(list));
    }

    BigDecimal decimal(int least, int most) {
        return decimal(value(), least, most);
    }

    /** @param typed the part of its text that is the number */
    BigDecimal decimal(String typed, int least, int most) {
        Field number = asField(numbers().read(this, typed, false));
        return placed(() -> number.decimal(least, most));
    }

    int integer(int least, int most) {
        return whole(number -> number.integer(least, most));
    }

    /** @param check the JSON reader's, for the same value */
    int whole(Function<Field, Integer> check) {
        BigDecimal read = numbers().read(this, value(), true);
        if (read.stripTrailingZeros().scale() > 0) {
            throw fault("must be a whole number, but is " + shown());
        }
        return placed(() -> check.apply(asField(read)));
    }

    private static Field asField(BigDecimal number) {
        return Field.ofFile(DecimalNode.valueOf(number));
    }
}
