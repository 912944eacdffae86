package crossdock.internal.cli;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.json.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What sites made of the events that were sent. It has nothing to say of a gateway that does not tell. */
final class Outcomes {
    private static final int MOST_REASONS = 20;
    private static final String REJECTED = "rejected";
    private static final String PENDING = "pending";

    /** Where the route's word would not do for a person. */
    private static final Map<String, String> WORDS = Map.ofEntries(
            Map.entry("still-cancelled", "still cancelled"),
            Map.entry("stale", "with nothing new"),
            Map.entry("duplicate", "sent before"),
            Map.entry("waiting", "waiting for a site or an event that has not come"),
            Map.entry(PENDING, "not yet confirmed"));

    private final Map<String, Integer> trucks = new TreeMap<>();
    private final Map<String, Integer> others = new TreeMap<>();
    private final List<String> rejections = new ArrayList<>();
    private final List<String> caveats = new ArrayList<>();

    /** Takes an answer's list. */
    void add(JsonNode outcomes) {
        for (JsonNode each : outcomes) {
            String outcome = each.path("outcome").asText();
            String type = each.path("type").asText();
            boolean judged = outcome.equals("applied") || outcome.equals("stale");
            (type.equals("truck-announced") ? trucks : others)
                    .merge(judged ? each.path("booking").asText(outcome) : outcome, 1, Integer::sum);
            String event = type
                    + (each.has("truckId")
                            ? " for " + Field.quoted(each.path("truckId").asText())
                            : "") + " (event " + each.path("id").asText() + ")";
            if (outcome.equals(REJECTED)) {
                rejections.add("Rejected " + event + ": " + each.path("reason").asText());
            } else if (outcome.equals("applied") && each.hasNonNull("reason")) {
                caveats.add("Applied " + event + ", but: " + each.path("reason").asText());
            }
        }
    }

    boolean haveRejections() {
        return !rejections.isEmpty();
    }

    boolean havePending() {
        return trucks.containsKey(PENDING) || others.containsKey(PENDING);
    }

    List<String> summary() {
        return Stream.concat(line("Trucks", trucks), line(trucks.isEmpty() ? "Events" : "Other events", others))
                .toList();
    }

    private static Stream<String> line(String title, Map<String, Integer> counts) {
        return counts.isEmpty()
                ? Stream.empty()
                : Stream.of(counts.entrySet().stream()
                        .map(count -> count.getValue() + " " + WORDS.getOrDefault(count.getKey(), count.getKey()))
                        .collect(Collectors.joining(", ", title + ": ", ".")));
    }

    /** Those of rejections first. */
    List<String> reasons() {
        int more = rejections.size() + caveats.size() - MOST_REASONS;
        return Stream.concat(
                        Stream.concat(rejections.stream(), caveats.stream()).limit(MOST_REASONS),
                        more > 0 ? Stream.of("And " + more + " more.") : Stream.empty())
                .toList();
    }
}
