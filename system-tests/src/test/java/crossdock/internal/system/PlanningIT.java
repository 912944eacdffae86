package crossdock.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.generators.HubGenerator;
import crossdock.internal.json.DoorPlanJson;
import crossdock.internal.json.EventJson;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.json.RoundJson;
import crossdock.internal.live.messages.Comparison;
import crossdock.internal.live.messages.DoorPlan;
import crossdock.internal.model.Direction;
import crossdock.internal.model.LiveSettings;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Steadiness;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Truck;
import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Validator;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Events in and plans out, over the real broker and the four packaged services. */
@Order(SharedStack.FIRST + 3)
@ExtendWith(SharedStack.class)
class PlanningIT extends DisturbedDayScenario {
    @BeforeAll
    static void start(Stack shared) {
        stack = shared;
    }

    private static Problem hub(String siteId, int trucks) {
        HubGenerator hub = new HubGenerator(trucks, HubGenerator.usualDoors(trucks, 1), 1);
        return hub.generate(
                siteId, ZonedDateTime.parse("2026-03-02T06:00+01:00[Europe/Amsterdam]"), hub.usualPrices(), 1);
    }

    private static List<String> events(Problem problem, List<Truck> trucks, int solveSeconds) {
        Site site = problem.site()
                .withLive(
                        problem.grid(),
                        LiveSettings.DEFAULT
                                .withClock(SiteClock.EVENTS)
                                .withSolveTime(Duration.ofSeconds(solveSeconds))
                                // Where moves have a price, a settled plan rightly stays against one that is a little
                                // cheaper.
                                .withSteadiness(new Steadiness(Duration.ZERO, Duration.ZERO)));
        return EventJson.announce(site, trucks, problem.start()).stream()
                .map(JsonNode::toString)
                .toList();
    }

    /** On a busy machine a path may miss a deadline. A changed setting then opens another round. */
    private static Comparison awaitBothPaths(Problem problem) {
        long seen = 0;
        for (int solveSeconds = 3; solveSeconds < 13; solveSeconds++) {
            long after = seen;
            Comparison round = RoundJson.readComparison(Field.ofRecord(stack.awaitRecord(
                    "crossdock.comparisons",
                    json -> json.path("siteId").asText().equals(problem.site().id())
                            && json.path("trucks").asInt() == problem.trucks().size()
                            && json.path("round").asLong() > after)));
            if (round.integrated() != null && round.sequential() != null) {
                return round;
            }
            seen = round.round().number();
            stack.produce("crossdock.events", events(problem, List.of(), solveSeconds));
        }
        throw new AssertionError("no round had both paths' answers");
    }

    @ParameterizedTest
    @ValueSource(ints = {40, 2_500})
    void trucksInOverKafkaComeBackAsTheBetterPathsPlan(int trucks) {
        Problem problem = hub("hub-" + trucks, trucks);
        List<String> events = new ArrayList<>(events(problem, problem.trucks(), 2));
        Collections.shuffle(events, new Random(1));
        stack.produce("crossdock.events", events);

        Comparison round = awaitBothPaths(problem);
        JsonNode record = stack.awaitRecord(
                "crossdock.door-plans",
                json -> json.path("siteId").asText().equals(problem.site().id())
                        && json.path("sequence").asLong() == round.planSequence());
        Plan plan = DoorPlanJson.read(Field.ofRecord(record)).plan();
        ProblemData data = new ProblemData(problem);
        Validator.Verdict verdict = Validator.check(data, plan.assignments());
        assertThat(verdict.faults()).isEmpty();
        assertThat(plan.content().cost()).isEqualTo(Pricing.cost(data, verdict.stays()));
        assertThat(plan.strategy()).isIn(Strategy.INTEGRATED, Strategy.SEQUENTIAL);
        assertThat(Comparison.Winner.of(Comparison.Result.of(problem.site(), plan, Duration.ZERO), round.integrated()))
                .isNotEqualTo(Comparison.Winner.SEQUENTIAL);
        assertThat(Comparison.Winner.of(Comparison.Result.of(problem.site(), plan, Duration.ZERO), round.sequential()))
                .isNotEqualTo(Comparison.Winner.SEQUENTIAL);
        assertThat(stack.awaitPlan(problem.site().id(), served -> served.sequence() == round.planSequence())
                        .plan())
                .isEqualTo(plan);
    }

