package crossdock.internal.state;

import crossdock.internal.model.live.Comparison;
import crossdock.internal.model.live.DoorPlan;
import crossdock.internal.model.live.Request;
import crossdock.internal.model.live.SiteView;

/** Where a site's results go. */
public interface Outbox {
    void send(Request request);

    void send(DoorPlan plan);

    void send(Comparison comparison);

    /** Comes after the plan that it names. */
    void send(SiteView view);
}
