package crossdock.internal.live;

import crossdock.internal.live.days.DayTotals;
import crossdock.internal.live.messages.Candidate;
import crossdock.internal.live.messages.Comparison;
import crossdock.internal.live.messages.DoorPlan;
import crossdock.internal.live.messages.Request;
import crossdock.internal.live.messages.SiteView;
import crossdock.internal.live.visits.VisitNews;
import crossdock.internal.live.yard.TruckNews;
import java.util.Collection;
import java.util.List;

/** Where a site's results go. */
public interface Outbox {
    void send(Request request);

    void send(DoorPlan plan);

    /** A closed round, and its answers as they were priced here. */
    void send(Comparison comparison, Collection<Candidate> answers);

    /** Replaces the one with the same site, date and part. */
    void send(DayTotals totals);

    void send(VisitNews news);

    /** Comes after the plan that it names. */
    void send(SiteView view);

    /** The news under this plan, perhaps none. It comes only for a site whose {@link Herald} has begun. */
    default void send(DoorPlan plan, List<TruckNews> news) {}
}
