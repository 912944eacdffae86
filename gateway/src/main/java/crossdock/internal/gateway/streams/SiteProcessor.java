package crossdock.internal.gateway.streams;

import static java.util.Objects.requireNonNull;

import crossdock.internal.gateway.metrics.GatewayMetrics;
import crossdock.internal.gateway.store.Decoded;
import crossdock.internal.gateway.store.Input;
import crossdock.internal.gateway.store.ReadMarks;
import crossdock.internal.gateway.store.ReportKeys;
import crossdock.internal.gateway.store.SiteKeys;
import crossdock.internal.gateway.store.StoredQueue;
import crossdock.internal.gateway.store.StoredSite;
import crossdock.internal.gateway.store.Sweeper;
import crossdock.internal.gateway.webhooks.Courier;
import crossdock.internal.gateway.webhooks.WebhookClient;
import crossdock.internal.kafka.Topics;
import crossdock.internal.live.LiveSite;
import crossdock.internal.live.Outcome;
import crossdock.internal.live.PassPace;
import crossdock.internal.live.RoundPace;
import crossdock.internal.live.SiteStore;
import crossdock.internal.model.Words;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.streams.processor.Cancellable;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Runs the live sites of one partition: hands them their records, and ticks them on the wall clock. */
final class SiteProcessor extends ContextualProcessor<String, byte[], String, Routed> implements Sweeper.Listener {
    private static final Duration TICK = Duration.ofMillis(200);

    /** An urgent event brings the next tick forward, but no closer than this to the last. */
    private static final Duration SHORTEST_GAP = Duration.ofMillis(100);

    private static final Duration SWEEP = Duration.ofSeconds(1);

    private static final Duration TURNS = Duration.ofMillis(5);
    private static final Duration DELIVERIES = Duration.ofMillis(20);
    private static final Duration PAUSE_AFTER_DEFECT = Duration.ofSeconds(30);
    /** A partition that has had no record for this long has none waiting. */
    private static final Duration QUIET = Duration.ofSeconds(1);

    private static final Logger LOG = Logger.getLogger(SiteProcessor.class);

    private final GatewayMetrics metrics;
    private final Map<String, Instant> pausedUntil = new HashMap<>();
    private final TickPacer pacer;
    private final FloodControl flood;
    private final RoundPace pace;
    private final WebhookClient webhooks;
    private final Decoded decoded = new Decoded();
    private CandidateReports candidates = new CandidateReports();
    /** When the latest record was taken in. Any that are still waiting came after it. */
    private Instant backlogAt = Instant.MIN;

    private Instant busyUntil = Instant.MIN;

    /** How long the latest record had waited. */
    private Duration lag = Duration.ZERO;

    private FloodControl.@Nullable Queues queues;
    private final Errand turns = new Errand(TURNS, this::takeTurn);

    private TickPacer.@Nullable Ticker ticker;
    private Instant tickedAt = Instant.MIN;
    private final Errand earlyTick = Errand.urgent(this::tickEarly);

    private final List<Cancellable> schedules = new ArrayList<>();

    /** What is read from the store on taking the partition over. */
    private record Loaded(
            Set<String> ofLaterFormat, ReadMarks marks, Courier courier, Breaks breaks, OrderTaker orders) {}

    private @Nullable Loaded loaded;
    private final Errand deliveries =
            new Errand(DELIVERIES, () -> !loaded().courier().work(sender().wall()));

    SiteProcessor(
            GatewayMetrics metrics, TickPacer pacer, FloodControl flood, PassPace passes, WebhookClient webhooks) {
        this.webhooks = webhooks;
        pace = new RoundPace(passes);
        this.flood = flood;
        this.pacer = pacer;
        this.metrics = metrics;
    }

