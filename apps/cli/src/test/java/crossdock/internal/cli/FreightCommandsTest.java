package crossdock.internal.cli;

import static crossdock.internal.cli.Run.run;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.files.out.Page;
import crossdock.internal.files.out.PlanPages;
import crossdock.internal.json.Field;
import crossdock.internal.json.PlanJson;
import crossdock.internal.model.Plan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Freight by destination in what the commands print and write. */
class FreightCommandsTest {
    private static final String SHORTFALL = "No truck for 7 of 17 units by destination: 4 for Lyon, 3 for Metz";

    @TempDir
    Path folder;

    private String problem;
    private String plan;

    @BeforeEach
    void writeFiles() throws IOException {
        problem = Files.writeString(folder.resolve("problem.json"), """
                {"site": {"id": "lanes", "timeZone": "UTC", "periodMinutes": 30,
                  "costs": {"travelPerUnitMeter": 1, "storagePerUnit": 2, "delayPerHour": 1, "missedPerUnit": 50, "shuntPerMove": 25},
                  "doors": [{"id": "D1", "mode": "inbound", "x": 0}, {"id": "D2", "mode": "outbound", "x": 5}]},
                 "trucks": [
                  {"id": "IN", "direction": "inbound", "arrival": "2026-03-02T06:00", "loads": [
                    {"destination": "Lyon", "units": 14}, {"destination": "Metz", "units": 3}, {"units": 5}]},
                  {"id": "OUT", "direction": "outbound", "arrival": "2026-03-02T06:00", "destinations": ["Lyon"],
                   "capacity": 10, "after": "IN"}]}""").toString();
        plan = Files.writeString(folder.resolve("plan.json"), """
                {"assignments": [
                  {"truck": "IN", "door": "D1", "start": "2026-03-02T06:00", "end": "2026-03-02T06:30"},
                  {"truck": "OUT", "door": "D2", "start": "2026-03-02T06:30", "end": "2026-03-02T07:00"}],
                 "moves": [{"from": "IN", "to": "OUT", "destination": "Lyon", "units": 10}]}""").toString();
    }

    @Test
    void theTableSaysHowFullTrucksAreAndWhatHasNone() {
        assertThat(run("check", problem, plan, "--moves").out().lines().map(line -> line.replaceAll(" +", " ")))
                .contains(
                        "2026-03-02 06:30 07:00 D2 OUT outbound 06:00 Lyon IN, shunted 10 of 10 - 10 - -",
                        "Lyon 1 14 - 10 4",
                        "Stock: 5 units to put away",
                        "Left behind: 4 units from IN for Lyon: OUT is full",
                        SHORTFALL,
                        "2026-03-02 06:00 IN D1 - - 5 stock",
                        "2026-03-02 06:00 IN D1 - - Metz 3 storage: no truck goes to Metz");
    }

    @Test
    void aCsvFileDoesNotHideWhatHasNoTruck() {
        Run stays = run("check", problem, plan, "--format", "csv");
        assertThat(stays.out().lines()).last().asString().endsWith(",Lyon,10,10,IN,25");
        assertThat(stays.err()).contains(SHORTFALL);
        assertThat(run("check", problem, plan, "--format", "csv", "--moves").out())
                .contains("IN,D1,,,5,stock,,,", "IN,D1,,,4,storage,OUT is full,Lyon,");
    }

    @Test
    void aWorkbookHasASheetByDestination() {
        Plan priced = PlanJson.read(
                Field.ofFile(run("check", problem, plan, "--format", "json").json()));
        List<Page> pages = PlanPages.workbook(List.of(priced));
        assertThat(pages.get(pages.size() - 1).rows())
                .containsExactly(List.of("Lyon", 14L, 0L, 10L, 4L, 1, "OUT"), List.of("Metz", 3L, 0L, 0L, 3L, 0, ""));
    }

    @Test
    void aWorkbookKeepsWhatEachTruckTakesAndACsvFileSaysThatItCannot() {
        String workbook = folder.resolve("plan.xlsx").toString();
        String csv = folder.resolve("plan.csv").toString();
        run("check", problem, plan, "--out", workbook);
        run("check", problem, plan, "--out", csv);
        assertThat(run("check", problem, workbook).out()).contains(SHORTFALL);
        Run byHand = run("check", problem, csv);
        assertThat(byHand.err()).contains("does not say which truck takes what", "first in, first out");
        assertThat(byHand.out()).contains(SHORTFALL);
    }
}
