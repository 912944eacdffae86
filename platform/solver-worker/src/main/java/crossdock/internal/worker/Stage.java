package crossdock.internal.worker;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.json.Field;
import crossdock.internal.live.messages.Request;
import crossdock.internal.solver.Planner;
import crossdock.internal.solver.budget.Budget;
import java.time.Duration;
import java.util.function.BiFunction;

/** The one function that a solver service applies to each record. */
public interface Stage {
    /**
     * A record that has been read.
     *
     * @param budget how much of the request's budget is this stage's to plan with
     * @param reserve how long before the deadline the next stage needs its result
     * @param solve yields the record to send on
     */
    record Job(Request request, Duration budget, Duration reserve, BiFunction<Planner, Budget, JsonNode> solve) {}

    /** Throws {@link BadInput} for a record that cannot be used. */
    Job read(Field record);

    /** The scheduler's part of a request's budget. */
    static Duration scheduleTime(Request request) {
        return Duration.ofNanos((long) (request.budget().toNanos() * Planner.scheduleShare(request.problem())));
    }
}
