package crossdock.internal.gateway.streams;

import crossdock.internal.gateway.metrics.GatewayMetrics;
import crossdock.internal.gateway.store.Decoded;
import crossdock.internal.gateway.store.Input;
import crossdock.internal.gateway.store.StoredSite;
import crossdock.internal.json.EventJson;
import crossdock.internal.json.Field;
import crossdock.internal.json.RoundJson;
import crossdock.internal.kafka.Topics;
import crossdock.internal.live.LiveSite;
import crossdock.internal.live.Outcome;
import crossdock.internal.live.RoundPace;
import crossdock.internal.live.SiteStore;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Words;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jboss.logging.Logger;

/** Runs the live sites of one partition: hands them their records, and ticks them on the wall clock. */
final class SiteProcessor extends ContextualProcessor<String, byte[], String, Routed> {
    private static final Duration TICK = Duration.ofMillis(200);

    private static final Duration SWEEP = Duration.ofMinutes(10);
    private static final Duration PAUSE_AFTER_DEFECT = Duration.ofSeconds(30);
    /** A partition that has had no record for this long has none waiting. */
    private static final Duration QUIET = Duration.ofSeconds(1);

    private static final Logger LOG = Logger.getLogger(SiteProcessor.class);

    private final GatewayMetrics metrics;
    private final Map<String, Instant> pausedUntil = new HashMap<>();
    private final TickPacer pacer;
    private final RoundPace pace = new RoundPace();
    private final Decoded decoded = new Decoded();
    /** When the latest record was taken in. Any that are still waiting came after it. */
    private Instant backlogAt = Instant.MIN;

    private Instant busyUntil = Instant.MIN;

    SiteProcessor(GatewayMetrics metrics, TickPacer pacer) {
        this.pacer = pacer;
        this.metrics = metrics;
    }

    @Override
    public void init(ProcessorContext<String, Routed> context) {
        super.init(context);
        Runnable ticker = pacer.ticker(() -> StoredSite.siteIds(store()), this::tick);
        context.schedule(TICK, PunctuationType.WALL_CLOCK_TIME, millis -> ticker.run());
        context.schedule(SWEEP, PunctuationType.WALL_CLOCK_TIME, millis -> sweep());
    }

    @Override
    public void process(Record<String, byte[]> record) {
        Intake.Taken taken = Intake.unwrap(record);
        take(record.key(), taken.input());
        backlogAt = taken.at();
        busyUntil = sender().wall().plus(QUIET);
    }

    private void take(String siteId, Input input) {
        Sender sender = sender();
        StoredSite stored = new StoredSite(store(), decoded, siteId, sender.wall());
        LiveSite site = new LiveSite(siteId, stored, sender, pace);
        ZoneId zone = site.zone();
        sender.guarded(siteId, input, () -> {
            Field json = Field.ofRecord(input.bytes());
            String topic = input.source().topic();
            if (topic.equals(Topics.CANDIDATES)) {
                metrics.took(topic, Words.of(site.accept(RoundJson.readCandidate(json), sender.wall())));
                return;
            }
            Event event = zone == null && EventJson.needsZone(json)
                    ? null
                    : EventJson.read(json, input.sent(), input.source().offset(), zone);
            if (event == null || site.mustWaitForSite(event, sender.wall())) {
                stored.park(context().recordMetadata().orElseThrow().offset(), input);
            } else {
                long before = site.revision();
                Outcome outcome = site.accept(event, sender.wall());
                metrics.took(topic, Words.of(outcome));
                if (outcome == Outcome.APPLIED) {
                    sender.audit(event, Objects.requireNonNullElse(site.zone(), ZoneOffset.UTC), input);
                }
                if (site.revision() > before && site.zone() != null) {
                    metrics.site(siteId).changed(site.revision(), input.sent());
                }
            }
        });
        if (zone == null && site.zone() != null) {
            stored.unpark().forEach(parked -> take(siteId, parked));
        }
    }

    /** A defect that one site runs into must not stop the others, nor fill the log five times a second. */
    private void tick(String siteId) {
        Sender sender = sender();
        Instant wall = sender.wall();
        if (wall.isBefore(pausedUntil.getOrDefault(siteId, Instant.MIN))) {
            return;
        }
        try {
            new LiveSite(siteId, new StoredSite(store(), decoded, siteId, wall), sender, pace)
                    .tick(wall, wall.isBefore(busyUntil) ? backlogAt : wall);
        } catch (KafkaException forStreams) {
            throw forStreams;
        } catch (RuntimeException defect) {
            LOG.errorf(defect, "Could not plan site %s", siteId);
            pausedUntil.put(siteId, wall.plus(PAUSE_AFTER_DEFECT));
        }
    }

    private void sweep() {
        Sender sender = sender();
        String reason =
                "a time has no offset or lies in the future, and no site-configured event gave the site's zone and clock within "
                        + SiteStore.MEMORY.toDays() + " days";
        StoredSite.expire(store(), sender.wall(), (siteId, event) -> sender.reject(siteId, event, reason));
    }

    private Sender sender() {
        return new Sender(context(), metrics);
    }

    private KeyValueStore<String, byte[]> store() {
        return context().getStateStore(GatewayTopology.SITES);
    }
}
