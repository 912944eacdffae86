package crossdock.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import crossdock.internal.json.Json;
import crossdock.internal.kafka.Topics;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Scanner;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Tokens, roles and sites, on a gateway that has the sites "ours" and "theirs". */
abstract class AccessScenarios {
    @RegisterExtension
    static final Browsers BROWSERS = new Browsers();

    static final Traffic OURS = new Traffic("ours", Traffic.MONDAY);
    static final Traffic THEIRS = new Traffic("theirs", Traffic.MONDAY);
    static final String SITES = "/api/v1/sites";
    static final String EVENTS = "/api/v1/events";

    static Deployed deployed;
    static String admin;
    static String dispatcher;
    static String viewer;

    /** An admin, but only of "theirs". */
    static String neighbour;

    static HttpResponse<String> call(String token, String method, String route, String body, String... headers) {
        return deployed.call(deployed.node("gateway"), token, method, route, body, headers);
    }

    static int status(String token, String method, String route, String body, String... headers) {
        return call(token, method, route, body, headers).statusCode();
    }

    static JsonNode read(String route) {
        return Api.json(call(admin, "GET", route, "").body());
    }

    @Test
    void theBoardsOwnRoutesAndTheMetricsCheckThemToo() {
        assertThat(Stream.of("/", "/board/app.js", "/q/health/ready"))
                .allMatch(open -> status(null, "GET", open, "") == 200);
        assertThat(Stream.of("/board/session", "/board/template", "/q/metrics", "/q/health/../metrics"))
                .allMatch(closed -> status(null, "GET", closed, "") == 401);
        assertThat(status(viewer, "GET", "/board/pulse/ours", "")).isEqualTo(200);
        assertThat(status(viewer, "GET", "/board/pulse/theirs", "")).isEqualTo(403);
        assertThat(status(viewer, "GET", "/board/stream/theirs", "")).isEqualTo(403);
        assertThat(status(viewer, "GET", "/q/metrics", "")).isEqualTo(403);
        assertThat(status(admin, "GET", "/q/metrics", "")).isEqualTo(200);
        assertThat(status(dispatcher, "POST", "/board/sample", "{}")).isEqualTo(403);
        String form = "--x\r\nContent-Disposition: form-data; name=\"file\"; filename=\"t.csv\"\r\n\r\n" + table()
                + "\r\n--x--\r\n";
        String[] multipart = {"Content-Type", "multipart/form-data; boundary=x"};
        assertThat(status(dispatcher, "POST", "/board/preview?site=ours", form, multipart))
                .isEqualTo(200);
        assertThat(status(dispatcher, "POST", "/board/preview?site=theirs", form, multipart))
                .isEqualTo(403);
        assertThat(status(viewer, "POST", "/board/preview?site=ours", form, multipart))
                .isEqualTo(403);
        assertThat(status(viewer, "POST", "/board/studies/theirs", form, multipart))
                .isEqualTo(403);
        assertThat(status(viewer, "GET", "/board/studies/theirs/any/report.html", ""))
                .isEqualTo(403);
    }

    @Test
    void aViewerGetsAWhatIfFromTheSolver() {
        String form = "--x\r\nContent-Disposition: form-data; name=question\r\n\r\n"
                + "{\"kind\": \"what-if\", \"source\": \"booked\", \"whatIf\": {\"moreDoors\": [\"flexible\"]}}\r\n--x--\r\n";
        String study = Api.json(call(
                                viewer,
                                "POST",
                                "/board/studies/ours",
                                form,
                                "Content-Type",
                                "multipart/form-data; boundary=x")
                        .body())
                .required("studyId")
                .asText();
        assertThat(Api.until(
                        () -> read("/board/studies/ours/" + study).path("state").asText(),
                        List.of("done", "failed")::contains))
                .isEqualTo("done");
    }

    private static String table() {
        return "truck,direction,arrival,due\nT-9,inbound,2026-03-02 12:00,2026-03-02 14:00";
    }

