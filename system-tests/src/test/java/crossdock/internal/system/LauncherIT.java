package crossdock.internal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The script that starts Java. */
@SecondLane
class LauncherIT {
    private static String plan(String javaOptions, String... limit) {
        List<String> command = new ArrayList<>(List.of(
                Archive.HOME.resolve("crossdock").toString(),
                "plan",
                Archive.HOME.resolve("examples/tilburg.json").toString(),
                "--strategy",
                "fcfs"));
        command.addAll(List.of(limit));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put("CROSSDOCK_JAVA_OPTS", javaOptions);
        return new Program(builder).result();
    }

    @Test
    void theFirstPlanHasTheClassesArchivedForTheNext() {
        await().atMost(Program.PATIENCE)
                .pollInterval(Duration.ofSeconds(3))
                .until(() ->
                        plan("-Xlog:class+load", "--time-limit", "1s").contains("source: shared objects file (top)"));
    }

    @ParameterizedTest
    @CsvSource({"--time-limit 500ms, true", "--time-limit=2.5s, true", "--time-limit 2.5m, false", "--seed 1, false"})
    void onlyAShortLimitKeepsJavaOnItsQuickCompiler(String limit, boolean quick) {
        assertThat(plan("-XX:+PrintCommandLineFlags", limit.split(" ", -1)).contains("MaxInlineLevel"))
                .isNotEqualTo(quick);
    }
}
