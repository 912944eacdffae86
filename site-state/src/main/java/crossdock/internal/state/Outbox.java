package crossdock.internal.state;

import crossdock.internal.model.live.Comparison;
import crossdock.internal.model.live.DoorPlan;
import crossdock.internal.model.live.Request;

/** Where a site's results go. */
public interface Outbox {
    void send(Request request);

    void send(DoorPlan plan);

    void send(Comparison comparison);
}
