package crossdock.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How a study stands. Each record of it replaces the one before.
 *
 * @param stage what it is doing, or why it has failed
 * @param answer once it is done
 */
public record Finding(
        String siteId,
        String studyId,
        State state,
        String stage,
        int percent,
        @Nullable JsonNode answer) {
    /** A solver repeats an open study's state this often. */
    public static final Duration HEARTBEAT = Duration.ofSeconds(1);

    /** After this long without a word, nobody waits for a study any more. */
    public static final Duration SILENCE = Duration.ofMinutes(1);

    /** The first two are open. */
    public enum State {
        WAITING,
        RUNNING,
        DONE,
        FAILED
    }

    public Finding with(State newState, String newStage, int newPercent) {
        return new Finding(siteId, studyId, newState, newStage, newPercent, null);
    }

    public Finding failed(String reason) {
        return with(State.FAILED, reason, percent);
    }

    public Finding answered(JsonNode result) {
        return new Finding(siteId, studyId, State.DONE, "", 100, result);
    }

    public boolean hasEnded() {
        return state == State.DONE || state == State.FAILED;
    }
}
