package crossdock.internal.solver.search.queues;

import crossdock.internal.model.rules.Bounds;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Transfer;
import crossdock.internal.model.rules.Window;
import crossdock.internal.solver.search.Freedom;
import java.util.stream.IntStream;

/**
 * How far each stay of a plan can slide, whatever the others do, with every load keeping its route and no time costing
 * more. A stay that overruns is first drawn back within its deadline.
 */
final class Leeway {
    /** The stays that the leeway is counted from. They may overlap. */
    final Stays stays;

    private final ProblemData data;
    private final int[] sooner;
    private final int[] later;

    /** The data must be under the plan's allocation. */
    Leeway(ProblemData data, Stays valid, Freedom freedom) {
        this.data = data;
        stays = valid.copy();
        sooner = new int[data.trucks()];
        later = new int[data.trucks()];
        if (freedom == Freedom.TIMES_AND_DOORS) {
            for (int truck = 0; truck < sooner.length; truck++) {
                if (!data.window(truck).hasFixedStart()) {
                    open(truck);
                }
            }
            data.cargo().transfers().forEach(this::keepRoute);
        }
    }

    private void open(int truck) {
        Window window = data.window(truck);
        int deadline = Bounds.latestEnd(data, truck, 0);
        int end = Math.min(stays.end(truck), deadline);
        int start = Math.min(stays.start(truck), end - window.handling());
        stays.set(truck, stays.door(truck), start, end);
        sooner[truck] = Math.min(start - window.earliestStart(), end - window.earliestEnd());
        later[truck] = Math.min(deadline, data.stayCosts().latestEndWithin(truck, end, 0)) - end;
    }

    private void keepRoute(Transfer load) {
        int from = load.from();
        int to = load.to();
        if (data.linkCosts().isMissed(load, stays)) {
            return;
        }
        limit(from, to, stays.end(to) - load.ready(stays));
        if (data.linkCosts().isDirect(load, stays)) {
            limit(to, from, stays.end(from) - 1 - stays.start(to));
        } else {
            limit(from, to, stays.start(to) - stays.end(from));
            if (data.linkCosts().lying(from) > 0) {
                limit(to, from, 0);
            }
        }
    }

    /** Shares out the periods by which one truck may go later and another sooner. Below zero, the second must go later. */
    private void limit(int first, int second, int slack) {
        later[first] = Math.max(0, Math.min(later[first], Math.max(slack / 2, slack - sooner[second])));
        sooner[second] = Math.min(sooner[second], slack - later[first]);
        later[second] = Math.max(later[second], -sooner[second]);
    }

    int length(int truck) {
        return stays.end(truck) - stays.start(truck);
    }

    int earliestStart(int truck) {
        return stays.start(truck) - sooner[truck];
    }

    int latestEnd(int truck) {
        return stays.end(truck) + later[truck];
    }

    /** Whether most trucks can slide by their own length, and so make room for another. */
    boolean isWide() {
        return 2
                        * IntStream.range(0, later.length)
                                .filter(truck -> sooner[truck] + later[truck] >= length(truck))
                                .count()
                > later.length;
    }
}
