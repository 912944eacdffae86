package crossdock.internal.integrated;

import crossdock.internal.json.Field;
import crossdock.internal.json.RoundJson;
import crossdock.internal.live.messages.Candidate;
import crossdock.internal.live.messages.Effort;
import crossdock.internal.live.messages.Request;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Strategy;
import crossdock.internal.worker.Stage;
import jakarta.inject.Singleton;
import java.time.Duration;

/** Picks periods and doors together. */
@Singleton
final class IntegratedStage implements Stage {
    @Override
    public Job read(Field record) {
        Request request = RoundJson.readRequest(record);
        return new Job(request, request.budget(), Duration.ZERO, (planner, budget) -> {
            Plan plan = planner.startingFrom(request.startFor(Strategy.INTEGRATED), request.startsFromDraft())
                    .plan(request.problemFor(Strategy.INTEGRATED), Strategy.INTEGRATED, budget);
            return RoundJson.write(new Candidate(
                    request.round(),
                    plan,
                    budget.elapsed(),
                    Effort.of(budget.searchTime(), request.budget(), plan.proof())));
        });
    }
}
