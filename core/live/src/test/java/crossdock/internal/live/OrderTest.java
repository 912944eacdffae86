package crossdock.internal.live;

import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.hour;
import static crossdock.internal.model.Fixtures.inbound;
import static crossdock.internal.model.Fixtures.limited;
import static crossdock.internal.model.Fixtures.outbound;
import static crossdock.internal.model.Fixtures.shift;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.live.days.DayTotals;
import crossdock.internal.live.days.Dockings;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.CrewChange;
import crossdock.internal.model.DetentionTerms;
import crossdock.internal.model.DueIs;
import crossdock.internal.model.LiveSettings;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Prices;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Span;
import crossdock.internal.model.Terms;
import crossdock.internal.model.Tracking;
import crossdock.internal.model.Truck;
import crossdock.internal.planning.RandomRules;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The same events, duplicated and in any order, give the same site. */
class OrderTest {
    private static final int HOURS = 8;
    private static final int SEEDS = Integer.getInteger("seeds", 50);

    /** Few ids and few distinct times, so that events contradict each other and tie. */
    private static List<Event> draw(SplittableRandom random, Tracking progress, SiteClock clock) {
        List<Event> events = new ArrayList<>();
        for (int number = 0; number < 60; number++) {
            Site site = RandomRules.mixed(random.nextLong(), 1, 3, HOURS).site();
            Event.Fact fact = number < 2
                    ? new Event.SiteConfigured(site.withLive(
                            LiveSettings.DEFAULT.withProgress(progress).withClock(clock)))
                    : fact(random);
            events.add(new Event("e" + random.nextLong(), "s", hour(random.nextInt(2 * HOURS) / 2.0), fact));
        }
        return events;
    }

    private static Event.Fact fact(SplittableRandom random) {
        int number = random.nextInt(6);
        String truck = "T" + number;
        String door = "D" + random.nextInt(3);
        double time = random.nextInt(2 * HOURS) / 2.0;
        Span span = new Span(hour(time), random.nextBoolean() ? Span.ENDLESS : hour(time + 2));
        return switch (random.nextInt(15)) {
            case 0 -> new Event.EtaUpdated(truck, hour(time));
            case 1 -> new Event.TruckArrived(truck);
            case 2 -> new Event.TruckDocked(truck, door);
            case 3 -> new Event.TruckDeparted(truck);
            case 4 -> new Event.TruckCancelled(truck);
            case 5 -> new Event.TruckPinned(truck, new Pin(door, random.nextBoolean() ? null : hour(time)));
            case 6 -> new Event.TruckUnpinned(truck);
            case 7 -> new Event.DoorClosed(door, span);
            case 8 -> new Event.DoorReopened(door, span);
            case 9 ->
                new Event.CrewChanged(new CrewChange(new Span(hour(time), hour(time + 2)), 1 - 2 * random.nextInt(2)));
            case 10 -> new Event.LoadsCleared(random.nextBoolean() ? truck : null, null);
            default ->
                new Event.TruckAnnounced(onAnyTerms(
                        random,
                        number < 3
                                ? outbound(truck, time, time + 3, 1)
                                : inbound(truck, time, time + 3, 1, "T" + random.nextInt(3) + ":2")));
        };
    }

    private static Truck onAnyTerms(SplittableRandom random, Truck truck) {
        Terms terms = Terms.USUAL.withDriver(
                random.nextInt(4) == 0, new DetentionTerms(BigDecimal.valueOf(60), random.nextInt(90)));
        return random.nextBoolean()
                ? truck.withBooking(truck.arrival(), null).withTerms(terms)
                : truck.withTerms(terms.withDue(DueIs.values()[random.nextInt(2)], random.nextBoolean()));
    }

    private static List<Event> shuffledWithCopies(List<Event> events, long seed) {
        Random random = new Random(seed);
        List<Event> mixed = new ArrayList<>(events);
        events.stream().filter(event -> random.nextInt(3) == 0).forEach(mixed::add);
        Collections.shuffle(mixed, random);
        return mixed;
    }

