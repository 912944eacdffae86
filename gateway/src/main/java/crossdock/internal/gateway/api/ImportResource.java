package crossdock.internal.gateway.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.files.Import;
import crossdock.internal.files.Sources;
import crossdock.internal.files.input.Hint;
import crossdock.internal.files.input.Reading;
import crossdock.internal.files.input.Upload;
import crossdock.internal.json.EventBatch;
import crossdock.internal.json.Json;
import crossdock.internal.json.tokens.Role;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** Takes a problem, a table of trucks or EDI. If the file has any fault, nothing is sent. */
@Path("/api/v1/sites")
@Needs(Role.DISPATCHER)
public final class ImportResource {
    private final Imports imports;
    private final EventWriter writer;
    private final Sites sites;
    private final ChoiceKeeper keeper;
    private final HttpHeaders headers;

    ImportResource(Imports imports, EventWriter writer, Sites sites, ChoiceKeeper keeper, HttpHeaders headers) {
        this.sites = sites;
        this.keeper = keeper;
        this.headers = headers;
        this.imports = imports;
        this.writer = writer;
    }

    @POST
    @Path("/{id}/import")
    public Response ofBody(@PathParam("id") String siteId, @Context UriInfo request, byte @Nullable [] body)
            throws InterruptedException {
        return send(new Sources(new Upload("", Bodies.orEmpty(body)), null, null), siteId, request);
    }

    @POST
    @Path("/{id}/import")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response ofForm(
            @PathParam("id") String siteId,
            @Context UriInfo request,
            @RestForm("file") List<FileUpload> files,
            @RestForm("loads") @Nullable FileUpload loads)
            throws InterruptedException, IOException {
        return send(imports.sources(files, loads), siteId, request);
    }

    private Response send(Sources sources, String siteId, UriInfo request) throws InterruptedException {
        return sources.format() == Upload.Format.EDI
                ? EdiTurns.take(siteId, () -> readAndWrite(sources, siteId, request))
                : readAndWrite(sources, siteId, request);
    }

    private Response readAndWrite(Sources sources, String siteId, UriInfo request) throws InterruptedException {
        Reading reading = Imports.reading(Hint.Venue.ROUTE, request);
        Import ready = imports.read(sources, siteId, reading);
        ObjectNode answer = writer.write(
                ready.events().stream().map(this::conditional).toList(), EdiTurns.patience(sources, ready));
        if (reading.learned().isPresent()) {
            try {
                keeper.keep(siteId, reading.learned().get());
            } catch (Refused refused) {
                reading.note("The choices were not kept after all. Give them again with the next file");
            }
        }
        answer.set("notes", Json.texts(reading.notes()).addAll(Json.texts(ready.notes())));
        return Bodies.accepted(answer.set("skipped", Json.texts(ready.skipped())));
    }

    private EventBatch.Entry conditional(EventBatch.Entry entry) {
        if (!entry.configuresSite() || !Preconditions.areIn(headers)) {
            return entry;
        }
        ObjectNode event = (ObjectNode) Json.parse(entry.json().getBytes(UTF_8));
        return EventBatch.entry(Preconditions.put(event, headers, sites.loaded().view(entry.siteId())));
    }
}
