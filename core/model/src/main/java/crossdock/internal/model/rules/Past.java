package crossdock.internal.model.rules;

import static java.util.Objects.requireNonNull;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Grid;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.Tracking;
import crossdock.internal.model.Truck;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The stays that have begun: those that are reported and, where progress is assumed, those of the previous plan. */
public final class Past {
    /** A truck's claim to have been at a door. Its end is never while it is still there. */
    static final class Claim {
        private final Truck truck;
        private final int door;
        private final Instant began;
        private int start;
        private int end;

        Claim(Truck truck, int door, Instant began, int start, int end) {
            this.truck = truck;
            this.door = door;
            this.began = began;
            this.start = start;
            this.end = end;
        }

        boolean isReported() {
            return truck.actuals().dockedAt() != null;
        }
    }

    /**
     * Two stays in a row at one door that overlapped as given, so that each one's times depend on the other.
     *
     * @param unreported the first truck was not known to have left when the second docked
     * @param delayed both docked in one period, so the second's stay begins in the next
     */
    public record Handover(String first, String second, boolean unreported, boolean delayed) {}

    private final Grid grid;
    private final Instant now;
    private final boolean assumed;
    private final Map<String, Claim> claims = new HashMap<>();
    private final List<Handover> handovers = new ArrayList<>();

    Past(Problem problem, Map<String, Integer> doorIndex) {
        grid = problem.grid();
        now = problem.present() == null ? problem.start() : problem.present().now();
        assumed = problem.site().live().progress() == Tracking.ASSUMED;
        Map<String, Assignment> previous = Assignment.byTruck(problem.previous());
        Map<Integer, List<Claim>> byDoor = new TreeMap<>();

        for (Truck truck : problem.trucks()) {
            Assignment stay = previous.get(truck.id());
            Claim claim = truck.actuals().dockedAt() != null
                    ? reported(truck, stay, doorIndex)
                    : followed(truck, stay, doorIndex, problem.site());
            if (claim != null) {
                byDoor.computeIfAbsent(claim.door, door -> new ArrayList<>()).add(claim);
            }
        }
        byDoor.values().forEach(this::reconcile);
        problem.trucks().stream()
                .filter(truck -> mayBeGuessed(truck) && !hasDocked(truck))
                .sorted(Comparator.comparing(truck -> !previous.containsKey(truck.id())))
                .forEach(truck -> guess(truck, previous.get(truck.id()), problem.site(), doorIndex));
    }

    /**
     * Freight has come or gone with a truck that left from no known door, so it gets a stay just before, at a door that was
     * free. An earlier guess is kept.
     */
    private void guess(Truck truck, @Nullable Assignment earlier, Site site, Map<String, Integer> doorIndex) {
        int end = Math.max(1, grid.ceil(requireNonNull(truck.actuals().departedAt())));
        boolean guessed = earlier != null && grid.floor(earlier.end()) == end;
        int wanted = earlier != null && guessed
                ? grid.floor(earlier.start())
                : Math.max(grid.floor(truck.comesAt()), end - truck.handling(grid));
        int[] freeFrom = new int[doorIndex.size()];
        Arrays.fill(freeFrom, Math.max(0, Math.min(wanted, end - 1)));
        claims.values().stream()
                .filter(other -> other.start < end)
                .forEach(other -> freeFrom[other.door] = Math.max(freeFrom[other.door], other.end));
        Arrays.stream(DoorAccess.suiting(site, truck))
                .filter(door -> freeFrom[door] < end)
                .boxed()
                .min(Comparator.<Integer>comparingInt(door -> freeFrom[door])
                        .thenComparing(door -> earlier == null || !door.equals(doorIndex.get(earlier.door()))))
                .ifPresent(door -> claims.put(
                        truck.id(), new Claim(truck, door, grid.instant(freeFrom[door]), freeFrom[door], end)));
    }

    private static boolean mayBeGuessed(Truck truck) {
        return truck.actuals().dockedAt() == null
                && truck.actuals().departedAt() != null
                && !(truck.freight().isEmpty() && truck.haul().destinations().isEmpty());
    }

    private @Nullable Claim reported(Truck truck, @Nullable Assignment stay, Map<String, Integer> doorIndex) {
        Integer door = doorIndex.get(truck.actuals().door());
        if (door == null) {
            return null;
        }
        Instant docked = requireNonNull(truck.actuals().dockedAt());
        int start = grid.floor(docked);
        int expected = Math.max(leastEnd(truck, start), stay == null ? start : grid.floor(stay.end()));
        return new Claim(truck, door, docked, start, endOf(truck, expected, assumed && expected <= grid.floor(now)));
    }

