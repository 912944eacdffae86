package crossdock.internal.solver.search.overbooking;

import crossdock.internal.model.rules.Stays;

/** A copy of a solution, in the search's numbers. */
final class Snapshot {
    final Stays stays;
    final int[] onOption;
    private final SearchData trucks;

    Snapshot(SearchData trucks) {
        this.trucks = trucks;
        stays = new Stays(trucks.size);
        onOption = new int[trucks.options.lot.length];
    }

    /** In the dock's numbers. */
    Stays restored() {
        return trucks.restore(stays, onOption);
    }
}
