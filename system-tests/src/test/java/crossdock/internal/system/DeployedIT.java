package crossdock.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jwt.PlainJWT;
import crossdock.internal.kafka.Topics;
import io.fabric8.kubernetes.api.model.Container;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** The services as their manifests start them, on a broker with TLS, SCRAM and access rights. Run the class as a whole. */
@SecondLane
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class DeployedIT extends SignInScenarios {
    private static final List<String> SECRETS = new ArrayList<>();
    private static final Instant BEGAN = Instant.now();

    @BeforeAll
    static void start() throws Exception {
        deployed = Deployed.in(Archive.newFolder());
        admin = deployed.addToken("operations", "admin", "--all-sites");
        dispatcher = deployed.addToken(Board.MARKUP, "dispatcher", "--site=ours");
        viewer = deployed.addToken("wall-screen", "viewer", "--site=ours");
        neighbour = deployed.addToken("neighbour", "admin", "--site=theirs");
        Stream.of("viewer", "dispatcher", "admin", "carrier")
                .forEach(
                        role -> TOKENS.put(role, deployed.addToken("a " + role, role, "--site=roles", "--site=spare")));
        SECRETS.addAll(TOKENS.values());
        SECRETS.addAll(List.of(admin, dispatcher, viewer, neighbour, "whsec_", "cdd_"));
        SECRETS.addAll(deployed.secured.passwords.values());
        try (Admin operator = deployed.admin(1)) {
            deployed.secured.createUsers(operator);
        }
        for (String service : Installation.SERVICES) {
            deployed.replica(service).start();
        }
        deployed.awaitReady();
        for (Traffic traffic : List.of(OURS, THEIRS, ROLES)) {
            assertThat(status(
                            admin,
                            "PUT",
                            SITES + "/" + traffic.siteId(),
                            traffic.site("best").toString()))
                    .isEqualTo(202);
            assertThat(status(admin, "POST", EVENTS, traffic.bookings().toString()))
                    .isEqualTo(202);
            Api.until(
                    () -> read(SITES + "/" + traffic.siteId() + "/comparison"),
                    all -> all.at("/recentRounds/0/saving").isNumber());
        }
    }

    @AfterAll
    static void stop() {
        Optional.ofNullable(deployed).ifPresent(Deployed::close);
    }

    @Test
    void everyProbePassesAndOrToolsLoadsWithoutBeingUnpacked() throws IOException {
        for (String service : Installation.SERVICES) {
            Container main = deployed.pod(service).getContainers().get(0);
            assertThat(Stream.of(main.getStartupProbe(), main.getLivenessProbe(), main.getReadinessProbe()))
                    .allSatisfy(probe -> Api.until(
                            () -> deployed.get(service, probe.getHttpGet().getPath()),
                            answer -> answer.statusCode() == 200));
        }
        assertThat(deployed.get("integrated-service", "/q/health/ready").body()).contains("working");
        List<Path> written = new ArrayList<>();
        for (Path folder : Stream.concat(
                        Stream.of(deployed.data),
                        Stream.concat(Installation.SERVICES.stream(), Stream.of("native"))
                                .map(Archive.HOME.resolve("lib")::resolve))
                .toList()) {
            try (Stream<Path> files = Files.walk(folder)) {
                files.forEach(written::add);
            }
        }
        assertThat(written.stream()
                        .filter(Files::isRegularFile)
                        .filter(file -> file.toFile().lastModified() > BEGAN.toEpochMilli())
                        .map(Path::toString))
                .isNotEmpty()
                .noneMatch(file ->
                        file.contains("/opt/") || file.startsWith(Archive.HOME.toString()) || file.contains("ortools"));
    }

    @Test
    void aTmsCanSendEventsButForgeNoCandidateOrPlan() throws Exception {
        JsonNode event = THEIRS.event("05:00", "door-closed", "'door': 'A', 'from': @20:00");
        try (KafkaProducer<String, String> tms = new KafkaProducer<>(
                deployed.secured.connectionOf("crossdock-tms"), new StringSerializer(), new StringSerializer())) {
            tms.send(new ProducerRecord<>(
                            Topics.EVENTS,
                            null,
                            null,
                            "theirs",
                            event.toString(),
                            new RecordHeaders().add("crossdock-by", "yard".getBytes(UTF_8))))
                    .get();
            for (String topic : List.of(Topics.CANDIDATES, Topics.DOOR_PLANS, Topics.AUDIT)) {
                assertThatThrownBy(() -> tms.send(new ProducerRecord<>(topic, "theirs", "{}"))
                                .get())
                        .hasCauseInstanceOf(TopicAuthorizationException.class);
            }
        }
        JsonNode change = Api.until(
                () -> read(SITES + "/theirs/audit").at("/changes/0"),
                newest -> newest.at("/event/id").equals(event.path("id")));
        assertThat(change.path("by").asText()).isEqualTo("yard");
    }

    @Test
    void aProvidersTokensAndSignInWorkAndEachCallerHasItsOwnRate() throws Exception {
        try (IdentityProvider provider = new IdentityProvider()) {
            Node gateway = deployed.replica("gateway");
            gateway.builder
                    .environment()
                    .putAll(Map.of(
                            "CROSSDOCK_AUTH_OIDC_ISSUER",
                            provider.issuer,
                            "CROSSDOCK_AUTH_OIDC_AUDIENCE",
                            "crossdock",
                            "CROSSDOCK_AUTH_OIDC_ROLES_CLAIM",
                            "realm_access.roles",
                            "CROSSDOCK_AUTH_OIDC_CLIENT_ID",
                            "board",
                            "CROSSDOCK_AUTH_OIDC_SESSION_SECRET",
                            UUID.randomUUID().toString(),
                            "CROSSDOCK_HTTP_REQUESTS_PER_SECOND",
                            "4"));
            deployed.restart(List.of(gateway));
            String good = IdentityProvider.sign(provider.claims("theirs"), provider.key);
            Map<String, Integer> expected = statuses(provider, good);
            SECRETS.addAll(expected.keySet());
            expected.forEach(
                    (token, status) -> assertThat(deployed.call(gateway, token, "GET", SITES + "/theirs/plan", ""))
                            .as(token)
                            .returns(status, HttpResponse::statusCode));
            checkSignInThrough(provider, gateway);

            String pin = "{\"truckId\": \"" + THEIRS.inbound() + "\", \"door\": \"A\"}";
            assertThat(deployed.call(gateway, good, "POST", SITES + "/theirs/pins", pin)
                            .statusCode())
                    .isEqualTo(202);
            Api.until(
                    () -> read(SITES + "/theirs/audit?truck=" + THEIRS.inbound()),
                    page -> page.at("/changes/0/by").asText().equals("night-shift"));

            // Refused bodies are never read, and must not block the connection.
            List<HttpResponse<String>> burst = Stream.generate(
                            () -> deployed.call(gateway, good, "POST", EVENTS, " ".repeat(200_000) + "[]"))
                    .limit(160)
                    .toList();
            assertThat(burst)
                    .filteredOn(answer -> answer.statusCode() == 429)
                    .isNotEmpty()
                    .allMatch(
                            answer -> answer.headers().firstValue("Retry-After").isPresent());
            assertThat(deployed.call(gateway, viewer, "GET", SITES, "").statusCode())
                    .isEqualTo(200);
            gateway.program().process.toHandle().destroy();
            gateway.program().awaitExit();
        }
    }

    private static Map<String, Integer> statuses(IdentityProvider provider, String good) throws Exception {
        Map<String, Integer> statuses = new HashMap<>(Map.of(
                good,
                200,
                viewer,
                403,
                IdentityProvider.sign(provider.claims("ours"), provider.key),
                403,
                IdentityProvider.sign(provider.claims("theirs").claim("realm_access", null), provider.key),
                403,
                IdentityProvider.sign(provider.claims("theirs").audience("payroll"), provider.key),
                401,
                IdentityProvider.sign(provider.claims("theirs").issuer("https://other.example"), provider.key),
                401,
                IdentityProvider.sign(provider.claims("theirs").expirationTime(new Date(0)), provider.key),
                401,
                IdentityProvider.sign(provider.claims("theirs").expirationTime(null), provider.key),
                401,
                IdentityProvider.sign(provider.claims("theirs"), IdentityProvider.newKey()),
                401,
                new PlainJWT(provider.claims("theirs").build()).serialize(),
                401));
        for (String type : List.of("at+jwt", "application/at+jwt", "logout+jwt")) {
            statuses.put(
                    IdentityProvider.sign(provider.claims("theirs"), provider.key, type),
                    type.contains("at+") ? 200 : 401);
        }
        return statuses;
    }

    @Test
    @Order(Integer.MAX_VALUE - 1)
    void aMissingRightStopsWritesAndReadinessUntilItIsGivenBack() throws Exception {
        Node gateway = deployed.node("gateway");
        AclBinding denial = new AclBinding(
                new ResourcePattern(ResourceType.TOPIC, Topics.DOOR_PLANS, PatternType.LITERAL),
                new AccessControlEntry("User:crossdock-gateway", "*", AclOperation.WRITE, AclPermissionType.DENY));
        AtomicInteger sent = new AtomicInteger();
        try (Admin operator = deployed.admin(1)) {
            operator.createAcls(List.of(denial)).all().get();
            HttpResponse<String> refused = Api.until(
                    () -> call(
                            admin,
                            "POST",
                            EVENTS,
                            THEIRS.event(
                                            "05:00",
                                            "truck-announced",
                                            "'truck': {'id': 'S" + sent.incrementAndGet()
                                                    + "', 'direction': 'inbound', 'arrival': @12:00}")
                                    .toString()),
                    answer -> answer.statusCode() != 202);

            assertThat(refused.statusCode()).isEqualTo(503);
            assertThat(refused.body()).contains("Planning has stalled", Topics.DOOR_PLANS);
            assertThat(deployed.readiness(gateway)).isEqualTo(503);
            assertThat(call(admin, "GET", "/q/metrics", "").body()).contains("crossdock_planning_stalled 1.0");
            operator.deleteAcls(List.of(denial.toFilter())).all().get();
        }

        Api.until(
                () -> read(SITES + "/theirs/plan"),
                plan -> plan.path("assignments").size() == 2 + sent.get() - 1);
        deployed.awaitReady();
    }

    /** No machine has this address, so nothing would listen beyond loopback even if it tried. */
    @Test
    void withoutItsTokensTheImageWillNotStart() throws IOException {
        Node gateway = deployed.replica("gateway");
        gateway.builder.environment().remove("CROSSDOCK_AUTH_TOKENS_FILE");
        gateway.builder.environment().put("QUARKUS_HTTP_HOST", "192.0.2.1");
        assertThat(gateway.start().program().awaitExit()).isOne();
        assertThat(gateway.log())
                .contains("crossdock.auth.allow-unauthenticated=true")
                .doesNotContain("Listening on");
    }

    @Test
    void aGatewayWhoseTopicsAreRefusedSaysSoAndEnds() throws IOException {
        Node gateway = deployed.replica("gateway");
        gateway.builder
                .environment()
                .put(
                        "KAFKA_SASL_JAAS_CONFIG",
                        deployed.secured.secret("crossdock-tms").get("sasl.jaas.config"));

        assertThat(gateway.start().program().awaitExit()).isOne();
        assertThat(gateway.log()).contains("Kafka refuses to create the topic crossdock.", "Authorization failed");
    }

    @Test
    void aWrongPasswordIsNamedInTheLog() throws IOException {
        Node gateway = deployed.replica("gateway");
        gateway.builder
                .environment()
                .compute(
                        "KAFKA_SASL_JAAS_CONFIG", (name, login) -> login.replace("password=\"", "password=\"mistyped"));
        gateway.start().program().awaitOutput("Authentication failed");
        gateway.kill();
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void aStoppedSolverAnswersFirstAndNoLogHoldsASecret() {
        Hub patient = new Hub("patient", 200, Duration.ofSeconds(300));
        Node solver = deployed.node("integrated-service");
        Path notes = solver.folder().resolve("../../tmp/crossdock-integrated-service-" + solver.port);
        try (Watch watch = new Watch(deployed, Topics.CANDIDATES)) {
            call(admin, "POST", EVENTS, patient.siteLast());
            await().atMost(Program.PATIENCE).ignoreExceptions().until(() -> {
                try (Stream<Path> running = Files.list(notes)) {
                    return running.anyMatch(note -> note.toFile().length() == patient.id.length());
                }
            });
            deployed.nodes.stream()
                    .filter(Node::isRunning)
                    .forEach(node -> node.program().process.toHandle().destroy());
            assertThat(deployed.nodes).allSatisfy(node -> node.program().awaitExit());
            watch.next(
                    Topics.CANDIDATES,
                    patient.id,
                    candidate -> candidate.at("/plan/strategy").asText().equals("integrated"));
        }
        assertThat(notes).isEmptyDirectory();
        assertThat(deployed.nodes)
                .allSatisfy(node -> assertThat(node.log()).isNotEmpty().doesNotContain(SECRETS));
    }
}
