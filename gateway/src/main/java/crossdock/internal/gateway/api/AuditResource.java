package crossdock.internal.gateway.api;

import crossdock.internal.gateway.reads.AuditLog;
import crossdock.internal.json.AuditJson;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.Json;
import crossdock.internal.json.tokens.Role;
import crossdock.internal.live.messages.Event;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;

/** Who changed what. */
@Path("/api/v1/sites")
public final class AuditResource {
    private final Sites sites;
    private final AuditLog log;

    AuditResource(Sites sites, AuditLog log) {
        this.sites = sites;
        this.log = log;
    }

    @GET
    @Needs(Role.VIEWER)
    @Path("/{id}/audit")
    public Response changes(
            @PathParam("id") String siteId,
            @QueryParam("truck") @Nullable String truckId,
            @QueryParam("type") @Nullable String type,
            @QueryParam("before") @Nullable String before) {
        if (before != null && !before.matches("[0-9]{1,18}")) {
            throw new BadInput("before: must be the \"next\" of an earlier answer");
        }
        if (type != null && !Event.TYPES.containsValue(type)) {
            throw new BadInput("type: must be the type of an event, such as crew-changed");
        }
        sites.loaded();
        AuditLog.Page page = log.read(
                siteId,
                record -> (truckId == null || AuditJson.isAbout(record, truckId))
                        && (type == null || AuditJson.isOfType(record, type)),
                before == null ? Long.MAX_VALUE : Long.parseLong(before));
        return Bodies.ok(Json.record()
                .put("siteId", siteId)
                .put("next", page.next())
                .set("changes", Json.array(page.changes(), each -> each)));
    }
}
