package crossdock.internal.gateway.streams;

import static crossdock.internal.model.Fixtures.hour;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.gateway.store.Decoded;
import crossdock.internal.gateway.store.StoredSite;
import crossdock.internal.live.EventsClock.Moment;
import crossdock.internal.live.MemoryStore;
import crossdock.internal.live.SiteStore;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.kafka.streams.state.KeyValueStore;
import org.junit.jupiter.api.Test;

/** The rules of a live site are tested on the store in the heap, so the real one must answer as that does. */
class StoredSiteTest extends DrivenTopology {
    private static final int ITEMS = 150;

    private static List<Moment> scan(SiteStore store, int from, int to, int most) {
        List<Moment> found = new ArrayList<>();
        store.scan(
                SiteStore.MOMENT,
                SiteStore.ordered(from),
                SiteStore.ordered(to),
                moment -> found.add(moment) && found.size() < most);
        return found;
    }

    /** The driver commits after each record, which hides what the cache does to changes within one transaction. */
    @Test
    void aScanEitherWaySeesWhatIsCommittedAndWhatIsNot() {
        KeyValueStore<String, byte[]> cached = driver.getKeyValueStore(GatewayTopology.SITES);
        SiteStore real = new StoredSite(cached, new Decoded(), "s", hour(0));
        SiteStore expected = new MemoryStore();
        SplittableRandom random = new SplittableRandom(1);
        for (int step = 0; step < 2_000; step++) {
            String item = SiteStore.ordered(random.nextInt(ITEMS));
            boolean clears = random.nextInt(3) == 0;
            for (SiteStore store : List.of(real, expected)) {
                if (clears) {
                    store.slot(SiteStore.MOMENT, item).clear();
                } else {
                    store.slot(SiteStore.MOMENT, item).put(new Moment(hour(0), step));
                }
            }
            if (step % 100 == 0) {
                cached.flush();
            }
            int from = random.nextInt(ITEMS);
            int to = random.nextInt(ITEMS);
            int most = random.nextInt(1, ITEMS);
            assertThat(scan(real, from, to, most)).as("step %s", step).isEqualTo(scan(expected, from, to, most));
        }
    }
}
