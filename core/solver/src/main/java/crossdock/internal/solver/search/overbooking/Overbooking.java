package crossdock.internal.solver.search.overbooking;

import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Score;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Validator;
import crossdock.internal.planning.Repair;
import crossdock.internal.solver.budget.ThreadTeam;
import crossdock.internal.solver.search.Cooling;
import crossdock.internal.solver.search.DoorGeometry;
import crossdock.internal.solver.search.Freedom;
import crossdock.internal.solver.search.Goal;
import crossdock.internal.solver.search.Part;
import crossdock.internal.solver.search.PriceScale;
import crossdock.internal.solver.search.Redoor;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/** Runs coolings of an overbooked plan, and turns what they end with into a valid one. Threads may share it. */
public final class Overbooking {
    /** The table of doors and busy periods has a size in proportion to the trucks, or this search is not used. */
    private static final long SLOTS_PER_TRUCK = 500;

    private static final long SLOTS_ALWAYS_ALLOWED = 50_000;
    private static final long MOST_SLOTS_OF_ALL_THREADS = 4_000_000;

    /** A round visits each truck once, or more often if repricing the slots would otherwise take most of its time. */
    private static final int SLOTS_PER_VISIT = 200;

    /** From this progress on, one thread has the whole plan. Clashes between threads would go on raising the fine. */
    private static final double ALONE = 0.8;

    /** A long cooling shows a valid plan about every second. */
    private static final long MOVES_PER_PREVIEW = 5_000_000;

    private final ProblemData data;
    private final DoorGeometry geometry;
    private final Freedom freedom;
    private final PriceScale scale;
    private final Set<Part> parts;

    public Overbooking(ProblemData data, DoorGeometry geometry, Freedom freedom, PriceScale scale, Set<Part> parts) {
        this.data = data;
        this.freedom = freedom;
        this.scale = scale;
        this.geometry = geometry;
        this.parts = parts;
    }

    /** Whether it can improve on this valid plan. It only lowers costs, and needs a table that is not too large. */
    public boolean suits(Stays valid, int threads) {
        long allowed =
                Math.min(MOST_SLOTS_OF_ALL_THREADS / threads, SLOTS_ALWAYS_ALLOWED + SLOTS_PER_TRUCK * data.trucks());
        if (scale.isFree() || data.trucks() == 0) {
            return false;
        }
        SearchData trucks = new SearchData(data, valid, Freedom.DOORS_ONLY);
        return trucks.slots() + trucks.periodsOfUse() <= allowed;
    }

    /**
     * A valid plan, which may be worse than the start.
     *
     * @param preview is shown a valid plan now and then, on the calling thread
     */
    public Stays cool(
            Stays start,
            Cooling cooling,
            Goal goal,
            ThreadTeam team,
            SplittableRandom random,
            Consumer<Stays> preview) {
        SearchData trucks = new SearchData(data, start, freedom);

        Stays renumbered = trucks.renumber(start);
        Score score = Pricing.score(data, start);
        Mix mix = Mix.of(trucks, geometry, freedom, parts);
        WalkerGroup group = new WalkerGroup(
                trucks,
                team,
                random,
                own -> new Walker(new RelaxedSolution(trucks, geometry, renumbered, score.total()), freedom, mix, own));
        Walker leader = group.leader();
        int visits = (int) Math.max(trucks.size, trucks.slots() / SLOTS_PER_VISIT);
        Thermostat thermostat = new Thermostat(scale, trucks, parts);
        long previewed = 0;
        while (cooling.progress() < 1 && !goal.isMetBy(score.overrun(), leader.bestCost())) {
            if (cooling.progress() > ALONE) {
                group.disband();
            }
            // Merging the parts takes time too, so a split round is twice as long.
            int each = group.size() == 1 ? visits : 2 * visits / group.size();
            group.round(thermostat.next(cooling.progress(), leader.overbooked()), each);
            cooling.count((long) each * Mix.WORK);
            if (cooling.made() - previewed > MOVES_PER_PREVIEW) {
                previewed = cooling.made();
                preview.accept(valid(leader, start));
            }
        }
        return cooling.isCancelled() ? start : valid(leader, start);
    }

    /** The better of the walker's best plan without overbooking, and its present one with the overbooking mended. */
    private Stays valid(Walker walker, Stays start) {
        // Merging the parts of several threads can stretch a stay into a closure.
        Stays best = walker.best()
                .filter(stays -> !data.closures().exist()
                        || Validator.faults(data, stays).isEmpty())
                .orElse(null);
        if (best != null && walker.bestCost() <= walker.cost()) {
            return best;
        }
        Stays present = walker.stays();
        Stays mended =
                freedom == Freedom.DOORS_ONLY ? Redoor.of(data, present).orElse(start) : Repair.of(data, present);
        return best != null && Pricing.score(data, best).compareTo(Pricing.score(data, mended)) <= 0 ? best : mended;
    }
}
