package crossdock.internal.assignment;

import static java.util.Objects.requireNonNull;

import crossdock.internal.json.Field;
import crossdock.internal.json.RoundJson;
import crossdock.internal.live.messages.Candidate;
import crossdock.internal.live.messages.Effort;
import crossdock.internal.live.messages.Request;
import crossdock.internal.live.messages.ScheduledRequest;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Strategy;
import crossdock.internal.worker.Stage;
import jakarta.inject.Singleton;
import java.time.Duration;

/** Picks the doors for a schedule, in the time that the scheduler left of the budget. */
@Singleton
final class AssignmentStage implements Stage {
    @Override
    public Job read(Field record) {
        ScheduledRequest scheduled = RoundJson.readScheduled(record);
        Request request = scheduled.request();
        Duration used = scheduled.schedule().solveTime();
        return new Job(request, request.budget().minus(used), Duration.ZERO, (planner, budget) -> {
            Plan plan = planner.startingFrom(request.startFor(Strategy.SEQUENTIAL), request.startsFromDraft())
                    .assign(request.problemFor(Strategy.SEQUENTIAL), scheduled.schedule(), budget);
            Effort own = Effort.of(
                    budget.searchTime(),
                    request.budget().minus(Stage.scheduleTime(request)),
                    requireNonNull(plan.stages()).assignment());
            Effort first = scheduled.effort();
            return RoundJson.write(new Candidate(
                    request.round(), plan, used.plus(budget.elapsed()), first == null ? null : first.plus(own)));
        });
    }
}
