package crossdock.internal.files.table;

import crossdock.internal.files.input.Reading;
import crossdock.internal.files.input.Upload;
import crossdock.internal.files.sheet.CsvReader;
import crossdock.internal.files.sheet.Row;
import crossdock.internal.files.sheet.Sheet;
import crossdock.internal.files.sheet.XlsxReader;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sheets of one file, and the ways of writing dates and numbers that hold for all of it. */
final class Book {
    private final Upload file;
    private final Reading reading;
    private final Mapping mapping;
    private final List<Sheet> sheets;
    private final Numbers numbers;
    private final Dates dates;
    private final Map<Sheet, List<Header>> headers = new HashMap<>();

    Book(Upload file, Reading reading, Mapping mapping) {
        this.file = file;
        this.reading = reading;
        this.mapping = mapping;
        sheets = switch (file.format()) {
            case XLSX -> XlsxReader.read(file, reading);
            case CSV ->
                List.of(CsvReader.read(file, reading, heading -> Kind.isHeading(heading) || mapping.has(heading)));
            case JSON, EDI ->
                throw file.fault("this is " + file.format() + ", where a table in CSV or xlsx was expected");
        };
        if (sheets.stream().allMatch(Sheet::isEmpty)) {
            throw file.fault("it has no rows");
        }
        numbers = new Numbers(sheets, reading);
        dates = new Dates(sheets, reading);
    }

    Upload file() {
        return file;
    }

    Reading reading() {
        return reading;
    }

    Mapping mapping() {
        return mapping;
    }

    List<Sheet> sheets() {
        return sheets;
    }

    Numbers numbers() {
        return numbers;
    }

    Dates dates() {
        return dates;
    }

    Cell cell(Sheet sheet, Row row, int column, String heading) {
        return new Cell(this, sheet, row, column, heading);
    }

    /** Each kind's best header in the sheet, the best of those first. */
    private List<Header> headers(Sheet sheet) {
        return headers.computeIfAbsent(sheet, any -> {
            Map<String, Header> best = new LinkedHashMap<>();
            for (Row row : sheet.top()) {
                List<String> keys = row.cells().stream().map(Column::key).toList();
                for (Kind kind : Kind.ALL) {
                    best.merge(kind.name(), Header.of(kind, row, keys, mapping), BinaryOperator.minBy(Header.FIT));
                }
            }
            return best.values().stream().sorted(Header.FIT).toList();
        });
    }

    /** By the sheet's name if its headings bear that out, or else by its headings alone. */
    @Nullable
    Kind kindOf(Sheet sheet) {
        return Stream.concat(
                        headers(sheet).stream().filter(header -> isNamedFor(sheet, header)),
                        headers(sheet).stream().filter(Header::isLikely))
                .map(Header::kind)
                .findFirst()
                .orElse(null);
    }

    /** A sheet such as "Outbound" that lacks one heading is still one of trucks, so that its fault is told. */
    private boolean isNamedFor(Sheet sheet, Header header) {
        if (Column.key(sheet.name()).endsWith(header.kind().name())) {
            return header.weight() > 1;
        }
        boolean timed = header.columns().containsKey(Column.HANDLING_MINUTES);
        long lacking = header.missing().stream()
                .filter(column -> column != Column.DIRECTION && !(column == Column.DUE && timed))
                .count();
        return header.kind().equals(Kind.TRUCKS) && lacking <= 1 && TruckRows.directionOf(sheet, mapping) != null;
    }

    /** Where no row has known headings, the first of the fullest is the header, so that the fault can list them. */
    Table table(Sheet sheet, Kind kind) {
        Header header = headers(sheet).stream()
                .filter(each -> each.kind().equals(kind))
                .findFirst()
                .orElseGet(() -> Collections.min(
                        sheet.top().stream().map(row -> header(kind, row)).toList(), Header.FIT));
        if (header.weight() < 2) {
            header = header(kind, Collections.max(sheet.top(), Comparator.comparingLong(Row::filled)));
        }
        return new Table(this, sheet, header);
    }

    private Header header(Kind kind, Row row) {
        return Header.of(kind, row, row.cells().stream().map(Column::key).toList(), mapping);
    }
}
