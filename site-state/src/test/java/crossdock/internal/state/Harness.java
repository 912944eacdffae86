package crossdock.internal.state;

import static crossdock.internal.model.Fixtures.hour;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Fixtures;
import crossdock.internal.model.LiveSettings;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Site;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Truck;
import crossdock.internal.model.live.Candidate;
import crossdock.internal.model.live.Comparison;
import crossdock.internal.model.live.DoorPlan;
import crossdock.internal.model.live.Event;
import crossdock.internal.model.live.Request;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;

/** A live site on a store in memory, with everything that it sends. */
final class Harness implements SiteStore, Outbox {
    final List<Request> requests = new ArrayList<>();
    final List<DoorPlan> plans = new ArrayList<>();
    final List<Comparison> comparisons = new ArrayList<>();
    final LiveSite live = new LiveSite("s", this, this);
    Instant wall = hour(-1);

    private final Map<String, Object> values = new TreeMap<>();

    Outcome take(double at, Event.Fact fact) {
        return live.accept(new Event(UUID.randomUUID().toString(), "s", hour(at), fact), wall);
    }

    /** Sends the site and the trucks as of an hour before midnight, and ticks. */
    void begin(Site site, SiteClock clock, Truck... trucks) {
        take(-1, new Event.SiteConfigured(site.withLive(site.grid(), new LiveSettings(clock, Duration.ofSeconds(2)))));
        Stream.of(trucks).forEach(truck -> announce(-1, truck));
        tick();
    }

    Outcome announce(double at, Truck truck) {
        return take(at, new Event.TruckAnnounced(truck));
    }

    void tick() {
        live.tick(wall, wall);
    }

    void tickAt(Instant time) {
        wall = time;
        tick();
    }

    Candidate candidate(Strategy path, Assignment... stays) {
        Request request = requests.get(requests.size() - 1);
        return new Candidate(request.round(), Fixtures.planOf(request.problem(), path, stays), Duration.ofSeconds(1));
    }

    Outcome answer(Strategy path, Assignment... stays) {
        return live.accept(candidate(path, stays), wall);
    }

    Plan published() {
        return plans.get(plans.size() - 1).plan();
    }

    @Override
    public void send(Request request) {
        requests.add(request);
    }

    @Override
    public void send(DoorPlan plan) {
        plans.add(plan);
    }

    @Override
    public void send(Comparison comparison) {
        comparisons.add(comparison);
    }

    @Override
    public List<Booking> bookings() {
        return values.values().stream()
                .filter(Booking.class::isInstance)
                .map(Booking.class::cast)
                .toList();
    }

    @Override
    public <T> Slot<T> slot(Kind<T> kind, String item) {
        String key = kind.name() + " " + item;
        return new Slot<>() {
            @Override
            public Optional<T> get() {
                return Optional.ofNullable(kind.type().cast(values.get(key)));
            }

            @Override
            public void put(T value) {
                values.put(key, value);
            }

            @Override
            public void clear() {
                values.remove(key);
            }
        };
    }
}
