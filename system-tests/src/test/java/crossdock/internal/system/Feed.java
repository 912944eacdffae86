package crossdock.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.json.DoorPlanJson;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.kafka.Topics;
import crossdock.internal.live.messages.DoorPlan;
import crossdock.internal.model.Truck;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.internals.BuiltInPartitioner;

/** A steady stream of events for a site in each partition, and the check that nothing has gone wrong with them. */
final class Feed implements AutoCloseable {
    final List<Hub> sites;
    private final Cluster cluster;
    private final ScheduledExecutorService sender = Executors.newSingleThreadScheduledExecutor();
    private final Future<?> sending;
    private int turn;

    Feed(Cluster cluster) {
        this.cluster = cluster;
        sites = IntStream.range(0, Topics.PARTITIONS)
                .mapToObj(partition -> new Hub(siteIn(partition), 300, Duration.ofMillis(100)))
                .toList();
        sites.forEach(site -> site.send(cluster, 2));
        sending = sender.scheduleWithFixedDelay(
                () -> sites.get(turn++ % sites.size()).send(cluster, 1), 0, 1_200, TimeUnit.MILLISECONDS);
    }

    private static String siteIn(int partition) {
        return IntStream.iterate(0, number -> number + 1)
                .mapToObj(number -> "steady-" + number)
                .filter(id -> BuiltInPartitioner.partitionForKey(id.getBytes(UTF_8), Topics.PARTITIONS) == partition)
                .findFirst()
                .orElseThrow();
    }

    /** Waits until every site has a plan for an event that is sent now, and returns the revisions of those events. */
    Map<Hub, Integer> awaitFreshPlans() {
        Map<Hub, Integer> revisions =
                sites.stream().collect(Collectors.toMap(site -> site, site -> site.send(cluster, 1)));
        revisions.forEach((site, revision) -> cluster.awaitPlan(site.id, plan -> plan.revision() >= revision));
        return revisions;
    }

    /** Ends the stream, and checks it against the state and against every record that was committed. */
    void stopAndCheck(Hub... others) {
        assertThat(sending).as("the stream of events").isNotDone();
        close();
        List<Hub> all = Stream.concat(sites.stream(), Stream.of(others)).toList();
        for (Hub site : all) {
            JsonNode state = Api.until(
                    () -> Api.json(cluster.get("gateway", "/api/v1/sites/" + site.id + "/trucks")
                            .body()),
                    fleet -> fleet.path("revision").asInt() >= site.accepted());
            assertThat(state.path("revision").asInt()).as(site.id).isEqualTo(site.accepted());
            assertThat(state.path("trucks")
                            .valueStream()
                            .map(truck -> truck.path("id").asText()))
                    .containsExactlyInAnyOrderElementsOf(site.trucksAt(site.accepted()).stream()
                            .map(Truck::id)
                            .toList());
        }
        List<ConsumerRecord<byte[], byte[]>> changes = cluster.records(Topics.AUDIT);
        List<ConsumerRecord<byte[], byte[]>> plans = cluster.records(Topics.DOOR_PLANS);
        for (Hub site : all) {
            assertThat(of(site, changes).map(change -> change.at("/event/id")))
                    .as("the events that %s applied", site.id)
                    .containsExactlyElementsOf(site.events.stream()
                            .limit(site.accepted())
                            .map(event -> event.path("id"))
                            .toList());
            checkPlans(
                    site,
                    of(site, plans)
                            .map(plan -> DoorPlanJson.read(Field.ofRecord(plan)))
                            .toList());
        }
    }

    private static void checkPlans(Hub site, List<DoorPlan> plans) {
        assertThat(plans)
                .extracting(DoorPlan::sequence)
                .containsExactlyElementsOf(
                        LongStream.rangeClosed(1, plans.size()).boxed().toList());
        assertThat(plans.stream().map(DoorPlan::revision).toList()).isSorted().endsWith((long) site.accepted());
        plans.forEach(site::check);
    }

    private static Stream<JsonNode> of(Hub site, List<ConsumerRecord<byte[], byte[]>> records) {
        return records.stream()
                .filter(record -> Arrays.equals(record.key(), site.id.getBytes(UTF_8)))
                .map(record -> Json.parse(record.value()));
    }

    @Override
    public void close() {
        sender.shutdown();
        await().atMost(Program.PATIENCE.multipliedBy(2)).until(sender::isTerminated);
    }
}
