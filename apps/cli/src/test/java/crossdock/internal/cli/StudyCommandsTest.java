package crossdock.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyCommandsTest {
    private static final String SITE = """
{"id": "s", "timeZone": "Europe/Amsterdam", "periodMinutes": 15, "currency": "</script>",
"costs": {"travelPerUnitMeter": 1, "storagePerUnit": 50, "delayPerPeriod": 30},
"doors": [{"id": "D1", "mode": "inbound", "x": 0}, {"id": "D2", "mode": "outbound", "x": 4}, {"id": "D3", "mode": "outbound", "x": 8}]}""";

    private static final String LOG = """
Truck,Direction,Appointment,Due,To,Pallets,Gate in,Door,Docked,Gate out
A,Inbound,2026-03-17 06:00,,X,10,2026-03-17 05:52,D1,2026-03-17 06:07,2026-03-17 06:58
A,Inbound,2026-03-17 06:00,,NEXT-WEEK,3,2026-03-17 05:52,D1,2026-03-17 06:07,2026-03-17 06:58
B,Inbound,2026-03-17 06:45,,X,2,2026-03-17 06:50,,2026-03-17 07:04,2026-03-17 07:41
X,Outbound,2026-03-17 06:15,2026-03-17 08:15,,,2026-03-17 07:31,D3,2026-03-17 07:20,2026-03-17 08:22
Y,Outbound,2026-03-18 06:15,,,,2026-03-18 06:11,D2,,2026-03-18 07:30
""";

    @TempDir
    Path folder;

    private Run study(String command, String log, String... options) throws IOException {
        return Run.run(Stream.concat(
                        Stream.of(
                                command,
                                Files.writeString(folder.resolve("log.csv"), log)
                                        .toString(),
                                "--effort=10",
                                "--site",
                                Files.writeString(folder.resolve("site.json"), SITE)
                                        .toString()),
                        Stream.of(options))
                .toArray(String[]::new));
    }

    @Test
    void aLogWithGapsIsPricedAndReplayedAndItsGapsAreTold() throws IOException {
        Run run = study("review", LOG, "--format=json");
        JsonNode review = run.json();

        assertThat(review.at("/actual/cost/total").asInt()).isEqualTo(10 * 50 + 2 * 8 + 7 * 2);
        assertThat(Stream.of("integrated", "sequential", "fcfs"))
                .allMatch(way -> review.at("/" + way + "/cost/total").isNumber());
        assertThat(review.path("assumptions").toString())
                .contains(
                        "nearest to its partners (1 truck: B)",
                        "out of order counts as missing (1 truck: X)",
                        "Without a time of docking");
        assertThat(run.err())
                .contains("not in the log, so their pallets are not priced: \"NEXT-WEEK\"", "%  Replaying");
        assertThat(study("review", LOG, "--format=json", "--threads=1").out()).isEqualTo(run.out());
        assertThat(study("review", LOG, "--from=2026-03-18").out()).startsWith("s, 2026-03-18: 1 day, 1 truck");
    }

    @Test
    void aLogWithoutAppointmentsGoesByTheGate() throws IOException {
        JsonNode review = study("review", """
Licence plate,Direction,Dock,Check-in,Docked,Check-out
AB-12,in,D1,2026-03-17 06:00,2026-03-17 06:20,2026-03-17 07:00
""", "--format=json").json();
        assertThat(Stream.of("minutesOnSite", "minutesInYard")
                        .map(name -> review.path("actual").path(name).asInt()))
                .containsExactly(60, 20);
    }

    @Test
    void adviceAnswersEachQuestionAndAReportKeepsTextAsText() throws IOException {
        assertThat(study("advise", LOG).out())
                .contains(
                        "Flexible doors",
                        "Workers, 06:00 to 14:00",
                        "A door more or less",
                        "sets no limit on its floor",
                        "Taking 20% more trucks");
        assertThat(study("review", LOG, "--format=html").out())
                .contains("\\u003c/script>")
                .doesNotContain("\"</script>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
review | Gate out | Remark | --threads=1       | nothing to review
review | X        | X      | --from=2027-01-01 | there is no truck on these days
review | X        | X      | --format=csv      | Use table, json or html
review | 08:22    | 88:22  | --threads=1       | row 5
advise | X        | X      | --wage=-1         | --wage: must be from 0
advise | X        | X      | --growth=0        | --growth must be from 1""")
    void whatCannotBeAnsweredIsRefusedWithItsReason(
            String command, String text, String replacement, String option, String reason) throws IOException {
        Run run = study(command, LOG.replace(text, replacement), option);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(reason);
    }
}
