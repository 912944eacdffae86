package crossdock.internal.solver.search.overbooking;

import crossdock.internal.solver.budget.ThreadTeam;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The walkers of one cooling. Several split the day between them: for one round each moves only the trucks of its own
 * part, on its own copy of the plan, and then all take over each other's changes. No thread ever reads what another
 * is writing, so the result does not depend on their speeds.
 */
final class WalkerGroup {
    /** The cuts between parts wander by up to this much of a part, so that no truck is always near one. */
    private static final double WANDER = 0.3;

    private final SearchData trucks;
    private final ThreadTeam team;
    private final SplittableRandom random;
    private final List<Walker> walkers = new ArrayList<>();
    /** What the parts of the last round add up to, if it had several. */
    private @Nullable Snapshot merged;

    WalkerGroup(
            SearchData trucks, ThreadTeam team, SplittableRandom random, Function<SplittableRandom, Walker> newWalker) {
        this.trucks = trucks;
        this.team = team;
        this.random = random;
        for (int member = 0; member < team.size(); member++) {
            walkers.add(newWalker.apply(random.split()));
        }
    }

    /** Goes on with one walker. Several cannot remove all overbooking, as two may take the same empty slot at once. */
    void disband() {
        walkers.subList(1, walkers.size()).clear();
    }

    int size() {
        return walkers.size();
    }

    /** Reprices the doors and makes so many visits on each thread. */
    void round(AnnealingParameters parameters, int visits) {
        int[] cuts = cuts();
        Snapshot last = merged;
        Snapshot next = size() > 1 ? new Snapshot(trucks) : null;
        team.each(size(), member -> {
            Walker walker = walkers.get(member);
            if (last != null) {
                walker.adopt(last);
            }
            walker.walk(cuts[member], cuts[member + 1], parameters, visits);
            if (next != null) {
                walker.copyTo(next, cuts[member], cuts[member + 1]);
            }
            return walker;
        });
        merged = next;
    }

    private int[] cuts() {
        int[] cuts = new int[size() + 1];
        double shift = random.nextDouble(-WANDER, WANDER);
        for (int part = 1; part < size(); part++) {
            cuts[part] = (int) ((part + shift) * trucks.size / size());
        }
        cuts[size()] = trucks.size;
        return cuts;
    }

    Walker leader() {
        return walkers.get(0);
    }
}
