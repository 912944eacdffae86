package crossdock.internal.gateway.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.board.Pages;
import crossdock.internal.files.Offline;
import crossdock.internal.files.Sources;
import crossdock.internal.files.input.Hint;
import crossdock.internal.files.input.Reading;
import crossdock.internal.gateway.reads.Findings;
import crossdock.internal.gateway.reads.SiteVisits;
import crossdock.internal.gateway.reads.VisitLog;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.Bound;
import crossdock.internal.json.Field;
import crossdock.internal.json.Finding;
import crossdock.internal.json.Json;
import crossdock.internal.json.StudyJson;
import crossdock.internal.json.tokens.Role;
import crossdock.internal.kafka.Topics;
import crossdock.internal.live.messages.SiteView;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.studies.Study;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** For the board alone: reviews and what-ifs. They are worked out on a copy, by the integrated service, and send the site no event. */
@Path("/board/studies")
@Needs(Role.VIEWER)
public final class StudyResource {
    private static final int MOST_TRUCKS = 5_000;
    private static final int USUAL_DAYS = 7;

    private enum Source {
        FILE,
        RECORDED,
        BOOKED
    }

    private final Sites sites;
    private final Imports imports;
    private final VisitLog log;
    private final KafkaWriter writer;
    private final Findings findings;

    StudyResource(Sites sites, Imports imports, VisitLog log, KafkaWriter writer, Findings findings) {
        this.sites = sites;
        this.imports = imports;
        this.log = log;
        this.writer = writer;
        this.findings = findings;
    }

    /** Faults are part of the answer, since the page shows them beside the columns that it found. */
    @POST
    @Path("/{id}")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response start(
            @PathParam("id") String siteId,
            @Context UriInfo request,
            @RestForm("question") @Nullable String text,
            @RestForm("file") List<FileUpload> files)
            throws InterruptedException, IOException {
        SiteView view = sites.view(siteId);
        JsonNode question = Json.parse(Objects.toString(text, "").getBytes(UTF_8));
        Reading reading = Imports.reading(Hint.Venue.BOARD, request);
        try {
            Problem days = days(view, Field.ofFile(question), files, reading);
            SiteDays.checkSize(days.trucks(), MOST_TRUCKS);
            StudyJson.checked(StudyJson.read(Field.ofFile(question), days));
            Finding waiting = new Finding(
                    siteId, UUID.randomUUID().toString(), Finding.State.WAITING, "Waiting for a solver", 0, null);
            writer.send(Topics.FINDINGS, siteId, Bound.record(waiting));
            writer.send(
                    Topics.STUDIES, siteId, order(siteId, waiting.studyId()).setAll(StudyJson.write(question, days)));
            return Bodies.ok(PreviewResource.write(reading, List.of()).put("studyId", waiting.studyId()));
        } catch (BadInput bad) {
            return Bodies.ok(PreviewResource.write(reading, bad.faults()));
        }
    }

    private Problem days(SiteView view, Field question, List<FileUpload> files, Reading reading)
            throws InterruptedException, IOException {
        String from = question.get("from").orNull(Field::text);
        String until = question.get("until").orNull(Field::text);
        Site site = view.configured();
        return switch (question.get("source").choice(Source.class)) {
            case BOOKED -> SiteDays.booked(view);
            case RECORDED ->
                SiteDays.recorded(
                        view,
                        new SiteVisits(log, view),
                        Dates.recent(from, until, site.dateAt(view.now(Instant.now())), USUAL_DAYS),
                        MOST_TRUCKS);
            case FILE -> {
                Sources sources = imports.sources(files, null);
                Dates dates = Dates.of(from, until);
                yield Study.within(
                        imports.inTurn(() -> Offline.days(sources, site, reading)), dates.from(), dates.until());
            }
        };
    }

    /** Without a question, it stops the study. */
    private static ObjectNode order(String siteId, String studyId) {
        return Json.record().put("siteId", siteId).put("studyId", studyId);
    }

    @GET
    @Path("/{id}/{study}")
    public Response finding(@PathParam("id") String siteId, @PathParam("study") String studyId) {
        return Bodies.ok(Bound.record(find(siteId, studyId)));
    }

    @GET
    @Path("/{id}/{study}/report.html")
    public Response report(@PathParam("id") String siteId, @PathParam("study") String studyId) {
        JsonNode answer = find(siteId, studyId).answer();
        if (answer == null || answer.isNull()) {
            throw new Refused(Response.Status.NOT_FOUND, "This study has no answer.");
        }
        return Bodies.download(siteId, "report.html", Pages.study(answer));
    }

    @DELETE
    @Path("/{id}/{study}")
    public Response stop(@PathParam("id") String siteId, @PathParam("study") String studyId)
            throws InterruptedException {
        writer.send(Topics.STUDIES, siteId, order(siteId, find(siteId, studyId).studyId()));
        return Bodies.accepted(Json.object());
    }

    private Finding find(String siteId, String studyId) {
        return findings.of(siteId, studyId)
                .orElseThrow(() ->
                        new Refused(Response.Status.NOT_FOUND, "There is no such study. One is kept for an hour."));
    }
}
