package crossdock.internal.cli;

import static crossdock.internal.cli.Run.run;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.cli.text.StrategyTable;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.json.PlanJson;
import crossdock.internal.model.Plan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Crew and floor in what the commands print. */
class CrewCommandsTest {
    private static final String EXAMPLE = "../../examples/night.json";

    @TempDir
    Path folder;

    private String stays;

    @BeforeEach
    void writePlan() throws IOException {
        stays = Files.writeString(folder.resolve("plan.csv"), """
                Truck,Door,Start,End
                IN-1,D3,2026-03-02 21:15,22:00
                OUT-1,D4,2026-03-02 21:45,22:45
                IN-2,D3,2026-03-02 22:00,23:00
                OUT-2,D4,2026-03-02 22:45,24:30
                IN-3,D3,2026-03-02 23:15,23:45
                OUT-3,D3,2026-03-03 00:30,01:15
                """).toString();
    }

    @Test
    void aPlanGivesItsPeaksAndShortages() {
        assertThat(run("check", EXAMPLE, stays).out().lines())
                .containsSubsequence(
                        "Cost 117.90 EUR = travel 3.20 + storage 74.70 + delay 0.00 + extra labour 30.00 + floor overflow 10.00",
                        "Crew: at most 2 workers, first at 2026-03-02 21:15, with 3 on shift",
                        "Floor: at most 22 units, first at 2026-03-02 23:15, with room for 20",
                        "Short of crew: 2026-03-02 23:15 to 23:45, by up to 1 worker, with 1 on shift. It costs 30.00: IN-3",
                        "Short of floor: 2026-03-02 23:15 to 2026-03-03 00:30, by up to 2 units, with room for 20. It costs 10.00: IN-3, IN-1");
    }

    @Test
    void aSiteWithoutLimitsHasPeaksToo() throws IOException {
        String unlimited = Files.readString(Path.of(EXAMPLE)).replaceFirst("(?s)\"shifts\".*\"floorUnits\": 20,", "");
        assertThat(run(
                                "check",
                                Files.writeString(folder.resolve("free.json"), unlimited)
                                        .toString(),
                                stays)
                        .out())
                .contains(
                        "Crew: at most 2 workers, first at 2026-03-02 21:15, with no limit",
                        "Floor: at most 22 units, first at 2026-03-02 23:15, with no limit")
                .doesNotContain("Short of", "labour");
    }

    @Test
    void plansSideBySideShowTheirWorkload() {
        Plan plan = PlanJson.read(Field.ofRecord(
                Json.bytes(run("check", EXAMPLE, stays, "--format=json").json())));
        assertThat(StrategyTable.of(Map.of(), List.of(plan)).lines().map(line -> line.replaceAll(" {2,}", " | ")))
                .containsSubsequence(
                        "Strategy | Peak workers | Short of crew | Peak floor units | Short of floor",
                        "manual | 2 | 30 min, by up to 1 | 22 | 75 min, by up to 2");
    }

    @Test
    void compareAndSimulateGiveThePeaks() {
        assertThat(run("compare", EXAMPLE, "--work-limit=10k").out()).contains("Peak workers", "Short of crew");
        assertThat(run(
                                "simulate",
                                EXAMPLE,
                                "--strategy=fcfs",
                                "--late=0",
                                "--overstay=0",
                                "--no-show=0",
                                "--door-failures=0")
                        .out())
                .containsPattern("Peak workers +[2-9]\\n")
                .containsPattern("Peak floor units +[1-9]");
    }

    @Test
    void theWorkloadIsACsvFileOfItsOwn() {
        Run written = run("check", EXAMPLE, stays, "--workload", "--format=csv");
        assertThat(written.out()).contains("2026-03-02 23:00,1,2,2,1,1,1.25,1,0.5,22,20,18.5,1.5");
        assertThat(written.err()).contains("Short of crew");
        assertThat(run("plan", EXAMPLE, "--workload").code()).isEqualTo(Crossdock.BAD_INPUT);
    }

    @Test
    void theWorkbookOfAPlanWithShortagesIsCheckedAtTheSameCost() {
        String book = folder.resolve("plan.xlsx").toString();
        assertThat(run("check", EXAMPLE, stays, "--out", book).code()).isZero();
        assertThat(run("check", EXAMPLE, book).out()).contains("Cost 117.90 EUR");
    }
}