    private static List<Object> state(Harness site) {
        Problem problem = site.problem();
        return List.of(
                problem.site(),
                problem.trucks(),
                problem.present().now(),
                site.store.currentHead().trucks(),
                site.store.currentHead().loads());
    }

    @ParameterizedTest
    @EnumSource
    void anyEventsLeaveTheSameRecordOfEveryTruckAndDoor(Tracking progress) {
        for (int seed = 0; seed < SEEDS; seed++) {
            List<Event> events = draw(new SplittableRandom(seed), progress, SiteClock.WALL);
            Set<List<Object>> states = new HashSet<>();
            for (int order = 0; order < 4; order++) {
                Harness site = new Harness();
                site.wall = hour(HOURS);
                shuffledWithCopies(events, order).forEach(event -> site.live.accept(event, site.wall));
                site.tick();
                states.add(List.of(state(site), site.published()));
            }
            assertThat(states).as("seed %s", seed).hasSize(1);
        }
    }

    @ParameterizedTest
    @EnumSource
    void retractionsInAnyOrderLeaveWhatTheOtherEventsAloneWould(SiteClock clock) {
        for (int seed = 0; seed < SEEDS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            List<Event> standing = new ArrayList<>();
            List<Event> all = new ArrayList<>();
            for (Event event : draw(random, Tracking.REPORTED, clock)) {
                int undos = all.isEmpty() ? 0 : Math.max(0, random.nextInt(-3, 4));
                all.add(event);
                for (int undo = 0; undo < undos; undo++) {
                    String last = all.get(all.size() - 1).id();
                    all.add(new Event("r" + last, "s", hour(random.nextInt(99)), new Event.Retracted(last)));
                }
                if (undos % 2 == 0) {
                    standing.add(event);
                }
            }
            Set<List<Object>> states = new HashSet<>();
            for (List<Event> log : List.of(standing, all, shuffledWithCopies(all, 1), shuffledWithCopies(all, 2))) {
                Harness site = new Harness();
                site.wall = hour(HOURS);
                log.forEach(event -> site.live.accept(event, site.wall));
                // On the events clock, trucks are forgotten on the way, at other moments in each order.
                states.add(
                        clock == SiteClock.WALL
                                ? state(site)
                                : List.of(
                                        site.problem().site(),
                                        site.problem().present().now()));
            }

            assertThat(states).as("seed %s", seed).hasSize(1);
        }
    }

    /** Each mistake stands for hours, in which trucks are forgotten and their costs counted. */
    @ParameterizedTest
    @CsvSource({"WALL, REPORTED", "EVENTS, REPORTED", "WALL, ASSUMED", "EVENTS, ASSUMED"})
    void aDayWithMistakesThatWereTakenBackEndsAndCostsAsOneWithout(SiteClock clock, Tracking progress) {
        for (int seed = 0; seed < SEEDS / 2; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            List<Event> clean =
                    aDay(random, LiveSettings.DEFAULT.withClock(clock).withProgress(progress), 2 * HOURS);
            Site site = ((Event.SiteConfigured) clean.get(0).fact()).site();
            List<Event> mistaken = new ArrayList<>(clean);
            double undone = 0;
            for (int number = 0; number < 3; number++) {
                double at = undone + random.nextInt(1, 9) / 4.0;
                undone = at + random.nextInt(11) / 4.0;
                Event.Fact mistake = random.nextInt(6) == 0
                        ? new Event.SiteConfigured(
                                random.nextBoolean() ? site.withPeriod(20) : site.withPrices(Prices.of(7, 7, 7)))
                        : fact(random);
                mistaken.add(new Event("oops" + number, "s", hour(at), mistake));
                mistaken.add(new Event("undone" + number, "s", hour(undone), new Event.Retracted("oops" + number)));
            }
            mistaken.sort(Event.AGE);
            assertThat(outcomeOf(mistaken, random)).as("seed %s", seed).isEqualTo(outcomeOf(clean, random));
        }
    }

