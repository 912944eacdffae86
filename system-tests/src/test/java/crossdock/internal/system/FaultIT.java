package crossdock.internal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.kafka.Topics;
import crossdock.internal.live.messages.DoorPlan;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Words;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** One installation suffers each fault in turn under a steady stream of events. Run the class as a whole. */
@SecondLane
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@ExtendWith(UntilFirstFailure.class)
class FaultIT extends StrainScenarios {
    /** Its rounds last long enough to kill a service in the middle of one. */
    private static final Hub SLOW = new Hub("slow", 150, Duration.ofSeconds(2));

    /** Its events come while no gateway runs, as in an upgrade from the first release. */
    private static final Hub MEANWHILE = new Hub("meanwhile", 6, Duration.ofMillis(100));

    private static StoredTopics released;
    private static Subscriber subscriber;

    @BeforeAll
    static void start(@TempDir Path data) throws Exception {
        cluster = new Cluster(Kafka.single(data), data);
        released = new StoredTopics();
        released.restore(cluster);
        cluster.produce(
                Topics.EVENTS, MEANWHILE.events.stream().map(JsonNode::toString).toList());
        cluster.addServices();
        feed = new Feed(cluster);
        SLOW.send(cluster, 100);
        subscriber = new Subscriber(cluster, SLOW);
    }

    @AfterAll
    static void stop() {
        Optional.ofNullable(feed).ifPresent(Feed::close);
        Optional.ofNullable(subscriber).ifPresent(Subscriber::close);
        cluster.close();
    }

    private static Watch rounds() {
        return new Watch(cluster, Topics.REQUESTS, Topics.SCHEDULES, Topics.COMPARISONS, Topics.DOOR_PLANS);
    }

    /** Kills them once a new round has reached this topic, and returns the revision of that round. */
    private static int killInARound(Watch watch, String topic, List<Node> victims) {
        int revision = SLOW.send(cluster, 1);
        watch.next(topic, SLOW.id, from(revision));
        victims.forEach(Node::kill);
        return revision;
    }

    private static List<Node> nodes(String... services) {
        return Stream.of(services).map(cluster::node).toList();
    }

    /** A path's plan replaces the repaired one only if it is no worse. At a new site of one truck, that is certain. */
    private static void awaitPlanOf(Strategy path) {
        Hub site = new Hub("only-" + Words.of(path), 20, Duration.ofMillis(100));
        int revision = site.send(cluster, 2);
        cluster.awaitPlan(
                site.id, plan -> plan.revision() >= revision && plan.plan().strategy() == path);
    }

    @Test
    @Order(10)
    void theDataOfAnEarlierReleaseOpensWholeAndGoesOn() {
        released.checkAnswers(cluster);
        cluster.awaitPlan(MEANWHILE.id, plan -> plan.plan().assignments().size() == 6);
        DoorPlan before = cluster.awaitPlan("venlo", plan -> true);
        cluster.post("""
                {"id": "tms-2", "type": "truck-cancelled", "siteId": "venlo", "at": "2026-03-02T05:40", "truckId": "OUT-1"}
                {"id": "new", "type": "truck-cancelled", "siteId": "venlo", "at": "2026-03-02T05:40", "truckId": "IN-1"}""");
        DoorPlan after = cluster.awaitPlan("venlo", plan -> plan.revision() > before.revision());
        assertThat(after.sequence()).isGreaterThan(before.sequence());
        assertThat(after.plan().assignments())
                .as("the first id was seen before")
                .extracting(Assignment::truck)
                .containsExactly("OUT-1");
    }

    @Test
    @Order(11)
    void soDoItsWebhooksLinksDeletionsAndBackups() throws IOException {
        String link =
                Files.readString(StoredTopics.FOLDER.resolve("0.1.0-2.link")).strip();
        assertThat(cluster.call(HttpRequest.newBuilder(URI.create(cluster.address("gateway") + "/api/v1/driver"))
                                .header("Authorization", "Bearer " + link))
                        .body())
                .contains("\"truck\":\"IN-2\"");
        assertThat(cluster.get("gateway", "/api/v1/sites/zwolle/webhooks").body())
                .contains("/hook", "truck.moved");
        assertThat(cluster.get("gateway", "/api/v1/sites/closed/audit").body()).contains("\"changes\":[]");

        Program.run(
                "restore",
                StoredTopics.FOLDER.resolve("0.1.0-2.backup").toAbsolutePath().toString(),
                "--url",
                cluster.address("gateway"));

        assertThat(Api.json(cluster.get("gateway", "/api/v1/sites/closed/visits?until=2026-03-02")
                                .body())
                        .path("visits"))
                .extracting(visit -> visit.path("id").asText())
                .containsExactlyInAnyOrder("IN-1", "OUT-1", "IN-2");
        assertThat(cluster.awaitPlan("closed", plan -> true).plan().assignments())
                .extracting(Assignment::truck)
                .contains("IN-2");
    }

