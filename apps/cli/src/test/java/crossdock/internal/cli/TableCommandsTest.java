package crossdock.internal.cli;

import static crossdock.internal.cli.Run.run;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableCommandsTest {
    private static final String TRUCKS = "../../examples/trucks.csv";
    private static final String SITE = "--site=../../examples/site.json";
    private static final String QUICKLY = "--work-limit=1M";

    @TempDir
    Path folder;

    private String path(String name) {
        return folder.resolve(name).toString();
    }

    /** By fcfs, since the order of the rows may decide between two plans that a search finds equally cheap. */
    @Test
    void anExportWithLoadsApartGivesTheCleanFilesPlan() {
        JsonNode clean =
                run("plan", TRUCKS, SITE, "--strategy=fcfs", "--format=json").json();
        Run export = run(
                "plan",
                "../../examples/appointments.csv",
                SITE,
                "--strategy=fcfs",
                "--format=json",
                "--date=2026-03-17",
                "--loads=../../examples/loads.csv");
        assertThat(clean.path("assignments")).hasSize(4);
        assertThat(export.json().path("assignments")).isEqualTo(clean.path("assignments"));
        assertThat(export.json().path("cost")).isEqualTo(clean.path("cost"));
        assertThat(export.err()).contains("Ignored columns: \"Driver\"");
    }

    @Test
    void aListWithoutLoadsIsPlannedByEveryStrategy() {
        Run compared =
                run("compare", "../../examples/appointments.csv", SITE, QUICKLY, "--date=2026-03-17", "--format=csv");
        assertThat(compared.out().lines().skip(1))
                .hasSize(3)
                .allMatch(line -> line.matches("utrecht,Europe/Amsterdam,\\w+,\\w+,0,.*"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan.csv", "plan.xlsx"})
    void checkReadsWhatPlanWrote(String name) {
        assertThat(run("plan", TRUCKS, SITE, QUICKLY, "--out", path(name)).code())
                .isZero();
        assertThat(run("check", TRUCKS, path(name), SITE, "--format=json")
                        .json()
                        .path("cost"))
                .isEqualTo(run("plan", TRUCKS, SITE, QUICKLY, "--format=json")
                        .json()
                        .path("cost"));
        assertThat(run("plan", TRUCKS, SITE, QUICKLY, "--start-from", path(name))
                        .code())
                .isZero();
    }

    @Test
    void slotsOffTheGridAreLateOnlyAtASiteThatNamesAPeriod() throws IOException {
        Files.writeString(folder.resolve("slots.csv"), """
                Truck,Direction,Start,End,Duration (min)
                T1,Inbound,2026-03-17 06:10,2026-03-17 06:40,30
                T2,Inbound,2026-03-17 06:40,2026-03-17 07:00,20
                T3,Outbound,2026-03-17 07:05,2026-03-17 07:50,45
                """);
        JsonNode fitted = run("plan", path("slots.csv"), siteWithoutPeriod(), QUICKLY, "--format=json")
                .json();
        assertThat(fitted.path("assignments").findValuesAsText("end"))
                .containsExactly("2026-03-17T06:40:00+01:00", "2026-03-17T07:00:00+01:00", "2026-03-17T07:50:00+01:00");
        assertThat(run("plan", path("slots.csv"), SITE, QUICKLY, "--format=json")
                        .json()
                        .path("late")
                        .findValuesAsText("fitsPeriodMinutes"))
                .containsExactly("5", "5", "5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan.csv", "plan.xlsx"})
    void aPlanWithoutDeadlinesOrAPeriodReadsBack(String name) throws IOException {
        String trucks = Files.writeString(folder.resolve("trucks.csv"), """
                Truck,Type,Appointment,Duration (min),Detention per hour,Free minutes
                T1,Inbound,2026-03-17 06:10,50,90,30
                """).toString();
        String site = siteWithoutPeriod();
        assertThat(run("plan", trucks, site, QUICKLY, "--out", path(name)).code())
                .isZero();
        for (Run again : List.of(
                run("check", trucks, path(name), site, "--format=json"),
                run("plan", trucks, site, QUICKLY, "--start-from", path(name), "--format=json"))) {
            assertThat(again.json().at("/cost/detention").asDouble()).isEqualTo(30);
        }
    }

    private String siteWithoutPeriod() throws IOException {
        String site = Files.readString(Path.of("../../examples/site.json"))
                .replace("\"periodMinutes\": 15,", "")
                .replace("delayPerPeriod", "delayPerHour");
        return "--site=" + Files.writeString(folder.resolve("site.json"), site);
    }

    @Test
    void checkJudgesAPlannersEdit() throws IOException {
        String plan = run("plan", TRUCKS, SITE, QUICKLY, "--format=csv").out();
        Files.writeString(folder.resolve("plan.csv"), plan.replace("007,inbound,D2", "007,inbound,D1"));
        Run checked = run("check", TRUCKS, path("plan.csv"), SITE);
        assertThat(checked.code()).isOne();
        assertThat(checked.err()).contains("007", "reefer");
    }

    @Test
    void movesAreATableOfTheirOwn() {
        assertThat(run("plan", TRUCKS, SITE, QUICKLY, "--format=csv", "--moves")
                        .out()
                        .lines())
                .hasSize(4)
                .first()
                .asString()
                .contains("From door");
    }

    @Test
    void theTemplateIsPlannedAsItIs() {
        assertThat(run("template", "--out", path("dock.xlsx")).code()).isZero();
        JsonNode plan = run("plan", path("dock.xlsx"), QUICKLY, "--format=json").json();
        assertThat(plan.path("assignments")).hasSize(6);
        assertThat(plan.at("/cost/travel").asDouble()).isPositive();
        assertThat(run("template", "--out", path("dock.xlsx")).err()).contains("may hold your own data");
    }

    @Test
    void aDoubtNamesItsOptionAndWritesNothing() {
        Run refused = run("plan", "../../examples/appointments.csv", SITE, "--out", path("plan.csv"));
        assertThat(refused.code()).isEqualTo(Crossdock.BAD_INPUT);
        assertThat(refused.err()).contains("row 4, column C (Scheduled for)", "--date YYYY-MM-DD");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFilePastTheLimitIsRefused() throws IOException {
        try (RandomAccessFile huge = new RandomAccessFile(path("huge.csv"), "rw")) {
            huge.setLength((64 << 20) + 1);
        }
        Run refused = run("plan", path("huge.csv"), SITE);
        assertThat(refused.code()).isEqualTo(Crossdock.BAD_INPUT);
        assertThat(refused.err()).contains("huge.csv: it is larger than the limit of 64 MiB");
    }

    @Test
    void noInputIsWrittenOver() throws IOException {
        Path loads = Files.copy(Path.of("../../examples/loads.csv"), folder.resolve("loads.csv"));
        Run refused = run(
                "plan",
                "../../examples/appointments.csv",
                SITE,
                "--date=2026-03-17",
                "--loads=" + loads,
                "--out=" + loads);
        assertThat(refused.code()).isEqualTo(Crossdock.BAD_INPUT);
        assertThat(loads).hasSameTextualContentAs(Path.of("../../examples/loads.csv"));
    }
}
