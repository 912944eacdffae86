package crossdock.internal.planning.slots;

import static java.util.Objects.requireNonNull;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Cost;
import crossdock.internal.model.Grid;
import crossdock.internal.model.Limits;
import crossdock.internal.model.LiveSettings;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Truck;
import crossdock.internal.model.rules.Allocation;
import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.ShortageCosts;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Times;
import crossdock.internal.model.rules.Transfer;
import crossdock.internal.model.rules.Validator;
import crossdock.internal.model.rules.Window;
import crossdock.internal.model.rules.Windows;
import crossdock.internal.planning.Loading;
import crossdock.internal.planning.Repair;
import crossdock.internal.planning.Timetable;
import crossdock.internal.planning.report.Plans;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds stays for one more truck in the gaps of the plan in force, in which it overruns nothing. */
public final class SlotFinder {
    /** A caller wants a choice of times, so more doors at one time come only after the other times. */
    private static final int DOORS_PER_START = 2;

    private record Option(int door, int start, int end, long price) {}

    private final ProblemData data;
    private final int truck;
    private final Window window;
    private final Timetable timetable;
    /** The freight on the other trucks. The trial has the truck with what it is likely to bring or take. */
    private final Allocation given;

    private final Stays trial;
    private final ShortageCosts shortages;

    private SlotFinder(ProblemData open, int truck, List<Assignment> standing) {
        this.truck = truck;
        window = open.window(truck);
        trial = Stays.of(open, standing);
        given = trial.allocation();
        trial.allocate(Loading.expected(open, trial));
        data = open.under(trial);
        timetable = new Timetable(data, trial);
        shortages = new ShortageCosts(data, trial);
    }

    /** Whether the id can be booked: no truck has it, or only one that has left and is listed for its freight. */
    public static boolean isFree(Problem running, String id) {
        return running.trucks().stream()
                .noneMatch(truck -> truck.id().equals(id)
                        && (truck.actuals().departedAt() == null
                                || truck.freight().isEmpty()));
    }

    /** The problem must have a present, and the truck's id must be {@link #isFree free}. */
    public static Suggestions suggest(Problem problem, Truck asked, int count) {
        Problem running = problem.withTruckRenamed(asked.id(), asked.id() + " (its last visit)");
        Instant now = requireNonNull(running.present()).now();
        if (asked.arrival().isAfter(now.plus(Duration.ofDays(Limits.BOOKING_DAYS)))) {
            return Suggestions.none(
                    "it comes in over " + Limits.BOOKING_DAYS + " days, so it cannot be booked. Check the year");
        }
        // A truck that was never booked is no no-show, however long ago it could have come.
        Instant nextPeriod = running.grid().instant(running.grid().ceil(now));
        Truck booking =
                Windows.isOverdue(running, asked) ? asked.withNews(nextPeriod, asked.pin(), asked.actuals()) : asked;
        Problem reaching = reaching(running, booking);
        ProblemData before = new ProblemData(reaching);
        Stays standing = Repair.mend(before, reaching.previous());
        Problem booked = Problem.running(
                reaching.site(),
                Stream.concat(reaching.trucks().stream(), Stream.of(booking)).toList(),
                requireNonNull(reaching.present()));
        List<Assignment> stays = withLongerLoading(booked, before, standing);
        ProblemData data = new ProblemData(booked);
        Integer truck = data.truckIndex(booking.id());
        String brokenPin = data.omissions().brokenPins().get(booking.id());
        if (brokenPin != null) {
            return Suggestions.none("its pin cannot hold: " + brokenPin);
        }
        if (truck == null) {
            return Suggestions.none(data.omissions().unplanned().stream()
                    .filter(left -> left.truck().equals(booking.id()))
                    .findFirst()
                    .orElseThrow()
                    .reason());
        }
        return new SlotFinder(data, truck, stays).best(count, Pricing.cost(before, standing));
    }

    /** Where handling goes by the pallet, the last truck's loads make their outbound trucks take longer. */
    private static List<Assignment> withLongerLoading(Problem booked, ProblemData before, Stays standing) {
        List<Assignment> stays = Plans.assignments(before, standing);
        if (booked.site().handling() == null) {
            return stays;
        }
        List<Truck> others =
                booked.withHandlingTimes().trucks().subList(0, booked.trucks().size() - 1);
        ProblemData longer = new ProblemData(before.problem().with(booked.site(), others));
        return Plans.assignments(longer, Repair.of(longer, stays));
    }

    /** For a truck after the planning window, the other trucks out there get first-come stays, so that they count. */
    private static Problem reaching(Problem running, Truck booking) {
        LiveSettings live = running.site().live();
        Instant now = requireNonNull(running.present()).now();
        Grid grid = running.grid();
        Instant last = Collections.max(List.of(booking.arrival(), booking.bookedUntil()));
        boolean within = live.planningWindow() == null
                || !last.isAfter(grid.instant(grid.floor(now)).plus(live.planningWindow()));
        return within
                ? running
                : running.with(running.site().withLive(live.withLimits(live.noShowAfter(), null)), running.trucks());
    }