    @Override
    public void init(ProcessorContext<String, Routed> context) {
        super.init(context);
        candidates = new CandidateReports();
        loaded = load();
        ticker = pacer.ticker(() -> StoredSite.siteIds(store()), this::tick, this::isBehind);
        schedules.add(context.schedule(TICK, PunctuationType.WALL_CLOCK_TIME, millis -> {
            tickIfRested();
            loaded().breaks().erase();
            deliver();
        }));
        Sweeper sweeper = new Sweeper(sender().wall());
        schedules.add(context.schedule(SWEEP, PunctuationType.WALL_CLOCK_TIME, millis -> {
            if (loaded().ofLaterFormat().isEmpty()) {
                sweeper.step(store(), sender().wall(), this);
            }
        }));
        queues = flood
        .new Queues(
                store(), loaded().ofLaterFormat(), (siteId, event) -> take(siteId, Origin.read(event.origin()), event));
        scheduleTurns();
    }

    private Loaded load() {
        Set<String> later = StoredSite.siteIdsOfLaterFormat(store());
        if (!later.isEmpty()) {
            LOG.warnf(
                    "These sites are in a later release's format, and their events wait for a gateway of that release: %s",
                    later);
        }
        Courier courier = new Courier(store(), this::stored, webhooks, metrics.webhooks());
        Breaks breaks = new Breaks(
                this::stored, siteId -> new SiteKeys(store(), decoded, siteId), context(), sender(), courier, pace);
        StoredSite.siteIdsWithBreaks(store()).stream()
                .filter(siteId -> !later.contains(siteId))
                .forEach(breaks::load);
        StoredSite.siteIdsWithWebhooks(store()).stream()
                .filter(siteId -> !later.contains(siteId) && !stored(siteId).isClosed())
                .forEach(courier::load);
        return new Loaded(
                later,
                new ReadMarks(store()),
                courier,
                breaks,
                new OrderTaker(this::stored, sender(), courier, breaks));
    }

    @Override
    public void process(Record<String, byte[]> record) {
        byte[] header = record.headers().lastHeader(Origin.HEADER).value();
        Origin origin = Origin.read(header);
        StoredQueue.Item item = new StoredQueue.Item(
                context().recordMetadata().orElseThrow().offset(), record.timestamp(), header, record.value());
        Instant wall = sender().wall();
        flood.noteRecord(Duration.between(Instant.ofEpochMilli(record.timestamp()), wall));
        backlogAt = origin.takenAt();
        lag = Duration.between(backlogAt, wall);
        busyUntil = wall.plus(QUIET);
        if (Urgency.isUrgent(origin.source().topic(), record.value(), lag)) {
            earlyTick.start(context());
        }
        boolean isEvent = origin.source().topic().equals(Topics.EVENTS);
        if (isEvent && !loaded().marks().advanceTo(origin.source(), record.timestamp(), origin.takenAt())) {
            metrics.took(Topics.EVENTS, Words.of(Outcome.DUPLICATE));
        } else if (loaded().ofLaterFormat().contains(record.key())) {
            new StoredQueue(store(), record.key()).add(item);
        } else if (isEvent) {

            requireNonNull(queues).admit(record.key(), item, () -> take(record.key(), origin, item));
            scheduleTurns();
        } else {
            take(record.key(), origin, item);
        }
    }

    /** After a failed commit, Kafka Streams initialises this same object again. */
    @Override
    public void close() {
        schedules.forEach(Cancellable::cancel);
        schedules.clear();
        turns.stop();
        earlyTick.stop();
        deliveries.stop();
        Optional.ofNullable(loaded).ifPresent(all -> all.courier().close());
        Optional.ofNullable(queues).ifPresent(FloodControl.Queues::close);
    }

    /** While requests are under way, their answers are looked for more often than the ticks come. */
    private void deliver() {
        if (loaded().courier().work(sender().wall())) {
            deliveries.start(context());
        }
    }

    private boolean isBehind() {
        return !requireNonNull(queues).areEmpty()
                || (lag.compareTo(Urgency.SHORT_LAG) > 0 && sender().wall().isBefore(busyUntil));
    }