    @Test
    void aWallClockSiteFollowsAnnouncementsAndCancellationsOverHttp() {
        Instant now = Instant.now();
        Truck late = new Truck(
                "late",
                Direction.INBOUND,
                now.minus(Duration.ofHours(1)),
                now.plus(Duration.ofHours(5)),
                120,
                List.of(),
                null,
                null);
        assertThat(stack.post(EventJson.announce(hub("wall", 2).site(), List.of(late), null)
                                .toString())
                        .statusCode())
                .isEqualTo(202);
        DoorPlan booked =
                stack.awaitPlan("wall", plan -> plan.plan().assignments().size() == 1);
        assertThat(booked.plan().assignments().get(0).start())
                .isBetween(now, Instant.now().plus(Duration.ofMinutes(15)));

        stack.post("{\"id\": \"c\", \"type\": \"truck-cancelled\", \"siteId\": \"wall\", \"truckId\": \"late\"}");
        stack.awaitPlan("wall", plan -> plan.plan().assignments().isEmpty());
        // The route has only the newest plan, which may already be a solver's that changes nothing more.
        JsonNode firstWithout = stack.awaitRecord(
                "crossdock.door-plans",
                json -> json.path("siteId").asText().equals("wall")
                        && json.path("sequence").asLong() > booked.sequence()
                        && json.path("assignments").isEmpty());
        assertThat(DoorPlanJson.read(Field.ofRecord(Json.bytes(firstWithout))).changes())
                .extracting(DoorPlan.Change::truck)
                .containsExactly("late");
    }

    @Test
    void junkOnAnyTopicIsRejectedAndBlocksNothing() {
        List<String> topics =
                List.of("crossdock.events", "crossdock.requests", "crossdock.schedules", "crossdock.candidates");
        for (String topic : topics) {
            stack.produce(topic, Collections.nCopies(12, "junk for " + topic));
            JsonNode rejection = stack.awaitRecord(
                    "crossdock.rejected", json -> json.path("input").asText().equals("junk for " + topic));
            assertThat(rejection.path("reason").asText()).contains("not valid JSON");
            assertThat(rejection.at("/source/topic").asText()).isEqualTo(topic);
        }
        Problem problem = hub("after-junk", 6);
        stack.produce("crossdock.events", events(problem, problem.trucks(), 2));
        assertThat(awaitBothPaths(problem).bothAnswered()).isTrue();
    }

    @Test
    void httpErrorsAreProblemDetails() {
        Map<HttpResponse<String>, String> errors = Map.of(
                stack.post("{\"id\": \"1\", \"type\": \"truck-cancelled\", \"siteId\": \"s\"}"),
                        "400 No event was sent. line 1: truckId: is missing",
                stack.post(""), "400 No event was sent. it is empty",
                stack.get("gateway", "/api/v1/sites/nowhere/plan"), "404 Site \"nowhere\" has no plan",
                stack.get("gateway", "/api/v1/events"), "405 The routes are",
                stack.get("gateway", "/api/v1/nothing"), "404 The routes are");
        errors.forEach((response, expected) -> {
            assertThat(response.headers().firstValue("Content-Type").orElseThrow())
                    .startsWith("application/problem+json");
            assertThat(response.statusCode() + " "
                            + Json.parse(response.body().getBytes(UTF_8))
                                    .path("detail")
                                    .asText())
                    .startsWith(expected);
        });
    }

    @Test
    void everyServiceHasHealthChecksAndMetrics() {
        for (String service : Stack.SERVICES) {
            await().atMost(Program.PATIENCE)
                    .until(() -> stack.get(service, "/q/health").statusCode() == 200);
            assertThat(stack.get(service, "/q/metrics").body())
                    .contains(service.equals("gateway") ? "crossdock_records_total" : "crossdock_requests_total");
        }
    }
}
