package crossdock.internal.gateway.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.json.BookingJson;
import crossdock.internal.json.EventJson;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.json.YardJson;
import crossdock.internal.json.tokens.Role;
import crossdock.internal.live.messages.Event;
import crossdock.internal.live.messages.SiteView;
import crossdock.internal.model.Site;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Truck;
import crossdock.internal.planning.slots.CarrierSlots;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A carrier's own trucks. Nothing here names another truck or a price, and another carrier's truck is one that is not there. */
@Path("/api/v1/sites")
@Needs(value = Role.DISPATCHER, orCarrier = true)
public final class BookingsResource {
    private final Sites sites;
    private final EventWriter writer;
    private final Carriers carriers;

    BookingsResource(Sites sites, EventWriter writer, Carriers carriers) {
        this.sites = sites;
        this.writer = writer;
        this.carriers = carriers;
    }

    @GET
    @Path("/{id}/bookings")
    public Response list(@PathParam("id") String siteId, @QueryParam("carrier") @Nullable String named) {
        String carrier = carriers.acting(named);
        SiteView view = sites.view(siteId);
        return Bodies.ok(YardJson.write(
                view, Instant.now(), sites.standings(view, truck -> CarrierSlots.isOwn(truck, carrier))));
    }

    @POST
    @Path("/{id}/booking-slots")
    public Response slots(
            @PathParam("id") String siteId, @QueryParam("carrier") @Nullable String named, byte @Nullable [] body) {
        String carrier = carriers.acting(named);
        SiteView view = sites.view(siteId);
        Instant wall = Instant.now();
        ZoneId zone = view.configured().zone();
        Field json = Bodies.strict(body);
        Field booked = json.get("truckId");
        Truck truck =
                booked.isPresent() ? movable(view, booked.id(), carrier) : BookingJson.readTruck(json, carrier, zone);
        Instant from = booked.isPresent() ? BookingJson.readArrival(json, zone, "truckId") : truck.arrival();
        return Bodies.ok(YardJson.header(view, wall)
                .set("slots", BookingJson.writeSlots(CarrierSlots.offer(view.at(wall), truck, from), zone)));
    }

    @POST
    @Path("/{id}/bookings")
    public Response book(
            @PathParam("id") String siteId, @QueryParam("carrier") @Nullable String named, byte @Nullable [] body)
            throws InterruptedException {
        String carrier = carriers.acting(named);
        SiteView view = sites.view(siteId);
        Truck truck = BookingJson.readTruck(
                Bodies.strict(body), carrier, view.configured().zone());
        Truck known = view.problem().trucks().stream()
                .filter(each -> each.id().equals(truck.id()))
                .findFirst()
                .orElse(null);
        if (known != null && !isSameBooking(known, truck)) {
            throw new Refused(
                    Response.Status.CONFLICT,
                    "This was booked as " + truck.id()
                            + ", and has been moved or differs. Cancel that, or give another reference.");
        }
        if (known != null) {
            // To announce it again would undo what the dock has done with it since.
            ObjectNode answer = Json.object().put("accepted", 0).put("truckId", truck.id());
            answer.putArray("outcomes");
            return Bodies.accepted(answer);
        }
        return send(view, carrier, new Event.TruckAnnounced(CarrierSlots.bookedFor(truck, truck.arrival())));
    }

    private static boolean isSameBooking(Truck known, Truck asked) {
        return known.appointment().equals(asked.appointment())
                && known.units() == asked.units()
                && known.requires().equals(asked.requires())
                && known.attributes().equals(asked.attributes())
                && (asked.handlingMinutes() == null || asked.handlingMinutes().equals(known.handlingMinutes()));
    }

    @PUT
    @Path("/{id}/bookings/{truck}")
    public Response move(
            @PathParam("id") String siteId,
            @PathParam("truck") String truckId,
            @QueryParam("carrier") @Nullable String named,
            byte @Nullable [] body)
            throws InterruptedException {
        String carrier = carriers.acting(named);
        SiteView view = sites.view(siteId);
        Truck truck = movable(view, truckId, carrier);
        Instant start =
                BookingJson.readArrival(Bodies.strict(body), view.configured().zone());
        return send(view, carrier, new Event.TruckAnnounced(CarrierSlots.bookedFor(truck, start)));
    }

    @DELETE
    @Path("/{id}/bookings/{truck}")
    public Response cancel(
            @PathParam("id") String siteId,
            @PathParam("truck") String truckId,
            @QueryParam("carrier") @Nullable String named)
            throws InterruptedException {
        String carrier = carriers.acting(named);
        SiteView view = sites.view(siteId);
        return send(
                view,
                carrier,
                new Event.TruckCancelled(Carriers.truck(view, truckId, carrier).id()));
    }

    private static Truck movable(SiteView view, String truckId, String carrier) {
        Truck truck = Carriers.truck(view, truckId, carrier);
        CarrierSlots.whyFixed(view.at(Instant.now()), truck, false).ifPresent(reason -> {
            throw new Refused(Response.Status.CONFLICT, "Ask the dock to move it: " + reason + ".");
        });
        return truck;
    }

    /** The site judges the truck's owner and its slot again, so that of two carriers who want one slot, one is told. */
    private Response send(SiteView view, String carrier, Event.AboutTruck fact) throws InterruptedException {
        Site site = view.configured();
        Instant now = view.now(Instant.now());
        List<ObjectNode> events = new ArrayList<>();
        events.add(ChangesResource.event(site, now, fact).put(EventJson.IF_CARRIER, carrier));
        if (fact instanceof Event.TruckCancelled && site.live().clock() == SiteClock.EVENTS) {
            // At one instant a cancellation outranks a booking, so a clock that stands still would let nobody book
            // again.
            events.add(ChangesResource.event(site, now.plusMillis(1), new Event.ClockAdvanced()));
        }
        ObjectNode answer = writer.writeUnless(events, Response.Status.CONFLICT, "Nothing has changed: ");
        return Bodies.accepted(answer.put("truckId", fact.truckId()));
    }
}
