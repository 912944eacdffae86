package crossdock.internal.solver.exact;

import static java.util.Objects.requireNonNull;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Transfer;
import crossdock.internal.solver.exact.PlaceChoices.Option;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * The travel of loads, where places are single doors. One variable per load and pair of doors, with rows and
 * columns bounded by the door choices, gives a far stronger relaxation than one per distance.
 */
final class TravelChoices {
    /** An inbound truck at one door, and another door, which only one of its partners can hold as it leaves. */
    private record Beside(int feeder, int door, int otherDoor) {}

    /** The pairs of one {@link Beside}, by outbound truck. */
    private record Rivals(BoolVar feederAtDoor, Map<Integer, Literal> pairs) {}

    private final CpModel model;
    private final ProblemData data;
    private final PlaceChoices doors;

    private final IntUnaryOperator earliestEnd;
    private final IntUnaryOperator latestEnd;
    private final Map<Beside, Rivals> rivals = new LinkedHashMap<>();
    private final LinearExprBuilder cost = LinearExpr.newBuilder();

    TravelChoices(
            CpModel model,
            ProblemData data,
            PlaceChoices doors,
            IntUnaryOperator earliestEnd,
            IntUnaryOperator latestEnd) {
        this.model = model;
        this.data = data;
        this.doors = doors;

        this.earliestEnd = earliestEnd;
        this.latestEnd = latestEnd;
    }

    static long size(ProblemData data, Stream<Transfer> loads) {
        return loads.mapToLong(load -> (long) data.doorsFor(load.from()).length * data.doorsFor(load.to()).length)
                .sum();
    }

    static long storedSize(ProblemData data, Stream<Transfer> loads) {
        return data.storedTravel().most() > 0 ? size(data, loads) : 0;
    }

    /** Its two trucks do not meet, so they may have the same door. */
    void addStored(Transfer load, LinearArgument fetched, boolean hinted) {
        if (data.storedTravel().most() == 0) {
            return;
        }
        Map<Integer, LinearExprBuilder> columns = new TreeMap<>();
        LinearExprBuilder pairs = LinearExpr.newBuilder();
        for (Option from : doors.of(load.from())) {
            LinearExprBuilder row = LinearExpr.newBuilder();
            for (Option to : doors.of(load.to())) {
                BoolVar pair = Hinted.bool(model, from.hinted() && to.hinted() && hinted);
                cost.addTerm(pair, load.units() * data.prices().storedTravel(from.place(), to.place()));
                row.add(pair);
                columns.computeIfAbsent(to.place(), place -> LinearExpr.newBuilder())
                        .add(pair);
                pairs.add(pair);
            }
            model.addLessOrEqual(row, from.taken());
        }
        doors.of(load.to()).forEach(to -> model.addLessOrEqual(requireNonNull(columns.get(to.place())), to.taken()));
        model.addEquality(pairs, fetched);
    }

    void add(Transfer load, LinearArgument direct, boolean hinted) {
        int lastPeriod = latestEnd.applyAsInt(load.from()) - 1;
        // A partner that cannot leave before the feeder does is, if the two meet, at its door in that last period.
        boolean outstays = earliestEnd.applyAsInt(load.to()) > lastPeriod;
        boolean meetsOnlyThen = data.window(load.to()).earliestStart() == lastPeriod;
        List<Option> targets = doors.of(load.to());
        List<LinearExprBuilder> columns =
                Stream.generate(LinearExpr::newBuilder).limit(targets.size()).toList();
        LinearExprBuilder pairs = LinearExpr.newBuilder();
        for (Option from : doors.of(load.from())) {
            LinearExprBuilder row = LinearExpr.newBuilder();
            for (int column = 0; column < targets.size(); column++) {
                if (from.place() != targets.get(column).place()) {
                    BoolVar pair = pair(load, from, targets.get(column), outstays, hinted);
                    row.add(pair);
                    columns.get(column).add(pair);
                    pairs.add(pair);
                }
            }
            model.addLessOrEqual(row, meetsOnlyThen ? from.heldIn(lastPeriod) : from.taken());
        }
        for (int column = 0; column < targets.size(); column++) {
            Option to = targets.get(column);
            model.addLessOrEqual(columns.get(column), outstays ? to.heldIn(lastPeriod) : to.taken());
            BoolVar beforeFeederCanLeave = to.held().get(earliestEnd.applyAsInt(load.from()) - 1);
            if (beforeFeederCanLeave != null && load.binding()) {
                model.addGreaterOrEqual(columns.get(column), beforeFeederCanLeave);
            }
        }
        model.addEquality(pairs, direct);
    }

    private BoolVar pair(Transfer load, Option from, Option to, boolean outstays, boolean hinted) {
        BoolVar pair = Hinted.bool(model, from.hinted() && to.hinted() && hinted);
        cost.addTerm(pair, load.units() * data.prices().travel(from.place(), to.place()));
        if (outstays) {
            rivals.computeIfAbsent(
                            new Beside(load.from(), from.place(), to.place()),
                            key -> new Rivals(from.taken(), new LinkedHashMap<>()))
                    .pairs()
                    .putIfAbsent(load.to(), pair);
        }
        return pair;
    }

    /** The travel of all the loads added. Call it once: it also keeps each feeder's partners at different doors. */
    LinearExpr total() {
        for (Rivals each : rivals.values()) {
            if (each.pairs().size() > 1) {
                model.addLessOrEqual(
                        LinearExpr.sum(each.pairs().values().toArray(Literal[]::new)), each.feederAtDoor());
            }
        }
        return cost.build();
    }
}
