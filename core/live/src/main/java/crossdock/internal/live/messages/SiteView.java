package crossdock.internal.live.messages;

import static java.util.Objects.requireNonNull;

import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.SiteClock;
import java.time.Instant;

/**
 * A live site as its plan was last checked against it. The problem's previous plan is the published one.
 *
 * @param sequence that of the published plan
 * @param configured the site as it was sent, without the live defaults and the closures by event that the problem's has
 */
public record SiteView(long revision, long sequence, Problem problem, Site configured) {
    /** The present on the site's clock. */
    public Instant now(Instant wall) {
        Instant checked = requireNonNull(problem.present()).now();
        return configured.live().clock() == SiteClock.WALL && wall.isAfter(checked) ? wall : checked;
    }

    /** The site as it stands at this time on the wall clock. */
    public Problem at(Instant wall) {
        return Problem.running(
                problem.site(),
                problem.trucks(),
                requireNonNull(problem.present()).at(now(wall)));
    }
}
