package crossdock.internal.solver;

import static crossdock.internal.model.Fixtures.hour;
import static java.util.Objects.requireNonNullElse;

import crossdock.internal.model.Actuals;
import crossdock.internal.model.DetentionTerms;
import crossdock.internal.model.Door;
import crossdock.internal.model.DueIs;
import crossdock.internal.model.Grid;
import crossdock.internal.model.Haul;
import crossdock.internal.model.Load;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Rate;
import crossdock.internal.model.Site;
import crossdock.internal.model.Tracking;
import crossdock.internal.model.Truck;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Window;
import crossdock.internal.planning.RandomWork;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The rules once more, read from the problem and written for hour-long periods from midnight. Only the past is taken from
 * the product: which trucks have docked, where and when, and since when one is being loaded. Costs count in 600ths, in which all random prices are whole.
 */
final class OwnRules {
    static final int UNIT = 600;

    /** No random closure lasts past this hour, save the endless ones. */
    private static final int LAST_REOPENING = 8;

    /** A stay that the truck's own rules allow, with its overrun and what it costs apart from loads. */
    record Option(int door, int start, int end, long overrun, long cost, int workFrom, int workUntil) {}

    private final Problem problem;
    private final Site site;
    private final Grid grid;
    private final Map<String, Window> past = new HashMap<>();
    private final Map<String, Integer> loadingSince = new HashMap<>();
    private final int horizon;

    OwnRules(Problem problem) {
        this.problem = problem;
        site = problem.site();
        grid = problem.grid();
        ProblemData data = new ProblemData(problem);
        IntStream.range(0, data.trucks())
                .filter(truck -> data.window(truck).docked())
                .forEach(truck -> {
                    past.put(data.truck(truck).id(), data.window(truck));
                    loadingSince.put(data.truck(truck).id(), data.demand().loadingSince(truck));
                });
        boolean closes = !site.openingHours().isEmpty()
                || site.doors().stream().anyMatch(door -> !door.closed().isEmpty());
        int settled = problem.trucks().stream()
                .mapToInt(truck -> Math.max(leastEnd(truck, firstStart(truck)), pinnedStart(truck) + handling(truck)))
                .reduce(
                        Math.max(
                                closes ? LAST_REOPENING : 0,
                                site.capacity().shifts().isEmpty() ? 0 : RandomWork.FULL_CREW_FROM),
                        Math::max);
        horizon = 2
                + Math.max(settled, site.capacity().floorUnits() == null ? 0 : grid.floor(problem.end()) - 2)
                + problem.trucks().stream()
                        .mapToInt(truck -> truck.isInbound() ? readyAfter(truck) : handling(truck))
                        .sum();
    }

    /** Empty for a truck that gets no stay. A pin counts as far as it could hold if the truck had the dock to itself. */
    List<Option> optionsOf(Truck truck) {
        Window docked = past.get(truck.id());
        if (docked != null) {
            return IntStream.rangeClosed(docked.earliestEnd(), docked.left() ? docked.earliestEnd() : horizon)
                    .filter(end -> isOpen(docked.door(), docked.earliestEnd(), end))
                    .mapToObj(end -> option(truck, docked.door(), docked.earliestStart(), end))
                    .toList();
        }
        if (truck.actuals().departedAt() != null) {
            return List.of();
        }
        List<Option> all = unpinned(truck);
        List<Option> options = preferring(
                all,
                option ->
                        site.doors().get(option.door()).id().equals(truck.pin().door()));
        int pinned = pinnedStart(truck);
        Predicate<Option> onTime = option -> option.start() == pinned;
        if (options.stream().noneMatch(onTime) && all.stream().anyMatch(onTime)) {
            // Only its door is closed then, so it keeps the time.
            return preferring(all, onTime);
        }
        return pinned < firstStart(truck)
                ? options
                : preferring(preferring(options, option -> option.start() >= pinned), onTime);
    }

    private static List<Option> preferring(List<Option> options, Predicate<Option> wanted) {
        return options.stream().anyMatch(wanted)
                ? options.stream().filter(wanted).toList()
                : options;
    }

    private List<Option> unpinned(Truck truck) {
        List<Option> options = new ArrayList<>();
        for (int start = firstStart(truck); start <= horizon; start++) {
            for (int end = leastEnd(truck, start); end <= horizon; end++) {
                for (int door = 0; door < site.doors().size(); door++) {
                    Door at = site.doors().get(door);
                    if (at.mode().serves(truck.direction())
                            && at.features().containsAll(truck.requires())
                            && isOpen(door, start, end)) {
                        options.add(option(truck, door, start, end));
                    }
                }
            }
        }
        return options;
    }

    private Instant now() {
        return problem.present() == null ? problem.start() : problem.present().now();
    }

    private int firstStart(Truck truck) {
        return truck.actuals().arrivedAt() != null
                ? grid.floor(now())
                : Math.max(grid.ceil(now()), grid.ceil(truck.arrival()));
    }

    private int pinnedStart(Truck truck) {
        return truck.pin().start() == null ? -1 : grid.ceil(truck.pin().start());
    }

