package crossdock.internal.model.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Places the trucks that cannot simply wait their turn: those that have docked, those pinned to a start, those whose
 * doors all close for good, and the feeders and trailers that any of them must wait for. Around these, the rest always fit.
 */
public final class Anchoring {
    /** Of two doors that are free equally soon, the one with the lower rating is taken. */
    public interface Preference {
        double rate(int truck, int door, int start);
    }

    private final Window[] windows;
    private final DoorAccess access;
    private final Trailers trailers;
    private final Stays wanted;
    private final Preference preference;

    /** The feeders that choose their doors before the others. */
    private final Set<Integer> urgent;

    private final DoorQueues queues;
    private final Stays stays;
    private final List<Integer> homeless = new ArrayList<>();
    private final Set<Transfer> lost = new HashSet<>();

    /** By outbound truck, the loads that it still holds its door for, and the end that it needs for the others. */
    private final Map<Integer, List<Transfer>> awaited = new TreeMap<>();

    private final int[] neededEnd;

    /** Keeps the wanted stays where it can. Each must lie within its truck's window. */
    Anchoring(Roster roster, Stays wanted, Preference preference) {
        this(roster, wanted, preference, Set.of());
    }

    private Anchoring(Roster roster, Stays wanted, Preference preference, Set<Integer> urgent) {
        this.urgent = urgent;
        this.wanted = wanted;
        this.preference = preference;
        windows = roster.windows();
        access = roster.access();
        trailers = roster.trailers();
        queues = new DoorQueues(access, windows.length, roster.doors());
        stays = queues.stays();
        neededEnd = new int[windows.length];
        List<Transfer> binding =
                roster.cargo().transfers().stream().filter(Transfer::binding).toList();
        placeAnchors(binding);
        feedAnchors(binding.stream().filter(load -> stays.isPlaced(load.to())).toList());
    }

    /** With no stays wanted. If loads are lost, their feeders get the first turn in a second try. */
    static Anchoring afresh(Roster roster, Preference preference) {
        Stays none = new Stays(roster.windows().length);
        Anchoring first = new Anchoring(roster, none, preference);
        if (first.lost.isEmpty()) {
            return first;
        }
        Anchoring second = new Anchoring(
                roster,
                none,
                preference,
                first.lost.stream().map(Transfer::from).collect(Collectors.toSet()));
        return second.lostUnits() < first.lostUnits() ? second : first;
    }

    private long lostUnits() {
        return lost.stream().mapToLong(Transfer::units).sum();
    }

    /** Partial: only the trucks that this class places. */
    public Stays stays() {
        return stays;
    }

    /** The trucks that found no room. */
    List<Integer> homeless() {
        return homeless;
    }

    /** The loads that their trucks could not wait for. */
    Set<Transfer> lost() {
        return lost;
    }

    public boolean isComplete() {
        return homeless.isEmpty() && lost.isEmpty();
    }

    private void placeAnchors(List<Transfer> binding) {
        int[] fedBy = new int[windows.length];
        binding.forEach(
                load -> fedBy[load.to()] = Math.max(fedBy[load.to()], load.earliestReady(windows[load.from()])));
        Comparator<Integer> leastFreeFirst = Comparator.<Integer, Window.Hold>comparing(truck -> windows[truck].hold())
                .reversed()
                .thenComparingInt(truck -> access.doorsFor(truck).length)
                .thenComparingInt(this::turn);
        List<Integer> anchors = IntStream.range(0, windows.length)
                .filter(this::isAnchor)
                .boxed()
                .sorted(leastFreeFirst)
                .toList();
        for (int truck : anchors) {
            if (!windows[truck].hasFixedStart()) {
                placeTrailerOf(truck, Window.NEVER);
            }
            if (!stays.isPlaced(truck) && !homeless.contains(truck) && !placeAnchor(truck, fedBy[truck])) {
                homeless.add(truck);
            }
        }
        for (int truck : anchors) {
            if (stays.isPlaced(truck)
                    && trailers.before(truck) != Trailers.NONE
                    && !placeTrailerOf(truck, stays.start(truck))) {
                queues.lift(truck);
                homeless.add(truck);
            }
        }
    }

    private boolean placeAnchor(int truck, int fedBy) {
        Window window = windows[truck];
        if (window.docked()) {
            queues.place(truck, window.door(), window.earliestStart(), window.earliestEnd());
            return true;
        }
        int start = Math.max(window.earliestStart(), window.hasFixedStart() ? 0 : trailers.earliestStart(truck, stays));
        return (wanted.start(truck) >= start
                        && trailers.allow(truck, stays, wanted.start(truck), wanted.end(truck))
                        && queues.placeIfFree(truck, wanted))
                || (window.hasFixedStart()
                        ? placeFirst(truck, start, start)
                        : placeFirst(truck, Math.max(start, fedBy - window.handling()), Window.NEVER - 1)
                                || placeFirst(truck, start, Window.NEVER - 1));
    }

    /** Places the stay that must come before this truck's, if there is one. False if it does not end by that period. */
    private boolean placeTrailerOf(int truck, int latestEnd) {
        int first = trailers.before(truck);
        if (first == Trailers.NONE) {
            return true;
        }
        if (!stays.isPlaced(first)
                && !homeless.contains(first)
                && !(wanted.end(first) <= latestEnd && queues.placeIfFree(first, wanted))) {
            placeFirst(first, windows[first].earliestStart(), Window.NEVER - 1);
        }
        if (stays.isPlaced(first) && stays.end(first) > latestEnd) {
            queues.endAt(first, windows[first].leastEnd(stays.start(first)));
        }
        return stays.isPlaced(first) && stays.end(first) <= latestEnd;
    }

