package crossdock.internal.gateway.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.gateway.history.History;
import crossdock.internal.gateway.history.HistoryCsv;
import crossdock.internal.gateway.history.HistoryJson;
import crossdock.internal.gateway.reads.RoundLog;
import crossdock.internal.json.Json;
import crossdock.internal.json.RoundJson;
import crossdock.internal.json.ViewJson;
import crossdock.internal.json.tokens.Role;
import crossdock.internal.live.messages.SiteView;
import crossdock.internal.model.Site;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Span;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.time.Instant;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How the two paths have done at a site. Each route takes the dates {@code from} and {@code until}, both included. */
@Path("/api/v1/sites")
@Needs(Role.VIEWER)
public final class ComparisonResource {
    private final Sites sites;
    private final RoundLog log;

    ComparisonResource(Sites sites, RoundLog log) {
        this.sites = sites;
        this.log = log;
    }

    @GET
    @Path("/{id}/comparison")
    public Response comparison(
            @PathParam("id") String siteId,
            @QueryParam("from") @Nullable String from,
            @QueryParam("until") @Nullable String until) {
        SiteView view = sites.view(siteId);
        ObjectNode json = ViewJson.header(view).setAll(HistoryJson.write(history(view, Dates.of(from, until))));
        return Bodies.ok(json.set(
                "recentRounds", Json.array(sites.loaded().recentRounds(siteId).toList(), RoundJson::write)));
    }

    @GET
    @Path("/{id}/comparison/days.csv")
    public Response days(
            @PathParam("id") String siteId,
            @QueryParam("from") @Nullable String from,
            @QueryParam("until") @Nullable String until)
            throws IOException {
        StringBuilder table = new StringBuilder();
        HistoryCsv.writeDays(history(sites.view(siteId), Dates.of(from, until)), table);
        return Bodies.download(siteId, "days.csv", table.toString());
    }

    @GET
    @Path("/{id}/comparison/rounds.csv")
    public Response rounds(
            @PathParam("id") String siteId,
            @QueryParam("from") @Nullable String from,
            @QueryParam("until") @Nullable String until) {
        Site site = sites.view(siteId).configured();
        Dates dates = Dates.of(from, until);
        // The topic is indexed by the wall clock, which says nothing of a replay's dates.
        Span closed = site.live().clock() == SiteClock.EVENTS
                ? new Span(Instant.EPOCH, Span.ENDLESS)
                : new Span(
                        dates.from().atStartOfDay(site.zone()).toInstant(),
                        dates.until().plusDays(1).atStartOfDay(site.zone()).toInstant());
        StreamingOutput body = bytes -> {
            Writer out = new OutputStreamWriter(bytes, UTF_8);
            HistoryCsv table = HistoryCsv.ofRounds(out);
            log.read(siteId, closed, round -> {
                if (dates.contains(
                        round.setting() == null
                                ? site.dateAt(round.closedAt())
                                : round.setting().siteTime().toLocalDate())) {
                    table.add(round);
                }
            });
            out.flush();
        };
        return Bodies.download(siteId, "rounds.csv", body);
    }

    private History history(SiteView view, Dates dates) {
        Site site = view.configured();
        return new History(
                sites.loaded().days(site.id()).stream()
                        .filter(day -> dates.contains(day.date()))
                        .toList(),
                site.dateAt(view.now(Instant.now())),
                view.problem().previous().stream()
                        .map(stay -> site.dateAt(stay.start()))
                        .collect(Collectors.toSet()),
                site.live().trialArms());
    }
}
