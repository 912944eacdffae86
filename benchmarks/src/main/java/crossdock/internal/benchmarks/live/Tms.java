package crossdock.internal.benchmarks.live;

import crossdock.internal.generators.HubGenerator;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Truck;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** A generated hub on the events clock, with the default settings, and the events that its TMS sends. */
final class Tms {
    static final ZonedDateTime MORNING = ZonedDateTime.parse("2026-03-02T06:00+01:00[Europe/Amsterdam]");

    private final Problem day;
    private final SplittableRandom random;
    private Instant now = MORNING.minusHours(3).toInstant();
    private long sent;

    Tms(String siteId, int trucks, long seed) {
        this(siteId, trucks, HubGenerator.usualDoors(trucks, 1), seed);
    }

    Tms(String siteId, int trucks, int doors, long seed) {
        HubGenerator hub = new HubGenerator(trucks, doors, 1);
        day = hub.generate(siteId, MORNING, hub.usualPrices(), seed);
        random = new SplittableRandom(seed);
    }

    Problem day() {
        return day;
    }

    List<Event> bookings() {
        Site site = day.site().withLive(day.site().live().withClock(SiteClock.EVENTS));
        return Stream.<Event.Fact>concat(
                        Stream.of(new Event.SiteConfigured(site)),
                        day.trucks().stream().map(Event.TruckAnnounced::new))
                .map(this::event)
                .toList();
    }

    Event clock(Instant time) {
        now = time;
        return event(new Event.ClockAdvanced());
    }

    /** For a truck that is still on the road: up to half an hour after its booking, and never the same twice. */
    Event newEta() {
        Truck truck = anyOnTheRoad();
        return event(new Event.EtaUpdated(
                truck.id(),
                truck.arrival().plusSeconds(random.nextInt(-900, 1_800)).plusNanos(sent)));
    }

    /** A truck like one of the day's, under another id. */
    Truck enquiry(SplittableRandom own) {
        Truck like = day.trucks().get(own.nextInt(day.trucks().size()));
        return like.withIdentity("enquiry", like.loads());
    }

    private Truck anyOnTheRoad() {
        return Stream.generate(
                        () -> day.trucks().get(random.nextInt(day.trucks().size())))
                .filter(truck -> truck.arrival().isAfter(now.plus(Duration.ofMinutes(30))))
                .findFirst()
                .orElseThrow();
    }

    /** Each is a millisecond after the last. */
    Event event(Event.Fact fact) {
        sent++;
        now = now.plusMillis(1);
        return new Event("e" + sent, day.site().id(), now, fact);
    }
}
