package crossdock.internal.solver.search;

import crossdock.internal.solver.budget.Budget;

/** One pass from warm to cold. It ends when its moves or its budget run out, and is paced by whichever is sooner. */
public final class Cooling {
    private final double heat;
    private final Budget budget;
    private final long moves;
    private final double nanos;
    private long made;

    /**
     * Begins now.
     *
     * @param heat the part of the whole range of temperatures that it passes through, counted from the cold end
     */
    public Cooling(double heat, Budget budget, long moves) {
        this.heat = heat;
        this.budget = budget;
        this.moves = moves;
        nanos = (double) Math.max(1, budget.nanosLeft());
    }

    /** Zero at the hottest temperature, and one or more once the cooling is over. */
    public double progress() {
        double done = Math.max((double) made / (double) moves, 1 - (double) budget.nanosLeft() / nanos);
        return done >= 1 ? 1 : 1 - heat + heat * done;
    }

    /** Counts one thread's moves, and waits if the solve is to give way. */
    public void count(long newMoves) {
        made += newMoves;
        budget.spendMoves(newMoves);
        budget.giveWay();
    }

    public long made() {
        return made;
    }

    public boolean isCancelled() {
        return budget.isStopped();
    }
}
