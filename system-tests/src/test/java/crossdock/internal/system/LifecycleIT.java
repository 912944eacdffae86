package crossdock.internal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import crossdock.internal.live.messages.DoorPlan;
import crossdock.internal.model.Assignment;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Starting and stopping the unpacked archive. Its first test ends the shared stack, so no class that uses it comes later. */
@Order(Integer.MAX_VALUE)
@ExtendWith(SharedStack.class)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class LifecycleIT {
    @TempDir
    Path data;

    @Test
    void anInterruptedPlanCommandStillWritesItsBestPlan() {
        String problem = data.resolve("hub.json").toString();
        String plan = data.resolve("plan.json").toString();
        Program.run("generate", "hub", "--trucks", "600", "--out", problem);
        try (Program program =
                Program.crossdock("plan", problem, "--time-limit=1h", "--progress", "--format=json", "--out", plan)) {
            program.awaitOutput("cost");
            program.process.toHandle().destroy();
            assertThat(program.awaitExit()).isEqualTo(143);
        }
        assertThat(Program.run("check", problem, plan)).contains("The plan is valid.");
    }

    @Test
    @Order(1)
    void aStackSurvivesADeadServiceAndARestartAndLeavesNoProcess(Stack shared) {
        DoorPlan before;
        try (Stack stack = shared) {
            stack.send("events.ndjson");
            // The last events cancel each other out, so the plan need not be published again for them.
            before = stack.awaitPlan(
                    "venlo",
                    plan -> plan.plan().proof().optimal()
                            && Assignment.byTruck(plan.plan().assignments())
                                    .keySet()
                                    .equals(Set.of("IN-1", "OUT-1")));
            try (Program second =
                    Program.crossdock("up", "--data", stack.data.toString(), "--port", "0", "--kafka-port", "0")) {
                assertThat(second.awaitExit()).isOne();
                assertThat(second.output()).contains("another Crossdock is using");
            }

            stack.service("integrated-service").destroyForcibly();
            stack.program.awaitOutput("Starting it again");
            await().atMost(Program.PATIENCE)
                    .ignoreExceptions()
                    .until(() ->
                            stack.get("integrated-service", "/q/health/ready").statusCode() == 200);

            List<ProcessHandle> children = stack.program.process.descendants().toList();
            stack.program.process.toHandle().destroy();
            stack.program.awaitExit();
            assertThat(children).hasSize(ContainerKafka.isWanted() ? 4 : 5).noneMatch(Program::isRunning);
        }
        try (Stack stack = new Stack(shared.data)) {
            assertThat(stack.get("gateway", "/api/v1/sites/venlo/plan").statusCode())
                    .isEqualTo(200);
            // A round that was still open may have published another plan that is as good.
            DoorPlan after = stack.awaitPlan("venlo", plan -> true);
            assertThat(after.sequence()).isGreaterThanOrEqualTo(before.sequence());
            assertThat(after.plan().content().cost())
                    .isEqualTo(before.plan().content().cost());
            stack.post(
                    "{\"id\": \"7\", \"type\": \"truck-cancelled\", \"siteId\": \"venlo\", \"at\": \"2026-03-02T05:40\", \"truckId\": \"IN-1\"}");
            assertThat(stack.awaitPlan("venlo", plan -> plan.revision() == 6)
                            .plan()
                            .assignments())
                    .extracting(Assignment::truck)
                    .containsExactly("OUT-1");

            List<ProcessHandle> children = stack.program.process.descendants().toList();
            assertThat(children).hasSize(ContainerKafka.isWanted() ? 4 : 5);
            stack.program.process.toHandle().destroyForcibly();
            await().atMost(Program.PATIENCE).until(() -> children.stream().noneMatch(Program::isRunning));
        }
    }

    @Test
    void theArchiveProvesAPlanWithItsOwnNativeSolver() {
        assertThat(Program.run(
                        "plan", Archive.HOME.resolve("examples/tilburg.json").toString(), "--time-limit", "2m"))
                .contains("Status: optimal")
                .doesNotContain("without CP-SAT");
    }
}
