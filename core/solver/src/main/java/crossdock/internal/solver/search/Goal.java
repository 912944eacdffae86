package crossdock.internal.solver.search;

/** The overrun and the cost that no plan can go below. A search that gets there has nothing left to find. */
public record Goal(long overrun, long cost) {
    public boolean isMetBy(long planOverrun, long planCost) {
        return planOverrun <= overrun && planCost <= cost;
    }
}
