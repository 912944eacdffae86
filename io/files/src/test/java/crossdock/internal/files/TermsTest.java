package crossdock.internal.files;

import static crossdock.internal.files.Read.HEADER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import crossdock.internal.files.input.Upload;
import crossdock.internal.json.Field;
import crossdock.internal.json.TruckJson;
import crossdock.internal.model.DetentionTerms;
import crossdock.internal.model.DueIs;
import crossdock.internal.model.Rate;
import crossdock.internal.model.Terms;
import crossdock.internal.model.Truck;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Deadlines and drivers in a table of trucks. */
class TermsTest {
    private static final String ROW = "\nA,in,2026-03-17 06:00,08:00,";
    private static final String OTHER_ROW = ROW.replace('A', 'B');

    private static Terms terms(String heading, String cell, String... options) {
        return Read.of(HEADER + "," + heading + ROW + cell, options).first().terms();
    }

    @Test
    void aTableNeedsNoDueColumn() {
        Read read = Read.of("""
                Truck,Type,Appointment,Duration (min)
                T1,Inbound,2026-03-17 06:00,45
                T2,Outbound,2026-03-17 07:00,60
                """);
        assertThat(read.trucks())
                .extracting(Truck::due, Truck::handlingMinutes)
                .containsExactly(tuple(null, 45), tuple(null, 60));
        assertThat(read.notes()).contains("trucks.csv: No column for due was found, so the trucks have no deadline.");
    }

    @Test
    void deadlinesUnderAnUnknownHeadingAreNotLostInSilence() {
        String table = "truck,direction,arrival,Driver,Gone by\nA,in,2026-03-17 06:00,Ann,08:00";
        assertThat(Read.of(table).noted()).contains("no deadline. Give --map \"due=Gone by\" if a column holds it");
        assertThat(Read.of(table, "map=due=Gone by").first().due()).isEqualTo("2026-03-17T07:00:00Z");
        assertThat(Read.of(table, "map=due=").noted()).doesNotContain("deadline");
    }

    @Test
    void anEmptyDueIsNoDeadlineUnlessALaterRowHasOne() {
        Read read = Read.of(HEADER + "\nA,in,2026-03-17 06:00,\nB,in,2026-03-17 23:00,n/a\nB,,,01:00");
        assertThat(read.trucks()).extracting(Truck::due).containsExactly(null, Instant.parse("2026-03-18T00:00:00Z"));
    }

    @Test
    void everyTermHasItsColumnUnderAnyHeading() {
        Terms all = new Terms(
                DueIs.SOFT,
                true,
                true,
                Rate.perHour(new BigDecimal("12.5")),
                new DetentionTerms(BigDecimal.valueOf(80), 0),
                null,
                null,
                null);
        String cells = "Soft,x,TRUE,80,0,12.5";
        assertThat(terms("dueIs,keepsDoor,drop,detentionPerHour,freeMinutes,delayPerHour", cells))
                .isEqualTo(all);
        assertThat(terms("Deadline type,Holds door,Drop trailer,Detention (EUR/h),Free time (min),Delay $/hr", cells))
                .isEqualTo(all);
        assertThat(terms(
                        "a,b,c,d,e,f",
                        cells,
                        "map=dueIs=a,keeps-door=b,drop=c,detentionPerHour=d,free minutes=e,delayPerHour=f"))
                .isEqualTo(all);
    }

    @ParameterizedTest
    @CsvSource({
        "Drop, Yes, true",
        "Drop, n, false",
        "Drop?, ✓, true",
        "Drop, WAHR, true",
        "Drop, 0, false",
        "Drop, -, false",
        "Live/Drop, Live, false",
        "Live/Drop, DROP, true",
        "Live or drop, D, true",
        "Drop/Live, Drop & Hook, true"
    })
    void aDropIsSpeltAsDocksDo(String heading, String cell, boolean drop) {
        Read read = Read.of(HEADER + "," + heading + ROW + cell);
        assertThat(read.first().terms().drop()).isEqualTo(drop);
        assertThat(read.noted()).doesNotContain("Ignored");
    }

