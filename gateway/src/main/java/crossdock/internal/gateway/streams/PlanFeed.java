package crossdock.internal.gateway.streams;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Tells those who follow a site that it has a new plan or view in the store. A follower must not block. */
public final class PlanFeed {
    private final Map<String, Set<Runnable>> followers = new ConcurrentHashMap<>();

    /** Returns what ends it. */
    public Runnable follow(String siteId, Runnable follower) {
        followers.compute(siteId, (site, known) -> {
            Set<Runnable> all = known == null ? ConcurrentHashMap.newKeySet() : known;
            all.add(follower);
            return all;
        });
        return () ->
                followers.computeIfPresent(siteId, (site, all) -> all.remove(follower) && all.isEmpty() ? null : all);
    }

    void announce(String siteId) {
        followers.getOrDefault(siteId, Set.of()).forEach(Runnable::run);
    }
}
