package crossdock.internal.assignment;

import crossdock.internal.formats.Field;
import crossdock.internal.formats.RoundJson;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.live.Candidate;
import crossdock.internal.model.live.Request;
import crossdock.internal.model.live.ScheduledRequest;
import crossdock.internal.runtime.Stage;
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
            Plan plan = planner.startingFrom(request.startFor(Strategy.SEQUENTIAL))
                    .assign(request.problem(), scheduled.schedule(), budget);
            return RoundJson.write(new Candidate(request.round(), plan, used.plus(budget.elapsed())));
        });
    }
}
