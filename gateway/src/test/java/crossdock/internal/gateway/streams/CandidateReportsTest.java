package crossdock.internal.gateway.streams;

import static crossdock.internal.model.Fixtures.aProblem;
import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.outbound;
import static crossdock.internal.model.Fixtures.stay;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.json.Json;
import crossdock.internal.live.messages.Candidate;
import crossdock.internal.live.messages.RoundId;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Strategy;
import crossdock.internal.planning.PlanFixtures;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CandidateReportsTest {
    private final CandidateReports reports = new CandidateReports();
    private final Map<String, byte[]> topic = new HashMap<>();
    private final List<String> written = new ArrayList<>();

    private JsonNode answerAndRead(int round, int door) {
        Plan plan = PlanFixtures.planOf(
                aProblem(aSite("oo"), outbound("X", 0, 9, 1)), Strategy.INTEGRATED, stay("X", door, 0, 1));
        reports.write(
                new Candidate(new RoundId("s", round, round), plan, Duration.ofMillis(round), null), (key, value) -> {
                    topic.put(key, value);
                    written.add(key.split("\t", -1)[0]);
                });
        return Json.parse(CandidateReports.read("s", Strategy.INTEGRATED, key -> Optional.ofNullable(topic.get(key)))
                .orElseThrow());
    }

    @Test
    void aPlanThatIsRepeatedIsWrittenOnceAndReadUnderItsLatestRound() {
        answerAndRead(1, 0);
        JsonNode repeated = answerAndRead(2, 0);
        JsonNode other = answerAndRead(3, 1);

        assertThat(written).containsExactly("candidate", "repeat", "candidate");
        assertThat(List.of(repeated, other))
                .extracting(json -> json.path("round") + " " + json.path("solveMillis") + " "
                        + json.at("/assignments/0/door").asText() + " " + json.has("planOfRound"))
                .containsExactly("2 2 D0 false", "3 3 D1 false");
    }
}
