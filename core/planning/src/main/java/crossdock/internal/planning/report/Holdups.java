package crossdock.internal.planning.report;

import crossdock.internal.model.Grid;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Truck;
import crossdock.internal.model.rules.DoorAccess;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.ShortageCosts;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Times;
import crossdock.internal.model.rules.Transfer;
import crossdock.internal.model.rules.Window;
import crossdock.internal.model.rules.Windows;
import crossdock.internal.planning.Timetable;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Finds what holds each late truck: the first thing that would have to change for it to end sooner. */
final class Holdups {
    private final ProblemData data;
    private final Stays stays;
    private final Timetable others;
    private final ShortageCosts shortages;

    Holdups(ProblemData data, Stays stays) {
        this.data = data;
        this.stays = stays;
        others = new Timetable(data, stays);
        shortages = new ShortageCosts(data, stays);
    }

    List<Plan.Late> late() {
        return stays.byStart().stream()
                .filter(truck -> periods(truck) > 0)
                .map(this::explain)
                .toList();
    }

    private int periods(int truck) {
        return Math.max(
                data.window(truck).delay(stays.end(truck)), data.window(truck).overrun(stays.end(truck)));
    }

    private Plan.Late explain(int truck) {
        Window window = data.window(truck);
        int end = stays.end(truck);
        int ready = Windows.booked(data.problem(), data.truck(truck)).earliestStart();
        int came = came(truck, ready);
        if (came + window.handling() >= end) {
            return arrival(truck, came);
        }
        Transfer last = lastLoad(truck);
        if (last != null && last.ready(stays) >= end) {
            return heldBy(
                    truck,
                    Plan.Cause.FEEDER,
                    last.from(),
                    "it waits for " + name(last.from())
                            + (data.problem().site().transferMinutes() == 0
                                    ? ", which is unloaded at "
                                    : ", whose load is ready at ")
                            + time(end));
        }
        if (!data.isInbound(truck)
                && !window.left()
                && end > window.leastEnd(stays.start(truck))
                && lacksWorkers(truck, stays.start(truck), end - 1)) {
            return waitsForWorkers(truck);
        }
        if (window.docked()) {
            return docked(truck);
        }
        if (window.hasFixedStart()) {
            return late(truck, Plan.Cause.PINNED, "it is pinned to " + time(stays.start(truck)));
        }
        int emptied = data.trailers().earliestStart(truck, stays);
        if (emptied + window.handling() >= end) {
            int first = data.trailers().before(truck);
            return heldBy(
                    truck,
                    Plan.Cause.FEEDER,
                    first,
                    "it waits for its trailer, which is " + name(first) + " until " + time(emptied));
        }
        ready = Math.max(ready, emptied);
        if (ready + window.handling() >= end) {
            return justBefore(truck).map(before -> behind(truck, before)).orElse(arrival(truck, ready));
        }
        others.lift(truck);
        Plan.Late late = atDoors(truck, last == null ? ready : Math.max(ready, last.ready(stays) - window.handling()));
        others.place(truck, stays.door(truck), stays.start(truck), end);
        return late;
    }

    /** The first period in which the truck could have docked, which is past if it has had to wait. */
    private int came(int truck, int ready) {
        Truck booked = data.truck(truck);
        if (Windows.isOverdue(data.problem(), booked)) {
            return ready;
        }
        Grid grid = data.problem().grid();
        int came = booked.actuals().hasCome() ? grid.floor(booked.comesAt()) : grid.ceil(booked.arrival());
        return Math.max(0, came);
    }

    private Plan.Late arrival(int truck, int ready) {
        return late(truck, Plan.Cause.ARRIVAL, "it can dock at " + time(ready) + " at the earliest");
    }

    private Plan.Late docked(int truck) {
        Truck booked = data.truck(truck);
        if (booked.terms().keepsDoor()
                && data.window(truck).earliestStart() + data.window(truck).handling()
                        <= data.problem().grid().floor(booked.bookedUntil())) {
            return late(
                    truck,
                    Plan.Cause.OVERSTAY,
                    "it keeps its door past "
                            + Times.of(
                                    booked.bookedUntil(), data.problem().site().zone()));
        }
        int unloaded = data.window(truck).earliestStart() + data.window(truck).handling();
        if (unloaded < stays.end(truck)) {
            return late(truck, Plan.Cause.OVERSTAY, "it stays past the end of its handling, at " + time(unloaded));
        }
        Instant reported = data.truck(truck).actuals().dockedAt();
        if (reported == null) {
            return justBefore(truck)
                    .map(before -> behind(truck, before))
                    .orElseGet(() -> late(
                            truck,
                            Plan.Cause.DOCKED_LATE,
                            "it is taken to have docked at " + time(stays.start(truck))));
        }
        String fact = "it docked at " + Times.of(reported, data.problem().site().zone());
        return justBefore(truck)
                .filter(before -> data.problem().grid().floor(reported) < stays.start(truck))
                .map(before -> heldBy(
                        truck, Plan.Cause.NO_FREE_DOOR, before, fact + ", in a period that counts for " + name(before)))
                .orElseGet(() -> late(truck, Plan.Cause.DOCKED_LATE, fact));
    }

