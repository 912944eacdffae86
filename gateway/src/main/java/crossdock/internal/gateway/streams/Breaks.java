package crossdock.internal.gateway.streams;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import crossdock.internal.gateway.store.Break;
import crossdock.internal.gateway.store.ReportKeys;
import crossdock.internal.gateway.store.Scans;
import crossdock.internal.gateway.store.SiteKeys;
import crossdock.internal.gateway.store.StoredSite;
import crossdock.internal.gateway.webhooks.Courier;
import crossdock.internal.json.BackupJson;
import crossdock.internal.json.Bound;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.live.LiveSite;
import crossdock.internal.live.RoundPace;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.state.KeyValueStore;

/** Deletes and restores the sites of one partition. Either takes several transactions, between which the site is closed. */
final class Breaks {
    private static final int KEYS_PER_STEP = 5_000;

    /** The site's last reports may take this long to reach the store in which they are looked for. */
    private static final Duration LAST_REPORTS = Duration.ofSeconds(1);

    private final Function<String, StoredSite> sites;
    private final Function<String, SiteKeys> keys;
    private final ProcessorContext<String, Routed> context;
    private final Sender sender;
    private final Courier courier;
    private final RoundPace pace;
    private final Set<String> erasing = new LinkedHashSet<>();

    Breaks(
            Function<String, StoredSite> sites,
            Function<String, SiteKeys> keys,
            ProcessorContext<String, Routed> context,
            Sender sender,
            Courier courier,
            RoundPace pace) {
        this.sites = sites;
        this.keys = keys;
        this.context = context;
        this.sender = sender;
        this.courier = courier;
        this.pace = pace;
    }

    /** Goes on with a deletion that another gateway may have begun. */
    void load(String siteId) {
        if (latest(siteId).filter(last -> last.phase() == Break.Phase.ERASING).isPresent()) {
            erasing.add(siteId);
        }
    }

    /** Readers lose the site at once. Returns when the deletion began. */
    Instant delete(String siteId, List<Long> eventsBefore) {
        StoredSite site = sites.apply(siteId);
        if (erasing.contains(siteId)) {
            return latest(siteId).orElseThrow().since();
        }
        if (!site.isClosed() && keys.apply(siteId).isEmpty()) {
            throw Order.Declined.missing("There is no site " + Field.quoted(siteId) + ".");
        }
        if (!site.isClosed()) {
            new LiveSite(siteId, site, sender, pace).end(sender.wall()).ifPresent(sender::sendLast);
        }
        sender.withdraw(siteId);
        courier.forget(siteId);
        erasing.add(siteId);
        return keep(siteId, new Break(Break.Phase.ERASING, sender.wall(), eventsBefore, null));
    }

    /** One step for the site whose deletion began first. */
    void erase() {
        String siteId = erasing.stream().findFirst().orElse(null);
        if (siteId == null || keys.apply(siteId).erase(KEYS_PER_STEP)) {
            return;
        }
        KeyValueStore<String, byte[]> reports = context.getStateStore(GatewayTopology.REPORTS);
        KeyValueStore<String, byte[]> views = context.getStateStore(GatewayTopology.VIEWS);
        List<String> left = ReportKeys.prefixes(siteId).stream()
                .flatMap(prefix -> Scans.of(reports, prefix, entry -> entry.key).stream())
                .toList();
        left.forEach(key -> sender.report(key, null));
        Break begun = latest(siteId).orElseThrow();
        if (left.isEmpty()
                && views.get(siteId) == null
                && sender.wall().isAfter(begun.since().plus(LAST_REPORTS))) {
            erasing.remove(siteId);
            keep(siteId, begun.over(null));
        }
    }

    /** Returns the time that names this restore. */
    Instant beginRestore(String siteId) {
        if (sites.apply(siteId).isClosed()) {
            throw Order.Declined.conflict(
                    "Site " + Field.quoted(siteId) + " is being deleted, or has a restore that is not finished.");
        }
        if (!keys.apply(siteId).isEmpty()) {
            throw Order.Declined.conflict(
                    "There is a site " + Field.quoted(siteId) + " already, or there are events for one.");
        }
        List<Long> eventsBefore = latest(siteId).map(Break::eventsBefore).orElse(List.of());
        return keep(siteId, new Break(Break.Phase.RESTORING, sender.wall(), eventsBefore, null));
    }

    void restore(String siteId, Instant since, List<BackupJson.Line> lines) {
        restoring(siteId, since);
        SiteKeys own = keys.apply(siteId);
        for (BackupJson.Line line : lines) {
            if (line.part() == BackupJson.Part.STATE) {
                own.restore(line.kind(), line.item(), line.value());
            } else {
                sender.report(
                        ReportKeys.prefix(line.kind(), siteId) + line.item(),
                        requireNonNull(line.value()).getBytes(UTF_8));
            }
        }
    }

    void endRestore(String siteId, Instant since) {
        Break begun = restoring(siteId, since);
        new LiveSite(siteId, sites.apply(siteId), sender, pace).resume();
        courier.load(siteId);
        keep(siteId, begun.over(sender.wall()));
    }

    private Break restoring(String siteId, Instant since) {
        return latest(siteId)
                .filter(last ->
                        last.phase() == Break.Phase.RESTORING && last.since().equals(since))
                .orElseThrow(() -> Order.Declined.conflict(
                        "This restore is not under way: it has ended, or the site was deleted meanwhile."));
    }

    private Optional<Break> latest(String siteId) {
        return sites.apply(siteId).latestBreak().get();
    }

    private Instant keep(String siteId, Break latest) {
        sites.apply(siteId).latestBreak().put(latest);
        sender.report(ReportKeys.latestBreak(siteId), Json.bytes(Bound.record(latest)));
        return latest.since();
    }
}
