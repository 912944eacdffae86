package crossdock.internal.files;

import static crossdock.internal.files.Read.CLEAN;
import static crossdock.internal.files.Read.HEADER;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.files.input.Upload;
import crossdock.internal.model.Limits;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The build runs these in the heap that the limits are promised for. */
class LimitsTest {
    private static final Upload BOOK = Workbooks.of("Trucks", CLEAN);

    @BeforeAll
    static void theHeapIsSmall() {
        assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(256L << 20);
    }

    private static String lines(String header, int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", header + "\n", ""));
    }

    private static String trucks(int count) {
        return lines(HEADER, count, index -> "T" + index + ",in,2026-03-17 06:00,08:00");
    }

    private static void assertRefused(Upload file, String cause) {
        assertThat(Read.faults(() ->
                        Read.of(new Sources(file, null, file.name().endsWith(".json") ? null : Read.site("UTC")))))
                .last()
                .asString()
                .contains(cause);
    }

    private static Upload withDoors(int count) {
        return Workbooks.of(
                "Site", "Zone,UTC\nPeriod,15\nTravel,1\nStorage,1\nDelay,1",
                "Doors", lines("door,mode,x", count, index -> "D" + index + ",both," + index),
                "Trucks", trucks(1));
    }

    @Test
    void trucksAreReadUpToTheLimit() {
        assertThat(Read.of(trucks(Limits.TRUCKS)).trucks()).hasSize(50_000);
        assertRefused(
                Read.csv(trucks(Limits.TRUCKS + 1)),
                "row 50002, column A (truck): there are more trucks than the limit of 50000");
    }

    @Test
    void doorsAreReadUpToTheLimit() {
        assertThat(Read.of(new Sources(withDoors(Limits.DOORS), null, null))
                        .problem()
                        .site()
                        .doors())
                .hasSize(2_000);
        assertThat(Read.faults(() -> Read.of(new Sources(withDoors(Limits.DOORS + 1), null, null))))
                .singleElement()
                .asString()
                .contains("more doors than the limit of 2000");
    }

    @Test
    void rowsAreReadUpToTheLimit() {
        String table = lines(
                HEADER + ",to,units",
                Limits.ROWS - 1,
                index -> index < 10_000
                        ? "O" + index + ",out,2026-03-17 06:00,08:00"
                        : "I" + index / 10 + ",in,2026-03-17 06:00,08:00,O" + index % 10_000 + ",2");
        assertThat(Read.of(table).trucks().stream()
                        .mapToInt(truck -> truck.loads().size())
                        .sum())
                .isEqualTo(239_999);
        assertRefused(Read.csv(table + "\nmore"), "more rows than the limit of 250000");
    }

    @ParameterizedTest
    @CsvSource({
        "2206, is not in the years 1970 to 2199",
        "2062, 'days from the middle of the file''s arrivals, and the limit is 400'"
    })
    void aMistypedYearIsRefused(String year, String cause) {
        assertThat(Read.faults(CLEAN.replace("2026-03-18", year + "-03-18")))
                .singleElement()
                .asString()
                .startsWith("trucks.csv: row 6, column D")
                .contains(cause)
                .endsWith("Check the year");
    }

    @Test
    void aFileFullOfFaultsListsTheFirstAndCountsTheRest() {
        assertThat(Read.faults(trucks(20_000).replace(",in,", ",up,")))
                .hasSize(1_001)
                .last()
                .isEqualTo("and 19000 more faults");
    }

    @Test
    void aRowMayBeNeitherEndlessNorTooWide() {
        assertRefused(Read.csv(HEADER + "\n\"" + "x".repeat(30 << 20)), "row 2: it is longer than the limit");
        assertRefused(
                Read.csv(HEADER + "\n" + "x,".repeat(Limits.COLUMNS + 1)), "more columns than the limit of 16384");
    }

    @Test
    void aZipBombIsRefused() {
        assertRefused(
                Workbooks.padded(BOOK, Workbooks.FIRST_SHEET, UnaryOperator.identity(), " ".repeat(1 << 20), 257),
                "unzipped, it is larger than the limit of 256 MiB");
    }

    @Test
    void oneRowCannotFillTheHeap() {
        String cell = "<c t=\"inlineStr\"><is><t>" + "x".repeat(30_000) + "</t></is></c>";
        assertRefused(
                Workbooks.padded(BOOK, Workbooks.FIRST_SHEET, any -> "<worksheet><sheetData><row>", cell, 8_000),
                "more bytes in one row");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <row><c t="inlineStr"><is><t> | x                     | 100 | more bytes in one cell
            <row>                         | <c/>                  | 1   | more columns
            ''                            | <a>                   | 1   | more levels of nesting
            ''                            | <row><c r="XFD1"/></row> | 1   | more cells
            """)
    void aSmallWorkbookCannotAskForMuchMemory(String opening, String filler, int millions, String cause) {
        assertRefused(
                Workbooks.padded(
                        BOOK,
                        Workbooks.FIRST_SHEET,
                        xml -> xml.replaceFirst("(?s)</sheetData>.*", opening),
                        filler.repeat(10_000),
                        millions * 100),
                cause);
    }

    @Test
    void jsonMayBeNeitherTooDeepNorTooMany() {
        assertRefused(Read.file("p.json", "{\"site\": " + "[".repeat(100_000)), "64");
        assertRefused(Read.file("p.json", "{\"trucks\": [" + "{},".repeat(10_000_000) + "{}]}"), "than the limit of");
    }

    @Test
    void ediHasALimitOnSegments() {
        Upload file = Read.file("in.edi", EdiTest.interchange("B10*1*IN-1" + "~LX*1".repeat(Limits.ROWS)));
        assertThat(Read.faults(() -> OneSite.BOOKED.take(file)))
                .containsExactly("in.edi: it has more segments than the limit of 250000");
    }

    @Test
    void aLiveSiteTakesAllOfATableOrNone() {
        assertThat(OneSite.EMPTY.take(Read.csv(trucks(Limits.LIVE_TRUCKS))).events())
                .hasSize(5_000);
        assertThat(Read.faults(() -> OneSite.BOOKED.take(Read.csv(trucks(Limits.LIVE_TRUCKS)))))
                .singleElement()
                .asString()
                .contains("would have 5004 trucks");
    }
}
