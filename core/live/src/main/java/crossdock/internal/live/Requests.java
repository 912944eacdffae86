package crossdock.internal.live;

import crossdock.internal.live.messages.Request;
import crossdock.internal.live.messages.RoundId;
import crossdock.internal.live.messages.Standby;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.planning.Repair;
import crossdock.internal.planning.report.Plans;
import java.time.Duration;
import java.time.Instant;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Puts a site to the solvers as it stands. */
final class Requests {
    private Requests() {}

    /** @param allowed how long the solvers may take, which is longer than the budget if the request may have to wait */
    static Request of(SiteStore store, RoundId round, Duration budget, Duration allowed, Instant wall) {
        Situation situation = new Situation(store, wall);
        Problem problem = situation.problem();
        Strategy inForce = store.planned().get().map(SiteStore.Planned::path).orElse(null);
        // A path that had to pay for leaving the stays of fcfs would begin its day with that handicap.
        boolean afresh = inForce == Strategy.FCFS;
        return new Request(
                round,
                budget,
                Request.deadline(wall, allowed, problem),
                problem,
                inForce == null || afresh ? null : standby(store, problem, inForce),
                afresh
                        ? problem.previous().stream()
                                .map(Assignment::truck)
                                .collect(Collectors.toCollection(TreeSet::new))
                        : situation.provisional());
    }

    /** A path that has no plan of its own starts from first come, first served. */
    private static Standby standby(SiteStore store, Problem problem, Strategy inForce) {
        return store.standby().get().filter(own -> own.path() != inForce).orElseGet(() -> {
            ProblemData data = new ProblemData(problem);
            Standby fresh = new Standby(inForce.otherPath(), Plans.assignments(data, Repair.fcfs(data)));
            store.standby().put(fresh);
            return fresh;
        });
    }
}
