package crossdock.internal.files;

import static crossdock.internal.files.Read.HEADER;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.files.input.Reading;
import crossdock.internal.files.input.Upload;
import crossdock.internal.files.out.PlanPages;
import crossdock.internal.files.out.Spreadsheets;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Validator;
import crossdock.internal.planning.report.Plans;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;

/** Plans out, and back in. */
class PlanTablesTest {
    /** The clocks go back at 03:00 on that night. */
    private static final Problem PROBLEM =
            Read.of(HEADER + ",to,units,carrier,reference\n" + """
            007,in,2026-10-25 01:45,06:00,@OUT,12,"=SUM(1,2)",+31
            -1,in,2026-10-25 01:45,06:00,,,''=x,"a ""b""; c"
            @OUT,out,2026-10-25 01:45,06:00
            """).problem();

    private static final List<Assignment> STAYS = List.of(
            stay("007", "01", "2026-10-24T23:45:00Z"),
            stay("-1", "01", "2026-10-25T00:30:00Z"),
            stay("@OUT", "=2", "2026-10-25T01:30:00Z"));

    private static Assignment stay(String truck, String door, String start) {
        return new Assignment(
                truck, door, Instant.parse(start), Instant.parse(start).plusSeconds(900));
    }

    private static Plan plan() {
        return plan(PROBLEM, STAYS);
    }

    static Plan plan(Problem problem, List<Assignment> stays) {
        ProblemData data = new ProblemData(problem);
        Validator.Verdict verdict = Validator.check(data, stays);
        assertThat(verdict.faults()).isEmpty();
        return Plans.of(data, verdict.stays(), Strategy.MANUAL);
    }

    private static List<Assignment> read(Upload file) {
        return Offline.plan(file, PROBLEM, Read.reading()).assignments();
    }

    @Test
    void csvIsInLocalTimeAndHasNoFormula() {
        String csv = Spreadsheets.csv(PlanPages.stays(plan()));
        assertThat(csv.lines())
                .containsExactly(
                        "\uFEFFTruck,Direction,Door,Start,End,Delay periods,Carrier,Reference,Appointment,Departure,Free until,Detention minutes,Detention cost,Workers,Work from,Work until,Destinations,Units,Capacity,After,Shunt cost",
                        "007,inbound,01,2026-10-25 01:45,2026-10-25T02:00:00+02:00,0,\"'=SUM(1,2)\",'+31,2026-10-25 01:45,2026-10-25T02:00:00+02:00,,,,1,2026-10-25 01:45,2026-10-25T02:00:00+02:00,,,,,",
                        "'-1,inbound,01,2026-10-25T02:30:00+02:00,2026-10-25T02:45:00+02:00,0,''=x,\"a \"\"b\"\"; c\",2026-10-25 01:45,2026-10-25T02:45:00+02:00,,,,1,2026-10-25T02:30:00+02:00,2026-10-25T02:45:00+02:00,,,,,",
                        "'@OUT,outbound,'=2,2026-10-25T02:30:00+01:00,2026-10-25T02:45:00+01:00,0,,,2026-10-25 01:45,2026-10-25T02:45:00+01:00,,,,1,2026-10-25T02:30:00+01:00,2026-10-25T02:45:00+01:00,,,,,");
        assertThat(read(Read.file("plan.csv", csv))).isEqualTo(STAYS);
        assertThat(Spreadsheets.csv(PlanPages.moves(plan())).lines())
                .last()
                .asString()
                .startsWith("2026-10-25 01:45,007,01,'@OUT,'=2,12,storage,");
    }

    @Test
    void aCsvFileThatWasSavedAsAWorkbookKeepsItsGuards() {
        Upload saved = Workbooks.of("plan", "Truck,Door,Start,End\n'@OUT,'=2,2026-10-25T01:30Z,2026-10-25T01:45Z");
        assertThat(read(saved)).containsExactly(STAYS.get(2));
    }

    @Test
    void aClockTimeIsOnTheDayOfAProblemThatHasOnlyOne() {
        Upload edited = Read.file("plan.csv", "ï»¿Truck,Door,Start,End\n007,01,1:45,2026-10-25T02:00+02:00");
        assertThat(read(edited)).containsExactly(STAYS.get(0));
        assertThat(Read.faults(() -> Offline.plan(edited, Read.of(Read.CLEAN).problem(), Read.reading())))
                .anyMatch(fault -> fault.contains("--date"));
    }

