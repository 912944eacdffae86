package crossdock.internal.live;

import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.bringing;
import static crossdock.internal.model.Fixtures.goingTo;
import static crossdock.internal.model.Fixtures.hour;
import static crossdock.internal.model.Fixtures.withMisses;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Site;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Take;
import crossdock.internal.model.Tracking;
import crossdock.internal.model.Truck;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No unit of freight is lost or made, whatever the order of the events and whatever is planned on the way. */
class ConservationTest {
    private static final int SEEDS = Integer.getInteger("seeds", 12);
    private static final int EACH_WAY = 5;
    private static final int END = 40;
    private static final List<String> PLACES = List.of("N", "S");

    private final List<Event> events = new ArrayList<>();

    /** By "truck destination", the units that the standing events say have come. */
    private final Map<String, Integer> brought = new TreeMap<>();

    private final Map<String, Integer> capacities = new TreeMap<>();
    private SplittableRandom random;

    private String add(double at, Event.Fact fact) {
        events.add(new Event("day" + events.size(), "s", hour(at), fact));
        return "day" + (events.size() - 1);
    }

    private String place() {
        return PLACES.get(random.nextInt(PLACES.size()));
    }

    private List<Take> someTakes() {
        return List.of(new Take("I" + random.nextInt(EACH_WAY), place(), random.nextInt(1, 7)));
    }

    /** A day and a half with late and cancelled trucks, fixes, reports of loads, clearings, and mistakes that are taken back. */
    private void draw(int seed, Site site) {
        random = new SplittableRandom(seed);
        events.clear();
        brought.clear();
        capacities.clear();
        add(-2, new Event.SiteConfigured(site));
        for (int number = 0; number < 2 * EACH_WAY; number++) {
            double arrival = random.nextInt(24);
            Truck truck = number < EACH_WAY
                    ? bringing("I" + number, arrival, "N:" + random.nextInt(1, 9), "S:" + random.nextInt(1, 9))
                    : goingTo("O" + number, arrival, random.nextInt(3, 12), place());
            add(-1, new Event.TruckAnnounced(truck));
            if (random.nextInt(6) == 0) {
                add(arrival + random.nextInt(-1, 3) + 0.5, new Event.TruckCancelled(truck.id()));
            } else {
                drawVisit(truck, "D" + number, arrival, site.live().progress());
            }
        }
        add(random.nextInt(30), new Event.LoadsCleared("I" + random.nextInt(EACH_WAY), null, place()));
        for (int number = 0; number < 3; number++) {
            String taker = "O" + (EACH_WAY + random.nextInt(EACH_WAY));
            String any = random.nextBoolean() ? taker : "I" + random.nextInt(EACH_WAY);
            double at = random.nextInt(30) + 0.1;
            String mistake = add(
                    at,
                    switch (random.nextInt(5)) {
                        case 0 -> new Event.TruckCancelled(any);
                        case 1 -> new Event.EtaUpdated(any, hour(at + 2));
                        case 2 -> new Event.TruckLoaded(taker, someTakes());
                        case 3 -> new Event.LoadsCleared(null, null, place());
                        default -> new Event.TruckAnnounced(bringing("I" + random.nextInt(EACH_WAY), at + 14, "N:50"));
                    });
            add(at + random.nextInt(4) + 0.1, new Event.Retracted(mistake));
        }
        events.sort(Event.AGE);
    }

    private void drawVisit(Truck truck, String door, double arrival, Tracking progress) {
        double comes = arrival + random.nextInt(4);
        add(arrival + random.nextInt(-1, 2) - 0.25, new Event.EtaUpdated(truck.id(), hour(comes)));
        if (progress == Tracking.REPORTED) {
            add(comes, new Event.TruckDocked(truck.id(), door));
            add(comes + 1.5, new Event.TruckDeparted(truck.id()));
        }
        truck.freight().forEach((place, units) -> brought.put(truck.id() + " " + place, units));
        if (!truck.isInbound()) {
            capacities.put(truck.id(), truck.haul().capacity());
            switch (random.nextInt(4)) {
                case 0 -> add(comes - 1, new Event.LoadsFixed(truck.id(), someTakes()));
                case 1 -> add(comes + random.nextInt(1, 6), new Event.TruckLoaded(truck.id(), someTakes()));
                default -> {}
            }
        }
    }

    /** Each event comes up to so many places late, and some come twice. */
    private List<Event> shuffled(int reach) {
        Map<Double, Event> byTurn = new TreeMap<>();
        for (int place = 0; place < events.size(); place++) {
            for (int copy = random.nextInt(4) == 0 ? 2 : 1; copy > 0; copy--) {
                byTurn.put(place + random.nextDouble() * reach, events.get(place));
            }
        }
        return List.copyOf(byTurn.values());
    }

    private Harness play(List<Event> log) {
        Harness site = new Harness();
        for (Event event : log) {
            site.wall = Collections.max(List.of(site.wall, event.at()));
            try {
                site.live.accept(event, site.wall);
            } catch (Refusal refusal) {
                assertThat(refusal)
                        .as("only a mistaken booking is refused")
                        .hasMessageContaining("announce it with a later arrival");
            }
            if (random.nextInt(3) > 0) {
                site.tick();
            }
        }
        // Every truck that has no stay yet gets one, and all are forgotten.
        Stream.of(0, 20, 21, 50, 51).forEach(later -> site.at(END + later));
        return site;
    }

    @ParameterizedTest
    @CsvSource({"WALL, REPORTED", "EVENTS, REPORTED", "WALL, ASSUMED", "EVENTS, ASSUMED"})
    void whatHasComeIsOnATruckOrClearedOrStillInThePlan(SiteClock clock, Tracking progress) {
        Site settings = withMisses(aSite("iiiiiooooo"));
        long shipped = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            draw(seed, settings.withLive(settings.live().withClock(clock).withProgress(progress)));
            for (int reach : List.of(1, 8, events.size())) {
                Harness site = play(shuffled(reach));
                Map<String, Integer> found = new TreeMap<>();
                Map<String, Integer> aboard = new TreeMap<>();
                for (int number = 0; number < EACH_WAY; number++) {
                    String feeder = "I" + number;
                    for (Unloading visit : Unloadings.of(site.store, feeder)) {
                        visit.gone()
                                .forEach(part ->
                                        found.merge(feeder + " " + part.destination(), part.units(), Integer::sum));
                        visit.gone().stream()
                                .filter(part -> part.taker() != null && !part.reported())
                                .forEach(part -> aboard.merge(part.taker(), part.units(), Integer::sum));
                    }
                }
                site.published()
                        .content()
                        .missed()
                        .forEach(lot -> found.merge(
                                Unloading.feederIn(lot.from()).orElse(lot.from()) + " " + lot.destination(),
                                lot.units(),
                                Integer::sum));

                String name = "seed " + seed + " within " + reach;
                assertThat(site.bookings()).as(name).isEmpty();
                assertThat(found).as(name).isEqualTo(brought);
                aboard.forEach((taker, units) -> assertThat(units)
                        .as(name + ", " + taker)
                        .isLessThanOrEqualTo(capacities.getOrDefault(taker, 0)));
                shipped += aboard.values().stream().mapToInt(Integer::intValue).sum();
            }
        }
        assertThat(shipped).isGreaterThan(15L * SEEDS);
    }
}
