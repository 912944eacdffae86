package crossdock.internal.files;

import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.files.input.Upload;
import crossdock.internal.model.Shift;
import crossdock.internal.model.Site;
import java.util.List;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables of shifts, and the sheets that only look like one. A slash ends a row. */
class ShiftsTest {
    static final String SITE = "Id,dock\nZone,Europe/Amsterdam\nTravel,1\nStorage,50\nDelay per hour,100";
    static final String DOORS = "Door,Mode,X\nD1,flexible,0";
    static final String TRUCKS = "Truck,Direction,Arrival,Due\nA,in,2026-03-17 06:00,09:00";
    private static final String PRICED = SITE + "\nExtra worker per hour,60";
    private static final String HEADER = "Days,From,Until,Workers / ";

    private static Upload book(String settings, String name, String table) {
        return Workbooks.of("Site", settings, "Doors", DOORS, "Trucks", TRUCKS, name, table.replace(" / ", "\n"));
    }

    private static Read read(Upload book, String... options) {
        return Read.of(new Sources(book, null, null), options);
    }

    private static List<String> shifts(Read read) {
        return read.problem().site().capacity().shifts().stream()
                .map(ShiftsTest::shown)
                .toList();
    }

    /** Monday is 1. */
    private static String shown(Shift shift) {
        return "%s %s-%s x%s"
                .formatted(
                        shift.hours().days().stream()
                                .map(day -> "" + day.getValue())
                                .collect(Collectors.joining()),
                        shift.hours().from(),
                        shift.hours().until(),
                        shift.workers());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Shifts      | Days,From,Until,Workers / Mon-Fri,06:00,14:00,4 / Sat,22:00,06:00,0
            Sheet4      | Shift,Day,Start,End,Staff / Early,Weekdays,6 AM,2 PM,4 / Night,Saturday,10pm,6am,0
            Crew        | Week 12 /  / Headcount,Shift start,Shift end,Days of week / 4,0600,1400,M-F / 0,2200,3000,Sa
            Shift hours | Name,Days,Time,Forklift drivers / Early,Mo–Fr,06:00 - 14:00,4 / Night,Sat.,10 PM to 6 AM,0 / Total,,,4
            Staffing    | Shift,From,To,Mon,Tue,Wed,Thu,Fri,Sat,Sun / Early,6:00,14:00,4,4,4,4,4,-, / Night,22:00,6:00,,,,,,0
            Roster      | From,Till,# of workers,Mo,Tu,We,Th,Fr,Sa / 6:00,14:00,4,x,x,x,x,yes,no / 22:00,6:00,0,,,,,,x
            """)
    void theUsualLayoutsAreReadAlike(String name, String table) {
        Read read = read(book(PRICED, name, table));
        assertThat(shifts(read)).containsExactly("12345 06:00-14:00 x4", "6 22:00-06:00 x0");
        assertThat(read.problem().site().openingHours()).isEmpty();
        assertThat(read.noted()).doesNotContain("Ignored");
    }

    @ParameterizedTest
    @CsvSource({
        "Fri-Mon, 1567",
        "Mon/Wed/Fri, 135",
        "Sat & Sun, 67",
        "Monday through Wednesday and Fridays, 1235",
        "weekend; Tues, 267",
        "Thurs, 4",
        "7 days, 1234567"
    })
    void daysAreSpeltInManyWays(String typed, String days) {
        assertThat(shifts(read(book(PRICED, "Shifts", HEADER + typed + ",06:00,14:00,2"))))
                .containsExactly(days + " 06:00-14:00 x2");
    }

    @Test
    void timeCellsMayEndAtMidnightAndShiftsMayOverlap() {
        Upload book = Workbooks.of(workbook -> {
            Workbooks.fill(workbook.newWorksheet("Site"), PRICED);
            Workbooks.fill(workbook.newWorksheet("Doors"), DOORS);
            Workbooks.fill(workbook.newWorksheet("Trucks"), TRUCKS);
            Worksheet sheet = Workbooks.fill(
                    workbook.newWorksheet("Shifts"), "From,Until,Workers\n0,1,1\n0.583333333333333,1,2\n0.9375,0.25,3");
            sheet.range(1, 0, 3, 1).style().format("hh:mm").set();
        });
        Read read = read(book);
        assertThat(shifts(read))
                .containsExactly("1234567 00:00-00:00 x1", "1234567 14:00-00:00 x2", "1234567 22:30-06:00 x3");
        assertThat(read.noted()).contains("A shift that names no days is on every day, in rows: 2, 3, 4.");
    }

    @Test
    void aColumnForEachDayMayGiveEachItsOwnCrew() {
        Read read = read(book(PRICED, "Shifts", "From,Until,Mon,Tue,Wed / 6:00,14:00,4,2,4 / 14:00,22:00"));
        assertThat(shifts(read)).containsExactly("13 06:00-14:00 x4", "2 06:00-14:00 x2");
        assertThat(read.noted()).contains("nothing under any day is passed over, in rows: 3.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Mon,06:00,14:00,2.5   | column D (Workers): must be a whole number, but is "2.5"
            Mon,06:00,14:00,-1    | column D (Workers): must be
            Mon,06:00,14:00       | column D (Workers): is empty
            Mon,06:00,14:00,two   | column D (Workers): "two" is not a number
            Mon,6,14:00,2         | column B (From): "6" is not a time
            Mon,06:00,,2          | column C (Until): is empty
            Mon,24:00,08:00,2     | column B (From): "24:00" begins on the next day
            Mon,06:00,32:00,2     | column C (Until): "32:00" makes the shift longer than 24 hours
            Holidays,6:00,14:00,2 | column A (Days): "Holidays" is not one of mon
            T,6:00,14:00,2        | column A (Days): "T" is not one of mon
            """)
    void aBadCellIsNamed(String row, String fault) {
        assertThat(Read.faults(() -> read(book(PRICED, "Shifts", HEADER + "Sun,06:00,14:00,1 / " + row))))
                .singleElement()
                .asString()
                .startsWith("book.xlsx: sheet \"Shifts\", row 3, " + fault);
    }

