package crossdock.internal.worker;

import crossdock.internal.generators.HubGenerator;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.json.RoundJson;
import crossdock.internal.live.messages.Request;
import crossdock.internal.live.messages.RoundId;
import crossdock.internal.live.messages.ScheduledRequest;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Present;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Proof;
import crossdock.internal.model.Schedule;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.planning.Repair;
import crossdock.internal.planning.report.Plans;
import crossdock.internal.solver.Planner;
import crossdock.internal.solver.Settings;
import crossdock.internal.solver.budget.Budget;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Plans a made-up dock before the service takes its first request. Java runs the search several times slower until it has
 * compiled it, and a path that was restarted would lose its first rounds for that alone.
 */
@Singleton
final class WarmUp {
    private static final int TRUCKS = 200;

    /** The compiler gets to work on a method that is called again, sooner than on one that runs on. */
    private static final int SOLVES = 6;

    /** The time is that of a core, which a busy machine is slow to give. It gets this many times as long to do so. */
    private static final int PATIENCE = 4;

    /** Comes before the observer that connects the channels. */
    void start(
            @Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE) StartupEvent event,
            Stage stage,
            @ConfigProperty(name = "crossdock.solver.warm-up") Duration time) {
        if (!time.isZero()) {
            rehearse(stage, time);
        }
    }

    private static void rehearse(Stage stage, Duration time) {
        HubGenerator hub = new HubGenerator(TRUCKS, HubGenerator.usualDoors(TRUCKS, 1), 1);
        Problem day = hub.generate("warm-up", ZonedDateTime.parse("2026-03-02T06:00Z"), hub.usualPrices(), 1);
        Duration each = time.dividedBy(SOLVES);
        Planner planner = new Planner(new Settings(1, 1, false, true));
        ProblemData data = new ProblemData(day);
        List<Assignment> stays = Plans.assignments(data, Repair.fcfs(data));
        Problem running = Problem.running(
                day.site().withLiveDefaults(), day.trucks(), new Present(day.start(), stays, List.of()));
        Request request = new Request(new RoundId("warm-up", 1, 1), each, Instant.now(), running, null, null);
        // A schedule's record is a request with one more field, so every stage can read it.
        byte[] record = Json.bytes(
                RoundJson.write(new ScheduledRequest(request, new Schedule(stays, Proof.NONE, Duration.ZERO), null)));
        Duration searched = Duration.ZERO;
        Budget allowed = Budget.of(time.multipliedBy(PATIENCE));
        do {
            Budget budget = Budget.of(each);
            Json.bytes(stage.read(Field.ofRecord(record)).solve().apply(planner, budget));
            searched = searched.plus(budget.searchTime());
        } while (searched.compareTo(time) < 0 && !allowed.isSpent());
    }
}
