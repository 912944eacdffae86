package crossdock.internal.gateway.api;

import crossdock.internal.gateway.access.Denied;
import crossdock.internal.gateway.access.Visit;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.Field;
import crossdock.internal.live.messages.SiteView;
import crossdock.internal.model.Truck;
import crossdock.internal.planning.slots.CarrierSlots;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;

/** Keeps a carrier to its own trucks. */
@Singleton
final class Carriers {
    private final RoutingContext call;

    Carriers(RoutingContext call) {
        this.call = call;
    }

    /** Null unless the caller is a carrier. */
    @Nullable
    String calling() {
        return Visit.of(call).signedIn().carrier();
    }

    /** The caller, or the carrier for which a dispatcher acts. */
    String acting(@Nullable String named) {
        String own = calling();
        if (own != null && named != null && !own.equalsIgnoreCase(named)) {
            throw new Denied(Denied.Reason.FORBIDDEN, "This token is for the carrier " + Field.quoted(own) + " alone.");
        }
        if (own != null) {
            return own;
        }
        if (named == null) {
            throw new BadInput("carrier: is missing. Anyone but a carrier must say for which one it acts");
        }
        try {
            return Field.ofText(named).id();
        } catch (BadInput bad) {
            throw bad.within("carrier");
        }
    }

    /** @param carrier null for a truck of any */
    static Truck truck(SiteView view, String truckId, @Nullable String carrier) {
        return view.problem().trucks().stream()
                .filter(truck -> truck.id().equals(truckId) && (carrier == null || CarrierSlots.isOwn(truck, carrier)))
                .findFirst()
                .orElseThrow(() ->
                        new Refused(Response.Status.NOT_FOUND, "There is no booking " + Field.quoted(truckId) + "."));
    }
}
