package crossdock.internal.model.live;

import static java.util.Objects.requireNonNull;

import crossdock.internal.model.Present;
import crossdock.internal.model.Problem;
import crossdock.internal.model.SiteClock;
import java.time.Instant;

/**
 * A live site as its plan was last checked against it. The problem's previous plan is the published one.
 *
 * @param sequence that of the published plan
 */
public record SiteView(long revision, long sequence, Problem problem) {
    /** The site as it stands at this time on the wall clock. */
    public Problem at(Instant wall) {
        Present present = requireNonNull(problem.present());
        return problem.site().live().clock() == SiteClock.WALL && wall.isAfter(present.now())
                ? Problem.running(problem.site(), problem.trucks(), present.at(wall))
                : problem;
    }
}
