package crossdock.internal.gateway.access;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import crossdock.internal.model.Words;
import io.github.bucket4j.Bucket;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Counts each caller's requests to this gateway. */
@Singleton
final class RateLimit {
    private static final String SETTING = "crossdock.http.requests-per-second";
    private static final int USUAL = 100;
    private static final int BURST_SECONDS = 10;

    private final int perSecond;
    private final LoadingCache<String, Bucket> buckets;

    /** With no authentication all local programs share one address, so there is then no limit unless one is set. */
    RateLimit(@ConfigProperty(name = SETTING) Optional<Integer> setting, Identities identities) {
        int rate = setting.orElse(identities.areRequired() ? USUAL : 0);
        if (rate < 0 || rate > 1_000_000) {
            throw new ConfigurationException(SETTING + " must be from 0, for no limit, to 1000000, but is " + rate);
        }
        perSecond = rate;
        buckets = Caffeine.newBuilder()
                .maximumSize(50_000)
                .expireAfterAccess(Duration.ofSeconds(BURST_SECONDS))
                .build(key -> Bucket.builder()
                        .addLimit(limit ->
                                limit.capacity((long) rate * BURST_SECONDS).refillGreedy(rate, Duration.ofSeconds(1)))
                        .build());
    }

    void count(String caller) {
        if (perSecond > 0 && !buckets.get(caller).tryConsume(1)) {
            throw new Denied(
                    Denied.Reason.THROTTLED,
                    "Each caller has " + Words.count(perSecond, "request")
                            + " a second. Wait, and send several events in one.");
        }
    }
}
