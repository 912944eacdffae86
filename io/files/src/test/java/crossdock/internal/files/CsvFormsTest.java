package crossdock.internal.files;

import static crossdock.internal.files.Read.CLEAN;
import static crossdock.internal.files.Read.HEADER;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import crossdock.internal.files.input.Upload;
import crossdock.internal.model.Load;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways to write one table. */
class CsvFormsTest {
    static Stream<Named<String>> layouts() {
        return Stream.of(
                named("clean", CLEAN),
                named("semicolons", CLEAN.replace(',', ';')),
                named("tabs", CLEAN.replace(',', '\t')),
                named("a sep line", "sep=;\r\n" + CLEAN.replace(',', ';')),
                named("a sep line with a separator of its own", "sep=^\n" + CLEAN.replace(',', '^')),
                named(
                        "decimal commas",
                        CLEAN.replace(',', ';').replace(";45;", ";44,5;").replace(";14;", ";14,00;")),
                named("decimal commas in quotes", CLEAN.replace(",14,", ",\"14,0\",")),
                named("CRLF", CLEAN.replace("\n", "\r\n")),
                named("CR", CLEAN.replace("\n", "\r")),
                named("mixed line ends, and none at the end", CLEAN.strip().replace("reefer\n", "reefer\r\n")),
                named("a title", "Dock schedule; week 12\nPrinted,17 March\n\n" + CLEAN),
                named("empty rows", "\n" + CLEAN.replace("\n", "\n\n,,,,,,,,,\n  \n")),
                named("stray spaces", CLEAN.replace(",", " , ").replace("007", "\u00A0007\u200B")),
                named("NULL", CLEAN.replaceAll("(?m),(?=,|$)", ",NULL")),
                named("quotes around all", CLEAN.replaceAll("[^,\n]+", "\"$0\"")),
                named("an id forced to text", CLEAN.replace("007", "=\"007\"")),
                named("a separator at each line's end", CLEAN.replace("\n", ",\n")),
                named(
                        "a header on each page, and a total",
                        CLEAN.replace("007,", CLEAN.lines().findFirst().orElseThrow() + "\n007,") + "Total,,,,,,36\n"),
                named("a truck named once", CLEAN.replaceFirst("IN-1.*(,OUT-2.*?),K.*", ",,,,$1")),
                named("a decomposed accent", CLEAN.replace("ü", "u\u0308")),
                named("day first", CLEAN.replaceAll("2026-03-(\\d\\d)", "$1-03-2026")),
                named("month first", CLEAN.replaceAll("2026-03-(\\d\\d)", "03/$1/2026")),
                named(
                        "columns the other way round",
                        CLEAN.lines().map(CsvFormsTest::reversed).collect(Collectors.joining("\n"))));
    }

    private static String reversed(String line) {
        List<String> cells = Arrays.asList(line.split(",", -1));
        Collections.reverse(cells);
        return String.join(",", cells);
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void aLayoutGivesTheCleanFilesProblem(String table) {
        assertThat(Read.of(table).trucks()).isEqualTo(Read.cleanTrucks());
        assertThat(Read.of(table).problem()).isEqualTo(Read.of(CLEAN).problem());
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "windows-1252, false"
    })
    void anEncodingGivesTheSameText(String encoding, boolean marked) {
        Read read =
                Read.of(new Upload("t.csv", ((marked ? "\uFEFF" : "") + CLEAN).getBytes(Charset.forName(encoding))));
        assertThat(read.trucks()).isEqualTo(Read.cleanTrucks());
        assertThat(read.notes()).hasSize(encoding.equals("windows-1252") ? 1 : 0);
    }