    /** Of the events of one moment, some come before the same tick. */
    private static List<Object> outcomeOf(List<Event> log, SplittableRandom random) {
        Harness site = new Harness();
        for (Event event : log) {
            if (event.at().isAfter(site.wall) || random.nextBoolean()) {
                site.tick();
                site.tickAt(Collections.max(List.of(site.wall, event.at())));
            }
            site.live.accept(event, site.wall);
        }
        Stream.of(0.0, 1.0, 2.0).forEach(later -> site.at(2 * HOURS + later));
        Dockings all = site.days.values().stream().map(DayTotals::dockings).reduce(Dockings.NONE, Dockings::plus);
        // A mistake changes the plan while it stands, and so which trucks dock at their planned doors.
        return List.of(
                state(site),
                site.published().content().workload().leftBehind(),
                all.plus(Dockings.ofDoors(-all.atPlannedDoor(), -all.atOtherDoor())));
    }

    /** Plans are published and trucks forgotten on the way, at other moments in each order. */
    @ParameterizedTest
    @EnumSource
    void aReportedDayEndsTheSameWhateverWasPlannedOnTheWay(SiteClock clock) {
        int forgotten = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            List<Event> events = aDay(
                    new SplittableRandom(seed),
                    LiveSettings.DEFAULT.withClock(clock).withProgress(Tracking.REPORTED),
                    HOURS);
            Set<List<Object>> states = new HashSet<>();
            for (int order = 0; order < 4; order++) {
                Harness site = new Harness();
                site.wall = hour(HOURS);
                for (Event event : order == 0 ? events : shuffledWithCopies(events, order)) {
                    site.live.accept(event, site.wall);
                    if (event.id().hashCode() % (order + 1) == 0) {
                        site.tick();
                    }
                }
                Stream.of(0.0, 1.0, 1.5).forEach(later -> site.at(HOURS + later));
                states.add(state(site));
                forgotten += 8 - site.bookings().size();
            }
            assertThat(states).as("seed %s", seed).hasSize(1);
        }
        assertThat(forgotten).isGreaterThan(5 * SEEDS);
    }

    /** Eight trucks with a door each, of which most have come and many have gone. */
    private static List<Event> aDay(SplittableRandom random, LiveSettings live, int until) {
        List<Event> events = new ArrayList<>();
        BiConsumer<Double, Event.Fact> add = (at, fact) -> {
            if (at < until) {
                events.add(new Event("day" + events.size(), "s", hour(at), fact));
            }
        };
        Site site = limited(aSite("ooooiiii"), 3, shift(2, 12, 1)).withTransfer(random.nextInt(90));
        add.accept(-2.0, new Event.SiteConfigured(site.withLive(live)));
        for (int number = 0; number < 8; number++) {
            String id = "T" + number;
            double arrival = random.nextInt(12) / 2.0;
            String[] loads = {"T" + random.nextInt(4) + ":2", "T" + random.nextInt(4) + ":1"};
            add.accept(
                    -1.0,
                    new Event.TruckAnnounced(onAnyTerms(
                            random,
                            number < 4
                                    ? outbound(id, arrival, arrival + 3, 1)
                                    : inbound(id, arrival, arrival + 3, 1, loads))));
            double comes = arrival + random.nextInt(4) / 2.0;
            add.accept(arrival - 0.5, new Event.EtaUpdated(id, hour(comes)));
            add.accept(comes, new Event.TruckArrived(id));
            add.accept(comes + 0.25, new Event.TruckDocked(id, "D" + number));
            add.accept(comes + 1 + random.nextInt(4) / 2.0, new Event.TruckDeparted(id));
        }
        events.sort(Event.AGE);
        return events;
    }

    @Test
    void eventsWithoutATimeOfTheirOwnCountInTheOrderOfTheirLog() {
        Harness site = new Harness();
        site.begin(aSite("i"), SiteClock.WALL);
        site.live.accept(new Event("a", "s", hour(-1), 9, new Event.TruckAnnounced(inbound("A", 1, 9, 1))), site.wall);
        assertThat(site.live.accept(new Event("b", "s", hour(-1), 8, new Event.TruckCancelled("A")), site.wall))
                .isEqualTo(Outcome.APPLIED);
        assertThat(site.bookings()).hasSize(1);
    }
}
