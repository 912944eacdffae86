package crossdock.internal.benchmarks.live;

import crossdock.internal.benchmarks.common.Docks;
import crossdock.internal.generators.CrewGenerator;
import crossdock.internal.generators.HubGenerator;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Truck;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** A generated hub on the events clock, with the default settings, and the events that its TMS sends. */
final class Tms {
    static final ZonedDateTime MORNING = ZonedDateTime.parse("2026-03-02T06:00+01:00[Europe/Amsterdam]");

    private final Problem day;
    private final SplittableRandom random;
    private final Map<String, Instant> etas = new HashMap<>();
    private Instant now;
    private long sent;

    Tms(String siteId, int trucks, long seed) {
        this(siteId, trucks, HubGenerator.usualDoors(trucks, 1), seed);
    }

    Tms(String siteId, int trucks, int doors, long seed) {
        this(siteId, trucks, doors, seed, MORNING);
    }

    private Tms(String siteId, int trucks, int doors, long seed, ZonedDateTime morning) {
        this(plain(new HubGenerator(trucks, doors, 1), siteId, morning, seed), seed);
    }

    private Tms(Problem day, long seed) {
        this.day = day;
        now = day.start().minus(Duration.ofHours(3));
        random = new SplittableRandom(seed);
    }

    private static Problem plain(HubGenerator hub, String siteId, ZonedDateTime morning, long seed) {
        return hub.generate(siteId, morning, hub.usualPrices(), seed);
    }

    /** With drivers, shifts and a limit on the floor. */
    static Tms withCrew(String siteId, int trucks, long seed) {
        return new Tms(
                new CrewGenerator(Docks.usualHub(trucks, 1)).generate(siteId, MORNING, CrewGenerator.PRICES, seed),
                seed);
    }

    /** For the wall clock: its day begins in a few hours. */
    static Tms today(String siteId, int trucks) {
        return new Tms(
                siteId,
                trucks,
                HubGenerator.usualDoors(trucks, 1),
                1,
                ZonedDateTime.now(MORNING.getZone()).plusHours(3).truncatedTo(ChronoUnit.HOURS));
    }

    Problem day() {
        return day;
    }

    List<Event> bookings() {
        return bookings(SiteClock.EVENTS);
    }

    List<Event> bookings(SiteClock clock) {
        Site site = day.site().withLive(day.site().live().withClock(clock));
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
        return event(eta(sent));
    }

    /** The day with the ETAs that have been sent. */
    Problem current() {
        return day.with(
                day.site(),
                day.trucks().stream()
                        .map(truck -> truck.withNews(
                                etas.getOrDefault(truck.id(), truck.arrival()), truck.pin(), truck.actuals()))
                        .toList());
    }

    /** A new ETA as a bare fact, which does not move the clock. */
    Event.Fact eta(long number) {
        Truck truck = anyOnTheRoad();
        return new Event.EtaUpdated(
                truck.id(),
                truck.arrival().plusSeconds(random.nextInt(-900, 1_800)).plusNanos(number));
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
        if (fact instanceof Event.EtaUpdated eta) {
            etas.put(eta.truckId(), eta.arrival());
        }
        sent++;
        now = now.plusMillis(1);
        return new Event("e" + sent, day.site().id(), now, fact);
    }
}
