package crossdock.internal.gateway.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import crossdock.internal.gateway.access.Visit;
import crossdock.internal.gateway.reads.PublishedSites;
import crossdock.internal.gateway.reads.SiteBackup;
import crossdock.internal.gateway.store.ReportKeys;
import crossdock.internal.gateway.store.RestoredVisits;
import crossdock.internal.gateway.store.SiteKeys;
import crossdock.internal.gateway.streams.Order;
import crossdock.internal.json.BackupJson;
import crossdock.internal.json.BackupJson.Line;
import crossdock.internal.json.BackupJson.Part;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.Bound;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.json.OrderJson;
import crossdock.internal.json.tokens.Caller;
import crossdock.internal.json.tokens.Role;
import crossdock.internal.kafka.Topics;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.jspecify.annotations.Nullable;

/**
 * A site with its history, out and in. Both take an admin of all sites: a backup holds the webhooks' secrets, and what is
 * restored is taken on trust.
 */
@Path("/api/v1/sites")
@Needs(Role.ADMIN)
public final class BackupResource {
    private static final Duration FIRST_PLAN = Duration.ofSeconds(20);

    private final Sites sites;
    private final SiteBackup backup;
    private final Orders orders;
    private final KafkaWriter kafka;

    BackupResource(Sites sites, SiteBackup backup, Orders orders, KafkaWriter kafka) {
        this.sites = sites;
        this.backup = backup;
        this.orders = orders;
        this.kafka = kafka;
    }

    @GET
    @Path("/{id}/backup")
    public Response backUp(@PathParam("id") String siteId, @Context RoutingContext call) {
        Visit.of(call).require(Role.ADMIN, Caller.EVERY_SITE);
        sites.view(siteId);
        StreamingOutput body = out -> backup.read(siteId, line -> {
            out.write(Json.bytes(BackupJson.write(line)));
            out.write('\n');
        });
        return Response.ok(body, "application/x-ndjson").build();
    }

    /** Lines after the first come with the {@code restore} that the answer to those gave. */
    @POST
    @Path("/{id}/restore")
    public Response restore(
            @PathParam("id") String siteId,
            @QueryParam("restore") @Nullable String restore,
            @Context RoutingContext call,
            byte @Nullable [] body)
            throws InterruptedException {
        Visit.of(call).require(Role.ADMIN, Caller.EVERY_SITE);
        List<Line> lines = Json.parseAll(Bodies.orEmpty(body)).stream()
                .map(BackupResource::read)
                .toList();
        PublishedSites published = sites.loaded();
        long since = restore == null ? begin(siteId, lines.get(0)) : since(restore);
        List<Line> own = lines.stream()
                .filter(line -> line.part() == Part.STATE || line.part() == Part.REPORT)
                .toList();
        // This also finds out whether the restore is still under way, before any history is written.
        orders.give(
                siteId, Order.RESTORE.record().put("since", since).set("lines", Json.array(own, BackupJson::write)));
        writeHistory(siteId, since, lines);
        boolean finished = lines.get(lines.size() - 1).part() == Part.END;
        if (finished) {
            orders.give(siteId, Order.END_RESTORE.record().put("since", since));
            CatchUp.until(
                    Instant.now().plus(FIRST_PLAN),
                    () -> published.view(siteId).isPresent()
                            && published.plan(siteId).isPresent());
        }
        return Bodies.accepted(Json.record()
                .put("siteId", siteId)
                .put("restore", Long.toString(since))
                .put("finished", finished));
    }

    private static Line read(Json.Located located) {
        try {
            Line line = BackupJson.read(Field.ofRecord(located.value()));
            if (line.part() == Part.STATE) {
                SiteKeys.check(line.kind(), line.value());
            } else if (line.part() == Part.REPORT && !ReportKeys.BACKED_UP.contains(line.kind())) {
                throw new BadInput("kind: " + Field.quoted(line.kind()) + " is not a report that this release knows");
            } else if (line.part() == Part.VISIT) {
                dateOf(line);
            }
            return line;
        } catch (BadInput bad) {
            throw bad.within("line " + located.line());
        }
    }

    private long begin(String siteId, Line first) throws InterruptedException {
        if (first.part() != Part.HEAD) {
            throw new BadInput("line 1: a backup begins with its head. Later lines need the parameter \"restore\"");
        }
        OrderJson.checkId("line 1: the site", requireNonNull(first.value()), siteId);
        return orders.give(siteId, Order.BEGIN_RESTORE.record()).path("since").asLong();
    }

    private static long since(String restore) {
        if (!restore.matches("[0-9]{1,15}")) {
            throw new BadInput("restore: must be that of the answer to the first lines");
        }
        return Long.parseLong(restore);
    }

    /** The records get the time of now, or their topics would be out of order, and Kafka might delete them at once. */
    private void writeHistory(String siteId, long since, List<Line> lines) throws InterruptedException {
        List<Line> history = lines.stream()
                .filter(line -> SiteBackup.HISTORY.containsKey(line.part()))
                .toList();
        long timestamp = Math.max(since + 1, Instant.now().toEpochMilli());
        List<RecordMetadata> places = kafka.send(
                history.size(),
                index -> new ProducerRecord<>(
                        SiteBackup.HISTORY.get(history.get(index).part()),
                        null,
                        timestamp,
                        siteId,
                        history.get(index).value()));
        Map<LocalDate, RestoredVisits> days = new TreeMap<>();
        for (int index = 0; index < history.size(); index++) {
            if (history.get(index).part() == Part.VISIT) {
                LocalDate date = dateOf(history.get(index));
                long offset = places.get(index).offset();
                days.merge(
                        date,
                        new RestoredVisits(date, offset, offset + 1),
                        (first, last) -> new RestoredVisits(date, first.from(), last.until()));
            }
        }
        List<RestoredVisits> stretches = List.copyOf(days.values());
        kafka.send(stretches.size(), index -> {
            RestoredVisits day = stretches.get(index);
            return new ProducerRecord<>(
                    Topics.REPORTS,
                    ReportKeys.restoredVisits(siteId) + day.from(),
                    Bound.record(day).toString());
        });
    }

    private static LocalDate dateOf(Line visit) {
        try {
            return LocalDate.parse(Json.peek(requireNonNull(visit.value()).getBytes(UTF_8), "date")
                    .orElse(""));
        } catch (DateTimeParseException undated) {
            throw new BadInput("value: a visit must have a date");
        }
    }
}