    @Test
    void nothingSlipsThroughInABatchOrAFile() {
        JsonNode own = OURS.event("05:00", "truck-cancelled", "'truckId': '" + OURS.outbound() + "'");
        JsonNode foreign = THEIRS.event("05:00", "truck-cancelled", "'truckId': '" + THEIRS.outbound() + "'");
        ObjectNode site = OURS.site("split").put("id", "ours");
        JsonNode settings = ((ObjectNode) OURS.event("05:00", " Site-Configured", "")).set("site", site);
        assertThat(status(dispatcher, "POST", EVENTS, own + "\n" + foreign)).isEqualTo(403);
        assertThat(status(dispatcher, "POST", EVENTS, own + "\n" + settings)).isEqualTo(403);
        assertThat(status(
                        dispatcher,
                        "POST",
                        SITES + "/ours/import",
                        "{\"site\": " + site + ", \"trucks\": ["
                                + OURS.bookings().get(0).path("truck") + "]}"))
                .isEqualTo(403);
        assertThat(status(dispatcher, "POST", SITES + "/ours/import", table())).isEqualTo(202);
        String noChoices = "{\"columnChoices\": []}";
        assertThat(status(dispatcher, "PUT", SITES + "/ours/column-choices", noChoices))
                .isEqualTo(202);
        assertThat(deployed.records(Topics.EVENTS))
                .extracting(record -> Json.parse(record.value()).required("id"))
                .anyMatch(id -> id.asText().startsWith("tms-"))
                .doesNotContain(own.required("id"), foreign.required("id"), settings.required("id"));
    }

    @Test
    void onlyAnAdminTakesSettingsBack() {
        String settings = Api.json(call(
                                admin,
                                "PUT",
                                SITES + "/ours",
                                ((ObjectNode) read(SITES + "/ours"))
                                        .put("noticeMinutes", 7)
                                        .toString(),
                                "Prefer",
                                "wait=60")
                        .body())
                .at("/outcomes/0/id")
                .asText();
        assertThat(Stream.of(dispatcher, admin)
                        .map(token -> call(
                                token,
                                "POST",
                                EVENTS,
                                OURS.event(
                                                "05:00",
                                                "event-retracted",
                                                "'exceptSettings': false, 'eventId': '" + settings + "'")
                                        .toString(),
                                "Prefer",
                                "wait=60"))
                        .map(answer -> Api.json(answer.body())
                                .at("/outcomes/0/outcome")
                                .asText()))
                .containsExactly("rejected", "applied");
        assertThat(read(SITES + "/ours").path("noticeMinutes").asInt()).isNotEqualTo(7);
    }

    @Test
    void aRemovedTokenStopsWorkingAndItsStreamEnds() throws IOException {
        String leaver = deployed.addToken("leaver", "viewer", "--site=ours");
        assertThat(deployed.tokens).content().contains("leaver").doesNotContain(leaver);
        Api.until(() -> status(leaver, "GET", SITES, ""), status -> status == 200);
        HttpResponse<Stream<String>> stream = HttpClient.newHttpClient()
                .sendAsync(
                        HttpRequest.newBuilder(URI.create(
                                        deployed.address("gateway") + SITES + "/ours/plan/stream?status=true"))
                                .header("Authorization", "Bearer " + leaver)
                                .build(),
                        HttpResponse.BodyHandlers.ofLines())
                .join();
        Program.run("token", "remove", "leaver", "--file", deployed.tokens.toString());
        assertThat(CompletableFuture.supplyAsync(() -> stream.body().toList()))
                .succeedsWithin(Program.PATIENCE)
                .asString()
                .contains("assignments");
        assertThat(status(leaver, "GET", SITES, "")).isEqualTo(401);

        String good = Files.readString(deployed.tokens);
        Files.writeString(deployed.tokens, admin);
        deployed.node("gateway").program().awaitOutput("The earlier tokens still hold");
        assertThat(call(admin, "GET", "/q/metrics", "").body()).contains("crossdock_tokens_outdated 1.0");
        Files.writeString(deployed.tokens, good);
    }

    @Test
    void foreignPagesAndOversizedBodiesAreTurnedAway() throws IOException {
        assertThat(status(admin, "POST", EVENTS, "[]", "Origin", "https://evil.example"))
                .isEqualTo(403);
        for (Node node : deployed.nodes.stream().filter(Node::isRunning).toList()) {
            assertThat(raw(node, "GET /q/health HTTP/1.0\r\nHost: rebound.example"))
                    .contains(" 403 ", "rebound.example");
        }
        assertThat(raw(
                        deployed.node("gateway"),
                        "POST " + EVENTS + " HTTP/1.0\r\nHost: localhost\r\nContent-Length: 16777217"))
                .contains(" 413 ", "the limit is 16777216");
        assertThat(call(null, "GET", "/", "")
                        .headers()
                        .firstValue("Content-Security-Policy")
                        .orElseThrow())
                .contains("default-src 'self'", "frame-ancestors 'none'")
                .doesNotContain("unsafe");
    }

