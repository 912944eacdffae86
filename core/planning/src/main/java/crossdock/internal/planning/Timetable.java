package crossdock.internal.planning;

import crossdock.internal.model.rules.DoorQueues;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Risks;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Transfer;
import crossdock.internal.model.rules.Window;

/** A dock's door queues, and what the trucks in them demand of their partners' times. */
public final class Timetable extends DoorQueues {
    private final ProblemData data;
    private final Stays stays;

    /** The plan in it has the allocation that the data is under. */
    public Timetable(ProblemData data) {
        super(data.access(), data.trucks(), data.doors());
        this.data = data;
        stays = stays();
        stays.allocate(data.allocation());
    }

    public Timetable(ProblemData data, Stays valid) {
        this(data);
        for (int truck : valid.byStart()) {
            place(truck, valid.door(truck), valid.start(truck), valid.end(truck));
        }
    }

    /** What a truck that is not in any queue would add to the price of the {@link Risks}, by starting at this door then. */
    public long riskOfJoining(int truck, int door, int start) {
        Risks risks = data.risks();
        if (!risks.arePriced()) {
            return 0;
        }
        int position = firstEndingAfter(door, start);
        int next = startAt(door, position);
        long own = risks.before(truck, next);
        return position == 0
                ? own
                : own
                        + risks.before(truckAt(door, position - 1), start)
                        - risks.before(truckAt(door, position - 1), next);
    }

    /** Whether these times keep the order of a trailer's two stays. */
    public boolean isInTurn(int truck, int start, int end) {
        return data.trailers().allow(truck, stays, start, end);
    }

    /** The earliest end for a truck with this start: it is handled, and the placed loads that bind it are ready. */
    public int earliestEnd(int truck, int start) {
        int end = data.window(truck).leastEnd(start);
        if (!data.isInbound(truck) && !data.mayMissLoads()) {
            for (Transfer load : data.transfers(truck)) {
                if (stays.isPlaced(load.from())) {
                    end = Math.max(end, load.ready(stays));
                }
            }
        }
        return end;
    }

    /** The earliest end, or a later one up to the limit if the loads that the truck then takes are worth the time. */
    public int cheapestEnd(int truck, int start, int limit) {
        int earliest = earliestEnd(truck, start);
        if (data.isInbound(truck) || !data.mayMissLoads()) {
            return earliest;
        }
        int latest = Math.min(limit, Math.max(earliest, data.window(truck).deadline()));
        int best = earliest;
        long least = priceOfLeaving(truck, start, earliest);
        for (Transfer load : data.transfers(truck)) {
            int end = load.ready(stays);
            if (stays.isPlaced(load.from()) && end > earliest && end <= latest) {
                long price = priceOfLeaving(truck, start, end);
                if (price < least || (price == least && end < best)) {
                    least = price;
                    best = end;
                }
            }
        }
        return best;
    }

    private long priceOfLeaving(int truck, int start, int end) {
        long price = data.stayCosts().ofEnd(truck, end);
        for (Transfer load : data.transfers(truck)) {
            if (stays.isPlaced(load.from())) {
                price += data.linkCosts().viaStorage(load, stays, start, end);
            }
        }
        return price;
    }

    /** The latest start at which a truck keeps none of its placed outbound trucks waiting, and misses no more of them. */
    public int latestStart(int truck) {
        Window window = data.window(truck);
        int latest = window.hasFixedStart() ? window.earliestStart() : Window.NEVER;
        if (data.isInbound(truck)) {
            for (Transfer load : data.transfers(truck)) {
                if (stays.isPlaced(load.to()) && !data.linkCosts().isMissed(load, stays)) {
                    latest = Math.min(latest, stays.end(load.to()) - load.readyAfter());
                }
            }
        }
        return latest;
    }
}
