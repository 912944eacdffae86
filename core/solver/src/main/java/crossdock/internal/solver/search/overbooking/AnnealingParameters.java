package crossdock.internal.solver.search.overbooking;

/**
 * The forces on the search in one round.
 *
 * @param fine for each period that two trucks share
 * @param fee for any two that share some
 * @param rentRise for each truck too many in a slot
 * @param rentFall for an empty slot
 */
record AnnealingParameters(
        float temperature, float fine, float fee, float rentRise, float rentFall, boolean settling) {}
