package crossdock.internal.model.rules;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Door;
import crossdock.internal.model.Grid;
import crossdock.internal.model.Truck;
import crossdock.internal.model.Words;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The rules that no plan may break. Deadlines are not among them: breaking one is priced as overrun. */
public final class Validator {
    /** The stays of a checked plan. They can be priced only if there are no faults. */
    public record Verdict(Stays stays, List<String> faults) {}

    private final ProblemData data;
    private final Stays stays;
    private final List<String> faults = new ArrayList<>();

    private Validator(ProblemData data, Stays stays) {
        this.data = data;
        this.stays = stays;
    }

    public static List<String> faults(ProblemData data, Stays stays) {
        Validator validator = new Validator(data, stays);
        validator.checkRules(Set.of());
        return validator.faults;
    }

    public static Verdict check(ProblemData data, List<Assignment> assignments) {
        Validator validator = new Validator(data, new Stays(data.trucks()));
        Set<String> listed = new HashSet<>();
        for (Assignment stay : assignments) {
            if (listed.add(stay.truck())) {
                validator.enter(stay);
            } else {
                validator.faults.add(stay.truck() + " is planned twice");
            }
        }
        validator.stays.allocate(Takes.read(data, assignments, validator.faults::add));
        validator.checkRules(listed);
        validator
                .stays
                .allocation()
                .parts()
                .forEach(part ->
                        validator.isReadyInTime(data.freight().lot(part.lot()).on(part.taker(), part.units())));
        return new Verdict(validator.stays, validator.faults);
    }

    private void enter(Assignment stay) {
        Grid grid = data.problem().grid();
        Integer truck = data.truckIndex(stay.truck());
        Integer door = data.doorIndex(stay.door());
        if (truck == null) {
            faults.add(stay.truck() + " is not a truck of this problem that a door can serve");
        } else if (door == null) {
            faults.add(stay.truck() + " is at door " + stay.door() + ", which the site does not have");
        } else if (!grid.isBoundary(stay.start()) || !grid.isBoundary(stay.end())) {
            faults.add("%s does not start and end on the grid of %s minutes from %s"
                    .formatted(stay.truck(), grid.periodMinutes(), Times.of(data, 0)));
        } else {
            stays.set(truck, door, grid.floor(stay.start()), grid.floor(stay.end()));
        }
    }

    private void checkRules(Set<String> listed) {
        for (int truck = 0; truck < data.trucks(); truck++) {
            if (stays.isPlaced(truck)) {
                doorServesTruck(truck);
                doorIsOpen(truck);
                stayFitsWindow(truck);
                doorIsKept(truck);
                trailerIsEmpty(truck);
            } else if (!listed.contains(name(truck))) {
                faults.add(name(truck) + " is not planned");
            }
        }
        oneTruckAtATime();
        data.cargo().transfers().stream()
                .filter(load -> load.binding() && load.hold() == null)
                .forEach(this::isReadyInTime);
        if (data.freight().exists()) {
            freightFits();
        }
    }

    private void freightFits() {
        Freight freight = data.freight();
        Allocation allocation = stays.allocation();
        if (allocation.parts().stream()
                        .anyMatch(part -> part.units() <= 0 || !freight.allows(freight.lot(part.lot()), part.taker()))
                || IntStream.concat(Arrays.stream(freight.left(allocation)), Arrays.stream(freight.rooms(allocation)))
                        .anyMatch(units -> units < 0)) {
            faults.add("freight is on a truck that does not go there or has no room, or is on two");
        }
    }

    private void trailerIsEmpty(int truck) {
        int emptied = data.trailers().earliestStart(truck, stays);
        if (stays.start(truck) < emptied) {
            faults.add("%s docks at %s, but its trailer is %s until %s"
                    .formatted(
                            name(truck),
                            Times.of(data, stays.start(truck)),
                            name(data.trailers().partner(truck)),
                            Times.of(data, emptied)));
        }
    }

