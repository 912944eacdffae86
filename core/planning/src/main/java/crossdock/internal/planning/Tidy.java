package crossdock.internal.planning;

import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.ShortageCosts;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Trailers;
import crossdock.internal.model.rules.Transfer;
import crossdock.internal.model.rules.Window;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Takes the slack out of a valid plan: every stay is as short, and then as early, as it can be at no extra cost. It
 * runs once a solve is stopped, often before Java has compiled it, so it keeps to plain loops.
 */
public final class Tidy {
    /** The crew and the floor can change a price in any period, so where they have one, this many are tried one by one. */
    private static final int PERIODS_TRIED = 48;

    private final int reach;
    private final ProblemData data;
    private final Timetable timetable;
    private final Stays stays;
    private final ShortageCosts shortages;

    private Tidy(ProblemData data, Stays valid) {
        this.data = data;
        reach = data.pricesShortage() ? PERIODS_TRIED : 0;
        timetable = new Timetable(data, valid);
        stays = timetable.stays();
        shortages = new ShortageCosts(data, stays);
    }

    public static Stays of(ProblemData problem, Stays valid) {
        ProblemData data = problem.under(problem.freight().inTime(valid));
        Tidy tidy = new Tidy(data, valid);
        boolean again;
        do {
            // Any change can free crew or floor for any truck.
            again = tidy.tidyEachTruck() && data.pricesShortage();
            again |= !data.risks().arePriced() && new GroupAdvance(data, tidy.timetable, tidy.shortages).advanceAll();
        } while (again);
        return tidy.stays;
    }

    /** A change frees the truck itself, its partners, and the next truck at its door. True if there was any. */
    private boolean tidyEachTruck() {
        boolean changed = false;
        Set<Integer> waiting = new LinkedHashSet<>(stays.byStart());
        while (!waiting.isEmpty()) {
            int truck = waiting.iterator().next();
            int door = stays.door(truck);
            int end = stays.end(truck);
            if (endSooner(truck) || startLater(truck) || moveEarlier(truck) || takeDoorThatIsFreeSooner(truck)) {
                changed = true;
                for (Transfer load : data.transfers(truck)) {
                    waiting.add(load.partnerOf(truck));
                }
                if (data.trailers().partner(truck) != Trailers.NONE) {
                    waiting.add(data.trailers().partner(truck));
                }
                int next = timetable.firstEndingAfter(door, end);
                if (next < timetable.length(door)) {
                    waiting.add(timetable.truckAt(door, next));
                }
            } else {
                waiting.remove(truck);
            }
        }
        return changed;
    }

    /** Apart from shortages, the cost changes only where the end passes a partner's start or the time at which a load is ready, so those are the ends to try. */
    private boolean endSooner(int truck) {
        int start = stays.start(truck);
        int earliest = timetable.earliestEnd(truck, start);
        if (earliest < stays.end(truck) && changeIfNoDearer(truck, start, earliest)) {
            return true;
        }
        for (Transfer load : data.transfers(truck)) {
            int end = data.isInbound(truck) ? stays.start(load.to()) + 1 : load.ready(stays);
            if (end > earliest && end < stays.end(truck) && changeIfNoDearer(truck, start, end)) {
                return true;
            }
        }
        for (int end = Math.max(earliest + 1, stays.end(truck) - reach); end < stays.end(truck); end++) {
            if (changeIfNoDearer(truck, start, end)) {
                return true;
            }
        }
        return false;
    }

    private boolean startLater(int truck) {
        int end = stays.end(truck);
        int latest =
                Math.min(timetable.latestStart(truck), end - data.window(truck).handling());
        if (latest > stays.start(truck) && changeIfNoDearer(truck, latest, end)) {
            return true;
        }
        for (Transfer load : data.transfers(truck)) {
            int start = stays.end(load.partnerOf(truck)) - 1;
            if (start < latest && start > stays.start(truck) && changeIfNoDearer(truck, start, end)) {
                return true;
            }
        }
        for (int start = Math.min(latest - 1, stays.start(truck) + reach); start > stays.start(truck); start--) {
            if (changeIfNoDearer(truck, start, end)) {
                return true;
            }
        }
        return false;
    }