    /** Here no other site takes turns at longer rounds. */
    @Test
    @Order(15)
    void anImportGetsLongerRoundsThatAreInNoComparisonAndThenSettles() {
        Hub site = new Hub("settling", 100, Duration.ofMillis(100));
        ObjectNode patient = site.events.get(0).<ObjectNode>deepCopy().put("id", "e0-patient");
        patient.withObjectProperty("site").put("settleSeconds", 600);
        try (Watch watch = new Watch(cluster, Topics.CANDIDATES)) {
            cluster.post(site.siteLast());
            cluster.post(patient.toString());
            watch.next(
                    Topics.CANDIDATES,
                    site.id,
                    answer -> answer.at("/aside/kind").asText().equals("longer"));
        }

        cluster.post(site.events
                .get(0)
                .<ObjectNode>deepCopy()
                .put("id", "e0-patient-no-more")
                .toString());

        cluster.awaitPlan(
                site.id, plan -> plan.isSettled() && plan.plan().assignments().size() == 100);
        assertThat(Api.json(cluster.get("gateway", "/api/v1/sites/settling/comparison")
                                .body())
                        .path("recentRounds")
                        .findValuesAsText("budgetMillis"))
                .containsOnly("100");
    }

    @Test
    @Order(20)
    void plansGoOnWithOnePathDownAndWithBothAndAlertsSaySo(@TempDir Path folder) throws IOException {
        try (Prometheus prometheus = new Prometheus(cluster, folder);
                Watch watch = rounds()) {
            List<Node> integrated = nodes("integrated-service");
            killInARound(watch, Topics.REQUESTS, integrated);
            awaitPlanOf(Strategy.SEQUENTIAL);
            prometheus.awaitAlert("PathDown", "strategy='integrated'", true);
            prometheus.awaitAlert("SolverDown", "service='integrated-service'", true);
            prometheus.awaitAlert("OnlyRepairs", "", false);

            List<Node> sequential = nodes("assignment-service", "scheduler-service");
            killInARound(watch, Topics.SCHEDULES, sequential.subList(0, 1));
            killInARound(watch, Topics.REQUESTS, sequential.subList(1, 2));
            prometheus.awaitAlert("OnlyRepairs", "", true);
            awaitPlanOf(Strategy.REPAIR);

            cluster.restart(integrated);
            awaitPlanOf(Strategy.INTEGRATED);
            prometheus.awaitAlert("PathDown", "strategy='sequential'", true);
            prometheus.awaitAlert("OnlyRepairs", "", false);
            cluster.restart(sequential);
            awaitBothPaths(SLOW);
            prometheus.awaitAlert("PathDown", "", false);
        }
    }

    @Test
    @Order(50)
    void aKilledGatewayRecoversFromKafkaWithoutItsLocalState() {
        Node gateway = cluster.node("gateway");
        subscriber.hangOn(() -> SLOW.send(cluster, 3));
        try (Watch watch = rounds()) {
            int revision = killInARound(watch, Topics.REQUESTS, List.of(gateway));
            subscriber.recover();
            // Its working folder and its temporary one, which is all that it writes to.
            new Program(List.of("rm", "-r", gateway.folder().toString())).result();
            cluster.restart(List.of(gateway));
            watch.next(Topics.COMPARISONS, SLOW.id, from(revision));
        }
        feed.awaitFreshPlans();
        subscriber.checkHeardAll();
    }

    @Test
    @Order(55)
    void aNewGatewayTakesOverWithNoStopAndTheOldOneLeavesItsGroup() throws Exception {
        Node old = cluster.node("gateway");
        try (Admin admin = cluster.admin(1)) {
            List<String> itsThreads = members(admin);
            Assignment stay = cluster.awaitPlan(MEANWHILE.id, any -> true)
                    .plan()
                    .assignments()
                    .get(0);
            Node successor = cluster.add("gateway");
            Api.until(() -> cluster.readiness(successor), status -> status == 200);

            old.program().process.toHandle().destroy();
            assertThat(cluster.call(HttpRequest.newBuilder(URI.create(successor.address() + "/api/v1/events"))
                                    .POST(HttpRequest.BodyPublishers.ofString(MEANWHILE.cancellation(stay))))
                            .statusCode())
                    .isEqualTo(202);
            old.program().awaitExit();

            assertThat(members(admin))
                    .as("or its sites would wait for its session to time out")
                    .doesNotContainAnyElementsOf(itsThreads);
        }
        old.keepLog("Cluster");
        cluster.nodes.remove(old);
        cluster.awaitPlan(MEANWHILE.id, plan -> plan.plan().assignments().size() == 5);
    }

    private static List<String> members(Admin admin) throws Exception {
        return admin
                .describeConsumerGroups(List.of("crossdock.gateway"))
                .all()
                .get()
                .get("crossdock.gateway")
                .members()
                .stream()
                .map(member -> member.consumerId())
                .toList();
    }