    @Test
    void aViewerCannotFillTheHeapWithLargeBodies() {
        String body = "[" + "\"a\",".repeat(4_000_000) + "1]";
        List<CompletableFuture<Integer>> answers = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> status(viewer, "POST", SITES + "/ours/slot-suggestions", body),
                        task -> new Thread(task).start()))
                .limit(3)
                .toList();
        assertThat(answers).extracting(CompletableFuture::join).contains(400).isSubsetOf(400, 503);
    }

    @Test
    void aDispatcherCannotFillTheDiskWithForms() throws Exception {
        String route = SITES + "/ours/import";
        String type = "multipart/form-data; boundary=b";
        String head = "POST %s HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer %s\r\nContent-Type: %s\r\n"
                        .formatted(route, dispatcher, type)
                + "Content-Length: 16777216\r\n\r\n--b\r\n";
        String form = "--b\r\nContent-Disposition: form-data; name=file; filename=a.csv\r\n\r\n"
                + "no trucks\n".repeat(10_000) + "\r\n--b--\r\n";
        List<Socket> unfinished = new ArrayList<>();
        try {
            // One more than there is room for.
            while (unfinished.size() < 17) {
                Socket upload = new Socket("127.0.0.1", deployed.node("gateway").port);
                unfinished.add(upload);
                upload.getOutputStream().write(head.getBytes(UTF_8));
            }
            Socket refused = await().atMost(Program.PATIENCE)
                    .until(() -> firstAnswered(unfinished), Optional::isPresent)
                    .orElseThrow();
            assertThat(answerOf(refused)).contains(" 503 ", "busy with other large requests");
            assertThat(status(dispatcher, "POST", route, "--b--\r\n", "Content-Type", type))
                    .as("a small form")
                    .isEqualTo(400);
        } finally {
            for (Socket upload : unfinished) {
                upload.close();
            }
        }
        await().atMost(Program.PATIENCE)
                .ignoreExceptions()
                .until(() -> status(dispatcher, "POST", route, form, "Content-Type", type) == 400);
    }

    private static Optional<Socket> firstAnswered(List<Socket> sockets) throws IOException {
        for (Socket socket : sockets) {
            if (socket.getInputStream().available() > 0) {
                return Optional.of(socket);
            }
        }
        return Optional.empty();
    }

    private static String answerOf(Socket socket) throws IOException {
        return new Scanner(socket.getInputStream(), UTF_8).useDelimiter("}").next();
    }

    /** For headers that Java's client will not send. */
    private static String raw(Node node, String head) throws IOException {
        try (Socket socket = new Socket("127.0.0.1", node.port)) {
            socket.setSoTimeout((int) Program.PATIENCE.toMillis());
            socket.getOutputStream().write((head + "\r\n\r\n").getBytes(UTF_8));
            return answerOf(socket);
        }
    }

    @Test
    void theBoardSignsInOffersWhatTheRoleMayDoAndShowsWhoPinned() {

        Board board = new Board(BROWSERS.desktop(deployed.address("gateway") + "/"));
        board.fill("Access token", "cdk_wrong");
        board.press("Sign in");
        PlaywrightAssertions.assertThat(board.page().getByRole(AriaRole.ALERT)).containsText("not known");
        board.fill("Access token", dispatcher);
        board.press("Sign in");
        board.awaitBar(OURS.inbound(), "door A");
        assertThat(board.page().evaluate("document.cookie")).isEqualTo("");
        board.drag(OURS.inbound(), 0, 0.5);
        board.awaitBar(OURS.inbound(), "Pinned");
        PlaywrightAssertions.assertThat(board.page().locator("nav"))
                .hasText("BoardResultsComparisonDoor sheetWork listYardChangesImport");

        board.press("Sign out");
        board.fill("Access token", viewer);
        board.press("Sign in");
        board.awaitBar(OURS.inbound(), "Pinned");
        PlaywrightAssertions.assertThat(board.button("Book a truck")).hasCount(0);
        board.goTo("Changes");
        PlaywrightAssertions.assertThat(board.panel("Changes"))
                .containsText(Board.MARKUP + "Pinned " + OURS.inbound() + " at A");
        PlaywrightAssertions.assertThat(board.panel("Changes")).not().containsText("Undo");
    }
}
