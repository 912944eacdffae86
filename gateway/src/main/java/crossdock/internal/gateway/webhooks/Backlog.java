package crossdock.internal.gateway.webhooks;

import static java.util.Objects.requireNonNull;

import crossdock.internal.gateway.store.StoredMessages.Place;
import crossdock.internal.live.SiteStore;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Decides which of a webhook's messages go next. Each truck's go one by one, and in order. A failure rests its truck. It also
 * rests the whole webhook, unless that takes other trucks' messages meanwhile. Nothing here is stored.
 */
final class Backlog {
    static final int AT_ONCE = 8;
    static final int MOST_MESSAGES = 50_000;

    private static final Duration FIRST_REST = Duration.ofSeconds(1);
    private static final Duration LONGEST_REST = Duration.ofSeconds(30);
    private static final Duration LONGEST_REST_OF_TRUCK = Duration.ofMinutes(10);

    /** A message's number is its time in these, or else one more than the last. */
    private static final ChronoUnit UNIT = ChronoUnit.MICROS;

    /** One truck's messages. */
    private static final class Lane {
        final Deque<Place> waiting = new ArrayDeque<>();
        boolean sending;
        int failures;
        Instant restsUntil = Instant.MIN;

        /** The receiver's count of deliveries when the first of this run of failures came. */
        long deliveriesBefore;
    }

    private final NavigableMap<Long, Place> places = new TreeMap<>();
    private final Map<String, Lane> lanes = new HashMap<>();
    private long lastNumber;
    private long deliveries;
    private int sending;
    private int failures;
    private Instant restsUntil = Instant.MIN;

    Backlog(List<Place> stored) {
        stored.forEach(this::add);
    }

    Place add(String truck, Instant wall) {
        Place place = new Place(Math.max(lastNumber + 1, UNIT.between(Instant.EPOCH, wall)), truck);
        add(place);
        return place;
    }

    private void add(Place place) {
        lastNumber = place.number();
        places.put(place.number(), place);
        lanes.computeIfAbsent(place.truck(), truck -> new Lane()).waiting.add(place);
    }

    Collection<Place> all() {
        return places.values();
    }

    /** Of the oldest message. */
    Duration age(Instant wall) {
        return places.isEmpty() ? Duration.ZERO : ageOf(places.firstEntry().getValue(), wall);
    }

    private static Duration ageOf(Place place, Instant wall) {
        return Duration.between(Instant.EPOCH.plus(place.number(), UNIT), wall);
    }

    /** Gives up those that have waited for a week, and the oldest of too many. One that is on its way stays. */
    List<Place> giveUp(Instant wall) {
        List<Place> dropped = new ArrayList<>();
        for (Place place : places.values()) {
            if (places.size() - dropped.size() <= MOST_MESSAGES
                    && ageOf(place, wall).compareTo(SiteStore.MEMORY) <= 0) {
                break;
            }
            if (!laneOf(place).sending) {
                dropped.add(place);
            }
        }
        dropped.forEach(this::remove);
        return dropped;
    }

    /** Those to send now. Each must then be reported as delivered or failed. While the receiver fails, it gets one at a time. */
    List<Place> take(Instant wall) {
        int room = (failures == 0 ? AT_ONCE : 1) - sending;
        if (room <= 0 || wall.isBefore(restsUntil)) {
            return List.of();
        }
        List<Lane> next = lanes.values().stream()
                .filter(lane -> !lane.sending && !wall.isBefore(lane.restsUntil))
                .sorted(Comparator.<Lane>comparingInt(lane -> lane.failures)
                        .thenComparingLong(lane -> lane.waiting.element().number()))
                .limit(room)
                .toList();
        next.forEach(lane -> lane.sending = true);
        sending += next.size();
        return next.stream().map(lane -> lane.waiting.element()).toList();
    }

    void delivered(Place place) {
        landed(place).failures = 0;
        remove(place);
        if (failures > 0) {
            lanes.values().stream()
                    .filter(lane -> lane.deliveriesBefore == deliveries)
                    .forEach(lane -> lane.restsUntil = Instant.MIN);
        }
        failures = 0;
        deliveries++;
    }

    void failed(Place place, Duration retryAfter, Instant wall) {
        Lane lane = landed(place);
        lane.deliveriesBefore = lane.failures == 0 ? deliveries : lane.deliveriesBefore;
        lane.failures++;
        lane.restsUntil = wall.plus(
                rest(lane.failures, lane.deliveriesBefore == deliveries ? LONGEST_REST : LONGEST_REST_OF_TRUCK));
        // Requests that were under way together fail together, and count as one.
        if (lane.deliveriesBefore == deliveries && !wall.isBefore(restsUntil)) {
            failures++;
            restsUntil = wall.plus(rest(failures, LONGEST_REST));
        }
        restsUntil = Collections.max(
                List.of(restsUntil, wall.plus(Collections.min(List.of(retryAfter, LONGEST_REST_OF_TRUCK)))));
    }

    /** For a receiver that has shown that it is back. */
    void wake() {
        failures = 0;
        restsUntil = Instant.MIN;
        lanes.values().forEach(lane -> lane.restsUntil = Instant.MIN);
    }

    /** It doubles, and is up to a fifth shorter by chance, so that the retries of many do not stay in step. */
    private static Duration rest(int failures, Duration longest) {
        long millis = Math.min(longest.toMillis(), FIRST_REST.toMillis() << Math.min(20, failures - 1));
        return Duration.ofMillis(millis - ThreadLocalRandom.current().nextLong(millis / 5));
    }

    private Lane landed(Place place) {
        Lane lane = laneOf(place);
        lane.sending = false;
        sending--;
        return lane;
    }

    private void remove(Place place) {
        places.remove(place.number());
        Lane lane = laneOf(place);
        lane.waiting.remove(place);
        if (lane.waiting.isEmpty()) {
            lanes.remove(place.truck());
        }
    }

    private Lane laneOf(Place place) {
        return requireNonNull(lanes.get(place.truck()));
    }
}
