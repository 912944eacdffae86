package crossdock.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.json.Json;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A real Prometheus scrapes the four services, with the example's configuration. It runs last, as Micrometer looks for
 * Kafka's metrics only once a minute.
 */
@Order(SharedStack.FIRST + 2)
@ExtendWith(SharedStack.class)
class PrometheusIT {
    private static final Traffic TRAFFIC = new Traffic("scraped", Traffic.MONDAY);

    /** A query, the number of series that it must find, and the least and the most that each may be. */
    private static final List<String> EXPECTED = List.of(
            "crossdock_records_total{topic='crossdock.events',outcome='applied'} 1 3 1e4",
            "crossdock_events_rejected_total{site='scraped'} 1 1 10",
            "crossdock_events_queued 1 0 1e4",
            "crossdock_plan_age_seconds{site='scraped'} 1 0 900",
            "sum(crossdock_plans_published_total{site='scraped',strategy=~'repair|integrated|sequential'}) 1 1 50",
            "sum(crossdock_rounds_total{site='scraped',winner=~'tie|none|integrated|sequential'}) 1 1 50",
            "crossdock_deadlines_missed_total{PATHS} 2 0 50",
            "crossdock_wins_total{PATHS} 2 0 50",
            "crossdock_plan_cost{PATHS} 2 120 120",
            "crossdock_plan_part_cost{PATHS,part='travel'} 2 120 120",
            "crossdock_plan_part_cost{PATHS,part='detention'} 2 0 0",
            "crossdock_plan_gap_ratio{PATHS} 2 0 1",
            "crossdock_plan_pallet_meters{PATHS} 2 120 120",
            "crossdock_plan_stored_pallets{PATHS} 2 0 0",
            "crossdock_plan_late_trucks{PATHS} 2 0 0",
            "crossdock_round_solve_seconds_bucket{PATHS,le='30.0'} 2 1 50",
            "crossdock_round_solve_seconds_sum{PATHS} 2 0 60",
            "crossdock_event_to_plan_seconds_bucket{site='scraped',strategy='repair',le='+Inf'} 1 1 10",
            "crossdock_event_to_plan_seconds_count{PATHS} 2 0 10",
            "sum(crossdock_event_to_plan_seconds_sum{PATHS}) 1 0.001 900",
            "crossdock_crew_needed_workers{site='scraped'} 1 0 0",
            "crossdock_crew_available_workers{site='scraped'} 1 3 3",
            "crossdock_floor_units{site='scraped'} 1 0 0",
            "crossdock_floor_limit_units{site='scraped'} 1 40 40",
            "crossdock_floor_left_behind_units{site='scraped'} 1 0 0",
            "crossdock_freight_waiting_units{site='scraped'} 1 0 0",
            "crossdock_freight_without_truck_units{site='scraped'} 1 0 0",
            "crossdock_shortages_ahead{site='scraped',resource=~'crew|floor'} 2 0 0",
            "crossdock_shortage_size{site='scraped',resource=~'crew|floor'} 2 0 0",
            "crossdock_shortage_next_seconds{site='scraped',resource=~'crew|floor'} 2 Infinity Infinity",
            "crossdock_kafka_reachable{job='crossdock'} 1 1 1",
            "crossdock_tokens_outdated{job='crossdock'} 1 0 0",
            "crossdock_planning_stalled{job='crossdock'} 1 0 0",
            "crossdock_stream_failures_total{job='crossdock'} 1 0 10",
            "crossdock_webhooks_total{outcome=~'delivered|failed|dropped'} 3 0 1e4",
            "crossdock_webhooks_waiting{job='crossdock'} 1 0 1e4",
            "crossdock_webhooks_oldest_seconds{job='crossdock'} 1 0 900",
            "crossdock_requests_denied_total{reason=~'.+'} 5 0 10",
            "crossdock_requests_waiting{service=~'.+-service'} 3 0 50",
            "crossdock_requests_hurried_total{service=~'.+-service'} 3 0 1e4",
            "crossdock_requests_longer_total{service=~'.+-service',outcome='solved'} 3 0 1e4",
            "crossdock_suspect_sites{service=~'.+-service'} 3 0 0",
            "crossdock_requests_total{service=~'.+-service',outcome='solved'} 3 1 1e4",
            "crossdock_solve_seconds_sum{service=~'.+-service'} 3 0.001 1e4");

    private static Path promtool;
    private static Stack stack;
    private static Prometheus prometheus;

    @BeforeAll
    static void start(Stack shared, @TempDir Path folder) throws IOException {
        promtool = Tools.find("promtool");
        stack = shared;
        prometheus = new Prometheus(stack, folder);

        Api api = new Api(stack, new Contract(stack));
        ObjectNode site = TRAFFIC.site("best")
                .setAll(TRAFFIC.json(
                        "{'shifts': [{'from': '00:00', 'until': '24:00', 'workers': 4}], 'floorUnits': 40}"));
        site.withObjectProperty("costs").put("extraWorkerPerHour", 60).put("overflowPerUnitHour", 4);
        api.site("scraped", "").put(site, 202);
        api.send(List.of(TRAFFIC.event("05:00", "crew-changed", "'from': @05:00, 'until': @12:00, 'workers': -1")));
        api.send(TRAFFIC.bookings());
        api.site("scraped", "/comparison")
                .await(all -> all.at("/recentRounds/0/trucks").asInt() == 2
                        && all.at("/recentRounds/0/saving").isNumber());
        api.send(List.of(TRAFFIC.implausible()));
        api.site("scraped", "/rejected").await(all -> !all.path("rejections").isEmpty());

        Api.until(() -> lately("crossdock_crew_available_workers{site='scraped'}"), found -> !found.isEmpty());

        // A sample bears the time at which its scrape began, so these are of all that went before.
        String fresh = "up == 1 and timestamp(up) > " + (System.currentTimeMillis() / 1000 + 1);
        Api.until(() -> prometheus.query(fresh), targets -> targets.size() == Stack.SERVICES.size());
    }

