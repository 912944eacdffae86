package crossdock.internal.gateway.streams;

import crossdock.internal.gateway.metrics.GatewayMetrics;
import crossdock.internal.gateway.store.ReportKeys;
import crossdock.internal.gateway.webhooks.WebhookClient;
import crossdock.internal.json.Field;
import crossdock.internal.json.RoundJson;
import crossdock.internal.kafka.Topics;
import crossdock.internal.live.PassPace;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.KStream;
import org.apache.kafka.streams.kstream.Named;
import org.apache.kafka.streams.kstream.Produced;
import org.apache.kafka.streams.kstream.Repartitioned;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.Stores;

/**
 * Events and candidates are keyed anew by their {@code siteId} and meet in one internal topic. So the sender's key and
 * hash do not matter, and no two topics need the same number of partitions.
 */
public final class GatewayTopology {
    /** Every site's published plan, and below its view and its reports, on every gateway. */
    public static final String PLANS = "plans";

    public static final String VIEWS = "views";
    public static final String REPORTS = "reports";

    // These two are part of the names of internal topics, which hold stored data.
    static final String SITES = "sites";
    private static final String INBOX = "inbox";

    /** Only closed segments are compacted. */
    private static final int CHANGELOG_SEGMENT_BYTES = 64 << 20;

    private GatewayTopology() {}

    /** The topic that backs the sites' state, in the partitions of the inbox. */
    public static String changelog(String applicationId) {
        return applicationId + "-" + SITES + "-changelog";
    }

    /** The topic in which a site's records meet, keyed by its id. */
    public static String inbox(String applicationId) {
        return applicationId + "-" + INBOX + "-repartition";
    }

    public static Topology build(GatewayMetrics metrics, PlanFeed feed, WebhookClient webhooks, LongSupplier nanoTime) {
        TickPacer pacer = new TickPacer(nanoTime);
        FloodControl flood = new FloodControl(nanoTime);
        PassPace passes = new PassPace();
        metrics.watchQueues(flood::queued);
        StreamsBuilder builder = new StreamsBuilder();
        builder.addStateStore(
                Stores.keyValueStoreBuilder(Stores.persistentKeyValueStore(SITES), Serdes.String(), Serdes.ByteArray())
                        // A site's head changes with every event. The cache logs it once per transaction.
                        .withCachingEnabled()
                        .withLoggingEnabled(Map.of("segment.bytes", Integer.toString(CHANGELOG_SEGMENT_BYTES))));
        KStream<String, Routed> taken = builder.stream(
                        List.of(Topics.EVENTS, Topics.CANDIDATES),
                        Consumed.with(Serdes.ByteArray(), Serdes.ByteArray())
                                .withTimestampExtractor(GatewayTopology::timestamp))
                .process(() -> new Intake(metrics, flood), Named.as("intake"));
        toTopics(taken.filterNot((site, routed) -> routed.isForSite()));
        toTopics(taken.filter((site, routed) -> routed.isForSite())
                .mapValues(Routed::value)
                .repartition(Repartitioned.with(Serdes.String(), Serdes.ByteArray())
                        .withName(INBOX)
                        .withNumberOfPartitions(Topics.PARTITIONS))
                .process(() -> new SiteProcessor(metrics, pacer, flood, passes, webhooks), Named.as("site"), SITES));
        everywhere(builder, Topics.DOOR_PLANS, PLANS, plan -> {
            if (plan.value() == null) {
                metrics.siteDeleted(plan.key());
            } else {
                metrics.planPublished(plan.key(), plan.timestamp());
            }
            feed.announce(plan.key());
        });
        everywhere(builder, Topics.VIEWS, VIEWS, view -> feed.announce(view.key()));
        everywhere(builder, Topics.REPORTS, REPORTS, report -> {
            if (ReportKeys.isLastRound(report.key()) && report.value() == null) {
                metrics.gauges().forgetRounds(ReportKeys.siteOf(report.key()));
            } else if (ReportKeys.isLastRound(report.key())) {
                metrics.gauges().roundClosed(RoundJson.readComparison(Field.ofRecord(report.value())));
            }
        });
        return builder.build();
    }

    private static void everywhere(
            StreamsBuilder builder, String topic, String store, Consumer<Record<String, byte[]>> listener) {
        builder.addGlobalStore(
                Stores.keyValueStoreBuilder(Stores.inMemoryKeyValueStore(store), Serdes.String(), Serdes.ByteArray()),
                topic,
                Consumed.with(Serdes.String(), Serdes.ByteArray()).withTimestampExtractor(GatewayTopology::timestamp),
                () -> new Mirror(store, listener));
    }

    private static void toTopics(KStream<String, Routed> records) {
        records.to((site, routed, context) -> routed.topic(), Produced.with(Serdes.String(), Routed.valueSerde()));
    }

    /** The default extractor stops the whole gateway at a record without a timestamp. */
    private static long timestamp(ConsumerRecord<Object, Object> record, long partitionTime) {
        return record.timestamp() >= 0 ? record.timestamp() : System.currentTimeMillis();
    }
}
