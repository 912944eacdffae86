package crossdock.internal.benchmarks.peers;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.NoOverlap2dConstraint;
import com.google.ortools.util.Domain;
import crossdock.internal.json.BadInput;
import crossdock.internal.model.Door;
import crossdock.internal.model.Site;
import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Score;
import crossdock.internal.model.rules.StayCosts;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Transfer;
import crossdock.internal.model.rules.Window;
import crossdock.internal.planning.Repair;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * CP-SAT alone, with its own portfolio and the fcfs plan as a complete hint. The model is the compact one that its
 * users write, with a rectangle of doors and time for each truck. The product's model proves more at a small dock, but
 * has a variable for each load and pair of doors, and cannot even be built for a large one.
 */
final class IntervalModel {
    private static final int SPARE_PERIODS = 16;

    private record Stay(IntVar door, IntVar start, IntVar end, IntVar x, IntVar y) {}

    private final CpModel model = new CpModel();
    private final ProblemData data;
    private final Stays hint;
    private final List<Stay> stays = new ArrayList<>();
    private final LinearExprBuilder cost = LinearExpr.newBuilder();
    /** Door positions, in the price of moving a unit that far. */
    private final long[] x;

    private final long[] y;

    private IntervalModel(ProblemData data, Stays hint) {
        if (!data.problem().site().distances().isEmpty()) {
            throw new BadInput("the CP-SAT peer needs door positions, and cannot use site.distances");
        }
        this.data = data;
        this.hint = hint;
        x = positions(Door::x);
        y = positions(Door::y);
        int horizon = SPARE_PERIODS
                + IntStream.range(0, data.trucks()).map(hint::end).max().orElse(0);
        NoOverlap2dConstraint doors = model.addNoOverlap2D();
        for (int truck = 0; truck < data.trucks(); truck++) {
            stays.add(stay(truck, horizon, doors));
        }
        data.cargo().transfers().forEach(this::load);
        model.minimize(cost.add(Pricing.stranded(data)));
    }

    static Stays solve(ProblemData data, Duration limit, int threads, Trace trace) {
        Stays start = Repair.fcfs(data);
        IntervalModel model = new IntervalModel(data, start);
        List<Stays> found = new CopyOnWriteArrayList<>();
        Consumer<Stays> note = stays -> {
            Score score = Pricing.score(data, stays);
            trace.reached(score.overrun(), data.prices().decimal(score.total()));
            found.add(stays);
        };
        note.accept(start);
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setNumWorkers(threads)
                .setMaxTimeInSeconds(Math.max(0, (double) limit.toMillis() / 1e3 - trace.seconds()));
        solver.solve(model.model, new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
                note.accept(model.read(this::value));
            }
        });
        return Collections.min(found, Comparator.comparing(stays -> Pricing.score(data, stays)));
    }

    private long[] positions(Function<Door, BigDecimal> coordinate) {
        Site site = data.problem().site();
        BigDecimal perMeter =
                site.prices().travelPerUnitMeter().divide(data.prices().decimal(1));
        return site.doors().stream()
                .mapToLong(door -> coordinate.apply(door).multiply(perMeter).longValue())
                .toArray();
    }

    private Stay stay(int truck, int horizon, NoOverlap2dConstraint doors) {
        Window window = data.window(truck);
        int latest = Math.min(horizon, Math.max(window.deadline(), hint.end(truck)));
        IntVar door = model.newIntVarFromDomain(
                Domain.fromValues(
                        Arrays.stream(data.doorsFor(truck)).asLongStream().toArray()),
                "");
        model.addHint(door, hint.door(truck));
        IntVar start = number(window.earliestStart(), latest - window.handling(), hint.start(truck));
        IntVar end = number(data.earliestEnd(truck), latest, hint.end(truck));
        IntVar length = number(window.handling(), latest - window.earliestStart(), hint.end(truck) - hint.start(truck));
        doors.addRectangle(model.newIntervalVar(start, length, end, ""), model.newFixedSizeIntervalVar(door, 1, ""));
        for (StayCosts.Ramp ramp : data.stayCosts().ramps(truck)) {
            if (latest > ramp.from()) {
                IntVar past = number(0, latest - ramp.from(), Math.max(0, hint.end(truck) - ramp.from()));
                model.addGreaterOrEqual(past, LinearExpr.affine(end, 1, -ramp.from()));
                cost.addTerm(past, ramp.perPeriod());
            }
        }
        return new Stay(door, start, end, position(x, door, truck), position(y, door, truck));
    }

    private IntVar position(long[] byDoor, IntVar door, int truck) {
        LongSummaryStatistics range = Arrays.stream(byDoor).summaryStatistics();
        IntVar position = number(range.getMin(), range.getMax(), byDoor[hint.door(truck)]);
        model.addElement(door, byDoor, position);
        return position;
    }

    private void load(Transfer load) {
        Stay from = stays.get(load.from());
        Stay to = stays.get(load.to());
        model.addGreaterOrEqual(to.end(), LinearExpr.affine(from.start(), 1, load.readyAfter()));
        BoolVar direct = model.newBoolVar("");
        model.addHint(direct, data.linkCosts().isDirect(load, hint));
        model.addLessThan(to.start(), from.end()).onlyEnforceIf(direct);
        model.addGreaterOrEqual(to.start(), from.end()).onlyEnforceIf(direct.not());
        long storage = data.prices().storage();
        IntVar perUnit = number(
                Math.min(storage, data.directTravel().least()),
                Math.max(storage, data.directTravel().most()),
                data.linkCosts().of(load, hint) / load.units());
        model.addEquality(perUnit, storage).onlyEnforceIf(direct.not());
        for (int alongX = -1; alongX <= 1; alongX += 2) {
            for (int alongY = -1; alongY <= 1; alongY += 2) {
                LinearExpr distance = LinearExpr.weightedSum(
                        new IntVar[] {from.x(), to.x(), from.y(), to.y()},
                        new long[] {alongX, -alongX, alongY, -alongY});
                model.addGreaterOrEqual(perUnit, distance).onlyEnforceIf(direct);
            }
        }
        cost.addTerm(perUnit, load.units());
    }

    private IntVar number(long least, long most, long hinted) {
        IntVar number = model.newIntVar(least, most, "");
        model.addHint(number, hinted);
        return number;
    }

    private Stays read(ToLongFunction<LinearArgument> value) {
        Stays read = new Stays(data.trucks());
        for (int truck = 0; truck < data.trucks(); truck++) {
            Stay stay = stays.get(truck);
            read.set(truck, (int) value.applyAsLong(stay.door()), (int) value.applyAsLong(stay.start()), (int)
                    value.applyAsLong(stay.end()));
        }
        return read;
    }
}