    /** The truck that leaves this one's door as this one docks. */
    private Optional<Integer> justBefore(int truck) {
        int position = others.firstEndingAfter(stays.door(truck), stays.start(truck));
        return position == 0
                ? Optional.empty()
                : Optional.of(others.truckAt(stays.door(truck), position - 1))
                        .filter(before -> stays.end(before) == stays.start(truck));
    }

    private @Nullable Transfer lastLoad(int truck) {
        return Arrays.stream(data.transfers(truck))
                .filter(load -> load.to() == truck && !data.linkCosts().isMissed(load, stays))
                .max(Comparator.comparingInt(load -> load.ready(stays)))
                .orElse(null);
    }

    /** For a truck that was ready for an earlier start than it needs. */
    private Plan.Late atDoors(int truck, int ready) {
        Window window = data.window(truck);
        int start = stays.end(truck) - window.handling();
        IntPredicate freeSooner = door -> others.firstFree(door, ready, window) < start;
        OptionalInt free =
                Arrays.stream(data.doorsFor(truck)).filter(freeSooner).findFirst();
        if (free.isPresent()) {
            int sooner = others.firstFree(free.getAsInt(), ready, window);
            return lacksWorkers(truck, sooner, window.leastEnd(sooner))
                    ? waitsForWorkers(truck)
                    : late(
                            truck,
                            Plan.Cause.COST,
                            "door " + door(free.getAsInt()) + " is free sooner, but this plan keeps it here");
        }
        if (data.window(truck).door() != Stays.NO_DOOR
                && Arrays.stream(DoorAccess.suiting(data.problem().site(), data.truck(truck)))
                        .anyMatch(freeSooner)) {
            return late(
                    truck,
                    Plan.Cause.PINNED,
                    "it is pinned to door " + door(stays.door(truck)) + ", which is not free sooner");
        }
        OptionalInt shut = Arrays.stream(data.doorsFor(truck))
                .filter(door -> data.closures().exist() && others.firstVacant(door, ready, window) < start)
                .findFirst();
        int position = others.firstEndingAfter(stays.door(truck), stays.start(truck));
        if (shut.isPresent() || position == 0) {
            int door = shut.orElse(stays.door(truck));
            int closed = data.closures().openUntil(door, others.firstVacant(door, ready, window));
            return late(
                    truck,
                    Plan.Cause.CLOSED,
                    data.closures().isAfterHours(closed)
                            ? "the site is outside its opening hours at " + time(closed)
                            : "door " + door(door) + " is closed at " + time(closed) + ", and no other is free");
        }
        return behind(truck, others.truckAt(stays.door(truck), position - 1));
    }

    /** Whether the crew would be shorter if the truck had these times. */
    private boolean lacksWorkers(int truck, int start, int end) {
        long now = shortages.crewRelief(truck);
        shortages.move(truck, start, end);
        long then = shortages.crewRelief(truck);
        shortages.move(truck, stays);
        return then > now;
    }

    private Plan.Late waitsForWorkers(int truck) {
        return late(
                truck,
                Plan.Cause.COST,
                "it waits for workers until "
                        + time(data.demand().workFrom(truck, stays.start(truck), stays.end(truck))));
    }

    /** The text does not name the present, so that the clock alone publishes no plan. */
    private Plan.Late behind(int truck, int before) {
        int start = stays.end(truck) - data.window(truck).handling();
        return heldBy(
                truck,
                Plan.Cause.NO_FREE_DOOR,
                before,
                "it waits for a door until %s, and follows %s at door %s"
                        .formatted(time(start), name(before), door(stays.door(truck))));
    }

    private Plan.Late heldBy(int truck, Plan.Cause cause, int holder, String reason) {
        return new Plan.Late(name(truck), periods(truck), cause, name(holder), reason, null);
    }

    private Plan.Late late(int truck, Plan.Cause cause, String reason) {
        return new Plan.Late(name(truck), periods(truck), cause, null, reason, null);
    }

    private String name(int truck) {
        return data.truck(truck).id();
    }

    private String door(int door) {
        return data.door(door).id();
    }

    private String time(int period) {
        return Times.of(data, period);
    }
}
