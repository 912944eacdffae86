package crossdock.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.files.input.Upload;
import crossdock.internal.files.out.Page;
import crossdock.internal.files.out.PlanPages;
import crossdock.internal.files.out.Spreadsheets;
import crossdock.internal.files.out.WorkloadPages;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.json.PlanJson;
import crossdock.internal.json.ProblemJson;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkloadPagesTest {
    private static final String LIMITS =
            "'shifts': [{'from': '22:00', 'until': '06:00', 'workers': 2}], 'floorUnits': 10,";

    /** In periods of 45 minutes from 01:30, on the night on which the clocks go back at 03:00. */
    private static final List<Assignment> STAYS = List.of(
            stay("=IN", "2026-10-24T23:30:00Z", "2026-10-25T00:15:00Z"),
            stay("OUT", "2026-10-25T01:00:00Z", "2026-10-25T01:45:00Z"));

    private static Assignment stay(String truck, String start, String end) {
        return new Assignment(truck, "D", Instant.parse(start), Instant.parse(end));
    }

    private static Problem problem(String zone, int period, String limits, String rest) {
        return ProblemJson.readFile(Json.parse(
                """
                {'site': {'id': 'dock', 'timeZone': '%s', 'periodMinutes': %s, %s
                  'costs': {'travelPerUnitMeter': 1, 'storagePerUnit': 1, 'delayPerHour': 1, 'missedPerUnit': 5,
                   'extraWorkerPerHour': 60, 'overflowPerUnitHour': 4},
                  'doors': [{'id': 'D', 'mode': 'flexible', 'x': 0}]}, %s}
                """.formatted(zone, period, limits, rest).replace('\'', '"').getBytes(UTF_8)));
    }

    private static Problem night(String limits, String more) {
        return problem("Europe/Amsterdam", 45, limits, more + """
                'start': '2026-10-25T01:30', 'trucks': [
                 {'id': '=IN', 'direction': 'inbound', 'arrival': '2026-10-25T01:30', 'workers': 3, 'loads': [{'to': 'OUT', 'units': 16}]},
                 {'id': 'OUT', 'direction': 'outbound', 'arrival': '2026-10-25T01:30'}]
                """);
    }

    private static List<String> rows(Page page) {
        return Spreadsheets.csv(page).lines().skip(1).toList();
    }

    @Test
    void anHourThatComesTwiceHasTwoRowsAndPeriodsAreSharedOutByTheMinute() {
        Plan plan = PlanTablesTest.plan(night(LIMITS, ""), STAYS);
        assertThat(rows(WorkloadPages.hours(plan)))
                .startsWith(
                        "2026-10-25 00:00,0,0,0,2,0,0,2,0,0,10,0,0",
                        "2026-10-25 01:00,1,1,3,2,1,1.5,2,0.5,16,10,8,3",
                        "2026-10-25T02:00:00+02:00,0,1,3,2,1,0.75,2,0.25,16,10,16,6",
                        "2026-10-25T02:00:00+01:00,1,1,1,2,0,0.75,2,0,0,10,0,0",
                        "2026-10-25 03:00,0,0,0,2,0,0,2,0,0,10,0,0")
                // The period from 05:45 has the night's workers until 06:30.
                .contains("2026-10-25 06:00,0,0,0,0,0,0,1,0,0,10,0,0");
        assertThat(rows(WorkloadPages.shortages(plan)))
                .containsExactly(
                        "crew,2026-10-25 01:30,2026-10-25T02:15:00+02:00,1,2,45,'=IN",
                        "floor,2026-10-25 01:30,2026-10-25T02:00:00+01:00,6,10,36,'=IN");
        assertThat(rows(PlanPages.summary(List.of(plan))).get(0)).endsWith(",45,36,3,16,0");
        assertThat(rows(PlanPages.stays(plan)).get(0)).endsWith(",3,2026-10-25 01:30,2026-10-25T02:15:00+02:00,,,,,");
    }

    @Test
    void aSiteWithoutLimitsHasItsNeedsAlone() {
        Plan plan = PlanTablesTest.plan(night("", ""), STAYS);
        assertThat(rows(WorkloadPages.hours(plan))).contains("2026-10-25 01:00,1,1,3,,,1.5,,,16,,8,");
        assertThat(PlanPages.workbook(List.of(plan)))
                .extracting(Page::name)
                .contains("Workload")
                .doesNotContain("Shortages", "Left behind");
    }

    @ParameterizedTest
    @CsvSource({
        "Europe/Amsterdam, 2026-03-29, 23, 23",
        "Europe/Amsterdam, 2026-10-25, 25, 25",
        "Asia/Kathmandu, 2026-03-29, 24, 24",
        "Australia/Lord_Howe, 2026-04-05, 25, 24.5",
        "Australia/Lord_Howe, 2026-10-04, 24, 23.5"
    })
    void aDayHasTheHoursOfItsClock(String zone, String day, int rows, double hours) {
        Problem problem = problem(
                zone,
                15,
                "'shifts': [{'from': '00:00', 'until': '24:00', 'workers': 1}],",
                "'trucks': [{'id': 'A', 'direction': 'inbound', 'arrival': '" + day + "T12:00'}]");
        Page page = WorkloadPages.hours(PlanTablesTest.plan(
                problem,
                List.of(new Assignment(
                        "A", "D", problem.start(), problem.start().plusSeconds(900)))));
        int available = page.headings().indexOf("Worker-hours available");
        assertThat(page.rows()).hasSize(rows);
        assertThat(page.rows().stream()
                        .mapToDouble(row -> ((Number) row.get(available)).doubleValue())
                        .sum())
                .isEqualTo(hours);
    }

    @Test
    void palletsThatLieForEverEndWithThePlanAndTheWorkbookReadsBack() {
        Problem problem = night(LIMITS, """
                'now': '2026-10-25T01:30', 'leftBehind': [{'from': '@OLD', 'to': 'GONE', 'units': 12, 'since': '2026-10-24T22:30'}],
                """);
        Plan plan = PlanTablesTest.plan(problem, STAYS);
        assertThat(rows(WorkloadPages.leftBehind(plan)))
                .containsExactly("'@OLD,GONE,12,2026-10-24 22:30,they wait to be cleared");
        assertThat(rows(WorkloadPages.hours(plan)))
                .hasSizeLessThan(30)
                .contains("2026-10-24 22:00,0,0,0,,,0,,,12,10,6,1", "2026-10-25 03:00,0,0,0,2,0,0,2,0,12,10,12,2");
        assertThat(rows(WorkloadPages.shortages(plan)).get(0)).startsWith("floor,2026-10-24 22:30,cleared,18,10,");

        Upload book = new Upload("plan.xlsx", Spreadsheets.xlsx(PlanPages.workbook(List.of(plan))));
        assertThat(Workbooks.parts(book).get("xl/workbook.xml")).contains("Workload", "Shortages", "Left behind");
        assertThat(Workbooks.parts(book).values()).noneMatch(part -> part.contains("<f>"));
        assertThat(Offline.plan(book, problem, Read.reading()).assignments()).isEqualTo(STAYS);
    }

    @Test
    void aMissedLoadIsLeftBehindToo() {
        List<Assignment> missing = List.of(
                stay("OUT", "2026-10-24T23:30:00Z", "2026-10-25T00:15:00Z"),
                stay("=IN", "2026-10-25T01:00:00Z", "2026-10-25T01:45:00Z"));
        assertThat(rows(WorkloadPages.leftBehind(PlanTablesTest.plan(night("", ""), missing))))
                .singleElement()
                .asString()
                .startsWith("'=IN,OUT,16,,");
    }

    @Test
    void aPlanOfAnEarlierReleaseHasNoWorkload() {
        ObjectNode json = PlanJson.write(PlanTablesTest.plan(night("", ""), STAYS));
        json.remove(List.of("workload", "shortages", "leftBehind"));
        Plan stored = PlanJson.read(Field.ofRecord(Json.bytes(json)));
        assertThat(PlanPages.workbook(List.of(stored))).extracting(Page::name).doesNotContain("Workload");
        assertThat(rows(PlanPages.summary(List.of(stored))).get(0)).endsWith(",0,0,,,0");
    }
}
