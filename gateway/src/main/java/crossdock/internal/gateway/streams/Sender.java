package crossdock.internal.gateway.streams;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.gateway.metrics.GatewayMetrics;
import crossdock.internal.gateway.store.Decoded;
import crossdock.internal.gateway.store.Input;
import crossdock.internal.gateway.store.PlanRecord;
import crossdock.internal.gateway.store.ReportKeys;
import crossdock.internal.gateway.store.StoredSite;
import crossdock.internal.gateway.webhooks.WebhookClient;
import crossdock.internal.json.AuditJson;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.Bound;
import crossdock.internal.json.DoorPlanJson;
import crossdock.internal.json.Json;
import crossdock.internal.json.RejectionJson;
import crossdock.internal.json.RoundJson;
import crossdock.internal.json.ViewJson;
import crossdock.internal.json.VisitJson;
import crossdock.internal.json.YardJson;
import crossdock.internal.kafka.Topics;
import crossdock.internal.live.LiveSite;
import crossdock.internal.live.Outbox;
import crossdock.internal.live.Refusal;
import crossdock.internal.live.days.DayTotals;
import crossdock.internal.live.messages.Candidate;
import crossdock.internal.live.messages.Comparison;
import crossdock.internal.live.messages.DoorPlan;
import crossdock.internal.live.messages.Event;
import crossdock.internal.live.messages.Request;
import crossdock.internal.live.messages.SiteView;
import crossdock.internal.live.visits.VisitNews;
import crossdock.internal.live.yard.TruckNews;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.LongSupplier;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Sends a processor's results to their topics, stamped with the wall clock and free of the input's headers. */
final class Sender implements Outbox {
    private static final Logger LOG = Logger.getLogger(Sender.class);
    private static final Set<Class<?>> BULK =
            Set.of(Event.TruckAnnounced.class, Event.EtaUpdated.class, Event.ClockAdvanced.class);

    private static final int NEWS_PER_RECORD = 200;

    /** What a receipt may take to reach its sender. */
    private static final Duration WAY_BACK = Duration.ofSeconds(2);

    private final ProcessorContext<String, Routed> context;
    private final GatewayMetrics metrics;
    private final CandidateReports candidates;
    private final LongSupplier revision;
    private boolean published;

    Sender(ProcessorContext<String, Routed> context, GatewayMetrics metrics, CandidateReports candidates) {
        this(context, metrics, candidates, () -> 0);
    }

    private Sender(
            ProcessorContext<String, Routed> context,
            GatewayMetrics metrics,
            CandidateReports candidates,
            LongSupplier revision) {
        this.candidates = candidates;
        this.context = context;
        this.metrics = metrics;
        this.revision = revision;
    }

    /** Its receipts name the revision that their record was judged by, which reads have to reach before the sender is told. */
    Sender judgingBy(LiveSite site) {
        return new Sender(context, metrics, candidates, () -> site.zone() == null ? 0 : site.revision());
    }

    Instant wall() {
        return Instant.ofEpochMilli(context.currentSystemTimeMs());
    }

    @Override
    public void send(Request request) {
        forward(Topics.REQUESTS, request.round().siteId(), Json.bytes(RoundJson.write(request)));
    }

    @Override
    public void send(DoorPlan plan) {
        forward(Topics.DOOR_PLANS, plan.plan().site(), PlanRecord.of(plan));
        metrics.site(plan.plan().site()).published(plan.plan().strategy());
        published = true;
    }

    @Override
    public void send(DoorPlan plan, List<TruckNews> news) {
        for (int first = 0; first < news.size(); first += NEWS_PER_RECORD) {
            JsonNode order = Order.DELIVER
                    .record()
                    .set(
                            "messages",
                            Json.array(
                                    news.subList(first, Math.min(news.size(), first + NEWS_PER_RECORD)),
                                    each -> Bound.write(WebhookClient.message(
                                            each.truck(), each.kind().type(), YardJson.write(each, plan), wall()))));
            context.forward(new Record<>(
                    plan.plan().site(),
                    new Routed(GatewayTopology.inbox(context.applicationId()), Json.bytes(order)),
                    context.currentSystemTimeMs(),
                    Origin.ofOwn(Origin.ORDER, wall(), null).headers()));
        }
    }

    /** Of a site that is being deleted. */
    void sendLast(DoorPlan empty) {
        forward(Topics.DOOR_PLANS, empty.plan().site(), Json.bytes(DoorPlanJson.writeLast(empty, wall())));
    }

