package crossdock.internal.gateway.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.gateway.access.Denied;
import crossdock.internal.gateway.access.DriverToken;
import crossdock.internal.gateway.access.Visit;
import crossdock.internal.gateway.store.DriverLinks;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.BookingJson;
import crossdock.internal.json.EventBatch;
import crossdock.internal.json.Field;
import crossdock.internal.json.YardJson;
import crossdock.internal.live.TruckEvents;
import crossdock.internal.live.messages.Event;
import crossdock.internal.live.messages.SiteView;
import crossdock.internal.live.yard.Standing;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One truck, for whoever has its link. The link's token is the only credential here, and opens no other route. */
@Path("/api/v1/driver")
public final class DriverResource {
    private static final Duration EARLIEST_ETA = Duration.ofMinutes(5);
    private static final Duration LATEST_ETA = Duration.ofDays(7);

    /** An event's id has the usual length, and ends in so much of the link's hash. That shows whose it is to take back. */
    private static final int MARK_LENGTH = 16;

    private record Driver(DriverToken token, SiteView view, Standing standing) {
        String mark() {
            return token.sha256().substring(0, MARK_LENGTH);
        }
    }

    private final Sites sites;
    private final EventWriter writer;
    private final RoutingContext call;

    DriverResource(Sites sites, EventWriter writer, RoutingContext call) {
        this.sites = sites;
        this.writer = writer;
        this.call = call;
    }

    @GET
    @OpenToAll
    public Response truck() {
        Driver driver = driver();
        return Bodies.ok(YardJson.header(driver.view(), Instant.now())
                .<ObjectNode>setAll(YardJson.write(
                        driver.standing(), driver.view().configured().zone())));
    }

    @POST
    @OpenToAll
    @Path("/eta")
    public Response eta(byte @Nullable [] body) throws InterruptedException {
        Driver driver = onTheRoad();
        Instant arrival = BookingJson.readArrival(
                Bodies.strict(body), driver.view().configured().zone());
        Instant now = driver.view().now(Instant.now());
        if (arrival.isBefore(now.minus(EARLIEST_ETA)) || arrival.isAfter(now.plus(LATEST_ETA))) {
            throw new BadInput("arrival: must lie between now and " + LATEST_ETA.toDays() + " days from now");
        }
        return send(driver, new Event.EtaUpdated(driver.token().truckId(), arrival));
    }

    @POST
    @OpenToAll
    @Path("/arrival")
    public Response arrival() throws InterruptedException {
        Driver driver = onTheRoad();
        if (driver.view()
                .now(Instant.now())
                .plus(TruckEvents.BETWEEN_VISITS)
                .isBefore(driver.standing().truck().arrival())) {
            throw new Refused(
                    Response.Status.CONFLICT,
                    "The truck is not expected within " + TruckEvents.BETWEEN_VISITS.toHours()
                            + " hours. If it is really here, first send the present time as its ETA.");
        }
        return send(driver, new Event.TruckArrived(driver.token().truckId()));
    }

    @POST
    @OpenToAll
    @Path("/undo")
    public Response undo(byte @Nullable [] body) throws InterruptedException {
        Driver driver = driver();
        Field json = Bodies.strict(body);
        json.allowOnly("eventId");
        String eventId = json.get("eventId").id();
        if (!eventId.endsWith(driver.mark())) {
            throw json.get("eventId").fault("is not a report that was made through this link");
        }
        if (driver.standing().truck().actuals().dockedAt() != null) {
            throw new Refused(Response.Status.CONFLICT, "The truck has docked. Ask the dock to correct its times.");
        }
        return send(driver, new Event.Retracted(eventId, true));
    }

    private Response send(Driver driver, Event.Fact fact) throws InterruptedException {
        ObjectNode event =
                ChangesResource.event(driver.view().configured(), driver.view().now(Instant.now()), fact);
        String id = event.path("id").asText();
        event.put("id", id.substring(0, id.length() - MARK_LENGTH) + driver.mark());
        ObjectNode answer = writer.writeAs(
                "driver of " + driver.token().truckId(), List.of(EventBatch.entry(event)), EventWriter.USUAL_WAIT);
        return Bodies.accepted(EventWriter.unlessRejected(answer, Response.Status.CONFLICT, "Nothing has changed: "));
    }

    private Driver onTheRoad() {
        Driver driver = driver();
        if (driver.standing().truck().actuals().hasCome()) {
            throw new Refused(Response.Status.CONFLICT, "The truck is already reported to have come.");
        }
        return driver;
    }

    private Driver driver() {
        Denied unknown =
                new Denied(Denied.Reason.UNAUTHENTICATED, "This link is not valid, or no longer. Ask for a new one.");
        DriverToken token = DriverToken.parse(Visit.of(call).credential()).orElseThrow(() -> unknown);
        DriverLinks.Link link = sites.loaded()
                .driverLinks(token.siteId(), token.truckId())
                .find(token.sha256(), Instant.now())
                .orElseThrow(() -> unknown);
        SiteView view = sites.view(token.siteId());
        return sites.standings(view, truck -> truck.id().equals(token.truckId()) && link.isFor(truck)).stream()
                .map(standing -> new Driver(token, view, standing))
                .findFirst()
                .orElseThrow(() -> new Refused(
                        Response.Status.NOT_FOUND,
                        "This visit is over, or has been cancelled or moved by over "
                                + TruckEvents.BETWEEN_VISITS.toHours() + " hours."));
    }
}