    @Test
    @Order(60)
    void withoutKafkaNothingIsAcceptedOrReadyAndAllRecoversByItself() {
        try (Watch watch = rounds()) {
            killInARound(watch, Topics.REQUESTS, List.of());
        }
        cluster.kafka.kill();
        String event = "{\"id\": \"1\", \"type\": \"clock-advanced\", \"siteId\": \"elsewhere\"}";
        for (Node node : cluster.nodes) {
            Api.until(() -> cluster.readiness(node), status -> status == 503);
            assertThat(cluster.statusOf(node.address() + "/q/health/live")).isEqualTo(200);
        }
        Node late = cluster.add("scheduler-service");
        Api.until(() -> cluster.statusOf(late.address() + "/q/health/started"), status -> status == 200);
        late.kill();
        cluster.nodes.remove(late);
        // These words are those of the refusal that waits for nothing.
        HttpResponse<String> refused = cluster.post(event);
        assertThat(refused.statusCode()).isEqualTo(503);
        assertThat(refused.body()).contains("no event was sent");
        assertThat(cluster.get("gateway", "/api/v1/sites/slow/plan").statusCode())
                .isEqualTo(200);

        cluster.kafka.start();
        cluster.awaitReady();
        feed.awaitFreshPlans();
        awaitBothPaths(SLOW);
        assertThat(cluster.nodes).hasSameSizeAs(Installation.SERVICES).allMatch(Node::isRunning);
    }

    @Test
    @Order(80)
    @EnabledIfSystemProperty(named = "crossdock.thorough", matches = "true")
    void theWholeStackIsKilledAndStartsOnTheSameData() {
        try (Watch watch = rounds()) {
            killInARound(watch, Topics.REQUESTS, List.of());
        }
        cluster.nodes.forEach(node -> node.program().process.toHandle().destroyForcibly());
        cluster.kafka.kill();
        cluster.nodes.forEach(Node::kill);
        cluster.kafka.start();
        cluster.restart(cluster.nodes);
        feed.awaitFreshPlans();
        awaitBothPaths(SLOW);
    }

    @Test
    @Order(90)
    @EnabledIfSystemProperty(named = "crossdock.thorough", matches = "true")
    void twoOfEachShareTheSitesAndTakeOverFromEachOther() {
        List<Node> first = List.copyOf(cluster.nodes);
        List<Node> second = cluster.addServices();
        for (Node node : cluster.nodes) {
            String work = node.name.equals("gateway")
                    ? "crossdock_rounds_total{site=\"steady"
                    : "crossdock_solve_seconds_count";
            double before = cluster.metric(node, work);
            await(node.name + " to get a share")
                    .atMost(Program.PATIENCE)
                    .pollInterval(Duration.ofMillis(500))
                    .until(() -> cluster.metric(node, work) > before);
        }
        for (Hub site : feed.sites) {
            int revision = site.accepted();
            cluster.running("gateway")
                    .forEach(gateway -> Api.until(
                            () -> Api.json(cluster.call(HttpRequest.newBuilder(
                                            URI.create(gateway.address() + "/api/v1/sites/" + site.id + "/plan")))
                                    .body()),
                            from(revision)));
        }
        new Rivals(cluster).checkThatOneWinsAndTheOtherIsTold();

        DoorPlan large = cluster.awaitPlan(GIANT.id, plan -> true);
        try (Watch watch = rounds();
                Watch plans = new Watch(cluster, Topics.DOOR_PLANS)) {
            killInARound(watch, Topics.REQUESTS, List.of());
            Instant killed = Instant.now();
            first.forEach(node -> node.program().process.toHandle().destroyForcibly());
            first.forEach(Node::kill);
            CompletableFuture<Duration> untilLarge = CompletableFuture.supplyAsync(() -> {
                String event = GIANT.cancellation(large.plan().assignments().get(0));
                Api.until(() -> cluster.post(event).statusCode(), status -> status == 202);
                plans.next(Topics.DOOR_PLANS, GIANT.id, from((int) large.revision() + 1));
                return Duration.between(killed, Instant.now());
            });
            Map<Hub, Integer> revisions = feed.awaitFreshPlans();
            Duration untilPlans = Duration.between(killed, Instant.now());
            revisions.forEach((site, revision) -> watch.next(
                    Topics.COMPARISONS,
                    site.id,
                    from(revision).and(round -> round.hasNonNull("integrated") || round.hasNonNull("sequential"))));
            // A figure for the docs. It depends on the machine, and so decides no test.
            System.out.printf(
                    "Failover: each small site had a new plan after %s and a solved round after %s, and the large one a plan after %s%n",
                    untilPlans, Duration.between(killed, Instant.now()), untilLarge.join());
        }
        assertThat(second).allMatch(Node::isRunning);
        awaitBothPaths(SLOW);
    }

    @Test
    @Order(100)
    void noAcceptedEventWasLostOrAppliedTwiceAndEveryPlanWasValid() {
        feed.stopAndCheck(SLOW);
        subscriber.checkHeardAll();
        assertThat(feed.sites).allSatisfy(site -> assertThat(site.accepted()).isGreaterThan(6));
    }
}
