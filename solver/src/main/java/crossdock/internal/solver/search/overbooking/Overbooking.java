package crossdock.internal.solver.search.overbooking;

import crossdock.internal.model.planning.Repair;
import crossdock.internal.model.rules.Dock;
import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.Score;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Validator;
import crossdock.internal.solver.budget.Crew;
import crossdock.internal.solver.search.Cooling;
import crossdock.internal.solver.search.Freedom;
import crossdock.internal.solver.search.Goal;
import crossdock.internal.solver.search.PriceScale;
import crossdock.internal.solver.search.Redoor;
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

    /** From this progress on, one thread has the whole plan. */
    private static final double ALONE = 0.96;

    /** A long cooling shows a valid plan about every second. */
    private static final long MOVES_PER_PREVIEW = 5_000_000;

    private final Dock dock;
    private final Floor floor;
    private final Freedom freedom;
    private final PriceScale scale;

    public Overbooking(Dock dock, Freedom freedom, PriceScale scale) {
        this.dock = dock;
        this.freedom = freedom;
        this.scale = scale;
        floor = new Floor(dock);
    }

    /** Whether it can improve on this valid plan. It only lowers costs, and needs a table that is not too large. */
    public boolean suits(Stays valid, int threads) {
        long allowed =
                Math.min(MOST_SLOTS_OF_ALL_THREADS / threads, SLOTS_ALWAYS_ALLOWED + SLOTS_PER_TRUCK * dock.trucks());
        return !scale.isFree() && dock.trucks() > 0 && new Fleet(dock, valid).slots() <= allowed;
    }

    /**
     * A valid plan, which may be worse than the start.
     *
     * @param preview is shown a valid plan now and then, on the calling thread
     */
    public Stays cool(
            Stays start, Cooling cooling, Goal goal, Crew crew, SplittableRandom random, Consumer<Stays> preview) {
        Fleet fleet = new Fleet(dock, start);
        Stays renumbered = fleet.renumber(start);
        Score score = Pricing.score(dock, start);
        Gang gang = new Gang(
                fleet,
                crew,
                random,
                own -> new Walker(new Sketch(fleet, floor, renumbered, score.total()), freedom, own));
        Walker leader = gang.leader();
        int visits = (int) Math.max(fleet.size, fleet.slots() / SLOTS_PER_VISIT);
        long previewed = 0;
        while (cooling.progress() < 1 && !goal.isMetBy(score.overrun(), leader.bestCost())) {
            if (cooling.progress() > ALONE) {
                gang.disband();
            }
            // Merging the parts takes time too, so a split round is twice as long.
            int each = gang.size() == 1 ? visits : 2 * visits / gang.size();
            gang.round(Climate.at(cooling.progress(), scale, fleet), each);
            cooling.count((long) each * Walker.MOVES_PER_VISIT);
            if (cooling.made() - previewed > MOVES_PER_PREVIEW) {
                previewed = cooling.made();
                preview.accept(valid(fleet, leader, start));
            }
        }
        return cooling.isCancelled() ? start : valid(fleet, leader, start);
    }

    /** The better of the walker's best plan without overbooking, and its present one with the overbooking mended. */
    private Stays valid(Fleet fleet, Walker walker, Stays start) {
        // Merging the parts of several threads can stretch a stay into a closure.
        Stays best = walker.best()
                .map(fleet::restore)
                .filter(stays -> !dock.closures().exist()
                        || Validator.faults(dock, stays).isEmpty())
                .orElse(null);
        if (best != null && walker.bestCost() <= walker.cost()) {
            return best;
        }
        Stays present = walker.stays();
        Stays mended = freedom == Freedom.DOORS_ONLY
                ? Redoor.of(dock, fleet.restore(present)).orElse(start)
                : Repair.of(dock, fleet.restore(present));
        return best != null && Pricing.score(dock, best).compareTo(Pricing.score(dock, mended)) <= 0 ? best : mended;
    }
}
