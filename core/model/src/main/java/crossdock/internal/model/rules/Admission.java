package crossdock.internal.model.rules;

import static java.util.Objects.requireNonNull;

import crossdock.internal.model.Door;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.Truck;
import crossdock.internal.model.Words;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides which trucks get a stay, and gives each its window. A pin that cannot hold gives way as little as it can. */
final class Admission {
    private final Problem problem;
    private final Site site;
    private final Closures closures;
    private final Past past;
    private final Map<String, Integer> doorIndex;
    private final Map<Object, int[]> suiting = new HashMap<>();

    private final Map<String, Window> windows = new HashMap<>();

    /** By outbound truck, the earliest end of the stay in which its trailer is unloaded. */
    private final Map<String, Integer> emptiedAt = new HashMap<>();

    private final List<Plan.Unplanned> unplanned = new ArrayList<>();
    private final List<String> waiting = new ArrayList<>();
    private final Map<String, String> brokenPins = new LinkedHashMap<>();

    Admission(Problem problem, Closures closures, Past past, Map<String, Integer> doorIndex) {
        this.problem = problem;
        this.closures = closures;
        this.past = past;
        this.doorIndex = doorIndex;
        site = problem.site();
        Set<String> later = afterPlanningWindow();
        Set<String> unreloaded = new HashSet<>();
        problem.trucks().stream().filter(Truck::isInbound).forEach(truck -> unreloaded.add(truck.id()));
        for (Truck truck : problem.trucks().stream()
                .sorted(Comparator.comparing(each -> each.haul().after() != null))
                .toList()) {
            String after = truck.haul().after();
            if (after != null && windows.containsKey(after) && unreloaded.remove(after)) {
                emptiedAt.put(truck.id(), windows.get(after).earliestEnd());
            }
            if (past.hasDocked(truck)) {
                windows.put(truck.id(), past.apply(truck, Windows.booked(problem, truck)));
            } else if (later.contains(truck.id())) {
                waiting.add(truck.id());
            } else {
                absence(truck).ifPresentOrElse(reason -> leaveOut(truck, reason), () -> admit(truck, truck.pin()));
            }
        }
    }

    /** A feeder or the trailer of a truck within the window is within it too, since that truck may have to wait for it. */
    private Set<String> afterPlanningWindow() {
        Duration window = site.live().planningWindow();
        if (window == null || problem.present() == null) {
            return Set.of();
        }
        Instant last = problem.grid()
                .instant(problem.grid().floor(problem.present().now()))
                .plus(window);
        Predicate<Truck> isLater =
                truck -> truck.comesAt().isAfter(last) && !truck.actuals().hasCome();
        Set<String> within = problem.trucks().stream()
                .filter(isLater.negate())
                .map(Truck::id)
                .collect(Collectors.toSet());
        Set<String> awaited = problem.trucks().stream()
                .filter(isLater.negate())
                .flatMap(truck -> Stream.ofNullable(truck.haul().after()))
                .collect(Collectors.toSet());
        return problem.trucks().stream()
                .filter(isLater)
                .filter(truck -> truck.takers().noneMatch(within::contains) && !awaited.contains(truck.id()))
                .map(Truck::id)
                .collect(Collectors.toSet());
    }

    private Optional<String> absence(Truck truck) {
        Duration patience = site.live().noShowAfter();
        if (truck.actuals().door() != null) {
            return Optional.of("it docked at door " + truck.actuals().door() + ", which the site does not have");
        }
        if (truck.actuals().departedAt() != null) {
            return Optional.of("it has left, and no docking was reported");
        }
        if (patience != null
                && Windows.isOverdue(problem, truck)
                && !requireNonNull(problem.present())
                        .now()
                        .isBefore(truck.arrival().plus(patience))) {
            return Optional.of("it is a no-show: it was expected at " + Times.of(truck.arrival(), site.zone()));
        }
        return Optional.empty();
    }

