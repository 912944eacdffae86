package crossdock.internal.scheduler;

import crossdock.internal.json.Field;
import crossdock.internal.json.RoundJson;
import crossdock.internal.live.messages.Effort;
import crossdock.internal.live.messages.Request;
import crossdock.internal.live.messages.ScheduledRequest;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Schedule;
import crossdock.internal.model.Strategy;
import crossdock.internal.worker.Stage;
import jakarta.inject.Singleton;
import java.time.Duration;

/** Picks the periods for a request, and passes both on to the assignment service. */
@Singleton
final class SchedulerStage implements Stage {
    @Override
    public Job read(Field record) {
        Request request = RoundJson.readRequest(record);
        Problem problem = request.problemFor(Strategy.SEQUENTIAL);
        Duration own = Stage.scheduleTime(request);
        // The second stage needs its own time, and under load more to work off its queue.
        Duration reserve = request.budget().minus(own).plusSeconds(1);
        return new Job(request, own, reserve, (planner, budget) -> {
            Schedule schedule = planner.startingFrom(request.startFor(Strategy.SEQUENTIAL), request.startsFromDraft())
                    .schedule(problem, budget);
            return RoundJson.write(
                    new ScheduledRequest(request, schedule, Effort.of(budget.searchTime(), own, schedule.proof())));
        });
    }
}
