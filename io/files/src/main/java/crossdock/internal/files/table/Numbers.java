package crossdock.internal.files.table;

import crossdock.internal.files.input.Hint;
import crossdock.internal.files.input.Hints;
import crossdock.internal.files.input.Reading;
import crossdock.internal.files.sheet.Row;
import crossdock.internal.files.sheet.Sheet;
import crossdock.internal.model.ColumnChoices;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Numbers with either decimal mark. Whether 1,200 is above or below two is settled by the rest of the file, or not at all. */
final class Numbers {
    private static final int LONGEST = 40;
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern CURRENCY = Pattern.compile("^\\p{Sc} ?| ?\\p{Sc}$");
    private static final Pattern DOUBTFUL = Pattern.compile("[+-]?[1-9]\\d{0,2}([.,])\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([.,' ’])\\d{3}(\\1\\d{3})*+((?!\\1)[.,]\\d+)?");

    /** Two decimals after a point are left out, because they could be a time of day or a date. */
    private static final Pattern TELLING = Pattern.compile("-?\\d+([.,]\\d|,\\d\\d|[.,]\\d{4,})|-?0[.,]\\d{3}");

    private final List<Sheet> sheets;
    private final Reading reading;
    private @Nullable Set<Character> marks;

    Numbers(List<Sheet> sheets, Reading reading) {
        this.sheets = sheets;
        this.reading = reading;
    }

    /** @param whole whether a fraction would be wrong here */
    BigDecimal read(Cell cell, String typed, boolean whole) {
        if (cell.isNumber() || isDigits(typed)) {
            return new BigDecimal(typed);
        }
        String text = normal(typed);
        text = whole ? text : CURRENCY.matcher(text).replaceFirst("");
        Matcher doubtful = DOUBTFUL.matcher(text);
        if (doubtful.matches() && !isDecimal(doubtful.group(1).charAt(0), cell, whole && !text.endsWith("000"))) {
            return new BigDecimal(text.replace(doubtful.group(1), ""));
        }
        if (PLAIN.matcher(text).matches()) {
            return new BigDecimal(text.replace(',', '.'));
        }
        Matcher grouped = GROUPED.matcher(text);
        if (grouped.matches()) {
            return new BigDecimal(text.replace(grouped.group(1), "").replace(',', '.'));
        }
        throw cell.fault(cell.shown() + " is not a number");
    }

    /** Whether it has the form of a number that is not negative. */
    static boolean isAmount(String typed) {
        String text = CURRENCY.matcher(normal(typed)).replaceFirst("");
        return !text.startsWith("-")
                && (PLAIN.matcher(text).matches() || GROUPED.matcher(text).matches());
    }

    private static String normal(String typed) {
        return typed.length() > LONGEST
                ? ""
                : Normalizer.normalize(typed, Normalizer.Form.NFKC).replace('−', '-');
    }

    private static boolean isDigits(String text) {
        int end = 0;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end == text.length() && end > 0 && end <= LONGEST;
    }

    private boolean isDecimal(char mark, Cell cell, boolean fractionIsWrong) {
        Hints.Decimal given = reading.hints().decimal();
        if (given != null) {
            return mark == (given == Hints.Decimal.POINT ? '.' : ',');
        }
        if (marks == null) {
            marks = sheets.stream()
                    .flatMap(Sheet::rows)
                    .flatMap(Numbers::marksIn)
                    .collect(Collectors.toSet());
        }
        if (marks.size() == 1) {
            return marks.contains(mark);
        }
        Hints.Decimal remembered = cell.mapping().remembered(Hints.Decimal.class, ColumnChoices::decimal);
        if (remembered != null) {
            return mark == (remembered == Hints.Decimal.POINT ? '.' : ',');
        }
        if (mark == '.' && cell.sheet().origin() == Sheet.Origin.CSV_WITH_COMMAS) {
            return true;
        }
        if (fractionIsWrong) {
            reading.note(cell.sheet().named("\"" + mark + "\" is read as the mark for thousands"), cell.shown());
            return false;
        }
        throw reading.once(
                "decimal mark",
                () -> cell.fault(
                        "%s could have a decimal mark or one for thousands, and the file does not show which. %s"
                                .formatted(cell.shown(), reading.advice(Hint.DECIMAL, "point", "comma"))));
    }

    private static Stream<Character> marksIn(Row row) {
        return IntStream.range(0, row.width())
                .filter(column -> !row.isNumber(column))
                .mapToObj(row::text)
                .filter(text ->
                        text.length() <= LONGEST && TELLING.matcher(text).matches())
                .map(text -> text.contains(",") ? ',' : '.');
    }
}
