package crossdock.internal.files.sheet;

import static java.util.Objects.requireNonNull;

import crossdock.internal.files.input.LocalTimes;
import crossdock.internal.files.input.Reading;
import crossdock.internal.files.input.Upload;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.Field;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads a workbook's visible sheets. A date cell becomes ISO text, and a formula its stored result. */
public final class XlsxReader {
    /** Stands for a formula that no spreadsheet has yet computed. */
    public static final String NOT_COMPUTED = "#FORMULA!";

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|\\\\.|\\[(?![hms]+])[^]]*+]|general");
    private static final int NUMBER_DIGITS = 30;
    private static final int MOST_REMEMBERED = 50_000;

    /** What a cell's format makes of its number. */
    private enum Look {
        NUMBER,
        PADDED,
        DATE,
        TIME
    }

    private record Known(String format, Merges.Value value) {}

    private final Upload file;
    private final Reading reading;
    private final XlsxGuard.Traits traits;
    private final Packer packer = new Packer();
    private final Map<BigDecimal, Known> numbers = new HashMap<>();
    private final Map<String, Look> looks = new HashMap<>();

    private XlsxReader(Upload file, Reading reading, XlsxGuard.Traits traits) {
        this.traits = traits;
        this.file = file;
        this.reading = reading;
    }

    public static List<Sheet> read(Upload file, Reading reading) {
        try {
            return new XlsxReader(file, reading, XlsxGuard.check(file.bytes())).sheets();
        } catch (BadInput refused) {
            throw file.fault(refused.faults().get(0));
        } catch (IOException | RuntimeException damaged) {
            // The library tells of a damaged file by exceptions of every kind.
            throw file.fault("this is not a whole .xlsx workbook. Open it and save it again, or save it as CSV");
        }
    }

    private List<Sheet> sheets() throws IOException {
        try (ReadableWorkbook book = new ReadableWorkbook(
                new ByteArrayInputStream(file.bytes()), new ReadingOptions(traits.styled(), true))) {
            Sheet.Origin origin = book.isDate1904() ? Sheet.Origin.MAC_WORKBOOK : Sheet.Origin.WORKBOOK;
            List<Sheet> sheets = new ArrayList<>();
            for (org.dhatim.fastexcel.reader.Sheet stored : book.getSheets().toList()) {
                Sheet sheet = new Sheet(file, requireNonNull(stored.getName()), origin);
                if (stored.getVisibility() == SheetVisibility.VISIBLE) {
                    fill(sheet, stored);
                    sheets.add(sheet);
                } else {
                    reading.note(file.named("Hidden sheets are not read"), Field.quoted(sheet.name()));
                }
            }
            return sheets.stream().filter(sheet -> !sheet.isEmpty()).toList();
        }
    }

    private void fill(Sheet sheet, org.dhatim.fastexcel.reader.Sheet stored) throws IOException {
        Merges cells = new Merges(traits.merges().apply(stored.getId()), packer);
        int number = 0;
        try (Stream<org.dhatim.fastexcel.reader.Row> rows = stored.openStream()) {
            for (Iterator<org.dhatim.fastexcel.reader.Row> each = rows.iterator(); each.hasNext(); ) {
                org.dhatim.fastexcel.reader.Row row = each.next();
                // Where a file does not number its rows, the library counts them from 0.
                number = Math.max(number + 1, row.getRowNum());
                for (Cell cell : row) {
                    if (cell != null) {
                        add(cell, sheet.origin(), cells);
                    }
                }
                cells.endRow(sheet, number);
                if (row.isHidden()) {
                    reading.note(sheet.named("Hidden rows are read like the others"), Integer.toString(number));
                }
            }
        }
    }

    private void add(Cell cell, Sheet.Origin origin, Merges cells) {
        if (cell.getValue() instanceof BigDecimal stored
                && Math.abs((long) stored.scale()) <= NUMBER_DIGITS
                && stored.precision() <= NUMBER_DIGITS) {
            Merges.Value value = remembered(stored, Objects.toString(cell.getDataFormatString(), ""), origin);
            cells.cell(cell.getColumnIndex(), value.text(), value.number());
        } else {
            boolean awaited = cell.getFormula() != null && cell.getValue() == null && !traits.textResults();
            cells.cell(cell.getColumnIndex(), awaited ? NOT_COMPUTED : cell.getText(), false);
        }
    }

    /** Many cells have the same time or count. */
    private Merges.Value remembered(BigDecimal stored, String format, Sheet.Origin origin) {
        Known known = numbers.get(stored);
        if (known == null || !known.format().equals(format)) {
            if (numbers.size() > MOST_REMEMBERED) {
                numbers.clear();
            }
            known = new Known(format, shown(stored, format, origin));
            numbers.put(stored, known);
        }
        return known.value();
    }

    private Merges.Value shown(BigDecimal stored, String format, Sheet.Origin origin) {
        Look look = looks.computeIfAbsent(format, XlsxReader::lookOf);
        boolean isDay = stored.signum() >= 0 && stored.compareTo(BigDecimal.valueOf(Serials.LAST_DAY)) <= 0;
        if (isDay && (look == Look.DATE || look == Look.TIME)) {
            return new Merges.Value(time(stored, look, origin), false);
        }
        String digits = stored.round(MathContext.DECIMAL64).stripTrailingZeros().toPlainString();
        int zeros = look == Look.PADDED && isDay ? format.length() - digits.length() : 0;
        return new Merges.Value("0".repeat(Math.max(0, zeros)) + digits, true);
    }

    private static Look lookOf(String format) {
        if (format.matches("0{2,30}")) {
            return Look.PADDED;
        }
        String codes = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        if (codes.contains("h") || codes.contains("s")) {
            return Look.TIME;
        }
        return codes.contains("d") || codes.contains("y") ? Look.DATE : Look.NUMBER;
    }

    private static String time(BigDecimal days, Look look, Sheet.Origin origin) {
        long seconds = Serials.seconds(days);
        if (days.doubleValue() < Serials.LONGEST_SPAN_DAYS) {
            return seconds / 3600 + ":"
                    + LocalTime.MIDNIGHT.plusSeconds(seconds).toString().substring(3);
        }
        LocalDateTime time = Serials.dateTime(days, origin);
        return look == Look.DATE && time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : LocalTimes.shown(time);
    }
}