    @ParameterizedTest
    @CsvSource({
        "$75/hr, Free time, 2 h",
        "75 EUR, Free time (h), 2",
        "USD 75.00 per hour, Free time, 2:00",
        "€ 75, Free minutes, 120"
    })
    void aRateAndAFreeTimeMayHaveTheirUnits(String rate, String heading, String free) {
        assertThat(terms("Detention rate," + heading, rate + "," + free).detention())
                .isEqualTo(new DetentionTerms(BigDecimal.valueOf(75), 120));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Drop           | 1        | 2        | in row 3, "2" is not yes or no
            Drop trailer   | TR-4411  | TR-4412  | in row 2, "TR-4411" is not yes or no
            Live/Drop      | Drop     | yes      | in row 3, "yes" is not live or drop
            Drop,Pick      | TRUE,    | ,TRUE    | there is also a column "Pick"
            Drop,Drop      | x,x      | x,x      | there is also a column "Drop"
            Free time      | 5 days   | 60       | in row 2, "5 days" is not a length of time
            Detention rate | 50       | contract | in row 3, "contract" is not a price
            """)
    void aColumnThatOnlyLooksLikeATermIsIgnored(String heading, String first, String second, String cause) {
        Read read = Read.of(HEADER + "," + heading + ROW + first + OTHER_ROW + second);
        assertThat(read.trucks()).extracting(Truck::terms).containsExactly(Terms.USUAL, Terms.USUAL);
        assertThat(read.noted()).contains("because " + cause + ". Give --map");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"1,250.50\"", "\"1.250,5\"", "1 250.5", "1.2505E3", "１２５０.５"})
    void aRateIsANumberInAnyFormUnderAnyHeading(String rate) {
        assertThat(terms("Detention rate", rate).detention().perHour()).isEqualByComparingTo("1250.5");
    }

    @Test
    void aDropThatDiffersBetweenATrucksRowsIsNotTheTrucks() {
        assertThat(Read.of(HEADER + ",Drop" + ROW + "1" + ROW + "0").noted())
                .contains("rows 2 and 3 differ for truck \"A\"");
    }

    @Test
    void aRepeatedHeaderATotalAndARemarkAreNoValuesOfATerm() {
        String header = HEADER + ",Live/Drop";
        Read read = Read.of(header + ROW + "Drop\n" + header + OTHER_ROW + "Live\nTotal,,,,1 drop\n,,,,ask Ann");
        assertThat(read.trucks()).extracting(truck -> truck.terms().drop()).containsExactly(true, false);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Due is | 08:00,maybe | column E (Due is): "maybe" is not hard or soft
            Keeps door | 08:00,often | column E (Keeps door): "often" is not yes or no
            Drop,Keeps door | 08:00,maybe,no | column E (Drop): "maybe" is not yes or no
            Keeps door | soon,yes | column D (due): "soon" is not a time
            Keeps door | ,yes | column E: due of truck "A" is missing. A truck with "keepsDoor" needs it
            Detention per hour | 08:00,-5 | column E (Detention per hour): must be from 0 to
            Delay per hour | 08:00,much | column E (Delay per hour): "much" is not a number
            Free minutes | 08:00,-1 | column E (Free minutes): must be from 0 to 10080 minutes, but is "-1"
            Delay per period,Delay per hour | 08:00,1,4 | column F: delayPerHour of truck "A" stands in place of "delayPerPeriod"
            """)
    void aBadTermIsNamedWithItsPlace(String heading, String cells, String fault) {
        assertThat(Read.faults(HEADER + "," + heading + "\nA,in,2026-03-17 06:00," + cells))
                .singleElement()
                .asString()
                .startsWith("trucks.csv: row 2, " + fault);
    }

    @Test
    void aColumnThatTheUserNamesIsHeldToItsMeaning() {
        assertThat(Read.faults(HEADER + ",Drop" + ROW + "Lyon", "map=drop=Drop"))
                .containsExactly("trucks.csv: row 2, column E (Drop): \"Lyon\" is not yes or no");
    }

    @Test
    void termsMakeNoOtherSheetOneOfTrucksOrSettings() {
        Read read = Read.of(Workbooks.of(
                "Info", "Site,Venlo\nZone,North\nCurrency,EUR\nAuthor,Ann",
                "Monday", Read.CLEAN,
                "Yesterday", "Truck,Door,Start,End,Drop,Free time\nX,01,2026-03-16 06:00,07:00,x,60",
                "Inbound rates", "Trailer,Type,Detention rate,Free time\nT-1,reefer,75,60"));
        assertThat(read.trucks()).isEqualTo(Read.cleanTrucks());
        assertThat(read.notes())
                .containsExactly("book.xlsx: Ignored sheets: \"Info\", \"Yesterday\", \"Inbound rates\".");
    }

    @Test
    void aSheetWithDurationsAndAnUnknownHeadingIsNotDropped() {
        Upload book = Workbooks.of(
                "Inbound", "Truck,ETA\nA,2026-03-17 06:00", "Outbound", "Truck,Klaar,Duration\nB,2026-03-17 06:00,30");
        assertThat(Read.faults(() -> Read.of(book)))
                .singleElement()
                .asString()
                .contains("\"Outbound\"", "no column for arrival");
        assertThat(Read.of(book, "map=arrival=Klaar").trucks())
                .extracting(Truck::id)
                .containsExactly("A", "B");
    }

    @Test
    void termsReachALiveSiteAndTheirLossIsTold() {
        Upload table = Read.csv(HEADER + ",Live/Drop,Free minutes" + ROW + "Drop,30");
        Truck sent = TruckJson.read(
                Field.ofFile(OneSite.events(OneSite.EMPTY.take(table)).get(0).get("truck")), ZoneOffset.UTC);
        assertThat(sent.terms()).isEqualTo(Terms.USUAL.withDriver(true, new DetentionTerms(null, 30)));
        assertThat(new OneSite(List.of(sent), OneSite.MORNING).notes(Read.csv("truck,type,eta\nA,in,2026-03-17 06:00")))
                .contains("lose their due time, as the file has none: A.", "lose their own terms and prices");
    }
}
