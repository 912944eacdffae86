package crossdock.internal.solver.exact;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import crossdock.internal.model.planning.Timetable;
import crossdock.internal.model.rules.Dock;
import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Transfer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where each truck docks: in exactly one place, which is a single door or a class of interchangeable ones. */
final class PlaceChoices {
    /** A place that fits a truck, and whether the truck takes it. */
    private record Option(int place, BoolVar taken, boolean hinted) {}

    private final CpModel model;
    private final Dock dock;
    private final List<int[]> places;
    private final Stays hint;
    private final List<List<Option>> options = new ArrayList<>();

    PlaceChoices(CpModel model, Dock dock, List<int[]> places, Stays hint) {
        this.model = model;
        this.dock = dock;
        this.places = places;
        this.hint = hint;
        for (int truck = 0; truck < dock.trucks(); truck++) {
            options.add(chooseOne(truck));
        }
    }

    /** Each door is a place of its own, under its own index. */
    static PlaceChoices ofDoors(CpModel model, Dock dock, Stays hint) {
        return new PlaceChoices(
                model,
                dock,
                IntStream.range(0, dock.doors())
                        .mapToObj(door -> new int[] {door})
                        .toList(),
                hint);
    }

    private List<Option> chooseOne(int truck) {
        List<Option> fitting = new ArrayList<>();
        for (int place = 0; place < places.size(); place++) {
            if (Arrays.stream(places.get(place)).anyMatch(door -> dock.fits(truck, door))) {
                boolean hinted = Arrays.stream(places.get(place)).anyMatch(door -> door == hint.door(truck));
                fitting.add(new Option(place, Hinted.bool(model, hinted), hinted));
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
        for (int truck = 0; truck < dock.trucks(); truck++) {
            for (int period = dock.window(truck).earliestStart(); period < horizon.latestEnd(truck); period++) {
                boolean presentInHint = hint.start(truck) <= period && period < hint.end(truck);
                LinearExprBuilder anywhere = LinearExpr.newBuilder();
                for (Option option : options.get(truck)) {
                    BoolVar here = Hinted.bool(model, presentInHint && option.hinted());
                    model.addImplication(here, option.taken());
                    anywhere.add(here);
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

    /**
     * A load's travel, where places are single doors. One variable per pair of doors, with rows and columns bounded by
     * the door choices, gives a far stronger relaxation than one per distance.
     */
    LinearExpr travel(Transfer load, LinearArgument direct) {
        List<Option> targets = options.get(load.to());
        List<LinearExprBuilder> columns =
                Stream.generate(LinearExpr::newBuilder).limit(targets.size()).toList();
        LinearExprBuilder pairs = LinearExpr.newBuilder();
        LinearExprBuilder cost = LinearExpr.newBuilder();
        for (Option from : options.get(load.from())) {
            LinearExprBuilder row = LinearExpr.newBuilder();
            for (int column = 0; column < targets.size(); column++) {
                Option to = targets.get(column);
                if (from.place() != to.place()) {
                    BoolVar pair = Hinted.bool(model, from.hinted() && to.hinted() && Pricing.isDirect(hint, load));
                    row.add(pair);
                    columns.get(column).add(pair);
                    pairs.add(pair);
                    cost.addTerm(pair, load.units() * dock.tariff().travel(from.place(), to.place()));
                }
            }
            model.addLessOrEqual(row, from.taken());
        }
        for (int column = 0; column < targets.size(); column++) {
            model.addLessOrEqual(columns.get(column), targets.get(column).taken());
        }
        model.addEquality(pairs, direct);
        return cost.build();
    }

    static long travelSize(Dock dock, Stream<Transfer> loads) {
        return loads.mapToLong(load -> (long) dock.doorsFor(load.from()).length * dock.doorsFor(load.to()).length)
                .sum();
    }

    /**
     * Gives each truck, in order of start, the first free door of its place. One is always free: the place is never
     * over capacity, and the trucks that are tied to a door all started before the others.
     */
    Stays read(CpSolver solution, IntUnaryOperator start, IntUnaryOperator end) {
        Timetable timetable = new Timetable(dock);
        for (int truck : IntStream.range(0, dock.trucks())
                .boxed()
                .sorted(Comparator.comparingInt(start::applyAsInt))
                .toList()) {
            int from = start.applyAsInt(truck);
            int until = end.applyAsInt(truck);
            options.get(truck).stream()
                    .filter(option -> solution.booleanValue(option.taken()))
                    .flatMapToInt(option -> Arrays.stream(places.get(option.place())))
                    .filter(door -> dock.fits(truck, door) && timetable.isFree(door, from, until))
                    .findFirst()
                    .ifPresent(door -> timetable.place(truck, door, from, until));
        }
        return timetable.stays();
    }
}
