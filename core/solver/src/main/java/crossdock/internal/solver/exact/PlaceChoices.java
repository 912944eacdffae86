package crossdock.internal.solver.exact;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Promises;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Trailers;
import crossdock.internal.model.rules.Window;
import crossdock.internal.planning.Timetable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where each truck docks: in exactly one place, which is a single door or a class of interchangeable ones. */
final class PlaceChoices {
    /**
     * A place that fits a truck, and whether the truck takes it.
     *
     * @param held by period, whether the truck is there; empty where times are fixed
     */
    record Option(int place, BoolVar taken, boolean hinted, Map<Integer, BoolVar> held) {
        /** For a period in which the truck may be at the dock. */
        BoolVar heldIn(int period) {
            return held.getOrDefault(period, taken);
        }
    }

    private final CpModel model;
    private final ProblemData data;
    private final List<int[]> places;
    private final Stays hint;
    private final List<List<Option>> options = new ArrayList<>();

    /** With {@code fixedTimes}, each truck keeps the times of the hint, and so needs a place that is open then. */
    PlaceChoices(CpModel model, ProblemData data, List<int[]> places, Stays hint, boolean fixedTimes) {
        this.model = model;
        this.data = data;
        this.places = places;
        this.hint = hint;
        for (int truck = 0; truck < data.trucks(); truck++) {
            options.add(chooseOne(truck, fixedTimes));
        }
    }

    /** Each door is a place of its own, under its own index. */
    static PlaceChoices ofDoors(CpModel model, ProblemData data, Stays hint, boolean fixedTimes) {
        return new PlaceChoices(
                model,
                data,
                IntStream.range(0, data.doors())
                        .mapToObj(door -> new int[] {door})
                        .toList(),
                hint,
                fixedTimes);
    }

    private List<Option> chooseOne(int truck, boolean fixedTimes) {
        List<Option> fitting = new ArrayList<>();
        for (int place = 0; place < places.size(); place++) {
            int anyDoor = places.get(place)[0];
            if (fixedTimes
                    ? data.access().allows(truck, anyDoor, hint.start(truck), hint.end(truck))
                    : data.fits(truck, anyDoor)) {
                boolean hinted = Arrays.stream(places.get(place)).anyMatch(door -> door == hint.door(truck));
                fitting.add(new Option(place, Hinted.bool(model, hinted), hinted, new HashMap<>()));
            }
        }
        model.addExactlyOne(fitting.stream().<Literal>map(Option::taken).toList());
        return fitting;
    }

    /** In no period does a place hold more trucks than it has doors. */
    void limitOccupancy(TimeChoices times, Horizon horizon) {
        List<Map<Integer, List<Literal>>> holders = Stream.<Map<Integer, List<Literal>>>generate(TreeMap::new)
                .limit(places.size())
                .toList();
        for (int truck = 0; truck < data.trucks(); truck++) {
            for (int period = data.window(truck).earliestStart(); period < horizon.latestEnd(truck); period++) {
                boolean presentInHint = hint.start(truck) <= period && period < hint.end(truck);
                LinearExprBuilder anywhere = LinearExpr.newBuilder();
                for (Option option : options.get(truck)) {
                    BoolVar here = hold(option, period, data.earliestEnd(truck), presentInHint);
                    anywhere.add(here);
                    if (isShut(truck, option, period)) {
                        model.addEquality(here, 0);
                    }
                    holders.get(option.place())
                            .computeIfAbsent(period, key -> new ArrayList<>())
                            .add(here);
                }
                model.addEquality(anywhere, times.present(truck, period));
            }
        }
        for (int place = 0; place < places.size(); place++) {
            for (List<Literal> together : holders.get(place).values()) {
                limit(place, together);
            }
        }
    }

    private boolean isShut(int truck, Option option, int period) {
        Window window = data.window(truck);
        return !(window.docked() && period < window.earliestEnd())
                && data.closures().openUntil(places.get(option.place())[0], period) == period;
    }

