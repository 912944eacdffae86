package crossdock.internal.planning;

import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.ShortageCosts;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Transfer;
import crossdock.internal.model.rules.Window;
import java.util.Arrays;
import java.util.function.IntConsumer;

/** Has a truck that a repair serves wait for workers. The trucks that keep their stays, docked ones above all, come first. */
final class CrewWait {
    /** In handling times. A longer wait is for a solver to weigh. */
    private static final int LONGEST = 4;

    /** On a fine grid, not every period is tried. */
    private static final int STARTS_PER_HANDLING = 12;

    private final ProblemData data;
    private final Timetable timetable;
    private final Stays stays;
    private final ShortageCosts shortages;

    CrewWait(ProblemData data, Timetable timetable) {
        this.data = data;
        this.timetable = timetable;
        stays = timetable.stays();
        shortages = new ShortageCosts(data, stays);
    }

    /** Takes note of a truck's stay. */
    void follow(int truck) {
        shortages.move(truck, stays);
    }

    /**
     * For a truck that has just been served.
     *
     * @param serve places the truck at the first free door from a period on
     */
    void waitIfCheaper(int truck, IntConsumer serve) {
        follow(truck);
        boolean isShort = shortages.crewRelief(truck) > 0;
        shortages.lift(truck);
        if (!isShort) {
            return;
        }
        int door = stays.door(truck);
        int start = stays.start(truck);
        int end = stays.end(truck);
        int latest = latestStart(truck);
        int best = start;
        long least = price(truck, door, start, end);
        int step = 1 + data.window(truck).handling() / STARTS_PER_HANDLING;
        for (int later = start + step; later <= latest; later += step) {
            long then = price(truck, door, later, data.window(truck).leastEnd(later));
            best = then < least ? later : best;
            least = Math.min(least, then);
        }
        if (best > start && hasDoorAt(truck, best)) {
            timetable.lift(truck);
            serve.accept(best);
        }
    }

    private boolean hasDoorAt(int truck, int start) {
        int door = stays.door(truck);
        int was = stays.start(truck);
        int end = stays.end(truck);
        timetable.lift(truck);
        boolean free = Arrays.stream(data.doorsFor(truck))
                .anyMatch(each ->
                        timetable.canTake(truck, each, start, data.window(truck).leastEnd(start)));
        timetable.place(truck, door, was, end);
        return free;
    }

    /** It neither overruns for this, nor holds up a truck that waits for its loads. */
    private int latestStart(int truck) {
        Window window = data.window(truck);
        int latest = Math.min(
                timetable.latestStart(truck),
                Math.min(window.deadline() - window.handling(), stays.start(truck) + LONGEST * window.handling()));
        latest = Math.min(latest, data.trailers().latestEnd(truck, stays) - window.handling());
        for (Transfer load : data.transfers(truck)) {
            if (load.from() == truck && !stays.isPlaced(load.to())) {
                latest = Math.min(latest, data.earliestEnd(load.to()) - load.readyAfter());
            }
        }
        return latest;
    }

    private long price(int truck, int door, int start, int end) {
        return Pricing.share(data, stays, truck, door, start, end) + shortages.priceOf(truck, start, end);
    }
}