    private boolean moveEarlier(int truck) {
        if (data.window(truck).hasFixedStart()) {
            return false;
        }
        int door = stays.door(truck);
        int length = stays.end(truck) - stays.start(truck);
        int position = timetable.firstEndingAfter(door, stays.start(truck));
        int free = Math.max(earliestStart(truck), position == 0 ? 0 : stays.end(timetable.truckAt(door, position - 1)));
        int earliest =
                data.closures().firstOpen(door, Math.max(free, timetable.earliestEnd(truck, free) - length), length);
        if (shift(truck, earliest, earliest)) {
            return true;
        }
        for (Transfer load : data.transfers(truck)) {
            int partner = load.partnerOf(truck);
            if (shift(truck, stays.start(partner) + 1 - length, earliest)
                    || shift(truck, stays.end(partner), earliest)) {
                return true;
            }
        }
        for (int start = Math.max(earliest + 1, stays.start(truck) - reach); start < stays.start(truck); start++) {
            if (shift(truck, start, earliest)) {
                return true;
            }
        }
        return false;
    }

    /** No driver waits for a door while another is free, unless a direct load or a promise makes that one dearer. */
    private boolean takeDoorThatIsFreeSooner(int truck) {
        Window window = data.window(truck);
        int length = stays.end(truck) - stays.start(truck);
        int earliest = Math.max(earliestStart(truck), timetable.earliestEnd(truck, window.earliestStart()) - length);
        if (window.hasFixedStart() || earliest >= stays.start(truck) || hasDirectLoad(truck)) {
            return false;
        }
        int bestDoor = Stays.NO_DOOR;
        int bestStart = stays.start(truck);
        for (int door : data.doorsFor(truck)) {
            int start = timetable.firstFree(door, earliest, window);
            if (start < bestStart && timetable.canTake(truck, door, start, start + length)) {
                bestDoor = door;
                bestStart = start;
            }
        }
        return bestDoor != Stays.NO_DOOR && changeIfNoDearer(truck, bestDoor, bestStart, bestStart + length);
    }

    private int earliestStart(int truck) {
        return Math.max(data.window(truck).earliestStart(), data.trailers().earliestStart(truck, stays));
    }

    private boolean hasDirectLoad(int truck) {
        for (Transfer load : data.transfers(truck)) {
            if (data.linkCosts().isDirect(load, stays)) {
                return true;
            }
        }
        return false;
    }

    private boolean shift(int truck, int start, int earliest) {
        return start >= earliest
                && start < stays.start(truck)
                && changeIfNoDearer(truck, start, start + stays.end(truck) - stays.start(truck));
    }

    private boolean changeIfNoDearer(int truck, int start, int end) {
        return changeIfNoDearer(truck, stays.door(truck), start, end);
    }

    private boolean changeIfNoDearer(int truck, int door, int start, int end) {
        if (!data.access().allows(truck, door, start, end) || !timetable.isInTurn(truck, start, end)) {
            return false;
        }
        long loss = Pricing.share(data, stays, truck, door, start, end) - Pricing.share(data, stays, truck);
        if (!shortages.moveIfAtMost(truck, start, end, -loss - addedRisk(truck, door, start))) {
            return false;
        }
        timetable.lift(truck);
        timetable.place(truck, door, start, end);
        return true;
    }

    private long addedRisk(int truck, int door, int start) {
        if (!data.risks().arePriced()) {
            return 0;
        }
        int oldDoor = stays.door(truck);
        int oldStart = stays.start(truck);
        int oldEnd = stays.end(truck);
        timetable.lift(truck);
        long added = timetable.riskOfJoining(truck, door, start) - timetable.riskOfJoining(truck, oldDoor, oldStart);
        timetable.place(truck, oldDoor, oldStart, oldEnd);
        return added;
    }
}
