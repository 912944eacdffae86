package crossdock.internal.files.table;

import static java.util.Objects.requireNonNull;

import crossdock.internal.files.input.Reading;
import crossdock.internal.files.input.Upload;
import crossdock.internal.files.sheet.CsvReader;
import crossdock.internal.files.sheet.Row;
import crossdock.internal.files.sheet.Sheet;
import crossdock.internal.files.sheet.XlsxReader;
import crossdock.internal.model.ColumnChoices;
import crossdock.internal.model.Limits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sheets of the files that are read together. A way of writing dates and numbers holds for all of one file. */
final class Book {
    private final Upload first;
    private final Reading reading;
    private final Choices choices;
    private final List<Sheet> sheets = new ArrayList<>();
    private final Map<Upload, Numbers> numbers = new HashMap<>();
    private final Map<Upload, Dates> dates = new HashMap<>();
    private final Map<Sheet, List<Header>> headers = new HashMap<>();

    Book(List<Upload> files, Reading reading, Choices choices) {
        first = files.get(0);
        this.reading = reading;
        this.choices = choices;
        for (Upload file : files) {
            List<Sheet> own = read(file);
            if (own.stream().allMatch(Sheet::isEmpty)) {
                throw file.fault("it has no rows");
            }
            if (own.size() == 1) {
                own.get(0).markAlone();
            }
            sheets.addAll(own);
            numbers.put(file, new Numbers(own, reading));
            dates.put(file, new Dates(own, reading));
            if (files.size() > 1
                    && (sheets.stream().mapToLong(Sheet::rowCount).sum() > Limits.ROWS
                            || sheets.stream().mapToLong(Sheet::byteCount).sum() > Limits.FILE_BYTES)) {
                throw file.fault("with it, the files are larger than the limit of %d rows and %d MiB"
                        .formatted(Limits.ROWS, Limits.FILE_BYTES >> 20));
            }
        }
    }

    private List<Sheet> read(Upload file) {
        return switch (file.format()) {
            case XLSX -> XlsxReader.read(file, reading);
            case CSV ->
                List.of(CsvReader.read(file, reading, heading -> Kind.isHeading(heading) || choices.has(heading)));
            case JSON, EDI ->
                throw file.fault("this is " + file.format() + ", where a table in CSV or xlsx was expected");
        };
    }

    /** The first, which stands for all in what is said of them together. */
    Upload file() {
        return first;
    }

    Reading reading() {
        return reading;
    }

    Choices choices() {
        return choices;
    }

    Mapping mapping(Sheet sheet) {
        return choices.of(sheet);
    }

    /** Returns whether the sheets may now be read otherwise. */
    boolean recall(List<ColumnChoices> remembered) {
        boolean news = choices.recall(remembered);
        if (news) {
            headers.clear();
        }
        return news;
    }

    List<Sheet> sheets() {
        return sheets;
    }

    Numbers numbers(Sheet sheet) {
        return requireNonNull(numbers.get(sheet.file()));
    }

    Dates dates(Sheet sheet) {
        return requireNonNull(dates.get(sheet.file()));
    }

    Cell cell(Sheet sheet, Row row, int column, String heading) {
        return new Cell(this, sheet, row, column, heading, null);
    }

    static List<String> keys(Row row) {
        return row.cells().stream().map(Column::key).toList();
    }

    /** Each kind's best header in the sheet, the best of those first. */
    private List<Header> headers(Sheet sheet) {
        return headers.computeIfAbsent(sheet, any -> best(sheet, Kind.ALL));
    }

    private List<Header> best(Sheet sheet, List<Kind> kinds) {
        Map<Kind, Header> best = new LinkedHashMap<>();
        List<Row> top = sheet.top();
        for (int index = 0; index < top.size(); index++) {
            List<String> keys = keys(top.get(index));
            for (Kind kind : kinds) {
                best.merge(
                        kind,
                        Header.of(
                                kind,
                                top.get(index),
                                keys,
                                mapping(sheet),
                                top.subList(index + 1, top.size()),
                                reading.isOfLog()),
                        BinaryOperator.minBy(Header.FIT));
            }
        }
        return best.values().stream().sorted(Header.FIT).toList();
    }

    /** By the sheet's name if its headings bear that out, or else by its headings alone. */
    @Nullable
    Kind kindOf(Sheet sheet) {
        return Stream.concat(
                        headers(sheet).stream()
                                .filter(header -> isNamedFor(sheet, header.kind()) && header.weight() > 1),
                        headers(sheet).stream().filter(Header::isLikely))
                .map(Header::kind)
                .findFirst()
                .orElse(null);
    }

    static boolean isNamedFor(Sheet sheet, Kind kind) {
        return Column.key(sheet.name()).endsWith(kind.name());
    }

    /** Where no row has known headings, the first of the fullest is the header, so that the fault can list them. */
    Table table(Sheet sheet, Kind kind) {
        Header header = headers(sheet).stream()
                .filter(each -> each.kind().equals(kind))
                .findFirst()
                .orElseGet(() -> best(sheet, List.of(kind)).get(0));
        if (header.weight() < 2) {
            List<Row> top = sheet.top();
            Row fullest = Collections.max(top, Comparator.comparingLong(Row::filled));
            header = Header.of(
                    kind,
                    fullest,
                    keys(fullest),
                    mapping(sheet),
                    top.subList(top.indexOf(fullest) + 1, top.size()),
                    reading.isOfLog());
        }
        return new Table(this, sheet, header);
    }
}
