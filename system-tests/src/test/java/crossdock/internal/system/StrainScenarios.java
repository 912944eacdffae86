package crossdock.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.json.Field;
import crossdock.internal.json.RoundJson;
import crossdock.internal.kafka.Topics;
import crossdock.internal.live.messages.Candidate;
import crossdock.internal.live.messages.DoorPlan;
import crossdock.internal.live.messages.Request;
import crossdock.internal.live.messages.RoundId;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.planning.Repair;
import crossdock.internal.planning.report.Plans;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Work and clients that could harm the others. Their order is among {@link FaultIT}'s, whose faults pass the time of the long solve. */
abstract class StrainScenarios {
    private static final Hub LONG = new Hub("long", 200, Duration.ofSeconds(70));

    /** Tells the one sound candidate that a test forges from any other. */
    private static final Duration MARK = Duration.ofMillis(4_321);

    static final Hub GIANT = new Hub("giant", Limits.LIVE_TRUCKS + 3, Duration.ofMillis(100));

    static Cluster cluster;
    static Feed feed;
    private static Request open;

    private static List<String> reasons(Hub site, int count) {
        return Api.until(
                () -> Api.json(cluster.get("gateway", "/api/v1/sites/" + site.id + "/rejected")
                                .body())
                        .findValuesAsText("reason"),
                all -> all.size() >= count);
    }

    static Predicate<JsonNode> from(int revision) {
        return record -> record.path("revision").asInt() >= revision;
    }

    private static ObjectNode candidate(RoundId round) {
        return candidate(round, Duration.ZERO);
    }

    private static ObjectNode candidate(RoundId round, Duration solveTime) {
        ProblemData data = new ProblemData(open.problem());
        return RoundJson.write(
                new Candidate(round, Plans.of(data, Repair.fcfs(data), Strategy.INTEGRATED), solveTime, null));
    }

    @Test
    @Order(30)
    void noStaleInvalidOrMispricedCandidateIsPublished() {
        cluster.post(LONG.siteLast());
        open = RoundJson.readRequest(Field.ofRecord(cluster.awaitRecord(
                Topics.REQUESTS, request -> request.path("siteId").asText().equals(LONG.id))));
        // Any later round is a short one.
        ObjectNode shorter = LONG.events.get(0).<ObjectNode>deepCopy().put("id", "shorter");
        ((ObjectNode) shorter.path("site")).put("solveSeconds", 0.1);
        cluster.post(shorter.toString());
        RoundId round = open.round();
        String stale = "outcome=\"stale\",topic=\"" + Topics.CANDIDATES;
        double before = cluster.metric(cluster.node("gateway"), stale);
        ObjectNode clashing = candidate(round);
        clashing.at("/plan/assignments")
                .forEach(stay -> ((ObjectNode) stay)
                        .put("door", open.problem().site().doors().get(0).id()));
        ObjectNode free = candidate(round);
        ((ObjectNode) free.path("plan"))
                .putObject("cost")
                .put("total", 0)
                .put("travel", 0)
                .put("storage", 0)
                .put("delay", 0);
        // In one partition, so that the sound one comes last. A round keeps the first answer that it accepts from a
        // path.
        try (KafkaProducer<String, String> producer = cluster.producer()) {
            Stream.of(
                            candidate(new RoundId(LONG.id, round.number() + 1, round.revision())),
                            candidate(new RoundId(LONG.id, round.number(), round.revision() - 1)),
                            clashing,
                            free,
                            candidate(round, MARK))
                    .forEach(forged ->
                            producer.send(new ProducerRecord<>(Topics.CANDIDATES, LONG.id, forged.toString())));
        }
        assertThat(reasons(LONG, 2))
                .anyMatch(reason -> reason.startsWith("the plan is invalid"))
                .anyMatch(reason -> reason.startsWith("the plan misstates its cost"));
        Api.until(() -> cluster.metric(cluster.node("gateway"), stale), count -> count >= before + 2);
    }

