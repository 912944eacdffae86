package crossdock.internal.gateway.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.live.SiteStore;
import crossdock.internal.live.TruckEvents;
import crossdock.internal.live.messages.DoorPlan;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;

/** One site's part of the store. A key is a kind, the site's id and perhaps an item's id, with a tab after each. */
public final class StoredSite implements SiteStore {
    static final Kind<Input> PARKED = new Kind<>("parked", Input.class);

    /** A retraction whose event had not come. */
    static final Kind<Input> EARLY_RETRACTION = new Kind<>("retraction", Input.class);

    static final Kind<DriverLinks> LINKS = new Kind<>("links", DriverLinks.class);
    static final Kind<Break> BREAK = new Kind<>("break", Break.class);

    private static final Kind<Webhook.All> WEBHOOKS = new Kind<>("webhooks", Webhook.All.class);
    private static final Kind<FirstSource> FIRST_SOURCE = new Kind<>("source", FirstSource.class);

    /** A later release writes this for a site whose values this one could not keep whole. */
    private static final String LATER_FORMAT = "format\t";

    static final List<Kind<?>> EXPIRING = Stream.concat(
                    Stream.of(PARKED, EARLY_RETRACTION, LINKS, FIRST_SOURCE), PASSING.stream())
            .toList();

    private static final Set<String> EXPIRING_NAMES =
            EXPIRING.stream().map(Kind::name).collect(Collectors.toSet());

    static final String STORED_AT = "storedAt";

    private static final int UNPARKED_AT_ONCE = 1_000;
    private static final Kind<Unparking> UNPARKING = new Kind<>("unparking", Unparking.class);

    /** More parked events may follow this item. */
    record Unparking(String after) {}

    /** Of the CloudEvent that had an id first. */
    record FirstSource(String source) {}

    private final KeyValueStore<String, byte[]> store;
    private final Decoded decoded;
    private final String siteId;
    private final Instant wall;

    /** One event asks for the same few values many times over. Nothing else writes the site's keys during this object's life. */
    private final Map<String, Optional<?>> recent = new HashMap<>();

    public StoredSite(KeyValueStore<String, byte[]> store, Decoded decoded, String siteId, Instant wall) {
        this.store = store;
        this.decoded = decoded;
        this.siteId = siteId;
        this.wall = wall;
    }

    public static List<String> siteIds(KeyValueStore<String, byte[]> store) {
        return Scans.of(store, key(HEAD), entry -> siteOf(entry.key));
    }

    public static List<String> siteIdsWithWebhooks(KeyValueStore<String, byte[]> store) {
        return Scans.of(store, key(WEBHOOKS), entry -> siteOf(entry.key));
    }

    public static List<String> siteIdsWithBreaks(KeyValueStore<String, byte[]> store) {
        return Scans.of(store, key(BREAK), entry -> siteOf(entry.key));
    }

    /** Those that this release must leave as they are, until a gateway of a later one takes them back. */
    public static Set<String> siteIdsOfLaterFormat(KeyValueStore<String, byte[]> store) {
        return Set.copyOf(Scans.of(store, LATER_FORMAT, entry -> siteOf(entry.key)));
    }

    public List<Webhook> webhooks() {
        return slot(WEBHOOKS, "").get().map(Webhook.All::webhooks).orElse(List.of());
    }

    public void keepWebhooks(List<Webhook> webhooks) {
        if (webhooks.isEmpty()) {
            slot(WEBHOOKS, "").clear();
        } else {
            slot(WEBHOOKS, "").put(new Webhook.All(webhooks));
        }
    }

    public Slot<DriverLinks> driverLinks(String truckId) {
        return slot(LINKS, truckId);
    }

    public Slot<Break> latestBreak() {
        return slot(BREAK, "");
    }

    /** Whether it is being deleted or restored. */
    public boolean isClosed() {
        return latestBreak()
                .get()
                .filter(last -> last.phase() != Break.Phase.OVER)
                .isPresent();
    }

