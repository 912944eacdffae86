package crossdock.internal.state;

import crossdock.internal.model.history.Tally;
import crossdock.internal.model.live.Candidate;
import crossdock.internal.model.live.Comparison;
import crossdock.internal.model.live.DoorPlan;
import crossdock.internal.model.live.Request;
import crossdock.internal.model.live.SiteView;
import java.util.Collection;

/** Where a site's results go. */
public interface Outbox {
    void send(Request request);

    void send(DoorPlan plan);

    /** A closed round, and its answers as they were priced here. */
    void send(Comparison comparison, Collection<Candidate> answers);

    /** Replaces the one with the same site, date and part. */
    void send(Tally tally);

    /** Comes after the plan that it names. */
    void send(SiteView view);
}
