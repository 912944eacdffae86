package crossdock.internal.gateway.api;

import crossdock.internal.board.BoardFiles;
import crossdock.internal.board.Pages;
import crossdock.internal.generators.SampleDay;
import crossdock.internal.http.BrowserGuard;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.json.PricesJson;
import crossdock.internal.json.ProblemJson;
import crossdock.internal.json.SiteJson;
import crossdock.internal.json.tokens.Role;
import crossdock.internal.model.Grid;
import crossdock.internal.model.Prices;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/** The page. What lies under {@code /board} is for it alone, and no part of the public routes. */
@Path("/")
public final class BoardResource {
    private final Sites sites;

    BoardResource(Sites sites) {
        this.sites = sites;
    }

    @GET
    @OpenToAll
    public Response page() {
        Pages.Page page = Pages.live();
        return file(page.html(), "text/html;charset=utf-8")
                .header(BrowserGuard.POLICY, page.policy() + BrowserGuard.NO_FRAMES)
                .build();
    }

    @GET
    @Path("/board/{name}")
    @OpenToAll
    public Response asset(@PathParam("name") String name) {
        return file(BoardFiles.find(name).orElseThrow(NotFoundException::new), Pages.mediaType(name))
                .build();
    }

    @GET
    @Path("/board/sites")
    @Needs(value = Role.VIEWER, orCarrier = true)
    public Response siteIds() {
        return Bodies.ok(Json.texts(sites.reached()));
    }

    /** What the form for a new site is filled with. */
    @GET
    @Path("/board/starter-prices")
    @Needs(Role.ADMIN)
    public Response starterPrices() {
        return Bodies.ok(PricesJson.write(Prices.STARTER));
    }

    /** A problem file for a made-up hub, whose day begins with the next period. The page imports it. */
    @POST
    @Path("/board/sample")
    @Needs(Role.ADMIN)
    public Response sample(byte @Nullable [] body) {
        Field wish = Bodies.strict(body);

        Grid quarters = new Grid(Instant.EPOCH, 15);
        ZonedDateTime start =
                quarters.instant(quarters.ceil(Instant.now())).atZone(SiteJson.zone(wish.get("timeZone")));
        return Bodies.ok(ProblemJson.write(SampleDay.of(wish.get("id").id(), start)));
    }

    private static Response.ResponseBuilder file(String text, String type) {
        return Response.ok(text, type).header(HttpHeaders.CACHE_CONTROL, "no-cache");
    }
}
