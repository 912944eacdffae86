package crossdock.internal.gateway.streams;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.gateway.store.ReportKeys;
import crossdock.internal.json.Json;
import crossdock.internal.json.PlanJson;
import crossdock.internal.json.RoundJson;
import crossdock.internal.live.messages.Candidate;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiConsumer;

/**
 * Writes a path's latest answer for the routes to read. Most answers repeat the plan of the round before, and then only
 * their heading is written. Nothing here is stored: after a restart or a failed commit, each plan is written once more.
 */
final class CandidateReports {
    private record Written(long round, UUID digest) {}

    private final Map<String, Written> written = new HashMap<>();

    void write(Candidate answer, BiConsumer<String, byte[]> byKey) {
        String siteId = answer.round().siteId();
        String key = ReportKeys.candidate(siteId, answer.path());
        ObjectNode plan = PlanJson.write(answer.plan());
        UUID digest = UUID.nameUUIDFromBytes(Json.bytes(plan));
        Written last = written.get(key);
        if (last != null && last.digest().equals(digest)) {
            byKey.accept(
                    ReportKeys.repeat(siteId, answer.path()),
                    Json.bytes(RoundJson.heading(answer).put(ReportKeys.PLAN_OF_ROUND, last.round())));
        } else {
            written.put(key, new Written(answer.round().number(), digest));
            // In the shape of a door plan, so that one reader serves for both.
            byKey.accept(key, Json.bytes(RoundJson.heading(answer).setAll(plan)));
        }
    }
}