    private void doorServesTruck(int truck) {
        Door door = data.door(stays.door(truck));
        Truck booked = data.truck(truck);
        if (data.window(truck).docked() || data.fits(truck, stays.door(truck))) {
            return;
        }
        if (!door.mode().serves(booked.direction())) {
            faults.add("%s is %s, but door %s is %s"
                    .formatted(name(truck), Words.of(booked.direction()), door.id(), Words.of(door.mode())));
        } else if (!door.suits(booked)) {
            faults.add("%s requires %s, which door %s lacks"
                    .formatted(
                            name(truck),
                            Words.some(booked.requires().stream()
                                    .filter(feature -> !door.features().contains(feature))
                                    .toList()),
                            door.id()));
        } else {
            faults.add("%s is pinned to door %s, but is at %s"
                    .formatted(name(truck), booked.pin().door(), door.id()));
        }
    }

    private void doorIsOpen(int truck) {
        int door = stays.door(truck);
        int shut = data.access().openUntil(truck, door, stays.start(truck));
        if (shut < stays.end(truck) && !data.window(truck).left()) {
            faults.add("%s is at door %s, which is closed at %s"
                    .formatted(name(truck), data.door(door).id(), Times.of(data, shut)));
        }
    }

    private void stayFitsWindow(int truck) {
        Window window = data.window(truck);
        int start = stays.start(truck);
        int end = stays.end(truck);
        if (window.docked()) {
            boolean endStands = window.left() ? end == window.earliestEnd() : end >= window.earliestEnd();
            if (stays.door(truck) != window.door() || start != window.earliestStart() || !endStands) {
                faults.add(name(truck) + " has already docked, and the plan changes what has happened");
            }
        } else if (window.hasFixedStart() && start != window.earliestStart()) {
            faults.add("%s is pinned to %s, but docks at %s"
                    .formatted(name(truck), Times.of(data, window.earliestStart()), Times.of(data, start)));
        } else if (start < window.earliestStart()) {
            faults.add("%s docks at %s, but cannot before %s"
                    .formatted(name(truck), Times.of(data, start), Times.of(data, window.earliestStart())));
        }
        if (end - start < window.handling()) {
            faults.add("%s stays %s, but its handling takes %s"
                    .formatted(name(truck), Words.count(end - start, "period"), window.handling()));
        }
    }

    private void doorIsKept(int truck) {
        Truck booked = data.truck(truck);
        Instant due = booked.due();
        if (due != null
                && booked.terms().keepsDoor()
                && !data.window(truck).left()
                && stays.end(truck) < data.problem().grid().floor(due)) {
            faults.add("%s keeps its door until %s, but leaves at %s"
                    .formatted(
                            name(truck),
                            Times.of(due, data.problem().site().zone()),
                            Times.of(data, stays.end(truck))));
        }
    }

    private void oneTruckAtATime() {
        Map<Integer, Integer> holders = new HashMap<>();
        for (int truck : stays.byStart()) {
            Integer holder = holders.get(stays.door(truck));
            if (holder != null && stays.end(holder) > stays.start(truck)) {
                faults.add("%s and %s share door %s at %s"
                        .formatted(
                                name(holder),
                                name(truck),
                                data.door(stays.door(truck)).id(),
                                Times.of(data, stays.start(truck))));
            }
            if (holder == null || stays.end(truck) > stays.end(holder)) {
                holders.put(stays.door(truck), truck);
            }
        }
    }

    private void isReadyInTime(Transfer load) {
        int ready = stays.start(load.from())
                + data.window(load.from()).handling()
                + data.problem().site().transferPeriods();
        if (stays.isPlaced(load.from()) && stays.isPlaced(load.to()) && stays.end(load.to()) < ready) {
            faults.add("%s leaves at %s, before its load from %s is ready at %s"
                    .formatted(
                            name(load.to()),
                            Times.of(data, stays.end(load.to())),
                            name(load.from()),
                            Times.of(data, ready)));
        }
    }

    private String name(int truck) {
        return data.truck(truck).id();
    }
}
