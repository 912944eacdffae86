package crossdock.internal.solver;

import static crossdock.internal.model.Fixtures.hour;

import crossdock.internal.model.Door;
import crossdock.internal.model.Grid;
import crossdock.internal.model.Prices;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Truck;
import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.ScaledPrices;
import crossdock.internal.model.rules.Score;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Transfer;
import crossdock.internal.model.rules.Window;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * Tries every door, start and end for every truck. It has its own copy of the rules and of the cost function, read from
 * the problem. From the dock it takes only what was settled there: the past, the pins that hold and the loads that can go.
 */
final class BruteForce {
    record Best(long overrun, long cost) {
        static Best of(Score score) {
            return new Best(score.overrun(), score.total());
        }

        boolean beats(Best other) {
            return overrun < other.overrun || (overrun == other.overrun && cost < other.cost);
        }
    }

    /** A stay that the truck's own rules allow, with what it costs apart from loads. */
    private record Option(int door, int start, int end, Best own) {}

    /** No random closure lasts past this hour, save the endless ones. */
    private static final int LAST_REOPENING = 8;

    /** Several tests ask about each problem, and finding its optimum takes longer than any of them. */
    private static final Map<Problem, Best> OPTIMA = new ConcurrentHashMap<>();

    private final ProblemData data;
    private final Problem problem;
    private final Stays stays;
    private final List<List<Option>> options = new ArrayList<>();
    private final long missedPrice;
    private Best best = new Best(Long.MAX_VALUE, 0);

    private BruteForce(ProblemData data, Stays fixedTimes) {
        this.data = data;
        problem = data.problem();
        stays = new Stays(data.trucks());
        missedPrice = scaled(problem.site().prices().missedPerUnit());
        List<Window> windows =
                IntStream.range(0, data.trucks()).mapToObj(data::window).toList();
        int horizon = 2
                + windows.stream()
                        .mapToInt(Window::earliestEnd)
                        .reduce(data.closures().exist() ? LAST_REOPENING : 0, Math::max)
                + windows.stream().mapToInt(Window::handling).sum();
        for (int truck = 0; truck < data.trucks(); truck++) {
            options.add(optionsOf(truck, horizon, fixedTimes));
        }
        place(0, new Best(0, Pricing.stranded(data)));
    }

    static Best best(ProblemData data) {
        return OPTIMA.computeIfAbsent(data.problem(), problem -> new BruteForce(data, null).best);
    }

    static Best bestAtTimes(ProblemData data, Stays schedule) {
        return new BruteForce(data, schedule).best;
    }

    private List<Option> optionsOf(int truck, int horizon, Stays fixedTimes) {
        Window window = data.window(truck);
        List<Option> allowed = new ArrayList<>();
        int first = firstStart(truck);
        for (int start = first; start <= (window.hasFixedStart() ? first : horizon); start++) {
            int least = window.docked() ? window.earliestEnd() : start + window.handling();
            for (int end = least; end <= (window.left() ? least : horizon); end++) {
                for (int door = 0; door < data.doors(); door++) {
                    if (mayUse(truck, door, window.docked() ? least : start, end)
                            && (fixedTimes == null
                                    || (start == fixedTimes.start(truck) && end == fixedTimes.end(truck)))) {
                        Best own = new Best(Math.max(0, end - window.deadline()), ownCost(truck, door, start, end));
                        allowed.add(new Option(door, start, end, own));
                    }
                }
            }
        }
        return allowed;
    }

    private int firstStart(int truck) {
        Truck booked = data.truck(truck);
        Grid grid = problem.grid();
        if (data.window(truck).docked() || booked.pin().start() != null) {
            return data.window(truck).earliestStart();
        }
        Instant now =
                problem.present() == null ? problem.start() : problem.present().now();
        return booked.actuals().arrivedAt() != null
                ? grid.floor(now)
                : Math.max(grid.ceil(now), grid.ceil(booked.arrival()));
    }

    private boolean mayUse(int truck, int index, int from, int until) {
        Door door = data.door(index);
        Truck booked = data.truck(truck);
        int only = data.window(truck).door();
        boolean suits = only == Stays.NO_DOOR
                ? door.mode().serves(booked.direction()) && door.features().containsAll(booked.requires())
                : index == only;
        return suits && IntStream.range(2 * from, 2 * until).noneMatch(half -> isShut(door, hour(half / 2.0)));
    }

    /** Random closures and hours begin and end on the half hour. */
    private boolean isShut(Door door, Instant time) {
        LocalTime clock = LocalTime.ofInstant(time, problem.site().zone());
        return door.closed().stream().anyMatch(span -> !time.isBefore(span.from()) && time.isBefore(span.until()))
                || problem.site().openingHours().stream()
                        .anyMatch(opening -> !clock.isBefore(opening.until()) && clock.isBefore(opening.from()));
    }

    private long ownCost(int truck, int door, int start, int end) {
        Truck booked = data.truck(truck);
        Prices prices = problem.site().prices();
        long late = booked.isInbound() ? 0 : Math.max(0, end - problem.grid().floor(booked.due()));
        boolean moved = !data.window(truck).docked()
                && problem.previous().stream()
                        .filter(stay -> stay.truck().equals(booked.id()))
                        .filter(stay -> !stay.start()
                                .isAfter(problem.present()
                                        .now()
                                        .plus(problem.site().live().notice())))
                        .anyMatch(stay -> !stay.start().equals(hour(start))
                                || !stay.door().equals(data.door(door).id()));
        return late * scaled(Objects.requireNonNullElse(booked.delayPerPeriod(), prices.delayPerPeriod()))
                + (moved ? scaled(prices.changePerTruck()) : 0);
    }

    private long scaled(BigDecimal price) {
        return price == null ? 0 : price.divide(data.prices().decimal(1)).longValueExact();
    }

    private void place(int truck, Best sofar) {
        if (truck == data.trucks()) {
            best = sofar;
            return;
        }
        for (Option option : options.get(truck)) {
            stays.set(truck, option.door(), option.start(), option.end());
            Best own = new Best(
                    sofar.overrun() + option.own().overrun(),
                    sofar.cost() + option.own().cost());
            if (own.beats(best) && fitsWithEarlierTrucks(truck)) {
                Best next = new Best(own.overrun(), own.cost() + loadCost(truck));
                if (next.beats(best)) {
                    place(truck + 1, next);
                }
            }
        }
    }

    private boolean fitsWithEarlierTrucks(int truck) {
        for (int other = 0; other < truck; other++) {
            if (stays.door(other) == stays.door(truck) && overlap(truck, other)) {
                return false;
            }
        }
        for (Transfer load : data.transfers(truck)) {
            if (load.partnerOf(truck) < truck
                    && isLeftBehind(load)
                    && problem.site().prices().missedPerUnit() == null) {
                return false;
            }
        }
        return true;
    }

    private long loadCost(int truck) {
        ScaledPrices prices = data.prices();
        long cost = 0;
        for (Transfer load : data.transfers(truck)) {
            if (load.partnerOf(truck) < truck) {
                long carried = overlap(load.from(), load.to())
                        ? prices.travel(stays.door(load.from()), stays.door(load.to()))
                        : prices.storage();
                cost += load.units() * (isLeftBehind(load) ? prices.storage() + missedPrice : carried);
            }
        }
        return cost;
    }

    private boolean isLeftBehind(Transfer load) {
        return stays.end(load.to())
                < stays.start(load.from()) + data.window(load.from()).handling();
    }

    private boolean overlap(int one, int other) {
        return stays.start(one) < stays.end(other) && stays.start(other) < stays.end(one);
    }
}