    @AfterAll
    static void stop() {
        if (prometheus != null) {
            prometheus.close();
        }
    }

    /** On a busy machine a scrape can time out, and its series are then absent until the next. */
    private static JsonNode lately(String selector) {
        return prometheus.query("last_over_time(" + selector + "[5m])");
    }

    @Test
    void allFourServicesAreUp() {
        assertThat(prometheus.query("max_over_time(up[5m]) == 1").findValuesAsText("instance"))
                .containsExactlyInAnyOrderElementsOf(Stack.SERVICES.stream()
                        .map(service -> URI.create(stack.address(service)).getAuthority())
                        .toList());
    }

    @ParameterizedTest
    @FieldSource("EXPECTED")
    void aMetricHasItsLabelsAndAPlausibleValue(String row) {
        String[] cells = row.replace("PATHS", "site='scraped',strategy=~'integrated|sequential'")
                .split(" ");
        assertThat(prometheus.query(cells[0].replaceAll("crossdock_\\w+\\{.*}", "last_over_time($0[5m])")))
                .hasSize(Integer.parseInt(cells[1]))
                .allSatisfy(series -> assertThat(Double.parseDouble(
                                series.at("/value/1").asText().replace("Inf", "Infinity")))
                        .isBetween(Double.parseDouble(cells[2]), Double.parseDouble(cells[3])));
    }

    @Test
    void noMetricOfOursGoesUnchecked() {
        List<String> checked = Pattern.compile("crossdock_\\w+")
                .matcher(String.join(" ", EXPECTED))
                .results()
                .map(name -> family(name.group()))
                .toList();
        assertThat(lately("{__name__=~'crossdock_.+'}").findValuesAsText("__name__"))
                .isNotEmpty()
                .allSatisfy(name -> assertThat(family(name)).isIn(checked));
    }

    private static String family(String series) {
        return series.replaceAll("_(bucket|count|sum|max)$", "");
    }

    static Stream<String> dashboardQueries() throws IOException {
        JsonNode dashboard = Json.parse(Files.readAllBytes(Archive.HOME.resolve("deploy/grafana/dashboard.json")));
        return Stream.concat(
                dashboard.findValuesAsText("expr").stream(),
                Stream.of(dashboard
                        .at("/templating/list/1/query")
                        .asText()
                        .replaceAll("label_values\\((.*), (.*)\\)", "$1{$2!=''}")));
    }

    /** A misspelt metric or label is no error to Prometheus, and gives no series. */
    @ParameterizedTest
    @MethodSource("dashboardQueries")
    void everyQueryOfTheDashboardFindsSeries(String query) {
        String filled = query.replace("$site", "scraped").replaceAll("\\$__(rate_interval|range)", "5m");
        assertThat(Api.until(() -> prometheus.query(filled), found -> !found.isEmpty()))
                .isNotEmpty();
    }

    @Test
    void everySeriesThatAnAlertNamesIsExported() throws IOException {
        List<String> selectors = Pattern.compile("(crossdock|kafka)_\\w+(\\{.*?})?")
                .matcher(Files.readString(Archive.HOME.resolve("deploy/prometheus/alerts.yml")))
                .results()
                // Only rounds that no path answers have this label. FaultIT has those.
                .map(found -> found.group().replace("{winner=\"none\"}", ""))
                .toList();
        assertThat(selectors)
                .hasSizeGreaterThan(12)
                .allSatisfy(selector -> assertThat(Api.until(() -> lately(selector), found -> !found.isEmpty()))
                        .isNotEmpty());
    }

    @Test
    void noLabelHoldsATruckId() {
        assertThat(lately("{job='crossdock'}"))
                .isNotEmpty()
                .allSatisfy(series -> assertThat(series.path("metric").toString())
                        .doesNotContain(TRAFFIC.inbound(), TRAFFIC.outbound()));
    }

    @ParameterizedTest
    @FieldSource("crossdock.internal.system.Installation#SERVICES")
    void promtoolFindsNoFaultInWhatCurlGets(String service, @TempDir Path folder) throws IOException {
        HttpResponse<String> page = metrics(service, "*/*");
        assertThat(page.headers().firstValue("Content-Type").orElseThrow()).startsWith("text/plain; version=0.0.4");
        List<String> ours = page.body()
                .lines()
                .filter(line -> line.matches("(# (HELP|TYPE) )?crossdock_.*"))
                .toList();
        assertThat(ours).isNotEmpty();
        String file = Files.write(folder.resolve("metrics"), ours).toString();
        try (Program check =
                new Program(List.of("sh", "-c", "\"$0\" check metrics < \"$1\"", promtool.toString(), file))) {
            assertThat(check.awaitExit()).as(check.output()).isZero();
        }
        assertThat(metrics(service, "application/openmetrics-text; version=1.0.0; charset=utf-8")
                        .body())
                .endsWith("# EOF\n");
    }

    private static HttpResponse<String> metrics(String service, String accept) {
        return stack.call(HttpRequest.newBuilder(URI.create(stack.address(service) + "/q/metrics"))
                .header("Accept", accept));
    }
}
