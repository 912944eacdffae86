package crossdock.internal.board;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.json.FleetJson;
import crossdock.internal.json.Json;
import crossdock.internal.json.PlanJson;
import crossdock.internal.json.RoundJson;
import crossdock.internal.json.SiteJson;
import crossdock.internal.live.messages.Comparison;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The HTML around the scripts: for the gateway, and as one file that needs nothing else. */
public final class Pages {
    private static final String PAGE = """
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="%s">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Crossdock</title>
            <script type="importmap">%s</script>
            %s
            </head>
            <body><noscript>This page needs JavaScript.</noscript>%s</body>
            </html>
            """;
    private static final Pattern OWN_IMPORT = Pattern.compile("from \"\\./([a-z-]+\\.js)\"");
    private static final Map<String, String> TYPES =
            Map.of("js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

    /** The HTML names its content security policy too, as a file has no headers. */
    public record Page(String html, String policy) {}

    private Pages() {}

    /** Finds its files under {@code board/} and the routes under {@code api/v1/}, both relative to its own address. */
    public static Page live() {
        return page("'self'", name -> "./board/" + name, Map.of(), "app.js", "");
    }

    /** Shows plans for one problem. With several, it compares them. */
    public static String standalone(Problem problem, Map<Plan, Duration> plans) {
        ObjectNode data = Json.object()
                .put(
                        "now",
                        problem.present() == null
                                ? null
                                : problem.present().now().toString());
        data.set("site", SiteJson.write(problem.site().withDistances(List.of())));
        ArrayNode results = data.putArray("results");
        plans.forEach((plan, time) -> {
            ObjectNode result = results.addObject();
            result.set("plan", PlanJson.write(plan));
            result.set("fleet", FleetJson.write(problem, plan.assignments()));
            result.set("figures", RoundJson.write(Comparison.Result.of(problem.site(), plan, time)));
        });
        return standalone("report.js", data);
    }

    /** A review or advice, as a report to hand on. */
    public static String study(JsonNode answer) {
        return standalone("study-report.js", answer);
    }

    private static String standalone(String script, JsonNode data) {
        Map<String, String> modules = new TreeMap<>();
        collect(script, modules);
        // Within a script element only "<" can end the text, and JSON has it only in strings.
        String json = data.toString().replace("<", "\\u003c");
        return page(
                        "data:",
                        Pages::inline,
                        modules,
                        script,
                        "<script type=\"application/json\" id=\"data\">" + json + "</script>")
                .html();
    }

    private static Page page(
            String source, UnaryOperator<String> address, Map<String, String> modules, String entry, String body) {
        ObjectNode map = Json.object();
        ObjectNode imports = map.putObject("imports");
        BoardFiles.PACKAGES.forEach((name, file) -> imports.put(name, address.apply(file)));
        modules.forEach(imports::put);
        String links = BoardFiles.STYLES.stream()
                .map(style -> "<link rel=\"stylesheet\" href=\"" + address.apply(style) + "\">\n")
                .collect(Collectors.joining(
                        "",
                        "<link rel=\"icon\" href=\"" + address.apply("logo.svg") + "\">\n",
                        "<script type=\"module\" src=\"" + address.apply(entry) + "\"></script>"));
        String policy = "default-src %1$s; script-src %1$s '%2$s'; base-uri 'none'; form-action 'none'"
                .formatted(source, digest(map.toString()));
        return new Page(PAGE.formatted(policy, map, links, body), policy);
    }

    private static void collect(String script, Map<String, String> modules) {
        OWN_IMPORT
                .matcher(BoardFiles.read(script))
                .results()
                .map(found -> found.group(1))
                .forEach(name -> {
                    if (modules.putIfAbsent(name, inline(name)) == null) {
                        collect(name, modules);
                    }
                });
    }

    /** A script in a data URL has no folder, so it imports the others by bare names from the import map. */
    private static String inline(String name) {
        String text = OWN_IMPORT.matcher(BoardFiles.read(name)).replaceAll("from \"$1\"");
        return "data:" + mediaType(name) + ";base64," + Base64.getEncoder().encodeToString(text.getBytes(UTF_8));
    }

    /** Of a file that {@link BoardFiles} has. */
    public static String mediaType(String name) {
        return TYPES.get(name.substring(name.indexOf('.') + 1)) + ";charset=utf-8";
    }

    private static String digest(String script) {
        try {
            return "sha256-"
                    + Base64.getEncoder()
                            .encodeToString(MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
