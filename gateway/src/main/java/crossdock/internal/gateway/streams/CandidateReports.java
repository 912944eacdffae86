package crossdock.internal.gateway.streams;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.gateway.store.ReportKeys;
import crossdock.internal.json.Json;
import crossdock.internal.json.PlanJson;
import crossdock.internal.json.RoundJson;
import crossdock.internal.live.messages.Candidate;
import crossdock.internal.model.Cost;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Strategy;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * Writes a path's latest answer for the routes to read. Most answers repeat the plan of the round before, and then only
 * their heading is written. Nothing here is stored: after a restart or a failed commit, each plan is written once more.
 */
public final class CandidateReports {
    /** The field of a repeat that names the round whose plan it repeats. */
    private static final String PLAN_OF_ROUND = "planOfRound";

    /** @param heading its answer's heading, with which the digest was taken */
    private record Written(long round, ObjectNode heading, Cost cost, UUID digest) {
        /** Another cost spares writing the plan out to compare it. */
        boolean isRepeatedBy(Plan plan) {
            return cost.equals(plan.content().cost()) && digest.equals(UUID.nameUUIDFromBytes(report(heading, plan)));
        }
    }

    private final Map<String, Written> written = new HashMap<>();

    void write(Candidate answer, BiConsumer<String, byte[]> byKey) {
        String siteId = answer.round().siteId();
        String key = ReportKeys.candidate(siteId, answer.path());
        ObjectNode heading = RoundJson.heading(answer);
        Written last = written.get(key);
        if (last != null && last.isRepeatedBy(answer.plan())) {
            byKey.accept(
                    ReportKeys.repeat(siteId, answer.path()), Json.bytes(heading.put(PLAN_OF_ROUND, last.round())));
        } else {
            byte[] report = report(heading, answer.plan());
            written.put(
                    key,
                    new Written(
                            answer.round().number(),
                            heading,
                            answer.plan().content().cost(),
                            UUID.nameUUIDFromBytes(report)));
            byKey.accept(key, report);
        }
    }

    void forget(String siteId) {
        Strategy.PATHS.forEach(path -> written.remove(ReportKeys.candidate(siteId, path)));
    }

    /** In the shape of a door plan, so that one reader serves for both. */
    private static byte[] report(ObjectNode heading, Plan plan) {
        return Json.bytes(heading.deepCopy().setAll(PlanJson.write(plan)));
    }

    public static Optional<byte[]> read(String siteId, Strategy path, Function<String, Optional<byte[]>> byKey) {
        return byKey.apply(ReportKeys.candidate(siteId, path))
                .map(answer -> byKey.apply(ReportKeys.repeat(siteId, path))
                        .map(repeat -> under(repeat, answer))
                        .orElse(answer));
    }

    /** The answer under the later heading, unless that repeats another answer. */
    private static byte[] under(byte[] repeat, byte[] answer) {
        ObjectNode heading = (ObjectNode) Json.parse(repeat);
        ObjectNode whole = (ObjectNode) Json.parse(answer);
        return heading.remove(PLAN_OF_ROUND).equals(whole.get("round")) ? Json.bytes(whole.setAll(heading)) : answer;
    }
}
