package crossdock.internal.solver;

import crossdock.internal.model.rules.Dock;
import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.Score;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Tariff;
import crossdock.internal.model.rules.Transfer;
import crossdock.internal.model.rules.Window;
import java.util.List;
import java.util.stream.IntStream;

/** Tries every door, start and end for every truck. It has its own copy of the rules and of the cost function. */
final class BruteForce {
    record Best(long overrun, long cost) {
        static Best of(Score score) {
            return new Best(score.overrun(), score.total());
        }

        boolean beats(Best other) {
            return overrun < other.overrun || (overrun == other.overrun && cost < other.cost);
        }
    }

    private final Dock dock;
    private final Stays fixedTimes;
    private final Stays stays;
    private final int horizon;
    private Best best = new Best(Long.MAX_VALUE, 0);

    private BruteForce(Dock dock, Stays fixedTimes) {
        this.dock = dock;
        this.fixedTimes = fixedTimes;
        stays = new Stays(dock.trucks());
        List<Window> windows =
                IntStream.range(0, dock.trucks()).mapToObj(dock::window).toList();
        horizon = 2
                + windows.stream().mapToInt(Window::earliestEnd).max().orElse(0)
                + windows.stream().mapToInt(Window::handling).sum();
        place(0, new Best(0, Pricing.stranded(dock)));
    }

    static Best best(Dock dock) {
        return new BruteForce(dock, null).best;
    }

    static Best bestAtTimes(Dock dock, Stays schedule) {
        return new BruteForce(dock, schedule).best;
    }

    private void place(int truck, Best sofar) {
        if (!sofar.beats(best)) {
            return;
        }
        if (truck == dock.trucks()) {
            best = sofar;
            return;
        }
        Window window = dock.window(truck);
        for (int start = window.earliestStart(); start < horizon; start++) {
            for (int end = Math.max(window.earliestEnd(), start + window.handling()); end <= horizon; end++) {
                for (int door : dock.doorsFor(truck)) {
                    stays.set(truck, door, start, end);
                    if (keepsWhatIsFixed(truck, window) && fitsWithEarlierTrucks(truck)) {
                        place(
                                truck + 1,
                                new Best(
                                        sofar.overrun() + Math.max(0, end - window.deadline()),
                                        sofar.cost() + addedCost(truck)));
                    }
                }
            }
        }
    }

    private boolean keepsWhatIsFixed(int truck, Window window) {
        if (fixedTimes != null) {
            return stays.start(truck) == fixedTimes.start(truck) && stays.end(truck) == fixedTimes.end(truck);
        }
        return (!window.docked() || stays.start(truck) == window.earliestStart())
                && (!window.left() || stays.end(truck) == window.earliestEnd());
    }

    private boolean fitsWithEarlierTrucks(int truck) {
        for (int other = 0; other < truck; other++) {
            if (stays.door(other) == stays.door(truck) && overlap(truck, other)) {
                return false;
            }
        }
        for (Transfer load : dock.transfers(truck)) {
            if (load.partnerOf(truck) < truck
                    && stays.end(load.to())
                            < stays.start(load.from())
                                    + dock.window(load.from()).handling()) {
                return false;
            }
        }
        return true;
    }

    private long addedCost(int truck) {
        Tariff tariff = dock.tariff();
        long cost = tariff.delay()
                * Math.max(0, stays.end(truck) - dock.window(truck).due());
        for (Transfer load : dock.transfers(truck)) {
            if (load.partnerOf(truck) < truck) {
                cost += load.units()
                        * (overlap(load.from(), load.to())
                                ? tariff.travel(stays.door(load.from()), stays.door(load.to()))
                                : tariff.storage());
            }
        }
        return cost;
    }

    private boolean overlap(int one, int other) {
        return stays.start(one) < stays.end(other) && stays.start(other) < stays.end(one);
    }
}