    private void admit(Truck truck, Pin pin) {
        int[] doors = suiting.computeIfAbsent(DoorAccess.needsOf(truck), key -> DoorAccess.suiting(site, truck));
        Window booked = Windows.booked(problem, truck);
        booked = booked.from(
                Math.max(booked.earliestStart(), emptiedAt.getOrDefault(truck.id(), 0)),
                Stays.NO_DOOR,
                Window.Hold.NOTHING);
        if (doors.length == 0) {
            leaveOut(
                    truck,
                    "the site has no " + Words.of(truck.direction()) + " or flexible door"
                            + (truck.requires().isEmpty() ? "" : " with " + String.join(" and ", truck.requires())));
        } else if (firstOpen(doors, booked.earliestStart(), booked) == Window.NEVER) {
            leaveOut(
                    truck,
                    truck.terms().keepsDoor()
                            ? "no door for it is open for its handling and until it is due"
                            : "no door for it is open for as long as its handling takes");
        } else {
            int door = pinnedDoor(truck, pin, booked, doors);
            int[] allowed = door == Stays.NO_DOOR ? doors : new int[] {door};
            Window free = booked.from(firstOpen(allowed, booked.earliestStart(), booked), door, Window.Hold.NOTHING);
            windows.put(truck.id(), pin.start() == null ? free : pinStart(truck, pin.start(), allowed, booked, free));
        }
    }

    private int pinnedDoor(Truck truck, Pin pin, Window booked, int[] suited) {
        if (pin.door() == null) {
            return Stays.NO_DOOR;
        }
        Integer door = doorIndex.get(pin.door());
        if (door == null) {
            brokenPins.put(truck.id(), "the site has no door " + pin.door());
        } else if (!site.doors().get(door).suits(truck)) {
            brokenPins.put(truck.id(), whyUnsuited(site.doors().get(door), truck));
        } else if (closures.firstOpen(door, booked.earliestStart(), booked) == Window.NEVER) {
            brokenPins.put(truck.id(), "door " + pin.door() + " is closed");
        } else if (pin.start() != null
                && isOnlyDoorClosed(door, suited, problem.grid().ceil(pin.start()), booked)) {
            brokenPins.put(truck.id(), "door " + pin.door() + " is closed then");
        } else {
            return door;
        }
        return Stays.NO_DOOR;
    }

    /** A driver was told a time, and any door will do for that. */
    private boolean isOnlyDoorClosed(int door, int[] suited, int start, Window booked) {
        return start >= booked.earliestStart()
                && closures.firstOpen(door, start, booked) != start
                && firstOpen(suited, start, booked) == start;
    }

    private static String whyUnsuited(Door door, Truck truck) {
        List<String> lacking = truck.requires().stream()
                .filter(need -> !door.features().contains(need))
                .toList();
        return "door " + door.id()
                + (door.mode().serves(truck.direction())
                        ? " lacks " + String.join(" and ", lacking)
                        : " is for " + Words.of(door.mode()) + " trucks");
    }

    private Window pinStart(Truck truck, Instant pinned, int[] doors, Window booked, Window free) {
        int start = problem.grid().ceil(pinned);
        String when = Times.of(problem.grid().instant(start), site.zone());
        if (start < booked.earliestStart()) {
            brokenPins.put(truck.id(), "it cannot dock as early as " + when);
            return free;
        }
        int open = firstOpen(doors, start, booked);
        if (open != start) {
            brokenPins.put(truck.id(), "no door for it is open from " + when);
            return open == Window.NEVER ? free : free.from(open, free.door(), Window.Hold.NOTHING);
        }
        return free.from(start, free.door(), Window.Hold.PIN);
    }

    private int firstOpen(int[] doors, int from, Window window) {
        int first = Window.NEVER;
        for (int index = 0; index < doors.length && first > from; index++) {
            first = Math.min(first, closures.firstOpen(doors[index], from, window));
        }
        return first;
    }

    /** Eases the demands of a truck for which {@link Anchoring} has found no room, by one step. */
    void giveWay(Truck truck) {
        Window window = window(truck);
        if (window.hasFixedStart()) {
            brokenPins.put(
                    truck.id(),
                    "no door for it is free at "
                            + Times.of(problem.grid().instant(window.earliestStart()), site.zone()));
            windows.put(truck.id(), window.from(window.earliestStart(), window.door(), Window.Hold.NOTHING));
        } else if (window.door() != Stays.NO_DOOR) {
            brokenPins.put(truck.id(), "door " + truck.pin().door() + " closes before it is free");
            admit(truck, Pin.NONE);
        } else {
            leaveOut(truck, "every door for it closes for good before one is free");
        }
    }

    private void leaveOut(Truck truck, String reason) {
        windows.remove(truck.id());
        unplanned.add(new Plan.Unplanned(truck.id(), reason));
    }

    List<Truck> admitted() {
        return problem.trucks().stream()
                .filter(truck -> windows.containsKey(truck.id()))
                .toList();
    }

    Window window(Truck truck) {
        return requireNonNull(windows.get(truck.id()));
    }

    Omissions omissions() {
        return new Omissions(
                List.copyOf(unplanned),
                List.copyOf(waiting),
                Collections.unmodifiableMap(brokenPins),
                past.handovers());
    }
}
