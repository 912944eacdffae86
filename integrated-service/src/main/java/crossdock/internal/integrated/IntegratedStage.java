package crossdock.internal.integrated;

import crossdock.internal.formats.Field;
import crossdock.internal.formats.RoundJson;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.live.Candidate;
import crossdock.internal.model.live.Request;
import crossdock.internal.runtime.Stage;
import jakarta.inject.Singleton;
import java.time.Duration;

/** Picks periods and doors together. */
@Singleton
final class IntegratedStage implements Stage {
    @Override
    public Job read(Field record) {
        Request request = RoundJson.readRequest(record);
        return new Job(request, request.budget(), Duration.ZERO, (planner, budget) -> {
            Plan plan = planner.startingFrom(request.startFor(Strategy.INTEGRATED))
                    .plan(request.problem(), Strategy.INTEGRATED, budget);
            return RoundJson.write(new Candidate(request.round(), plan, budget.elapsed()));
        });
    }
}
