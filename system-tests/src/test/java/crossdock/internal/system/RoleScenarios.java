package crossdock.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every documented route against every role, at its own site and at another. */
abstract class RoleScenarios extends AccessScenarios {
    /** Who may call a route at their own site. One that is not here fails the test until it is. */
    private static final Map<String, String> ALLOWED = Map.of(
            "get /sites(/\\{id}(/(trucks|trucks/\\{truck}|visits|results.*|plan.*|moves.csv|workload.csv|comparison.*|rejected|audit|yard))?)?|post .*/slot-suggestions",
                    "viewer dispatcher admin operator",
            "post (/events|.*/(import|acknowledgement|pins))|put .*/column-choices", "dispatcher admin operator",
            ".*/(driver-links|bookings.*|booking-slots)", "carrier dispatcher admin operator",
            "(put|delete) /sites/\\{id}|.*/webhooks.*", "admin operator",
            ".*/(backup|restore)", "operator",
            "\\w+ /driver(/.*)?", "driver");

    /** Those of the site "roles", by role. The admin has that site alone, and the operator all. */
    static final Map<String, String> TOKENS = new TreeMap<>();

    static final Traffic ROLES = new Traffic("roles", Traffic.MONDAY);

    private static String book(String token, String query, String time) {
        HttpResponse<String> answer = call(
                token,
                "POST",
                SITES + "/roles/bookings" + query,
                ROLES.json("{'direction': 'inbound', 'reference': 'L', 'arrival': @" + time + "}")
                        .toString());
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(202);
        return Api.json(answer.body()).path("truckId").asText();
    }

    private static String link(String token, String truck) {
        return Api.json(call(token, "POST", SITES + "/roles/trucks/" + truck + "/driver-links", "")
                        .body())
                .required("token")
                .asText();
    }

    @Test
    void everyDocumentedRouteChecksTokenRoleAndSite() {
        Map<String, String> callers = new TreeMap<>(TOKENS);
        callers.put("operator", admin);
        callers.put("driver", link(admin, ROLES.inbound()));

        Set<String> routes = Routes.documented(Routes.parse(deployed.address("gateway") + "/api/v1/openapi.yaml"));
        assertThat(routes).hasSizeGreaterThan(35).allSatisfy(documented -> {
            String route = documented.replaceFirst(" \\[.*", "");
            List<String> allowed = ALLOWED.entrySet().stream()
                    .filter(rule -> route.matches(rule.getKey()))
                    .flatMap(rule -> Stream.of(rule.getValue().split(" ")))
                    .toList();
            assertThat(allowed).as("who may " + route).isNotEmpty();
            assertThat(ask(null, route, "roles").headers().firstValue("WWW-Authenticate"))
                    .as(route)
                    .isPresent();
            assertThat(ask("cdk_" + "0".repeat(48), route, "roles").statusCode())
                    .as(route)
                    .isEqualTo(401);
            callers.forEach((role, token) -> {
                int denied = role.equals("driver") || allowed.contains("driver") ? 401 : 403;
                if (!allowed.contains(role)) {
                    assertThat(ask(token, route, "roles").statusCode())
                            .as("%s: %s", role, route)
                            .isEqualTo(denied);
                } else if (!route.endsWith("/stream")) {
                    assertThat(ask(token, route, route.equals("delete /sites/{id}") ? "spare" : "roles")
                                    .statusCode())
                            .as("%s: %s", role, route)
                            .isIn(200, 202, 400, 404, 409);
                }
                if (!role.equals("operator") && route.matches(".*(\\{id}|/events).*")) {
                    assertThat(ask(token, route, "theirs").statusCode())
                            .as("%s at another site: %s", role, route)
                            .isEqualTo(denied);
                }
            });
        });
        assertThat(Api.json(call(viewer, "GET", SITES, "").body()).findValuesAsText("siteId"))
                .containsExactly("ours");
        assertThat(status(viewer, "GET", SITES + "/nowhere/plan", "")).isEqualTo(403);
    }

    private static HttpResponse<String> ask(String token, String route, String siteId) {
        String method = route.split(" ")[0].toUpperCase(Locale.ROOT);
        String path = "/api/v1" + route.split(" ")[1].replace("{id}", siteId).replaceAll("\\{\\w+}", "none");
        String body = path.equals(EVENTS)
                ? new Traffic(siteId, Traffic.MONDAY)
                        .event("05:00", "clock-advanced", "")
                        .toString()
                : "{}";
        return call(token, method, path, method.startsWith("P") ? body : "");
    }

    @Test
    void aCarrierNeitherSeesNorTouchesAnothersTruck() {
        String carrier = TOKENS.get("carrier");
        String own = book(carrier, "", "14:00");
        String foreign = book(admin, "?carrier=Rival", "15:00");
        String site = SITES + "/roles";

        assertThat(call(carrier, "GET", site + "/bookings", "").body())
                .contains(own)
                .doesNotContain(foreign, "Rival", ROLES.inbound());
        assertThat(status(carrier, "GET", site + "/bookings?carrier=Rival", "")).isEqualTo(403);
        assertThat(List.of(
                        status(carrier, "DELETE", site + "/bookings/" + foreign, ""),
                        status(
                                carrier,
                                "PUT",
                                site + "/bookings/" + foreign,
                                ROLES.json("{'arrival': @16:00}").toString()),
                        status(
                                carrier,
                                "POST",
                                site + "/booking-slots",
                                ROLES.json("{'arrival': @16:00}")
                                        .put("truckId", foreign)
                                        .toString()),
                        status(carrier, "POST", site + "/trucks/" + foreign + "/driver-links", ""),
                        status(carrier, "DELETE", site + "/trucks/" + foreign + "/driver-links", "")))
                .containsOnly(404);
        assertThat(Stream.of("/board/pulse/roles", "/board/stream/roles", "/board/template", "/q/metrics")
                        .map(route -> status(carrier, "GET", route, "")))
                .containsOnly(403);
        assertThat(call(carrier, "GET", "/board/sites", "").body()).isEqualTo("[\"roles\"]");
        assertThat(call(link(carrier, own), "GET", "/api/v1/driver", "").body())
                .contains(own)
                .doesNotContain(foreign);
    }

    @Test
    void aCarrierBooksMovesAndCancelsOnItsOwnPage() {
        Board board = new Board(BROWSERS.desktop(deployed.address("gateway") + "/"));
        board.fill("Access token", TOKENS.get("carrier"));
        board.press("Sign in", "Book a truck");
        board.fill("Your reference", Board.MARKUP);
        board.fill("Earliest arrival", "2026-03-02T18:00");
        board.press("Find slots");
        board.button("Book").first().click();
        Locator row = board.page().locator("tr").filter(new Locator.FilterOptions().setHasText(Board.MARKUP));
        PlaywrightAssertions.assertThat(row).containsText("18:00");
        PlaywrightAssertions.assertThat(board.page().locator("main")).not().containsText(ROLES.inbound());

        row.getByText("Move").click();
        board.fill("Earliest arrival", "2026-03-02T20:00");
        board.press("Find slots");
        board.button("Book").first().click();
        PlaywrightAssertions.assertThat(row).containsText("20:00");

        row.getByText("Cancel").click();
        board.press("Cancel the booking");
        PlaywrightAssertions.assertThat(row).hasCount(0);
    }
}
