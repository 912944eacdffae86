package crossdock.internal.gateway.reads;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.json.Field;
import crossdock.internal.json.RejectionJson;
import crossdock.internal.kafka.Topics;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.TopicPartition;

/** Follows the rejected topic from a little before its end. */
@Singleton
public final class RecentRejections {
    private static final int PER_SITE = 100;
    private static final int MOST_SITES = 1_000;
    private static final int LOOK_BACK_PER_PARTITION = 2_000;
    private static final int INPUT_CHARACTERS = 2_000;

    private final TopicFollower follower;
    private final PublishedSites sites;

    /** The site that was last rejected or asked about comes last. */
    private final Map<String, Deque<JsonNode>> bySite = new LinkedHashMap<>(16, 0.75f, true);

    RecentRejections(Readers readers, PublishedSites sites) {
        this.sites = sites;
        follower = new TopicFollower(readers, Topics.REJECTED);
    }

    /** The newest first. */
    public synchronized List<JsonNode> of(String siteId) {
        Instant beginning = sites.beginning(siteId);
        return bySite.getOrDefault(siteId, new ArrayDeque<>()).stream()
                .filter(rejection ->
                        Field.ofRecord(rejection).get("rejectedAt").instant().isAfter(beginning))
                .toList();
    }

    void start(@Observes StartupEvent event) {
        follower.start(
                (consumer, partitions) -> {
                    Map<TopicPartition, Long> firsts = new HashMap<>(consumer.endOffsets(partitions));
                    firsts.replaceAll((partition, end) -> Math.max(0, end - LOOK_BACK_PER_PARTITION));
                    return firsts;
                },
                record -> keep(record.key(), RejectionJson.abridged(record.value(), INPUT_CHARACTERS)));
    }

    void stop(@Observes ShutdownEvent event) {
        follower.stop();
    }

    private synchronized void keep(String siteId, JsonNode rejection) {
        Deque<JsonNode> recent = bySite.computeIfAbsent(siteId, id -> new ArrayDeque<>());
        recent.addFirst(rejection);
        if (recent.size() > PER_SITE) {
            recent.removeLast();
        }
        if (bySite.size() > MOST_SITES) {
            bySite.remove(bySite.keySet().iterator().next());
        }
    }
}
