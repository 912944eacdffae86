package crossdock.internal.files;

import static crossdock.internal.files.Read.HEADER;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.model.Truck;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimesTest {
    private static Sources truck(String zone, String arrival, String due) {
        return new Sources(Read.csv(HEADER.replace(',', ';') + "\nT;in;" + arrival + ";" + due), null, Read.site(zone));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Europe/Amsterdam | 2026-03-17T06:45              |                     | 2026-03-17T05:45:00Z
            Europe/Amsterdam | 2026-03-17T06:45:30.5Z        |                     | 2026-03-17T06:45:30.500Z
            Europe/Amsterdam | 2026-03-17T06:45:00-05:00     |                     | 2026-03-17T11:45:00Z
            Europe/Amsterdam | 2026-03-17 06:45:00.000 +0200 |                     | 2026-03-17T04:45:00Z
            Europe/Amsterdam | 20260317T064500               |                     | 2026-03-17T05:45:00Z
            Europe/Amsterdam | 17-03-2026 06:45              |                     | 2026-03-17T05:45:00Z
            Europe/Amsterdam | 17.3.26 6.45                  |                     | 2026-03-17T05:45:00Z
            Europe/Amsterdam | Tue 17 Mar 2026, 06:45        |                     | 2026-03-17T05:45:00Z
            Europe/Amsterdam | 46098.28125                   |                     | 2026-03-17T05:45:00Z
            Europe/Amsterdam | 46098,2813                    |                     | 2026-03-17T05:45:00Z
            Europe/Amsterdam | 06:45                         | date=2026-03-17     | 2026-03-17T05:45:00Z
            Europe/Amsterdam | 0645                          | date=2026-03-17     | 2026-03-17T05:45:00Z
            Europe/Amsterdam | 0,28125                       | date=2026-03-17     | 2026-03-17T05:45:00Z
            Europe/Amsterdam | 2026-03-17 06:45              | date=2026-05-01     | 2026-03-17T05:45:00Z
            Europe/Amsterdam | 03/04/2026 06:45              | dateOrder=dmy       | 2026-04-03T04:45:00Z
            Europe/Amsterdam | 03/04/2026 06:45              | dateOrder=MDY       | 2026-03-04T05:45:00Z
            Europe/Amsterdam | 26-03-04 06:45                | dateOrder=ymd       | 2026-03-04T05:45:00Z
            Europe/Amsterdam | 03/03/2026 06:45              |                     | 2026-03-03T05:45:00Z
            Europe/Amsterdam | 2026-03-29 02:30              | clockChange=earlier | 2026-03-29T00:30:00Z
            Europe/Amsterdam | 2026-03-29 02:30              | clockChange=later   | 2026-03-29T01:30:00Z
            Europe/Amsterdam | 2026-10-25 02:30              | clockChange=earlier | 2026-10-25T00:30:00Z
            Europe/Amsterdam | 2026-10-25 02:30              | clockChange=later   | 2026-10-25T01:30:00Z
            Europe/Amsterdam | 2026-10-25 02:30 CEST         |                     | 2026-10-25T00:30:00Z
            America/New_York | 03/17/2026 6:45 AM            |                     | 2026-03-17T10:45:00Z
            America/New_York | 03/17/2026 12:05 AM           |                     | 2026-03-17T04:05:00Z
            America/New_York | 3/17/2026 12:05:00 pm         |                     | 2026-03-17T16:05:00Z
            America/New_York | March 17, 2026 at 6 p.m.      |                     | 2026-03-17T22:00:00Z
            America/New_York | 6:45 AM - EST                 | date=2026-01-17     | 2026-01-17T11:45:00Z
            America/Chicago  | 01/17/2026 6:45 AM - EST      |                     | 2026-01-17T11:45:00Z
            America/New_York | 2026-11-01 1:30 AM - EST      |                     | 2026-11-01T06:30:00Z
            Asia/Shanghai    | 2026-01-17 06:45 CST          |                     | 2026-01-16T22:45:00Z
            """)
    void aTimeHasItsInstant(String zone, String typed, String option, Instant meant) {
        assertThat(Read.of(truck(zone, typed, "23:00"), String.valueOf(option))
                        .first()
                        .arrival())
                .isEqualTo(meant);
    }

    @Test
    void aWinterNameInSummerIsTheRegionsClockUnlessTheFileHasBoth() {
        Read read = Read.of(truck("America/New_York", "03/17/2026 6:45 AM - EST", "9:00 AM - EST"));
        assertThat(read.first().arrival()).isEqualTo("2026-03-17T10:45:00Z");
        assertThat(read.noted()).contains("EST is written on days when America/New_York is not on it");
        assertThat(Read.of(truck("America/New_York", "03/17/2026 6:45 AM - EST", "9:00 AM - EDT"))
                        .first()
                        .arrival())
                .isEqualTo("2026-03-17T11:45:00Z");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            03/04/2026 06:45       | no date in the file shows which. Give --date-order dmy or --date-order mdy
            2026-03-29 02:30       | is skipped when the clocks change in Europe/Amsterdam. Give --clock-change earlier or --clock-change later
            2026-10-25 02:30       | comes twice when the clocks change in Europe/Amsterdam. Give --clock-change earlier or --clock-change later
            06:45                  | has no date. Give --date YYYY-MM-DD
            2026-03-17             | has no time of day
            2026-03-17 13:00 PM    | is not a time
            2026-03-17 06:45 XYZ   | has a zone that is not known
            6.45                   | is not a time
            '#REF!'                | is a spreadsheet's error
            """)
    void aDoubtIsNotGuessed(String typed, String cause) {
        assertThat(Read.faults(() -> Read.of(truck("Europe/Amsterdam", typed, "23:00"))))
                .singleElement()
                .asString()
                .startsWith("trucks.csv: row 2, column C (arrival): ")
                .contains(cause);
    }

    @Test
    void oneDateSettlesTheOrderForTheWholeFile() {
        String table = HEADER + "\nA,in,03/04/2026 06:00,07:00\nB,in,%s 06:00,07:00";
        assertThat(Read.of(table.formatted("13/04/2026")).first().arrival()).isEqualTo("2026-04-03T04:00:00Z");
        assertThat(Read.of(table.formatted("03/14/2026")).first().arrival()).isEqualTo("2026-03-04T05:00:00Z");
        assertThat(Read.faults(table.formatted("13/04/2026") + "\nC,in,04/14/2026 06:00,07:00"))
                .singleElement()
                .asString()
                .contains(
                        "mixes two orders",
                        "13/04/2026 (trucks.csv: row 3",
                        "the month in \"04/14/2026",
                        "trucks.csv: row 4, column C",
                        "--date-order");
    }

    @ParameterizedTest
    @CsvSource({
        "2026-03-17, 22:00, 01:30, 2026-03-18T00:30:00Z",
        "2026-03-17, 10:00 PM, 12:00 AM, 2026-03-17T23:00:00Z",
        "2026-03-17, 22:00, 24:00, 2026-03-17T23:00:00Z",
        "2026-03-17, 24:30, 26:00, 2026-03-18T01:00:00Z",
        "2026-03-17, 24:00, 24:45, 2026-03-17T23:45:00Z",
        "2026-03-17, 01:00, 26:00, 2026-03-18T01:00:00Z",
        "2026-03-17, 2026-03-17T23:30Z, 02:00, 2026-03-18T01:00:00Z",
        "2026-03-17, 2026-03-18T02:00+09:00, 23:00, 2026-03-17T22:00:00Z",
        "2026-03-17, 6:45a, 9p, 2026-03-17T20:00:00Z",
        "2026-03-17, 22:00, 23:00, 2026-03-17T22:00:00Z",
        "2026-03-28, 22:00, 04:00, 2026-03-29T02:00:00Z",
        "2026-03-29, 22:00, 02:30, 2026-03-30T00:30:00Z"
    })
    void aBareDueTimeIsTheNextSuchTime(String date, String arrival, String due, Instant meant) {
        assertThat(Read.of(truck("Europe/Amsterdam", arrival, due), "date=" + date)
                        .first()
                        .due())
                .isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Arrival date,Arrival time,Due date,Due time | 17-03-2026,22:00,18-03-2026,01:30
            Arrival date,Time,Departure date,Time       | 17-03-2026,22:00,18-03-2026,01:30
            Date,Arrival,Due                            | 2026-03-17,10:00 PM,1:30 AM
            Date,Time,Cut-off                           | 2026-03-17 00:00:00,1899-12-30 22:00:00,01:30
            Appt Date,Appt Time,Departure               | 46098,0.916667,0.0625
            ETA (UTC),Due (UTC)                         | 2026-03-17 21:00,2026-03-18 00:30
            """)
    void dateAndTimeMayBeTwoColumns(String headings, String cells) {
        Truck truck = Read.of("truck,direction," + headings + "\nT,in," + cells).first();
        assertThat(truck.arrival()).isEqualTo("2026-03-17T21:00:00Z");
        assertThat(truck.due()).isEqualTo("2026-03-18T00:30:00Z");
    }

    @ParameterizedTest
    @CsvSource({"90, 90", "1:30, 90", "90 min, 90", "89.2, 90"})
    void aHandlingTimeIsInMinutes(String typed, int minutes) {
        assertThat(Read.of(HEADER + ",handling\nT,in,2026-03-17 06:00,09:00," + typed)
                        .first()
                        .handlingMinutes())
                .isEqualTo(minutes);
    }
}
