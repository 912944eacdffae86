package crossdock.internal.gateway.streams;

import crossdock.internal.gateway.store.DriverLinks;
import crossdock.internal.gateway.store.ReportKeys;
import crossdock.internal.gateway.store.StoredSite;
import crossdock.internal.json.Bound;
import crossdock.internal.json.Json;
import crossdock.internal.live.visits.TruckVisit;
import crossdock.internal.model.Assignment;
import java.util.Optional;

/** Changes a site's links for drivers, in its store and for every gateway alike. */
record LinkKeeper(String siteId, StoredSite site, Sender sender) {
    void add(String truckId, DriverLinks.Link link) {
        keep(truckId, of(truckId).orElse(DriverLinks.NONE).with(link));
    }

    /** Returns how many there were. */
    int revoke(String truckId) {
        int count = of(truckId).orElse(DriverLinks.NONE).links().size();
        site.driverLinks(truckId).clear();
        sender.report(ReportKeys.driverLinks(siteId, truckId), null);
        return count;
    }

    void endWith(TruckVisit finished) {
        Assignment stay = finished.stay();
        if (stay != null) {
            of(stay.truck())
                    .ifPresent(links ->
                            keep(stay.truck(), links.ended(finished.truck().appointment(), stay.end())));
        }
    }

    private Optional<DriverLinks> of(String truckId) {
        return site.driverLinks(truckId).get();
    }

    private void keep(String truckId, DriverLinks links) {
        site.driverLinks(truckId).put(links);
        sender.report(ReportKeys.driverLinks(siteId, truckId), Json.bytes(Bound.record(links)));
    }
}