    @Test
    void anotherCodePageIsNamedAndAMixIsRefused() {
        Upload polish =
                new Upload("t.csv", CLEAN.replace("Kühl €xpress", "Łódź").getBytes(Charset.forName("windows-1250")));
        assertThat(Read.of(polish, "encoding=windows-1250").first().carrier()).isEqualTo("Łódź");

        byte[] mixed = CLEAN.getBytes(UTF_8);
        mixed[mixed.length - 2] = (byte) 0xFC;
        assertThat(Read.faults(() -> Read.of(new Upload("t.csv", mixed))))
                .containsExactly("t.csv: line 6: this is not UTF-8 text. Give --encoding NAME, or save it as UTF-8");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Truck ID,Type,ETA,Departure,Duration,To,Pallets,Carrier,Ref,Requires",
                "Trailer,In/Out,Scheduled for,Cut-off,Handling (min),Outbound truck,Qty,Haulier,PO #,Needs",
                "Appt #,Receiving/Shipping,Arrival time,Due time,handlingMinutes,Destination,Quantity,SCAC,BOL,requires",
                " TRUCK , DIRECTION ,ARRIVAL,DUE,HANDLING_MINUTES,TO,UNITS,CARRIER,REFERENCE,REQUIRES"
            })
    void headingsHaveSynonyms(String header) {
        Read read = Read.of(CLEAN.replaceFirst(".*", header));
        assertThat(read.trucks()).isEqualTo(Read.cleanTrucks());
        assertThat(read.notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"In, Out", "RECEIVING, SHIPPING", "IB, OB", "R, S", "Inbound (live), Outbound - live"})
    void directionsHaveSynonyms(String in, String out) {
        assertThat(Read.of(CLEAN.replace("inbound", in).replace("outbound", out))
                        .trucks())
                .isEqualTo(Read.cleanTrucks());
    }

    @Test
    void aMapNamesTheRest() {
        String dutch = CLEAN.replace(HEADER, "Wagen,Suunta,Saapuu,Lähtee")
                .replace("inbound", "Purku")
                .replace("outbound", "Lastaus");
        assertThat(Read.faults(dutch))
                .hasSize(3)
                .first()
                .asString()
                .startsWith("trucks.csv: row 1: the header has no column for truck")
                .contains("\"Wagen\"", "--map");
        assertThat(Read.of(
                                dutch,
                                "map=truck=Wagen,direction=Suunta",
                                "map=arrival=saapuu",
                                "map=Lähtee=due",
                                "map=inbound=Purku,outbound=Lastaus")
                        .trucks())
                .isEqualTo(Read.cleanTrucks());
        assertThat(Read.faults(CLEAN, "map=carrier=Carier"))
                .singleElement()
                .asString()
                .contains("\"Carier\"", "Did you mean");
        assertThat(Read.of(CLEAN, "map=carrier=").first().carrier()).isNull();
    }

    @Test
    void unknownAndRivalColumnsAreListed() {
        Read read =
                Read.of("Driver,Load ID,Appt #,direction,arrival,due,Seal\nAnn,T-9,A-1,in,2026-03-17 06:00,07:00,5");
        assertThat(read.first().id()).isEqualTo("A-1");
        assertThat(read.noted())
                .contains("Ignored columns: \"Driver\", \"Load ID\", \"Seal\"", "--map \"truck=Load ID\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"007", "1e5", "1.50", "12345678901234567890", "MAR-1", "TRUE", "=A1"})
    void anIdStaysAsTyped(String id) {
        assertThat(Read.of(HEADER + "\n" + id + ",in,2026-03-17 06:00,07:00")
                        .first()
                        .id())
                .isEqualTo(id);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.200    | 2,5 |               | 1200
            1,200    | 2.5 |               | 1200
            1 200    | 30  |               | 1200
            1.200,00 | 30  |               | 1200
            12,000   | 30  | decimal=comma | 12
            12,000   | 30  | decimal=point | 12000
            """)
    void theDecimalMarkFollowsFromTheFileOrTheOption(String units, String minutes, String option, int meant) {
        String table =
                CLEAN.replace(',', ';').replace(";14;", ";" + units + ";").replace(";30;", ";" + minutes + ";");
        assertThat(Read.of(table, String.valueOf(option)).first().loads()).contains(new Load("OUT-1", meant));
    }

    @Test
    void aNumberThatCouldBeEitherIsRefused() {
        assertThat(Read.faults(CLEAN.replace(',', ';').replace(";14;", ";12,000;")))
                .singleElement()
                .asString()
                .startsWith("trucks.csv: row 2, column G (units): \"12,000\"")
                .endsWith("Give --decimal point or --decimal comma");
    }

    @Test
    void allFaultsComeAtOnceWithTheirPlaces() {
        assertThat(Read.faults("""
                Monday

                truck,direction,arrival,due,to,units
                IN-1,inbound,2026-03-17 06:00,soon,OUT-11,4
                IN-2,sideways,2026-02-30 06:00,08:00,OUT-1,-4
                ,inbound,2026-03-17 06:00,08:00
                IN-1,inbound,2026-03-17 06:15,,IN-2,few
                OUT-1,outbound,2026-03-17 06:00,08:00,,,oops
                OUT-1,outbound,2026-03-17 06:00,08:00
                """))
                .satisfiesExactlyInAnyOrder(
                        fault -> assertThat(fault)
                                .startsWith("trucks.csv: row 4, column D (due): \"soon\" is not a time"),
                        fault -> assertThat(fault)
                                .startsWith("trucks.csv: row 4, column E (to): there is no truck \"OUT-11\"")
                                .contains("Did you mean \"OUT-1\""),
                        fault -> assertThat(fault).startsWith("trucks.csv: row 5, column B (direction): \"sideways\""),
                        fault -> assertThat(fault)
                                .startsWith("trucks.csv: row 5, column C (arrival)")
                                .contains("calendar"),
                        fault -> assertThat(fault).startsWith("trucks.csv: row 5, column F (units)"),
                        fault -> assertThat(fault).isEqualTo("trucks.csv: row 6, column A (truck): is empty"),
                        fault -> assertThat(fault)
                                .startsWith("trucks.csv: row 7, column C (arrival)")
                                .contains("differs from what row 4 says"),
                        fault -> assertThat(fault).startsWith("trucks.csv: row 7, column F (units)"),
                        fault -> assertThat(fault).startsWith("trucks.csv: row 8, column G: \"oops\" has no heading"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                        | it is empty
            %PDF-1.7                  | a PDF
            <html><table>             | a web page
            UNH+1+DESADV                | EDIFACT
            'truck,direction\n"IN-1,' | row 2: a cell begins with a quote that is never closed
            """)
    void whatIsNoTableIsNamed(String text, String cause) {
        assertThat(Read.faults(text))
                .singleElement()
                .asString()
                .startsWith("trucks.csv: ")
                .contains(cause);
    }
}
