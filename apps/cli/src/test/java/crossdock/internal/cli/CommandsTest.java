package crossdock.internal.cli;

import static crossdock.internal.cli.Run.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.cli.text.Numbers;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    private static final String EXAMPLE = "../../examples/tilburg.json";

    @TempDir
    Path folder;

    private String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    @Test
    void checkPricesWhatPlanWrote() {
        String plan = folder.resolve("plan.json").toString();
        assertThat(run("plan", EXAMPLE, "--time-limit", "2m", "--format", "json", "--out", plan)
                        .out())
                .isEmpty();
        Run checked = run("check", EXAMPLE, plan);
        assertThat(checked.code()).isZero();
        assertThat(checked.err()).isEqualToIgnoringNewLines("The plan is valid.");
        assertThat(checked.out())
                .contains("Cost 637.60 = travel 237.60 + storage 300.00 + delay 100.00", "times in Europe/Amsterdam");
    }

    @ParameterizedTest
    @ValueSource(strings = {"integrated", "sequential", "fcfs"})
    void aRunningDockIsPlannedFromItsFactsAndChecksOut(String strategy) throws IOException {
        String problem = "../../examples/running.json";
        JsonNode plan = run("plan", problem, "--strategy", strategy, "--work-limit", "1M", "--format", "json")
                .json();
        assertThat(plan.path("assignments"))
                .extracting(
                        stay -> stay.path("truck").asText(),
                        stay -> stay.path("door").asText())
                .contains(tuple("IN-1", "D1"), tuple("OUT-1", "D3"), tuple("OUT-2", "D2"), tuple("OUT-3", "D4"));

        Run checked = run("check", problem, write("plan.json", plan.toString()), "--moves");
        assertThat(checked.err()).isEqualToIgnoringNewLines("The plan is valid.");
        assertThat(checked.out()).containsPattern("IN-1 +D1 +OUT-1 +D3");
    }

    @Test
    void checkListsTheBrokenRules() throws IOException {
        Run checked = run("check", EXAMPLE, write("plan.json", """
                {"assignments": [{"truck": "IN-1", "door": "D01", "start": "2026-03-02T06:00", "end": "2026-03-02T06:45"}]}"""));
        assertThat(checked.code()).isOne();
        assertThat(checked.err()).contains("IN-1 is inbound, but door D01 is outbound", "OUT-3 is not planned");
    }

    @Test
    void checkCorrectsAStatedCost() throws IOException {
        JsonNode plan =
                run("plan", EXAMPLE, "--strategy", "fcfs", "--format", "json").json();
        plan.withObject("/cost").put("total", 1);
        assertThat(run("check", EXAMPLE, write("plan.json", plan.toString())).err())
                .contains("It states a total of 1.00, but costs");
    }

    @Test
    void compareShowsEveryStrategy() {
        JsonNode all = run("compare", EXAMPLE, "--time-limit", "2m", "--format", "json")
                .json();
        assertThat(Stream.of("integrated", "sequential", "fcfs")
                        .map(name -> all.at("/" + name + "/cost/total").asDouble())
                        .toList())
                .isSorted()
                .doesNotContain(0.0);
        assertThat(all.at("/sequential/stages/schedule/status").asText()).isEqualTo("optimal");
        assertThat(run("compare", EXAMPLE, "--time-limit", "2m").out())
                .contains("Against sequential, integrated", "Against fcfs, integrated saves");
    }

    @ParameterizedTest
    @CsvSource({"paper, --layout, L6, 20", "hub, --trucks, 51, 51"})
    void aGeneratedProblemCanBePlanned(String kind, String option, String value, int trucks) throws IOException {
        String problem =
                write("problem.json", run("generate", kind, option, value).out());
        assertThat(run("plan", problem, "--strategy", "fcfs", "--format", "json")
                        .json()
                        .path("assignments"))
                .hasSize(trucks);
    }

    private String hub() throws IOException {
        return write("hub.json", run("generate", "hub", "--trucks", "100").out());
    }

    @Test
    void aWorkLimitGivesTheSamePlanEachTimeWithItsGap() throws IOException {
        String[] command = {"plan", hub(), "--work-limit", "300k", "--threads", "2", "--format", "json"};
        Run first = run(command);
        assertThat(run(command)).isEqualTo(first);
        double total = first.json().at("/cost/total").asDouble();
        double bound = first.json().at("/lowerBound").asDouble();
        assertThat(bound).isPositive().isLessThan(total);
        assertThat(first.json().at("/gapPercent").asDouble() - 100 * (total - bound) / total)
                .isBetween(0.0, 0.01);
    }

    @Test
    void aPersonIsShownABoundOnlyWhereItIsNear() throws IOException {
        assertThat(run("plan", hub(), "--strategy", "fcfs").out())
                .contains("Status: feasible\n")
                .doesNotContain("lower bound");
        assertThat(Numbers.gap(BigDecimal.valueOf(100), BigDecimal.valueOf(75))).contains("25.0%");
        assertThat(Numbers.gap(BigDecimal.valueOf(100), BigDecimal.valueOf(74))).isEmpty();
    }

    @Test
    void progressEndsOnThePlanThatIsPrinted() {
        List<String> lines = run("plan", EXAMPLE, "--work-limit", "1G", "--progress")
                .err()
                .lines()
                .toList();
        assertThat(lines.get(1)).matches(" *[\\d.]+ s  cost [\\d,.]+");
        assertThat(lines.get(lines.size() - 1)).endsWith("s  cost 637.60  bound 637.60  gap 0.0%");
        assertThat(run("plan", EXAMPLE, "--work-limit", "1G").err().lines()).hasSize(1);
    }

    @Test
    void aSolveGoesOnFromAnEarlierPlan() throws IOException {
        JsonNode earlier =
                run("plan", hub(), "--work-limit", "500k", "--format", "json").json();
        String file = write("earlier.json", earlier.toString());
        Run again = run("plan", hub(), "--work-limit", "1", "--start-from", file, "--format", "json");
        assertThat(again.err()).contains("Starting from a plan for 100 of 100 trucks.");
        assertThat(again.json().at("/cost/total").asDouble())
                .isLessThanOrEqualTo(earlier.at("/cost/total").asDouble());
        assertThat(run("plan", EXAMPLE, "--start-from", file).err()).contains("none of its assignments is for a truck");
        assertThat(run("plan", hub(), "--start-from", file, "--out", file).err())
                .contains("would overwrite the input");
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "30, 12", "100, 40"})
    void aHubHasTheShareOfFlexibleDoorsAskedFor(String percent, long doors) {
        assertThat(run("generate", "hub", "--doors", "40", "--flexible", percent)
                        .json()
                        .at("/site/doors")
                        .findValuesAsText("mode"))
                .filteredOn("flexible"::equals)
                .hasSize((int) doors);
    }

    @Test
    void aBadFileNamesTheFieldAndTheCauseAndNothingElse() throws IOException {
        String file =
                write("bad.json", Files.readString(Path.of(EXAMPLE)).replace("\"units\": 14", "\"units\": \"many\""));
        for (String command : List.of("plan", "compare", "send")) {
            assertThat(run(command, file))
                    .isEqualTo(new Run(
                            2,
                            "",
                            "crossdock: " + file
                                    + ": trucks[0] (IN-1).loads[0].units: must be a whole number, but is \"many\"\n"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plan nowhere.json | nowhere.json: no such file
            plan .. | ..: Is a directory
            plan EXAMPLE --time-limit soon | is not a time above zero
            plan EXAMPLE --work-limit lots | is not a number of moves
            plan EXAMPLE --work-limit 0 | is not a number of moves
            plan EXAMPLE --work-limit 1M --time-limit 1s | but not both
            plan EXAMPLE --start-from nowhere.json | nowhere.json: no such file
            plan EXAMPLE --start-from EXAMPLE | must be two files
            plan EXAMPLE --start-from plan.json --strategy fcfs | fcfs does not search
            generate hub --flexible 101 | --flexible must be from 0 to 100
            plan EXAMPLE --threads 0 | --threads must be from 1 to 256
            plan EXAMPLE --strategy best | expected one of
            plan EXAMPLE --out nowhere/plan.json | is not a file that can be written
            generate paper --trucks 7 | --trucks must be even
            generate | Missing required subcommand
            up --port 70000 | --port must be from 0 to 65535
            up --bootstrap-servers kafka | must be a list like
            send EXAMPLE --url 127.0.0.1:8080 | --url must be like
            generate hub --date 2026-13-01 | is not a date like
            simulate --late 101 | --late must be from 0 to 100
            simulate EXAMPLE --days 2 | do not go with FILE
            simulate EXAMPLE --ignore-dockings | are for a file of events
            simulate EXAMPLE --record EXAMPLE | would overwrite the input
            simulate ../../examples/running.json | plays a problem from its start
            simulate ../../examples/events.ndjson --late 5 | replayed as they are
            simulate ../../examples/events.ndjson --site other | its sites are venlo
            check - - | must be two files
            """)
    void misuseExitsWithTwo(String line, String message) {
        Run run = run(line.replace("EXAMPLE", EXAMPLE).split(" "));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(message).doesNotContain("Exception");
    }

    @Test
    void theResultNeverReplacesTheProblem() throws IOException {
        String text = Files.readString(Path.of(EXAMPLE));
        String file = write("problem.json", text);
        assertThat(run("plan", file, "--out", file).err()).contains("would overwrite the input");
        assertThat(Path.of(file)).hasContent(text);
    }

    @Test
    void upExplainsAPortInUse() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            Run run = run("up", "--port", "0", "--kafka-port", "" + taken.getLocalPort(), "--data", folder.toString());
            assertThat(run.code()).isOne();
            assertThat(run.err()).contains("port " + taken.getLocalPort() + " cannot be used", "--kafka-port");
        }
    }

    @Test
    void simulateHasNoPage() {
        Run refused = run("simulate", "--format", "html");
        assertThat(refused.code()).isEqualTo(2);
        assertThat(refused.err()).contains("--format html is for plan, compare and check");
    }
}