    /** A reported departure vouches for the planned stay, also where progress is not assumed. */
    private @Nullable Claim followed(
            Truck truck, @Nullable Assignment stay, Map<String, Integer> doorIndex, Site site) {
        Instant departed = truck.actuals().departedAt();
        Integer door = stay == null ? null : doorIndex.get(stay.door());
        if (stay == null || door == null || (!assumed && departed == null)) {
            return null;
        }
        Instant arrived = truck.actuals().arrivedAt();
        Instant ready = arrived == null ? truck.arrival() : grid.instant(grid.floor(arrived));
        int start = Math.max(grid.floor(stay.start()), grid.ceil(ready));
        int end = Math.max(start + 1, grid.floor(stay.end()));
        // The running period was given to a truck in the yard, which has not had the time to take it yet.
        boolean justCame = arrived != null
                && departed == null
                && stay.start().isBefore(arrived)
                && grid.floor(arrived) == grid.floor(now);
        boolean followed = !justCame
                && stay.start().isBefore(Objects.requireNonNullElse(departed, now))
                && !stay.start().isBefore(ready)
                && site.doors().get(door).mode().serves(truck.direction());
        boolean over = !stay.end().isAfter(now) && end <= grid.floor(now);
        return followed ? new Claim(truck, door, stay.start(), start, endOf(truck, end, over)) : null;
    }

    private int leastEnd(Truck truck, int start) {
        return Math.max(start + truck.handling(grid), Windows.keptUntil(grid, truck));
    }

    private int endOf(Truck truck, int expected, boolean over) {
        Instant departed = truck.actuals().departedAt();
        if (departed != null) {
            return grid.ceil(departed);
        }
        return over ? expected : Window.NEVER;
    }

    /** Rounding, a missing report or a new grid can make one door's stays overlap. A report outranks an assumption. */
    private void reconcile(List<Claim> atOneDoor) {
        atOneDoor.sort(Comparator.<Claim>comparingInt(claim -> claim.start)
                .thenComparing(claim -> !claim.isReported())
                .thenComparing(claim -> claim.began));
        Deque<Claim> kept = new ArrayDeque<>();
        for (Claim next : atOneDoor) {
            if (!kept.isEmpty() && disproves(next, kept.getLast())) {
                kept.removeLast();
            }
            if (!kept.isEmpty() && next.start < kept.getLast().end) {
                handOver(kept.getLast(), next);
            }
            boolean crowdedOut = next.end <= next.start && mayBeGuessed(next.truck);
            if (next.isReported() || (next.start < grid.ceil(now) && !crowdedOut)) {
                if (next.end <= next.start) {
                    boolean over = next.truck.actuals().departedAt() != null || next.start < grid.floor(now);
                    next.end = over ? next.start + 1 : Window.NEVER;
                }
                kept.add(next);
            }
        }
        kept.forEach(claim -> claims.put(claim.truck.id(), claim));
    }

    private boolean disproves(Claim next, Claim last) {
        return next.isReported()
                && !last.isReported()
                && last.truck.actuals().departedAt() == null
                && next.start < Math.min(last.end, last.start + last.truck.handling(grid));
    }

    private void handOver(Claim last, Claim next) {
        Instant departed = last.truck.actuals().departedAt();
        if (next.isReported() || (departed != null && grid.floor(departed) <= next.start)) {
            handovers.add(new Handover(
                    last.truck.id(), next.truck.id(), !assumed && departed == null, next.start <= last.start));
            last.end = Math.max(last.start + 1, next.start);
        }
        next.start = last.end;
    }

    boolean hasDocked(Truck truck) {
        return claims.containsKey(truck.id());
    }

    List<Handover> handovers() {
        return List.copyOf(handovers);
    }

    /** The window of a truck that {@link #hasDocked}, from the one that its booking gives. */
    Window apply(Truck truck, Window booked) {
        Claim claim = requireNonNull(claims.get(truck.id()));
        if (claim.end != Window.NEVER) {
            int handling = Math.min(booked.handling(), claim.end - claim.start);
            return new Window(
                    claim.start, handling, claim.end, booked.deadline(), booked.due(), claim.door, Window.Hold.LEFT);
        }
        // Until its departure is reported, a truck holds the running period, even one that has only just begun.
        int end = Math.max(leastEnd(truck, claim.start), assumed ? grid.ceil(now) : grid.floor(now) + 1);
        return new Window(
                claim.start, booked.handling(), end, booked.deadline(), booked.due(), claim.door, Window.Hold.DOCKED);
    }
}