    private void scheduleTurns() {
        if (!requireNonNull(queues).areEmpty()) {
            turns.start(context());
        }
    }

    private boolean takeTurn() {
        requireNonNull(queues).takeTurn();
        return queues.areEmpty();
    }

    /** A backlog is worked through sooner with the regular ticks alone. */
    private boolean tickEarly() {
        return isBehind() || (sender().wall().isAfter(tickedAt.plus(SHORTEST_GAP)) && tickIfRested());
    }

    private boolean tickIfRested() {
        Instant wall = sender().wall();
        boolean ticked = requireNonNull(ticker).run();
        if (ticked) {
            tickedAt = wall;
            earlyTick.stop();
        }
        return ticked;
    }

    private void take(String siteId, Origin origin, StoredQueue.Item item) {
        Input input = origin.of(item.value(), item.timestamp());
        if (origin.source().topic().equals(Origin.ORDER)) {
            loaded().orders().take(siteId, input);
            deliveries.start(context());
            return;
        }
        Sender sender = sender();
        StoredSite stored = stored(siteId);
        new EventTaker(siteId, stored, new LiveSite(siteId, stored, sender, pace), sender, metrics)
                .take(input, item.offset());
    }

    /** A defect that one site runs into must not stop the others, nor fill the log five times a second. */
    private void tick(String siteId) {
        Sender sender = sender();
        Instant wall = sender.wall();
        StoredSite stored = stored(siteId);
        if (wall.isBefore(pausedUntil.getOrDefault(siteId, Instant.MIN))
                || loaded().ofLaterFormat().contains(siteId)
                || stored.isClosed()) {
            return;
        }
        try {
            LiveSite site = new LiveSite(siteId, stored, sender, pace);
            if (stored.isUnparking()) {
                new EventTaker(siteId, stored, site, sender, metrics).takeParked();
            }
            site.tick(wall, wall.isBefore(busyUntil) ? backlogAt : wall);
            if (sender.hasPublished() && !isBehind()) {
                // Subscribers see the plan only once it is committed, which would otherwise wait for the next interval.
                context().commit();
            }
        } catch (KafkaException forStreams) {
            throw forStreams;
        } catch (RuntimeException defect) {
            LOG.errorf(defect, "Could not plan site %s", siteId);
            pausedUntil.put(siteId, wall.plus(PAUSE_AFTER_DEFECT));
        }
    }

    @Override
    public void siteNeverCame(String siteId, Input event) {
        sender().reject(
                        siteId,
                        event,
                        "a time has no offset or lies in the future, and no site-configured event gave the site's zone and clock within "
                                + SiteStore.MEMORY.toDays() + " days");
    }

    @Override
    public void retractionIsDue(String siteId, String retractionId, Input retraction) {
        Sender sender = sender();
        LiveSite site = new LiveSite(siteId, stored(siteId), sender, pace);
        if (site.giveUp(retractionId, sender.wall())) {
            sender.reject(
                    siteId,
                    retraction,
                    "eventId: no such event came in the %d days before this one, or in the %d hours after it"
                            .formatted(SiteStore.MEMORY.toDays(), Sweeper.RETRACTION_PATIENCE.toHours()));
        }
    }

    @Override
    public void linksHaveExpired(String siteId, String truckId) {
        sender().report(ReportKeys.driverLinks(siteId, truckId), null);
    }

    private Loaded loaded() {
        return requireNonNull(loaded);
    }

    private StoredSite stored(String siteId) {
        return new StoredSite(
                store(), decoded, siteId, Instant.ofEpochMilli(context().currentSystemTimeMs()));
    }

    private Sender sender() {
        return new Sender(context(), metrics, candidates);
    }

    private KeyValueStore<String, byte[]> store() {
        return context().getStateStore(GatewayTopology.SITES);
    }
}
