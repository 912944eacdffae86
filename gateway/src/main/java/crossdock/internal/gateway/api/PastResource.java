package crossdock.internal.gateway.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.gateway.reads.SiteVisits;
import crossdock.internal.gateway.reads.VisitLog;
import crossdock.internal.gateway.results.Results;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.json.ViewJson;
import crossdock.internal.json.VisitJson;
import crossdock.internal.json.tokens.Role;
import crossdock.internal.live.messages.SiteView;
import crossdock.internal.model.Truck;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.text.Normalizer;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What has happened at a site: each visit, and what they add up to. */
@Path("/api/v1/sites")
@Needs(Role.VIEWER)
public final class PastResource {
    private static final int USUAL_DAYS = 30;
    private static final int VISITS_PER_PAGE = 200;
    private static final int DETAINED_IN_JSON = 200;
    private static final int ROWS_PER_SHEET = 10_000;

    private final Sites sites;
    private final VisitLog log;
    private final Imports memory;

    PastResource(Sites sites, VisitLog log, Imports memory) {
        this.sites = sites;
        this.log = log;
        this.memory = memory;
    }

    @GET
    @Path("/{id}/trucks/{truck}")
    public Response story(
            @PathParam("id") String siteId,
            @PathParam("truck") String truckId,
            @QueryParam("from") @Nullable String from,
            @QueryParam("until") @Nullable String until)
            throws InterruptedException {
        SiteView view = sites.view(siteId);
        SiteVisits.Page page = new SiteVisits(log, view)
                .search(Dates.of(from, until)::contains, truckId, visit -> true, VISITS_PER_PAGE);
        if (page.visits().isEmpty() && page.next() == null) {
            throw new Refused(
                    Response.Status.NOT_FOUND,
                    "Site " + Field.quoted(siteId) + " has no visit of a truck " + Field.quoted(truckId) + ".");
        }
        return Bodies.ok(write(view, page));
    }

    @GET
    @Path("/{id}/visits")
    public Response visits(
            @PathParam("id") String siteId,
            @QueryParam("from") @Nullable String from,
            @QueryParam("until") @Nullable String until,
            @QueryParam("search") @Nullable String search)
            throws InterruptedException {
        SiteView view = sites.view(siteId);
        List<String> words = List.of(plain(Objects.toString(search, "")).strip().split("\\s+", -1));
        return Bodies.ok(write(
                view,
                new SiteVisits(log, view)
                        .search(
                                Dates.of(from, until)::contains,
                                null,
                                visit -> words.stream().allMatch(textOf(visit.truck())::contains),
                                VISITS_PER_PAGE)));
    }

    private static String textOf(Truck truck) {
        return plain(Stream.of(
                        Stream.of(truck.id(), truck.carrier(), truck.reference()),
                        truck.haul().destinations().stream(),
                        truck.freight().keySet().stream())
                .flatMap(texts -> texts)
                .filter(Objects::nonNull)
                .collect(Collectors.joining("\n")));
    }

    /** Without capitals and accents. */
    private static String plain(String text) {
        return Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "");
    }

    private static ObjectNode write(SiteView view, SiteVisits.Page page) {
        return ViewJson.header(view)
                .put("next", page.next() == null ? null : page.next().toString())
                .set(
                        "visits",
                        Json.array(
                                page.visits(),
                                visit ->
                                        VisitJson.write(visit, view.configured().zone())));
    }

    @GET
    @Path("/{id}/results")
    public Response results(
            @PathParam("id") String siteId,
            @QueryParam("from") @Nullable String from,
            @QueryParam("until") @Nullable String until)
            throws InterruptedException {
        SiteView view = sites.view(siteId);
        Dates dates = recent(view, from, until);
        return Bodies.ok(ViewJson.header(view)
                .put("from", dates.from().toString())
                .put("until", dates.until().toString())
                .<ObjectNode>setAll(results(view, dates, DETAINED_IN_JSON, 0).write()));
    }

    @GET
    @Path("/{id}/results.xlsx")
    public Response workbook(
            @PathParam("id") String siteId,
            @QueryParam("from") @Nullable String from,
            @QueryParam("until") @Nullable String until)
            throws InterruptedException {
        SiteView view = sites.view(siteId);
        Results results = results(view, recent(view, from, until), ROWS_PER_SHEET, ROWS_PER_SHEET);
        return Bodies.download(siteId, "results.xlsx", memory.inTurn(results::workbook));
    }

    private static Dates recent(SiteView view, @Nullable String from, @Nullable String until) {
        return Dates.recent(from, until, view.configured().dateAt(view.now(Instant.now())), USUAL_DAYS);
    }

    private Results results(SiteView view, Dates dates, int mostDetained, int mostVisits) throws InterruptedException {
        Results results = new Results(view.configured(), view.now(Instant.now()), mostDetained, mostVisits);
        new SiteVisits(log, view).read(dates::contains, null, (date, visits) -> visits.forEach(results::add));
        sites.loaded().days(view.configured().id()).forEach(results::add);
        return results;
    }
}