    private boolean isAnchor(int truck) {
        return windows[truck].hasFixedStart()
                || (access.closures().exist()
                        && Arrays.stream(access.doorsFor(truck))
                                .allMatch(door -> access.closures().shutForGood(door) < Window.NEVER));
    }

    private int turn(int truck) {
        return wanted.isPlaced(truck) ? wanted.start(truck) : windows[truck].earliestStart();
    }

    /** False if no door is free from a start in that range. */
    private boolean placeFirst(int truck, int from, int latestStart) {

        int bestDoor = Stays.NO_DOOR;
        int bestStart = latestStart;
        double bestRating = Double.POSITIVE_INFINITY;
        int bestRoom = 0;
        for (int door : access.doorsFor(truck)) {
            int start = queues.firstFree(door, from, windows[truck]);
            if (start <= bestStart) {
                double rating = preference.rate(truck, door, start);
                int room = queues.roomFor(truck, door, start);
                if (start < bestStart || rating < bestRating || (rating == bestRating && room > bestRoom)) {
                    bestDoor = door;
                    bestStart = start;
                    bestRating = rating;
                    bestRoom = room;
                }
            }
        }
        if (bestDoor != Stays.NO_DOOR) {
            queues.place(truck, bestDoor, bestStart, windows[truck].leastEnd(bestStart));
        }
        return bestDoor != Stays.NO_DOOR;
    }

    /** An outbound anchor cannot make way, so it holds its door for as long as it may until its feeders have stays. */
    private void feedAnchors(List<Transfer> loads) {
        Map<Integer, List<Transfer>> byFeeder = new TreeMap<>();
        for (Transfer load : loads) {
            byFeeder.computeIfAbsent(load.from(), feeder -> new ArrayList<>()).add(load);
            awaited.computeIfAbsent(load.to(), taker -> new ArrayList<>()).add(load);
        }
        for (int taker : awaited.keySet()) {
            neededEnd[taker] = stays.end(taker);
            queues.endAt(taker, queues.roomOf(taker));
        }
        ToIntFunction<List<Transfer>> urgency = brought -> {
            int feeder = brought.get(0).from();
            return stays.isPlaced(feeder) || wanted.isPlaced(feeder) ? Integer.MIN_VALUE : soonestEnd(brought);
        };
        List<List<Transfer>> pending = byFeeder.values().stream()
                .sorted(Comparator.<List<Transfer>, Boolean>comparing(
                                brought -> !urgent.contains(brought.get(0).from()))
                        .thenComparingInt(urgency)
                        .thenComparingInt(brought -> turn(brought.get(0).from())))
                .toList();
        while (!pending.isEmpty()) {
            List<List<Transfer>> blocked = new ArrayList<>();
            for (List<Transfer> brought : pending) {
                if (!deliver(
                        brought.stream().filter(load -> !lost.contains(load)).toList())) {
                    blocked.add(brought);
                }
            }
            if (blocked.size() == pending.size()) {
                breakDeadlock(blocked.get(0).get(0).from());
            }
            pending = blocked;
        }
    }

    private int soonestEnd(List<Transfer> loads) {
        return loads.stream().mapToInt(load -> stays.end(load.to())).min().orElseThrow();
    }

    /** Settles one feeder's loads. False if every door for it is held without end. */
    private boolean deliver(List<Transfer> brought) {
        if (brought.isEmpty()) {
            return true;
        }
        int feeder = brought.get(0).from();
        Window window = windows[feeder];
        if (!stays.isPlaced(feeder)
                && !(turn(feeder) + brought.get(0).readyAfter() <= soonestEnd(brought)
                        && queues.placeIfFree(feeder, wanted))
                && !placeFirst(feeder, window.earliestStart(), Window.NEVER - 1)) {
            return false;
        }
        brought.forEach(load -> settle(load, load.ready(stays) <= stays.end(load.to())));
        return true;
    }

    private void settle(Transfer load, boolean inTime) {
        int taker = load.to();
        if (inTime) {
            neededEnd[taker] = Math.max(neededEnd[taker], load.ready(stays));
        } else {
            lost.add(load);
        }
        List<Transfer> rest = requireNonNull(awaited.get(taker));
        rest.remove(load);
        if (rest.isEmpty()) {
            queues.endAt(taker, neededEnd[taker]);
        }
    }

    /** Every door for the feeder holds a truck that waits. The one that waits for the fewest units leaves without them. */
    private void breakDeadlock(int feeder) {
        List<Transfer> fewest = awaited.entrySet().stream()
                .filter(each ->
                        stays.end(each.getKey()) == Window.NEVER && access.fits(feeder, stays.door(each.getKey())))
                .map(Map.Entry::getValue)
                .min(Comparator.comparingLong(
                        loads -> loads.stream().mapToLong(Transfer::units).sum()))
                .orElseGet(() -> awaited.values().stream()
                        .flatMap(List::stream)
                        .filter(load -> load.from() == feeder)
                        .toList());
        List.copyOf(fewest).forEach(load -> settle(load, false));
    }
}
