package crossdock.internal.gateway.reads;

import crossdock.internal.gateway.store.Break;
import crossdock.internal.gateway.store.Decoded;
import crossdock.internal.gateway.store.DriverLinks;
import crossdock.internal.gateway.store.ReportKeys;
import crossdock.internal.gateway.store.RestoredVisits;
import crossdock.internal.gateway.store.Scans;
import crossdock.internal.gateway.streams.CandidateReports;
import crossdock.internal.gateway.streams.GatewayTopology;
import crossdock.internal.json.Bound;
import crossdock.internal.json.DoorPlanJson;
import crossdock.internal.json.Field;
import crossdock.internal.json.RoundJson;
import crossdock.internal.json.ViewJson;
import crossdock.internal.live.days.DayTotals;
import crossdock.internal.live.messages.Comparison;
import crossdock.internal.live.messages.DoorPlan;
import crossdock.internal.live.messages.SiteView;
import crossdock.internal.live.visits.VisitDay;
import crossdock.internal.model.Strategy;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.StoreQueryParameters;
import org.apache.kafka.streams.state.QueryableStoreTypes;
import org.apache.kafka.streams.state.ReadOnlyKeyValueStore;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.jspecify.annotations.Nullable;

/** Every site's plan, view and reports. */
@Singleton
public final class PublishedSites {
    private final KafkaStreams streams;
    private final Decoded views = new Decoded();
    private final Decoded plans = new Decoded();
    private volatile boolean loaded;

    PublishedSites(KafkaStreams streams) {
        this.streams = streams;
    }

    /** While Streams starts, its stores answer as if empty. A later rebalance does not touch them. */
    public boolean areLoaded() {
        if (streams.state() == KafkaStreams.State.RUNNING) {
            loaded = true;
        }
        return loaded && streams.state().isRunningOrRebalancing();
    }

    /** In order. */
    public List<String> siteIds() {
        return scan(GatewayTopology.VIEWS, "", entry -> entry.key);
    }

    public Optional<byte[]> plan(String siteId) {
        return read(GatewayTopology.PLANS, siteId);
    }

    public Optional<DoorPlan> doorPlan(String siteId) {
        return plan(siteId).map(bytes -> plans.of(siteId, bytes, DoorPlan.class, DoorPlanJson::read));
    }

    public Optional<Break> latestBreak(String siteId) {
        return report(ReportKeys.latestBreak(siteId), Break.class);
    }

    public DriverLinks driverLinks(String siteId, String truckId) {
        return report(ReportKeys.driverLinks(siteId, truckId), DriverLinks.class)
                .orElse(DriverLinks.NONE);
    }

    /** What was written under this id until then is of a site that has been deleted. */
    Instant beginning(String siteId) {
        return latestBreak(siteId).map(Break::since).orElse(Instant.EPOCH);
    }

    /** Picks a site's records from a topic of its history. */
    Predicate<ConsumerRecord<String, byte[]>> recordsOf(String siteId) {
        long beginning = beginning(siteId).toEpochMilli();
        return record -> siteId.equals(record.key()) && record.timestamp() > beginning;
    }

    List<RestoredVisits> restoredVisits(String siteId) {
        return reports(ReportKeys.restoredVisits(siteId), RestoredVisits.class);
    }

    /** As they are stored, with their keys. */
    List<KeyValue<String, byte[]>> reports(String prefix) {
        return scan(GatewayTopology.REPORTS, prefix, entry -> entry);
    }

    private <T extends Record> List<T> reports(String prefix, Class<T> type) {
        return scan(GatewayTopology.REPORTS, prefix, entry -> Bound.read(Field.ofRecord(entry.value), type));
    }

    private <T extends Record> Optional<T> report(String key, Class<T> type) {
        return read(GatewayTopology.REPORTS, key).map(bytes -> Bound.read(Field.ofRecord(bytes), type));
    }

    public Optional<SiteView> view(String siteId) {
        return read(GatewayTopology.VIEWS, siteId)
                .map(bytes -> views.of(siteId, bytes, SiteView.class, ViewJson::read));
    }

    public Optional<byte[]> candidate(String siteId, Strategy path) {
        return CandidateReports.read(siteId, path, key -> read(GatewayTopology.REPORTS, key));
    }

    public List<DayTotals> days(String siteId) {
        return reports(ReportKeys.days(siteId), DayTotals.class);
    }

    /** In order of date. */
    List<VisitDay> visitDays(String siteId) {
        return reports(ReportKeys.visitDays(siteId), VisitDay.class);
    }

    /** The newest first, and read only as far as the stream is. */
    public Stream<Comparison> recentRounds(String siteId) {
        Comparison last = round(ReportKeys.lastRound(siteId));
        return Stream.iterate(last, Objects::nonNull, this::roundBefore).limit(ReportKeys.RECENT_ROUNDS);
    }

    private @Nullable Comparison roundBefore(Comparison later) {
        long number = later.round().number() - 1;
        Comparison round = round(ReportKeys.round(later.round().siteId(), number));
        return round != null && round.round().number() == number ? round : null;
    }

    private @Nullable Comparison round(String key) {
        return read(GatewayTopology.REPORTS, key)
                .map(bytes -> RoundJson.readComparison(Field.ofRecord(bytes)))
                .orElse(null);
    }

    private Optional<byte[]> read(String store, String key) {
        return Optional.ofNullable(store(store).get(key));
    }

    private <T> List<T> scan(String store, String prefix, Function<KeyValue<String, byte[]>, T> reader) {
        return Scans.of(store(store), prefix, reader);
    }

    private ReadOnlyKeyValueStore<String, byte[]> store(String name) {
        return streams.store(StoreQueryParameters.fromNameAndType(name, QueryableStoreTypes.keyValueStore()));
    }

    @Produces
    @Readiness
    @Singleton
    HealthCheck readiness() {
        return () -> HealthCheckResponse.named("plans").status(areLoaded()).build();
    }
}
