package crossdock.internal.gateway.streams;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.gateway.metrics.GatewayMetrics;
import crossdock.internal.gateway.store.Break;
import crossdock.internal.gateway.store.Input;
import crossdock.internal.gateway.store.StoredSite;
import crossdock.internal.json.CloudEvents;
import crossdock.internal.json.EventJson;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.json.RoundJson;
import crossdock.internal.kafka.Topics;
import crossdock.internal.live.LiveSite;
import crossdock.internal.live.Outcome;
import crossdock.internal.live.Receipts;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Words;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Hands a record to its site, and tells the audit, the metrics and a sender who waits what came of it. */
final class EventTaker {
    private final String siteId;
    private final StoredSite stored;
    private final LiveSite site;
    private final Receipts receipts;
    private final Sender sender;
    private final GatewayMetrics metrics;

    EventTaker(String siteId, StoredSite stored, LiveSite site, Sender sender, GatewayMetrics metrics) {
        this.siteId = siteId;
        this.stored = stored;
        this.site = site;
        this.sender = stored.isClosed() ? sender : sender.judgingBy(site);
        this.metrics = metrics;
        receipts = new Receipts(stored);
    }

    /** @param offset its place in the inbox */
    void take(Input input, long offset) {
        if (isTurnedAway(input)) {
            return;
        }
        ZoneId zone = site.zone();
        sender.guarded(siteId, input, () -> {
            Field json = Field.ofRecord(input.bytes());
            switch (input.source().topic()) {
                case Topics.CANDIDATES ->
                    metrics.took(
                            Topics.CANDIDATES, Words.of(site.accept(RoundJson.readCandidate(json), sender.wall())));
                case Origin.TRIAL -> tryOut(json, input, zone);
                default -> takeEvent(json, input, offset, zone);
            }
        });
        if (zone == null && site.zone() != null) {
            takeParked();
        }
    }

    /** Disposes of a record for a site that has been deleted since it was sent, or is being deleted or restored. */
    private boolean isTurnedAway(Input input) {
        Break latest = stored.latestBreak().get().orElse(null);
        if (latest == null || !input.source().topic().equals(Topics.EVENTS)) {
            return stored.isClosed();
        }
        if (latest.overtook(input)) {
            metrics.took(Topics.EVENTS, Words.of(Outcome.STALE));
            sender.receipt(siteId, input, receipt(Outcome.STALE).put("reason", "the site has been deleted since"));
            return true;
        }
        if (stored.isClosed()) {
            sender.reject(siteId, input, "the site is being deleted or restored. Send this again when that is done");
        }
        return stored.isClosed();
    }

    /** Some of the events that waited for the site, which has come, so that none of them is parked again. */
    void takeParked() {
        stored.unpark().forEach(parked -> take(parked, 0));
    }

    private void takeEvent(Field json, Input input, long offset, @Nullable ZoneId zone) {
        Event given = zone == null && EventJson.needsZone(json)
                ? null
                : EventJson.read(json, input.sent(), input.source().offset(), zone);
        if (given == null || site.mustWaitForSite(given, sender.wall())) {
            stored.park(offset, input);
            sender.receipt(siteId, input, receipt(Outcome.WAITING).put("reason", Receipts.NO_SITE));
            return;
        }
        Event event = json.get(CloudEvents.SOURCE)
                .or(given, source -> given.withIds(id -> stored.uniqueId(id, source.text())));
        long before = site.revision();
        Optional<Receipts.Mark> mark = input.ticket() == null ? Optional.empty() : receipts.mark(event);
        Optional<Event> replaced = event.fact() instanceof Event.SiteConfigured
                ? stored.configuration().get()
                : Optional.empty();
        Outcome outcome = site.accept(event, sender.wall());
        metrics.took(Topics.EVENTS, Words.of(outcome));
        if (outcome == Outcome.WAITING) {
            stored.awaitEventOf(event.id(), input);
        }
        if (outcome == Outcome.APPLIED || outcome == Outcome.WAITING) {
            sender.audit(
                    event,
                    replaced.or(() -> receipts.retracted(event)).orElse(null),
                    Objects.requireNonNullElse(site.zone(), ZoneOffset.UTC),
                    input);
        }
        if (site.revision() > before && site.zone() != null) {
            metrics.site(siteId).changed(site.revision(), input.sent());
        }
        if (input.ticket() != null) {
            ObjectNode receipt = receipt(outcome).put("id", event.id());
            receipts.remark(event, outcome).ifPresent(reason -> receipt.put("reason", reason));
            mark.filter(any -> outcome != Outcome.DUPLICATE)
                    .ifPresent(known -> receipt.put("booking", Words.of(known.booking())));
            sender.receipt(siteId, input, receipt);
        }
    }

    private static ObjectNode receipt(Outcome outcome) {
        return Json.object().put("outcome", Words.of(outcome));
    }

    /** The receipt has one of {@code marks} for each of the record's announcements. */
    private void tryOut(Field json, Input input, @Nullable ZoneId zone) {
        List<Event> events =
                json.get("events").list(each -> EventJson.read(each, input.sent(), Integer.MAX_VALUE, zone));
        sender.receipt(siteId, input, Json.object().set("marks", Json.array(events, event -> {
            Receipts.Mark mark = receipts.mark(event).orElseThrow();
            ObjectNode each = Json.object().put("booking", Words.of(mark.booking()));
            receipts.objection(event, sender.wall()).ifPresent(reason -> each.put("refusal", reason));
            return mark.movedFrom() == null || zone == null
                    ? each
                    : each.put("movedFrom", Json.time(mark.movedFrom(), zone));
        })));
    }
}