    @Test
    void shiftsNeedTheirPriceAndABadPriceIsOneFault() {
        String table = HEADER + "Mon,06:00,14:00,2 / Tue,06:00,14:00,2";
        assertThat(Read.faults(() -> read(book(SITE, "Shifts", table))))
                .containsExactly(
                        "book.xlsx: sheet \"Shifts\", row 2, column D (Workers): shifts limit the workers, and that needs a price. Add \"Extra worker per hour\" to the site's settings: what an hour costs of each worker beyond the shift's");
        assertThat(Read.faults(() -> read(book(PRICED.replace("60", "dear"), "Shifts", table))))
                .singleElement()
                .asString()
                .contains("sheet \"Site\", row 6, column B");
    }

    @Test
    void thereIsALimitOnShifts() {
        assertThat(Read.faults(() -> read(book(PRICED, "Shifts", HEADER + "Mon,06:00,14:00,2 / ".repeat(101)))))
                .singleElement()
                .asString()
                .contains("row 102", "more shifts than the limit of 100");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Hours  | Days,From,Until,Workers / Mon,06:00,14:00,4 | Ignored columns: "Workers"
            Sheet4 | Days,Opens,Closes,Staff / Mon,06:00,14:00,4 | Ignored columns: "Staff"
            Shifts | Days,From,Until,Crew / Mon,06:00,14:00,Jan  | does not give the workers as numbers
            Shifts | Days,From,Until,Mannen / Mon,06:00,14:00,4  | Give --map "workers=HEADING"
            """)
    void openingHoursStayOpeningHours(String name, String table, String note) {
        Read read = read(book(SITE, name, table));
        Site site = read.problem().site();
        assertThat(site.openingHours()).hasSize(1);
        assertThat(site.capacity().shifts()).isEmpty();
        assertThat(read.noted()).contains(note);
    }

    @Test
    void anUnknownHeadingCanBeNamed() {
        assertThat(shifts(read(
                        book(PRICED, "Shifts", "Days,From,Until,Mannen / Mon,06:00,14:00,4"), "map=workers=Mannen")))
                .containsExactly("1 06:00-14:00 x4");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Date,Start,End,Workers / 2026-03-17,06:00,14:00,4",
                "Name,Phone / Jan,0612345678",
                "Shift,Start,End,Crew / Early,06:00,14:00,Blue"
            })
    void aRosterThatIsNoTableOfShiftsIsIgnoredWithTheReason(String table) {
        Read read = read(book(SITE, "Crew", table));
        assertThat(shifts(read)).isEmpty();
        assertThat(read.noted()).contains("It is not read as shifts, because it ", "Ignored sheets: \"Crew\"");
    }

    @Test
    void aSheetNamedForAShiftMayHoldItsTrucks() {
        Read read = read(book(SITE, "Night shift", "Truck,Type,Day,Start,End,Workers / B,in,2026-03-17,22:00,23:00,2"));
        assertThat(shifts(read)).isEmpty();
        assertThat(read.trucks().get(1).workers()).isEqualTo(2);
    }
}
