package crossdock.internal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import crossdock.internal.live.messages.DoorPlan;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** It fills the disk of the folder that it is given, so give it a small one of its own. */
@SecondLane
@EnabledIfSystemProperty(named = "crossdock.smallDisk", matches = ".+")
class FullDiskIT {
    private static final long SMALL = 1L << 30;

    private final Hub site = new Hub("cramped", 400, Duration.ofMillis(100));
    private int accepted;

    @Test
    void aFullDiskIsNamedAndNoAcceptedEventIsLost() throws IOException {
        Path disk = Path.of(System.getProperty("crossdock.smallDisk"));
        assertThat(Files.getFileStore(disk).getTotalSpace()).isLessThanOrEqualTo(SMALL);
        Path folder = Files.createTempDirectory(disk, "stack");
        try (Stack stack = new Stack(folder.resolve("data"))) {
            Api.until(() -> sendNext(stack), answer -> accepted == 20);
            CompletableFuture<Integer> filling = CompletableFuture.supplyAsync(
                    () -> new Program(List.of("dd", "if=/dev/zero", "bs=64k", "of=" + folder.resolve("ballast")))
                            .awaitExit());
            Api.until(() -> sendNext(stack), answer -> answer.body().contains("disk is full"));
            stack.program.awaitOutput("Every accepted event is kept");
            filling.join();

            Files.delete(folder.resolve("ballast"));
            int before = accepted;
            await().atMost(Program.PATIENCE)
                    .ignoreExceptions()
                    .until(() -> sendNext(stack).statusCode() == 202 && accepted > before + 5);

            DoorPlan plan = stack.awaitPlan(site.id, any -> any.revision() >= accepted);
            assertThat(plan.revision()).isEqualTo(accepted);
            site.check(plan);
        }
    }

    private HttpResponse<String> sendNext(Stack stack) {
        HttpResponse<String> answer = stack.post(site.events.get(accepted).toString());
        accepted += answer.statusCode() == 202 ? 1 : 0;
        return answer;
    }
}
