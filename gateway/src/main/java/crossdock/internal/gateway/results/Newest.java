package crossdock.internal.gateway.results;

import crossdock.internal.live.visits.TruckVisit;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** The latest of the visits that it is given, up to a limit. */
final class Newest {
    private static final Comparator<TruckVisit> BY_TIME = Comparator.comparing(
                    (TruckVisit visit) -> visit.truck().comesAt())
            .thenComparing(visit -> visit.truck().id());

    private final PriorityQueue<TruckVisit> kept = new PriorityQueue<>(BY_TIME);
    private final int most;
    private long dropped;

    Newest(int most) {
        this.most = most;
    }

    void add(TruckVisit visit) {
        kept.add(visit.withoutMoves());
        if (kept.size() > most) {
            kept.remove();
            dropped++;
        }
    }

    List<TruckVisit> list() {
        return kept.stream().sorted(BY_TIME.reversed()).toList();
    }

    long dropped() {
        return dropped;
    }
}
