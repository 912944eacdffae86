package crossdock.internal.solver.search.strict;

import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Score;
import crossdock.internal.model.rules.ShortageCosts;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Trailers;
import crossdock.internal.model.rules.Transfer;
import crossdock.internal.model.rules.Window;
import crossdock.internal.planning.Timetable;
import crossdock.internal.solver.search.Goal;

/** A valid plan with one change on trial. Pricing and undoing the change cost only as much as the trucks it touched. */
final class FeasibleSolution {
    private final ProblemData data;
    private final Timetable timetable;
    private final Stays stays;
    private final Stays accepted;
    private final TruckSet touched;
    private final ShortageCosts shortages;
    private final double leastOverrunPrice;
    private double overrunPrice;

    private final Stays best;
    private final TruckSet changedSinceBest;
    private long cost;
    private long overrun;
    private long bestCost;
    private long bestOverrun;
    private long riskChange;
    private long costChange;
    private long overrunChange;

    FeasibleSolution(ProblemData data, Stays valid, double overrunPrice) {
        this.data = data;
        this.overrunPrice = overrunPrice;
        leastOverrunPrice = overrunPrice;
        timetable = new Timetable(data, valid);
        stays = timetable.stays();
        accepted = valid.copy();
        shortages = new ShortageCosts(data, valid);
        best = valid.copy();
        touched = new TruckSet(data.trucks());
        changedSinceBest = new TruckSet(data.trucks());
        Score score = Pricing.score(data, valid);
        cost = score.total();
        overrun = score.overrun();
        bestCost = cost;
        bestOverrun = overrun;
    }

    ProblemData data() {
        return data;
    }

    /** To read only: changes go through {@link #lift} and {@link #place}. */
    Timetable timetable() {
        return timetable;
    }

    /** The plan as it was before the change on trial. */
    Stays accepted() {
        return accepted;
    }

    Stays best() {
        return best;
    }

    boolean bestMeets(Goal goal) {
        return goal.isMetBy(bestOverrun, bestCost);
    }

    /** Overrun gets dearer while the search pays for a lower cost with more of it: such a plan can never be the best. */
    void adjustOverrunPrice() {
        overrunPrice = overrun > bestOverrun && cost > 0
                ? Math.min(1.05 * overrunPrice, 0x1p60)
                : Math.max(0.95 * overrunPrice, leastOverrunPrice);
    }

    void lift(int truck) {
        int door = stays.door(truck);
        int start = stays.start(truck);
        touched.add(truck);
        timetable.lift(truck);
        riskChange -= timetable.riskOfJoining(truck, door, start);
    }

    /** Places a truck that was lifted. */
    void place(int truck, int door, int start, int end) {
        riskChange += timetable.riskOfJoining(truck, door, start);
        timetable.place(truck, door, start, end);
    }

    /** What a truck's end costs the search. Overrun has a finite price here, so that the search can pass through it. */
    double lateness(int truck, int end) {
        return data.stayCosts().ofEnd(truck, end) + overrunPrice(truck, end);
    }

    double overrunPrice(int truck, int end) {
        return overrunPrice * data.window(truck).overrun(end);
    }

    /** Whether the stay alone, with every other truck left where it is, costs the truck more than the tolerance. */
    boolean isHopeless(int truck, int door, int start, int end, double tolerance) {
        if (tolerance == Double.POSITIVE_INFINITY) {
            return false;
        }
        long loss = Pricing.share(data, accepted, truck, door, start, end) - Pricing.share(data, accepted, truck);
        boolean retimed = start != accepted.start(truck) || end != accepted.end(truck);
        return (double) loss > tolerance
                && !(retimed && data.pricesShortage() && (double) (loss - shortages.relief(truck)) <= tolerance);
    }

    /** What it would cost for these trucks to trade two doors. It needs no change to the timetable, and so no undoing. */
    long priceTrade(TruckSet traded, int door, int otherDoor) {
        long change = 0;
        for (int index = 0; index < traded.size(); index++) {
            int truck = traded.get(index);
            change += data.stayCosts()
                            .of(truck, door + otherDoor - stays.door(truck), stays.start(truck), stays.end(truck))
                    - data.stayCosts().of(truck, stays);
            int other = data.trailers().partner(truck);
            if (other != Trailers.NONE && !traded.contains(other)) {
                change += (data.trailers()
                                        .isShunted(
                                                truck,
                                                stays,
                                                door + otherDoor - stays.door(truck),
                                                stays.start(truck),
                                                stays.end(truck))
                                ? data.prices().shunt()
                                : 0)
                        - Pricing.shunt(data, stays, truck);
            }
            for (Transfer load : data.transfers(truck)) {
                if (load.from() == truck || !traded.contains(load.from())) {
                    int from = stays.door(load.from());
                    int to = stays.door(load.to());
                    int newFrom = traded.contains(load.from()) ? door + otherDoor - from : from;
                    int newTo = traded.contains(load.to()) ? door + otherDoor - to : to;
                    change += data.linkCosts().atDoors(load, stays, newFrom, newTo)
                            - data.linkCosts().of(load, stays);
                }
            }
        }
        return change;
    }

    /** How much worse the change makes the plan. Every truck must be placed. */
    double priceChange() {
        costChange = riskChange;
        overrunChange = 0;
        for (int index = 0; index < touched.size(); index++) {
            int truck = touched.get(index);
            Window window = data.window(truck);
            overrunChange += window.overrun(stays.end(truck)) - window.overrun(accepted.end(truck));
            costChange += data.stayCosts().of(truck, stays)
                    - data.stayCosts().of(truck, accepted)
                    + shortages.move(truck, stays);
            int other = data.trailers().partner(truck);
            if (other != Trailers.NONE && (data.isInbound(truck) || !touched.contains(other))) {
                costChange += Pricing.shunt(data, stays, truck) - Pricing.shunt(data, accepted, truck);
            }
            for (Transfer load : data.transfers(truck)) {
                if (load.from() == truck || !touched.contains(load.from())) {
                    costChange +=
                            data.linkCosts().of(load, stays) - data.linkCosts().of(load, accepted);
                }
            }
        }
        return costChange + overrunPrice * overrunChange;
    }

    /** Keeps the change that was just priced. */
    void accept() {
        cost += costChange;
        overrun += overrunChange;
        riskChange = 0;
        for (int index = 0; index < touched.size(); index++) {
            accepted.take(touched.get(index), stays);
            changedSinceBest.add(touched.get(index));
        }
        touched.clear();
        if (overrun < bestOverrun || (overrun == bestOverrun && cost < bestCost)) {
            bestOverrun = overrun;
            bestCost = cost;
            for (int index = 0; index < changedSinceBest.size(); index++) {
                best.take(changedSinceBest.get(index), stays);
            }
            changedSinceBest.clear();
        }
    }

    void undo() {
        riskChange = 0;
        for (int index = 0; index < touched.size(); index++) {
            timetable.lift(touched.get(index));
        }
        for (int index = 0; index < touched.size(); index++) {
            int truck = touched.get(index);
            timetable.place(truck, accepted.door(truck), accepted.start(truck), accepted.end(truck));
            shortages.move(truck, accepted);
        }
        touched.clear();
    }
}