    /**
     * The price of the trucks that do not keep their promised door and start.
     *
     * @param startsAsPromised all true if the truck has its promised start
     */
    LinearExpr changeCost(IntFunction<List<Literal>> startsAsPromised) {
        LinearExprBuilder cost = LinearExpr.newBuilder();
        Promises promises = data.promises();
        for (int truck = 0; truck < data.trucks(); truck++) {
            cost.add(promises.priceOfMoving(truck));
            for (Option option : options.get(truck)) {
                if (places.get(option.place())[0] == promises.door(truck)) {
                    BoolVar kept = Hinted.bool(model, promises.price(truck, hint.door(truck), hint.start(truck)) == 0);
                    model.addImplication(kept, option.taken());
                    startsAsPromised.apply(truck).forEach(needed -> model.addImplication(kept, needed));
                    cost.addTerm(kept, -promises.priceOfMoving(truck));
                }
            }
        }
        return cost.build();
    }

    /**
     * The price of the trailers that are moved between their stays.
     *
     * @param followsAtOnce makes a flag demand that of a second stay's times
     */
    LinearExpr shuntCost(BiConsumer<Integer, Literal> followsAtOnce) {
        LinearExprBuilder cost = LinearExpr.newBuilder();
        data.trailers().seconds().forEach(second -> {
            BoolVar stays = Hinted.bool(model, !data.trailers().isShunted(second, hint));
            followsAtOnce.accept(second, stays);
            for (Option unloaded : options.get(data.trailers().partner(second))) {
                model.addBoolOr(Stream.<Literal>concat(
                                Stream.of(stays.not(), unloaded.taken().not()),
                                options.get(second).stream()
                                        .filter(option -> option.place() == unloaded.place())
                                        .map(Option::taken))
                        .toList());
            }
            cost.addTerm(stays.not(), data.prices().shunt());
        });
        return cost.build();
    }

    /** Until a truck can leave, it stays where it has docked. Saying so keeps the relaxation from changing its place. */
    private BoolVar hold(Option option, int period, int earliestEnd, boolean presentInHint) {
        BoolVar here = Hinted.bool(model, presentInHint && option.hinted());
        BoolVar before = option.held().get(period - 1);
        if (before != null && period < earliestEnd) {
            model.addImplication(before, here);
        }
        if (period >= earliestEnd - 1) {
            model.addImplication(here, option.taken());
        }
        option.held().put(period, here);
        return here;
    }

    /** The same rule for trucks that are known to be at the dock together. */
    void limitOccupancy(List<Integer> together) {
        together.stream()
                .flatMap(truck -> options.get(truck).stream())
                .collect(Collectors.groupingBy(
                        Option::place,
                        TreeMap::new,
                        Collectors.mapping(option -> (Literal) option.taken(), Collectors.toList())))
                .forEach(this::limit);
    }

    private void limit(int place, List<Literal> holders) {
        model.addLessOrEqual(LinearExpr.sum(holders.toArray(Literal[]::new)), places.get(place).length);
    }

    List<Option> of(int truck) {
        return options.get(truck);
    }

    /**
     * Gives each truck, in order of start, the first free door of its place, or that of its trailer. One is always free: the place is never
     * over capacity, and a door that a truck is tied to is a place of its own.
     */
    Stays read(CpSolver solution, IntUnaryOperator start, IntUnaryOperator end) {
        Timetable timetable = new Timetable(data);
        IntPredicate follows = truck -> !data.isInbound(truck)
                && data.trailers().partner(truck) != Trailers.NONE
                && start.applyAsInt(truck) == end.applyAsInt(data.trailers().partner(truck));
        for (int truck : IntStream.range(0, data.trucks())
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(start::applyAsInt)
                        .thenComparing(truck -> !follows.test(truck)))
                .toList()) {
            int from = start.applyAsInt(truck);
            int until = end.applyAsInt(truck);
            options.get(truck).stream()
                    .filter(option -> solution.booleanValue(option.taken()))
                    .flatMapToInt(option -> Arrays.stream(places.get(option.place())))
                    .filter(door -> timetable.canTake(truck, door, from, until))
                    .boxed()
                    .min(Comparator.comparing(door -> !follows.test(truck)
                            || door != timetable.stays().door(data.trailers().partner(truck))))
                    .ifPresent(door -> timetable.place(truck, door, from, until));
        }
        return timetable.stays();
    }
}
