package crossdock.internal.solver.search;

import crossdock.internal.model.Resource;
import crossdock.internal.model.rules.ProblemData;

/** What the search may change. */
public enum Freedom {
    TIMES_AND_DOORS,
    DOORS_ONLY;

    /**
     * How many handling times one move may put a truck back. Without a deadline it may stay all day, and hardly any such
     * stay is a good one.
     */
    public static final int FARTHEST_JUMP = 4;

    /** A truck may jump further to meet a larger crew, which a weekly rota brings within a week or never. */
    private static final int CREW_WAIT_MINUTES = 7 * 24 * 60;

    /** When more workers next come after this period, if that is before the truck's deadline. Otherwise never. */
    public static int reinforcement(ProblemData data, int truck, int period) {
        int last = period + data.problem().grid().periodsFor(CREW_WAIT_MINUTES);
        return data.supply(Resource.CREW)
                .nextRise(period, Math.min(data.window(truck).deadline(), last));
    }
}
