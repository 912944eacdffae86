package crossdock.internal.planning;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Validator;
import crossdock.internal.planning.report.Plans;
import java.util.List;

/** Plans with given stays. */
public final class PlanFixtures {
    private PlanFixtures() {}

    /** The plan with exactly these stays, which must be valid. */
    public static Plan planOf(Problem problem, Strategy strategy, Assignment... stays) {
        ProblemData data = new ProblemData(problem);
        return Plans.of(data, Validator.check(data, List.of(stays)).stays(), strategy);
    }
}
