package crossdock.internal.gateway.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.files.Import;
import crossdock.internal.files.input.Hint;
import crossdock.internal.files.input.Layout;
import crossdock.internal.files.input.Reading;
import crossdock.internal.files.out.Spreadsheets;
import crossdock.internal.files.out.Template;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.EventBatch;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.json.SiteJson;
import crossdock.internal.json.tokens.Role;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** For the board's upload alone: how a file would be read, and an example of one. */
@Path("/")
@Needs(Role.DISPATCHER)
public final class PreviewResource {
    private static final int EVENTS_SHOWN = 200;

    private final Imports imports;
    private final Sites sites;
    private final EventWriter writer;

    PreviewResource(Imports imports, Sites sites, EventWriter writer) {
        this.writer = writer;
        this.sites = sites;
        this.imports = imports;
    }

    /** It sends nothing. Faults are part of the answer, since the page shows them beside the columns that it found. */
    @POST
    @Path("/board/preview")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response preview(
            @QueryParam("site") @Nullable String siteId,
            @Context UriInfo request,
            @RestForm("file") List<FileUpload> files,
            @RestForm("loads") @Nullable FileUpload loads)
            throws InterruptedException, IOException {
        Reading reading = Imports.reading(Hint.Venue.BOARD, request);
        Import ready = new Import("", List.of(), List.of(), List.of());
        List<String> faults = List.of();
        try {
            ready = imports.read(imports.sources(files, loads), siteId, reading);
        } catch (BadInput bad) {
            faults = bad.faults();
        }
        ObjectNode json = write(reading, faults);
        json.withArray("notes").addAll(Json.texts(ready.notes()));
        json.set("skipped", Json.texts(ready.skipped()));
        addEvents(json, ready);
        return Bodies.ok(json);
    }

    static ObjectNode write(Reading reading, List<String> faults) {
        ObjectNode json = Json.object();
        json.set("errors", Json.texts(faults));
        json.set("notes", Json.texts(reading.notes()));
        json.set(
                "asked",
                Json.texts(reading.asked().stream().map(Hint::parameter).toList()));
        return json.set("tables", Json.array(reading.layouts(), PreviewResource::write));
    }

    private void addEvents(ObjectNode json, Import ready) throws InterruptedException {
        ArrayNode shown = json.putArray("events");
        List<JsonNode> announcements = new ArrayList<>();
        for (EventBatch.Entry entry : ready.events()) {
            JsonNode event = Json.parse(entry.json().getBytes(UTF_8));
            if (event.has("truck")) {
                announcements.add(event);
            }
            if (event.has("site")) {
                json.set("site", event.get("site"));
            } else if (shown.size() < EVENTS_SHOWN) {
                shown.add(event);
            }
        }
        boolean exists = !ready.siteId().isEmpty() && sites.find(ready.siteId()).isPresent();
        json.put("siteId", ready.siteId())
                .put("exists", exists)
                .put("count", ready.events().size())
                .put("trucks", announcements.size());
        if (exists) {
            json.put("tag", SiteJson.tag(sites.view(ready.siteId()).configured()));
            writer.marks(ready.siteId(), announcements).ifPresent(marks -> addMarks(json, announcements, marks));
        }
    }

    private static void addMarks(ObjectNode json, List<JsonNode> announcements, JsonNode marks) {
        ObjectNode counts = json.putObject("bookings");
        List<JsonNode> moved = new ArrayList<>();
        for (int index = 0; index < announcements.size(); index++) {
            JsonNode event = ((ObjectNode) announcements.get(index)).setAll((ObjectNode) marks.get(index));
            String booking = event.path("booking").asText();
            counts.put(booking, counts.path(booking).asInt() + 1);
            if (event.has("refusal") && json.withArray("notes").size() < EVENTS_SHOWN) {
                json.withArray("notes")
                        .add(event.at("/truck/id").asText() + " will be rejected: "
                                + event.path("refusal").asText());
            }
            if (event.has("movedFrom")) {
                JsonNode truck = event.path("truck");
                moved.add(Json.object()
                        .put("truckId", truck.path("id").asText())
                        .put("from", event.path("movedFrom").asText())
                        .put(
                                "to",
                                truck.path(truck.has("appointment") ? "appointment" : "arrival")
                                        .asText()));
            }
        }
        json.put("movedCount", moved.size())
                .set("moved", Json.array(moved.stream().limit(EVENTS_SHOWN).toList(), each -> each));
    }

    private static JsonNode write(Layout layout) {
        ObjectNode json = Json.object()
                .put("place", layout.place())
                .put("name", layout.name())
                .put("holds", layout.holds())
                .put("headerRow", layout.headerRow());
        json.set("choices", Json.texts(layout.choices()));
        return json.set(
                "headings",
                Json.array(
                        layout.headings(),
                        heading -> Json.object()
                                .put("text", heading.text())
                                .put("example", heading.example())
                                .put("readAs", heading.readAs())));
    }

    /** Only the whole one has doors and prices, which an upload would put in the place of a site's own. */
    @GET
    @Path("/board/template")
    public Response template(@QueryParam("zone") @Nullable String zoneName, @QueryParam("whole") boolean whole) {
        ZoneId zone = SiteJson.zone(Field.ofText(Objects.toString(zoneName, "UTC")));
        LocalDate day = LocalDate.now(zone).plusDays(1);
        return Bodies.download(
                "crossdock",
                "template.xlsx",
                Spreadsheets.xlsx(whole ? Template.workbook(day, zone) : Template.truckWorkbook(day, zone)));
    }
}
