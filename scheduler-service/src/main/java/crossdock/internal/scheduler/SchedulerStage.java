package crossdock.internal.scheduler;

import crossdock.internal.json.Field;
import crossdock.internal.json.RoundJson;
import crossdock.internal.live.messages.Request;
import crossdock.internal.live.messages.ScheduledRequest;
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
        // Under load, the second stage needs time to work off its own queue.
        Duration reserve = request.budget().dividedBy(3).plusSeconds(1);
        return new Job(
                request,
                request.budget(),
                reserve,
                (planner, budget) -> RoundJson.write(new ScheduledRequest(
                        request,
                        planner.startingFrom(request.startFor(Strategy.SEQUENTIAL))
                                .schedule(request.problem(), budget))));
    }
}