    /** Takes a site's view from its readers. */
    void withdraw(String siteId) {
        forward(Topics.VIEWS, siteId, null);
        candidates.forget(siteId);
    }

    /** @param value null to delete the report */
    void report(String key, byte @Nullable [] value) {
        forward(Topics.REPORTS, key, value);
    }

    boolean hasPublished() {
        return published;
    }

    @Override
    public void send(Comparison comparison, Collection<Candidate> answers) {
        String siteId = comparison.round().siteId();
        byte[] record = Json.bytes(RoundJson.write(comparison));
        forward(Topics.COMPARISONS, siteId, record);
        report(ReportKeys.round(siteId, comparison.round().number()), record);
        report(ReportKeys.lastRound(siteId), record);
        answers.forEach(answer -> candidates.write(answer, this::report));
        metrics.site(siteId).compared(comparison);
    }

    @Override
    public void send(DayTotals totals) {
        report(ReportKeys.day(totals), Json.bytes(Bound.record(totals)));
    }

    @Override
    public void send(VisitNews news) {
        String siteId = news.day().siteId();
        VisitJson.records(news).forEach(record -> forward(Topics.VISITS, siteId, Json.bytes(record)));
        report(ReportKeys.visitDay(news.day()), Json.bytes(Bound.record(news.day())));
        StoredSite site = new StoredSite(context.getStateStore(GatewayTopology.SITES), new Decoded(), siteId, wall());
        news.visits().forEach(new LinkKeeper(siteId, site, this)::endWith);
    }

    @Override
    public void send(SiteView view) {
        forward(Topics.VIEWS, view.problem().site().id(), Json.bytes(ViewJson.write(view)));
        metrics.site(view.problem().site().id()).repaired(view.revision(), wall());
    }

    /** Records who made a change. A TMS's bookings and ETAs have no sender, and would double the work of taking them in. */
    void audit(Event event, @Nullable Event earlier, ZoneId zone, Input input) {
        if (input.by() != null || !BULK.contains(event.fact().getClass())) {
            forward(
                    Topics.AUDIT,
                    event.siteId(),
                    AuditJson.write(event, earlier, zone, input.by(), input.source(), wall()));
        }
    }

    /** Does the work for a record, and rejects the record if that fails. Only Kafka's own failures get through. */
    void guarded(@Nullable String siteId, Input input, Runnable work) {
        try {
            work.run();
        } catch (BadInput unusable) {
            reject(siteId, input, requireNonNull(unusable.getMessage()));
        } catch (Refusal refusal) {
            // To lose a race is no fault, and needs no record if the loser is there to be told.
            if (refusal.isConflict()
                    && Ticket.parse(input.ticket())
                            .filter(ticket -> wall().plus(WAY_BACK).isBefore(ticket.until()))
                            .isPresent()) {
                refuse(siteId, input, requireNonNull(refusal.getMessage()));
            } else {
                reject(siteId, input, requireNonNull(refusal.getMessage()));
            }
        } catch (KafkaException forStreams) {
            throw forStreams;
        } catch (RuntimeException defect) {
            LOG.errorf(defect, "Could not process %s", input.source());
            reject(siteId, input, "the gateway could not process this record: " + defect);
        }
    }

    void reject(@Nullable String siteId, Input input, String reason) {
        forward(Topics.REJECTED, siteId, RejectionJson.write(siteId, input.source(), reason, input.bytes(), wall()));
        metrics.rejected(input.source().topic(), siteId);
        refuse(siteId, input, reason);
    }

    private void refuse(@Nullable String siteId, Input input, String reason) {
        receipt(siteId, input, Json.object().put("outcome", "rejected").put("reason", reason));
    }

    /** Sends nothing unless the record's sender waits. */
    void receipt(@Nullable String siteId, Input input, ObjectNode receipt) {
        if (input.ticket() != null) {
            forward(
                    Topics.RECEIPTS,
                    siteId,
                    Json.bytes(Json.record()
                            .put("ticket", input.ticket())
                            .put("revision", revision.getAsLong())
                            .setAll(receipt)));
        }
    }

    private void forward(String topic, @Nullable String key, byte @Nullable [] value) {
        context.forward(new Record<>(key, new Routed(topic, value), context.currentSystemTimeMs()));
    }
}
