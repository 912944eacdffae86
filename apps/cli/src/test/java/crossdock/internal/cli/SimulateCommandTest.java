package crossdock.internal.cli;

import static crossdock.internal.cli.Run.run;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulateCommandTest {
    @TempDir
    Path folder;

    private static Run simulate(String options) {
        return run(("simulate --work-limit 10k " + options).split(" "));
    }

    @Test
    void aSeedGivesTheSameDayToEveryStrategyAndEveryRun() {
        Run first = simulate("--trucks 30 --no-show 20 --format json");
        assertThat(simulate("--trucks 30 --no-show 20 --format json")).isEqualTo(first);
        assertThat(first.json().findValuesAsText("trucks"))
                .hasSize(3)
                .containsOnly(first.json().at("/fcfs/trucks").asText())
                .doesNotContain("30");
        assertThat(simulate("--trucks 30 --no-show 20 --format json --seed 2").json())
                .isNotEqualTo(first.json());
        assertThat(simulate("--trucks 30").out())
                .contains("Realised cost", "Trucks moved", "Against fcfs, integrated saves", "With hindsight");
        assertThat(first.json().at("/hindsight/cost/total").asDouble())
                .isPositive()
                .isLessThan(first.json().at("/fcfs/cost/total").asDouble());
    }

    @Test
    void aRecordedDayReplaysAtItsCost() {
        Path log = folder.resolve("day.ndjson");
        JsonNode played = simulate("--trucks 30 --strategy sequential --format json --record " + log)
                .json();

        assertThat(simulate(log + " --format json").json().findValues("cost"))
                .hasSize(3)
                .containsOnly(played.at("/sequential/cost"));
        JsonNode decided = simulate(log + " --ignore-dockings --format json").json();
        assertThat(decided.at("/integrated/cost/total").asDouble())
                .isLessThan(decided.at("/fcfs/cost/total").asDouble());
    }

    @Test
    void aReplayNamesTheEventsThatItCannotUse() throws IOException {
        String events = Files.readString(Path.of("../../examples/events.ndjson"));
        Path log = folder.resolve("log.ndjson");

        Files.writeString(log, events.replace("2026-03-02T05:20", "2062-03-02T05:20"));
        Run early = simulate(log + " --format json");
        assertThat(early.err()).contains("event tms-5 is rejected", "days in the future");
        assertThat(early.json().at("/fcfs/trucks").asInt()).isEqualTo(3);

        Files.writeString(log, events.replace("\"at\": \"2026-03-02T05:20:00+01:00\",", ""));
        assertThat(simulate(log.toString()))
                .returns(2, Run::code)
                .extracting(Run::err)
                .asString()
                .contains("tms-5", "at: is missing");
    }
}