    private Suggestions best(int count, Cost before) {
        List<Suggestions.Slot> found = new ArrayList<>();
        List<Option> spare = new ArrayList<>();
        Map<Integer, Integer> taken = new HashMap<>();
        for (Option option : options()) {
            if (taken.getOrDefault(option.start(), 0) == DOORS_PER_START) {
                spare.add(option);
            } else if (found.size() < count) {
                slot(option, before).ifPresent(slot -> {
                    found.add(slot);
                    taken.merge(option.start(), 1, Integer::sum);
                });
            }
        }
        for (Iterator<Option> next = spare.iterator(); next.hasNext() && found.size() < count; ) {
            slot(next.next(), before).ifPresent(found::add);
        }
        List<Suggestions.Slot> slots = found.stream()
                .sorted(Comparator.comparing(
                                (Suggestions.Slot slot) -> slot.added().total())
                        .thenComparing(slot -> slot.stay().start()))
                .toList();
        return slots.isEmpty() ? Suggestions.none(whyNone()) : new Suggestions(slots, null);
    }

    /** For each door and start the cheapest end, and those in order of price. */
    private List<Option> options() {
        Set<Integer> times = new SlotStarts(data, truck, timetable, shortages).timesToTry();
        List<Option> options = new ArrayList<>();
        for (int door : data.doorsFor(truck)) {
            times.stream()
                    .mapToInt(from -> timetable.firstFree(door, from, window))
                    .filter(start -> start < Window.NEVER
                            && start >= data.trailers().earliestStart(truck, timetable.stays())
                            && (!window.hasFixedStart() || start == window.earliestStart()))
                    .distinct()
                    .forEach(start -> cheapest(door, start).ifPresent(options::add));
        }
        options.sort(Comparator.comparingLong(Option::price).thenComparingInt(Option::start));
        return options;
    }

    private Optional<Option> cheapest(int door, int start) {
        int latest = Math.min(timetable.roomFor(truck, door, start), window.deadline());
        int least = timetable.cheapestEnd(truck, start, latest);
        IntStream meetings = Arrays.stream(data.transfers(truck))
                .filter(load -> load.from() == truck)
                .mapToInt(load -> trial.start(load.to()) + 1);
        return IntStream.concat(IntStream.of(least), meetings)
                .filter(end -> end >= least && end <= latest)
                .sorted()
                .mapToObj(end -> enter(door, start, end)
                        ? Optional.of(new Option(door, start, end, price()))
                        : Optional.<Option>empty())
                .flatMap(Optional::stream)
                .min(Comparator.comparingLong(Option::price));
    }

    /** Puts the stay in the trial plan. False if an outbound truck that must wait for it cannot. */
    private boolean enter(int door, int start, int end) {
        trial.set(truck, door, start, end);
        boolean possible = true;
        for (int taker : takers()) {
            Stays standing = timetable.stays();
            int leaves = data.mayMissLoads()
                    ? standing.end(taker)
                    : Math.max(
                            standing.end(taker),
                            start + window.handling() + data.problem().site().transferPeriods());
            trial.set(taker, standing.door(taker), standing.start(taker), leaves);
            possible &= leaves == standing.end(taker)
                    || (standing.door(taker) != door
                            && leaves
                                    <= Math.min(
                                            timetable.roomOf(taker),
                                            data.window(taker).deadline()));
        }
        return possible;
    }

    private int[] takers() {
        return Arrays.stream(data.transfers(truck))
                .filter(load -> load.from() == truck)
                .mapToInt(Transfer::to)
                .distinct()
                .toArray();
    }

    private long price() {
        long price = Pricing.share(data, trial, truck);
        for (int taker : takers()) {
            price += data.stayCosts().ofEnd(taker, trial.end(taker)) + shortages.move(taker, trial);
        }
        price += shortages.priceOf(truck, trial.start(truck), trial.end(truck));
        Arrays.stream(takers()).forEach(taker -> shortages.move(taker, timetable.stays()));
        return price;
    }

    /** The whole plan is validated and priced for each slot that is offered. */
    private Optional<Suggestions.Slot> slot(Option option, Cost before) {
        enter(option.door(), option.start(), option.end());
        Stays loaded = Loading.toppedUp(data.unallocated(), trial.with(given));
        ProblemData under = data.under(loaded);
        if (!Validator.faults(under, loaded).isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Suggestions.Slot(
                Plans.assignment(under, loaded, truck),
                Pricing.cost(under, loaded).minus(before),
                window.delay(option.end()),
                Arrays.stream(takers())
                        .filter(taker -> trial.end(taker) > timetable.stays().end(taker))
                        .mapToObj(taker -> data.truck(taker).id())
                        .toList()));
    }

    private String whyNone() {
        if (window.overrun(window.earliestEnd()) > 0) {
            Truck booked = data.truck(truck);
            Instant due = booked.due();
            boolean fitsUnrounded = due != null
                    && booked.handlingMinutes() != null
                    && !booked.arrival()
                            .plus(Duration.ofMinutes(booked.handlingMinutes()))
                            .isAfter(due)
                    && window.earliestStart() == data.problem().grid().ceil(booked.arrival());
            return "it cannot end before %s, but is due at %s"
                            .formatted(time(window.earliestEnd()), time(window.deadline()))
                    + (fitsUnrounded ? ", once its times are rounded to the site's periods" : "");
        }
        int first = Arrays.stream(data.doorsFor(truck))
                .map(door -> timetable.firstFree(door, window.earliestStart(), window))
                .min()
                .orElseThrow();
        if (first == Window.NEVER) {
            return "every door for it closes for good before one is free";
        }
        if (window.overrun(window.leastEnd(first)) > 0 || (window.hasFixedStart() && first > window.earliestStart())) {
            return "no door for it is free in time. The first is free at " + time(first);
        }
        return data.isInbound(truck)
                ? "an outbound truck would have to wait for its load, and cannot without moving other trucks"
                : "it cannot wait for its loads at any door without moving other trucks";
    }

    private String time(int period) {
        return Times.of(data, period);
    }
}