    @Test
    void aWorkbookHasDateCellsAndNoFormula() throws IOException {
        Upload book = new Upload("plan.xlsx", Spreadsheets.xlsx(PlanPages.workbook(List.of(plan()))));
        assertThat(read(book)).isEqualTo(STAYS);
        assertThat(Workbooks.parts(book).get(Workbooks.FIRST_SHEET))
                .contains("<v>46320.0729")
                .doesNotContain("<f");
        assertThat(Workbooks.parts(book).get("xl/sharedStrings.xml")).contains(">=SUM(1,2)<", ">007<");
        try (ZipInputStream stream = new ZipInputStream(new ByteArrayInputStream(book.bytes()))) {
            int parts = 0;
            while (stream.getNextEntry() != null) {
                parts++;
            }
            assertThat(parts).isEqualTo(Workbooks.parts(book).size());
        }
    }

    @Test
    void aPlanIsReadAfterASpreadsheetHasSavedIt() {
        Problem april = Read.of(HEADER + "\n007,in,2026-04-03 06:00,09:00").problem();
        Reading reading = Read.reading();
        assertThat(Offline.plan(
                                Read.file("plan.csv", "Truck;Door;Start;End;Remark\n7;1;3/4/2026 7:00;7:15;moved"),
                                april,
                                reading)
                        .assignments())
                .containsExactly(stay("007", "01", "2026-04-03T05:00:00Z"));
        assertThat(reading.notes()).anyMatch(note -> note.contains("7 for 007"));
    }

    @Test
    void detentionIsInThePlanAndItsSummary() {
        Problem read = Read.of("""
                truck,type,appointment,drop,detention per hour,free minutes
                A,in,2026-03-17 06:00,,75,30
                B,in,2026-03-17 06:00,x,75,30
                """).problem();
        Problem problem = read.with(read.site().withCurrency("=EUR"), read.trucks());
        List<Assignment> stays =
                List.of(stay("A", "01", "2026-03-17T06:00:00Z"), stay("B", "01", "2026-03-17T06:15:00Z"));
        Plan plan = plan(problem, stays);
        String csv = Spreadsheets.csv(PlanPages.stays(plan));
        assertThat(csv.lines().skip(1))
                .containsExactly(
                        "A,inbound,01,2026-03-17 07:00,2026-03-17 07:15,0,,,2026-03-17 06:00,2026-03-17 07:15,2026-03-17 06:30,45,56.25,1,2026-03-17 07:00,2026-03-17 07:15,,,,,",
                        "B,inbound,01,2026-03-17 07:15,2026-03-17 07:30,0,,,2026-03-17 06:00,2026-03-17 07:30,,,,1,2026-03-17 07:15,2026-03-17 07:30,,,,,");
        assertThat(Spreadsheets.csv(PlanPages.summary(List.of(plan))).lines())
                .containsExactly(
                        "\uFEFFSite,Time zone,Strategy,Status,Total,Travel,Storage,Delay,Missed,Change,Overrun periods,Lower bound,Period minutes,Currency,Detention,Labour,Overflow,Peak workers,Peak floor units,Shunt",
                        "dock,Europe/Amsterdam,manual,feasible,56.25,0,0,0,0,0,0,0,15,'=EUR,56.25,0,0,1,0,0");
        Upload book = new Upload("plan.xlsx", Spreadsheets.xlsx(PlanPages.workbook(List.of(plan))));
        assertThat(Workbooks.parts(book).get("xl/sharedStrings.xml")).contains(">=EUR<");
        for (Upload file : List.of(book, Read.file("plan.csv", csv))) {
            assertThat(Offline.plan(file, problem, Read.reading()).assignments())
                    .isEqualTo(stays);
        }
    }

    @Test
    void aMoveListIsNoPlan() {
        assertThat(Read.faults(() -> read(Read.file("moves.csv", Spreadsheets.csv(PlanPages.moves(plan()))))))
                .singleElement()
                .asString()
                .contains("list of moves");
    }
}