    @Test
    @Order(40)
    @EnabledIfSystemProperty(named = "crossdock.thorough", matches = "true")
    void aSitePastItsLimitIsRefusedEventByEventAndItsSlowestReaderHoldsNothingUp() throws IOException {
        GIANT.send(cluster, GIANT.events.size());
        assertThat(reasons(GIANT, 3))
                .hasSize(3)
                .allMatch(reason -> reason.contains("trucks, and the limit is " + Limits.LIVE_TRUCKS));
        DoorPlan full = cluster.awaitPlan(GIANT.id, plan -> plan.revision() == Limits.LIVE_TRUCKS + 1);
        GIANT.check(full);

        try (Socket slow = new Socket()) {
            slow.setReceiveBufferSize(1024);
            slow.setSoTimeout((int) Program.PATIENCE.toMillis());
            slow.connect(new InetSocketAddress("127.0.0.1", cluster.node("gateway").port));
            slow.getOutputStream()
                    .write("GET /api/v1/sites/giant/plan/stream HTTP/1.0\r\nHost: localhost\r\n\r\n".getBytes(UTF_8));
            BufferedReader stream = new BufferedReader(new InputStreamReader(slow.getInputStream(), UTF_8));
            assertThat(stream.readLine()).contains("200");
            // More megabytes than the sockets' buffers hold.
            long last = full.revision() + 8;
            try (Watch plans = new Watch(cluster, Topics.DOOR_PLANS)) {
                for (long revision = full.revision() + 1; revision <= last; revision++) {
                    cluster.post(GIANT.cancellation(full.plan().assignments().get((int) (last - revision))));
                    long wanted = revision;
                    plans.next(
                            Topics.DOOR_PLANS,
                            GIANT.id,
                            plan -> plan.path("revision").asLong() == wanted);
                }
            }
            feed.awaitFreshPlans();
            Iterator<Long> revisions = stream.lines()
                    .filter(line -> line.startsWith("data:"))
                    .map(line -> Api.json(line.substring("data:".length()))
                            .required("revision")
                            .asLong())
                    .distinct()
                    .iterator();
            List<Long> heard = new ArrayList<>();
            while (!heard.contains(last) && revisions.hasNext()) {
                heard.add(revisions.next());
            }
            assertThat(heard)
                    .as("of nine revisions, it skips some and gets the newest")
                    .isSorted()
                    .hasSizeBetween(2, 8)
                    .endsWith(last);
        }
    }

    @Test
    @Order(70)
    void aSolveOfOverAMinuteStopsNoConsumer() {
        Node solver = cluster.node("integrated-service");
        await().atMost(Program.PATIENCE)
                .pollInterval(Duration.ofSeconds(1))
                .until(() -> cluster.metric(solver, "crossdock_solve_seconds_max") > 60);
        awaitBothPaths(feed.sites.get(0));
        JsonNode forgedInto = cluster.awaitRecord(
                Topics.COMPARISONS, round -> round.path("siteId").asText().equals(LONG.id));
        assertThat(forgedInto.at("/integrated/solveMillis").asLong())
                .as("the answer that the round kept: %s", forgedInto)
                .isEqualTo(MARK.toMillis());
    }

    static void awaitBothPaths(Hub site) {
        try (Watch watch = new Watch(cluster, Topics.COMPARISONS)) {
            int revision = site.send(cluster, 1);
            watch.next(
                    Topics.COMPARISONS,
                    site.id,
                    round -> round.path("revision").asInt() >= revision
                            && round.hasNonNull("integrated")
                            && round.hasNonNull("sequential"));
        }
    }

    @Test
    @Order(95)
    void aRequestThatCrashesCpSatDoesSoOnce() throws IOException {
        Node healthy = cluster.node("integrated-service");
        healthy.program().process.toHandle().destroy();
        healthy.program().awaitExit();
        Node service =
                cluster.add("integrated-service", NativeCrash.option(cluster.data), "-XX:-CreateCoredumpOnCrash");
        cluster.awaitReady();
        Hub poison = new Hub(NativeCrash.SITE, 40, Duration.ofSeconds(3));
        poison.send(cluster, 20);
        // A round that is short of time leaves CP-SAT out, so it may take several.
        try (Watch watch = new Watch(cluster, Topics.COMPARISONS)) {
            while (service.isRunning()) {
                assertThat(poison.accepted())
                        .as("events without a crash. Does NativeCrash still name the solver's class, method and field?")
                        .isLessThan(poison.events.size());
                watch.next(Topics.COMPARISONS, poison.id, from(poison.send(cluster, 1)));
            }
        }
        service.program().awaitExit();
        assertThat(service.log()).contains("SIGSEGV");

        // As Kubernetes would. A round may have been answered before the crash, so only a new event shows the recovery.
        cluster.restart(List.of(service));
        awaitBothPaths(poison);
        assertThat(service.isRunning()).as(service.log()).isTrue();
        assertThat(service.log()).contains("died while it solved site poison");
        assertThat(cluster.metric(service, "crossdock_suspect_sites")).isPositive();
    }
}