    private int leastEnd(Truck truck, int start) {
        return Math.max(start + handling(truck), truck.terms().keepsDoor() ? grid.floor(truck.due()) : 0);
    }

    private int handling(Truck truck) {
        return hasLeft(truck) ? past.get(truck.id()).handling() : (handlingMinutes(truck) + 59) / 60;
    }

    private int handlingMinutes(Truck truck) {
        if (truck.handlingMinutes() != null) {
            return truck.handlingMinutes();
        }
        int units = problem.trucks().stream()
                .flatMap(feeder -> feeder.loads().stream()
                        .filter(load -> feeder.equals(truck) || truck.id().equals(load.to())))
                .mapToInt(Load::units)
                .sum();
        Haul haul = truck.haul();
        for (String place : haul.capacity() == null ? haul.destinations() : Set.<String>of()) {
            units += problem.trucks().stream()
                            .mapToInt(feeder -> feeder.freight().getOrDefault(place, 0))
                            .sum()
                    / (int) problem.trucks().stream()
                            .filter(other -> other.haul().destinations().contains(place))
                            .count();
        }
        units = haul.capacity() == null || haul.destinations().isEmpty() ? units : Math.max(units, haul.capacity());
        return Math.max(
                1,
                site.handling().fixedMinutes()
                        + (int) Math.ceil(
                                units * site.handling().minutesPerUnit().doubleValue()));
    }

    int readyAfter(Truck feeder) {
        return handling(feeder) + (site.transferMinutes() + 59) / 60;
    }

    boolean hasDocked(Truck truck) {
        return past.containsKey(truck.id());
    }

    boolean hasLeft(Truck truck) {
        return past.containsKey(truck.id()) && past.get(truck.id()).left();
    }

    /** Random closures and hours begin and end on the half hour. */
    private boolean isOpen(int door, int from, int until) {
        return IntStream.range(2 * from, 2 * until)
                .mapToObj(half -> hour(half / 2.0))
                .noneMatch(time -> {
                    LocalTime clock = LocalTime.ofInstant(time, site.zone());
                    return site.doors().get(door).closed().stream()
                                    .anyMatch(span -> !time.isBefore(span.from()) && time.isBefore(span.until()))
                            || site.openingHours().stream()
                                    .anyMatch(open -> !clock.isBefore(open.until()) && clock.isBefore(open.from()));
                });
    }

    private Option option(Truck truck, int door, int start, int end) {
        long late = truck.due() == null ? 0 : Math.max(0, end - grid.floor(truck.due()));
        boolean hard = truck.terms().dueIs() == null
                ? truck.isInbound()
                : truck.terms().dueIs() == DueIs.HARD;
        long pastEnd = problem.end() == null ? 0 : Math.max(0, end - grid.floor(problem.end()));
        Rate delay = requireNonNullElse(truck.terms().delay(), site.prices().delay());
        long cost = (hard ? 0 : late * units(delay.amount()))
                + detention(truck, end)
                + (isMoved(truck, door, start) ? units(site.prices().changePerTruck()) : 0);
        int workFrom =
                truck.isInbound() ? start : Math.min(end - handling(truck), loadingSince.getOrDefault(truck.id(), end));
        return new Option(
                door,
                start,
                end,
                Math.max(hard ? late : 0, pastEnd),
                cost,
                workFrom,
                truck.isInbound() ? start + handling(truck) : end);
    }

    private long detention(Truck truck, int end) {
        DetentionTerms own = truck.terms().detention();
        DetentionTerms usual = site.prices().detention();
        int free = requireNonNullElse(own.freeMinutes(), requireNonNullElse(usual.freeMinutes(), 120));
        Instant from = Collections.max(List.of(truck.appointment(), realArrival(truck)));
        long minutes = Math.max(0, Duration.between(from, hour(end)).toMinutes() - free);
        return truck.terms().drop() ? 0 : minutes * units(own.perHour() == null ? usual.perHour() : own.perHour()) / 60;
    }

    private Instant realArrival(Truck truck) {
        Actuals did = truck.actuals();
        boolean reported = site.live().progress() == Tracking.REPORTED;
        if (did.arrivedAt() != null) {
            return did.arrivedAt();
        }
        if (did.dockedAt() != null && (reported || did.dockedAt().isBefore(truck.arrival()))) {
            return did.dockedAt();
        }
        boolean overdue = reported && problem.present() != null && !did.hasCome() && now().isAfter(truck.arrival());
        return overdue ? hour(grid.ceil(now())) : truck.arrival();
    }

    private boolean isMoved(Truck truck, int door, int start) {
        return !past.containsKey(truck.id())
                && problem.previous().stream()
                        .filter(stay -> stay.truck().equals(truck.id()))
                        .filter(stay ->
                                !stay.start().isAfter(now().plus(site.live().notice())))
                        .anyMatch(stay -> !stay.start().equals(hour(start))
                                || !stay.door().equals(site.doors().get(door).id()));
    }

    static long units(BigDecimal price) {
        return price == null
                ? 0
                : price.multiply(BigDecimal.valueOf(UNIT))
                        .setScale(0, RoundingMode.HALF_UP)
                        .longValueExact();
    }
}