    /** A CloudEvent's id is unique only within its source. One whose id another source has had gets an id of its own. */
    public String uniqueId(String id, String source) {
        Slot<FirstSource> first = slot(FIRST_SOURCE, id);
        if (first.get().isEmpty()) {
            first.put(new FirstSource(source));
        }
        return first.get().orElseThrow().source().equals(source)
                ? id
                : UUID.nameUUIDFromBytes((source + "\t" + id).getBytes(UTF_8)).toString();
    }

    /** Keeps a retraction as it was received, to be rejected if its event does not come. */
    public void awaitEventOf(String retractionId, Input retraction) {
        slot(EARLY_RETRACTION, retractionId).put(retraction);
    }

    /** Keeps an event until the site's zone and clock are known. Parked events come back in order of their positions. */
    public void park(long position, Input event) {
        slot(PARKED, String.format(Locale.ROOT, "%019d", position)).put(event);
    }

    /** Takes out the oldest, and no more than one transaction can work through. */
    public List<Input> unpark() {
        String prefix = key(PARKED, siteId);
        List<String> keys = new ArrayList<>();
        Slot<Unparking> progress = slot(UNPARKING, "");
        try (KeyValueIterator<String, byte[]> entries =
                store.range(prefix + progress.get().map(Unparking::after).orElse(""), prefix + LAST)) {
            while (keys.size() < UNPARKED_AT_ONCE && entries.hasNext()) {
                keys.add(entries.next().key);
            }
        }
        if (keys.size() < UNPARKED_AT_ONCE) {
            progress.clear();
        } else {
            progress.put(new Unparking(keys.get(keys.size() - 1).substring(prefix.length())));
        }
        return keys.stream().map(key -> read(PARKED, key, store.delete(key))).toList();
    }

    public boolean isUnparking() {
        return slot(UNPARKING, "").get().isPresent();
    }

    @Override
    public List<TruckEvents> bookings() {
        return Scans.of(store, key(BOOKING, siteId), entry -> read(BOOKING, entry.key, entry.value));
    }

    @Override
    public <T> void scan(Kind<T> kind, String from, String to, Predicate<T> goOn) {
        String prefix = key(kind, siteId);
        Scans.between(store, prefix + from, prefix + to, entry -> goOn.test(read(kind, entry.key, entry.value)));
    }

    @Override
    public <T> Slot<T> slot(Kind<T> kind, String item) {
        String key = key(kind, siteId) + item;
        return new Slot<>() {
            @Override
            public Optional<T> get() {
                return recent.computeIfAbsent(
                                key,
                                absent -> Optional.ofNullable(store.get(key)).map(bytes -> read(kind, key, bytes)))
                        .map(kind.type()::cast);
            }

            @Override
            public void put(T value) {
                byte[] bytes = value instanceof DoorPlan plan
                        ? PlanRecord.of(plan)
                        : Json.bytes(
                                Codecs.of(kind.type()).writer().apply(value).put(STORED_AT, wall.toString()));
                store.put(key, bytes);
                recent.put(key, Optional.of(value));
                if (!expires(kind.name())) {
                    decoded.keep(key, bytes, value);
                }
            }

            @Override
            public void clear() {
                recent.remove(key);
                if (store.get(key) != null) {
                    store.delete(key);
                    decoded.drop(key);
                }
            }
        };
    }

    private <T> T read(Kind<T> kind, String key, byte[] bytes) {
        Function<Field, T> reader = Codecs.of(kind.type()).reader();
        return expires(kind.name()) ? reader.apply(Field.ofRecord(bytes)) : decoded.of(key, bytes, kind.type(), reader);
    }

    static boolean expires(String kind) {
        return EXPIRING_NAMES.contains(kind);
    }

    /** No id can hold a tab, so no key is a prefix of another site's. */
    private static String key(Kind<?> kind, String siteId) {
        return key(kind) + siteId + "\t";
    }

    static String key(Kind<?> kind) {
        return kind.name() + "\t";
    }

    static String siteOf(String key) {
        return key.split("\t", -1)[1];
    }
}
