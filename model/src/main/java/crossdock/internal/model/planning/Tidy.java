package crossdock.internal.model.planning;

import crossdock.internal.model.rules.Dock;
import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Transfer;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Takes the slack out of a valid plan: every stay is as short, and then as early, as it can be at no extra cost. */
public final class Tidy {
    private final Dock dock;
    private final Timetable timetable;
    private final Stays stays;
    private final Stays trial;

    private Tidy(Dock dock, Stays valid) {
        this.dock = dock;
        timetable = new Timetable(dock, valid);
        stays = timetable.stays();
        trial = valid.copy();
    }

    public static Stays of(Dock dock, Stays valid) {
        Tidy tidy = new Tidy(dock, valid);
        boolean changed = true;
        while (changed) {
            changed = new GroupAdvance(dock, tidy.timetable).advanceAll();
            for (int truck : tidy.stays.byStart()) {
                changed |= tidy.endSooner(truck) || tidy.startLater(truck) || tidy.moveEarlier(truck);
            }
        }
        return tidy.stays;
    }

    /** The cost changes only where the end passes a partner's start, so those are the ends to try. */
    private boolean endSooner(int truck) {
        int earliest = timetable.earliestEnd(truck, stays.start(truck));
        return IntStream.concat(IntStream.of(earliest), partners(truck).map(partner -> stays.start(partner) + 1))
                .filter(end -> end >= earliest && end < stays.end(truck))
                .sorted()
                .anyMatch(end -> changeIfNoDearer(truck, stays.start(truck), end));
    }

    private boolean startLater(int truck) {
        int latest = Math.min(
                timetable.latestStart(truck),
                stays.end(truck) - dock.window(truck).handling());
        return IntStream.concat(IntStream.of(latest), partners(truck).map(partner -> stays.end(partner) - 1))
                .filter(start -> start <= latest && start > stays.start(truck))
                .sorted()
                .anyMatch(start -> changeIfNoDearer(truck, start, stays.end(truck)));
    }

    private boolean moveEarlier(int truck) {
        if (dock.window(truck).docked()) {
            return false;
        }
        int door = stays.door(truck);
        int length = stays.end(truck) - stays.start(truck);
        int position = timetable.firstEndingAfter(door, stays.start(truck));
        int free = Math.max(
                dock.window(truck).earliestStart(),
                position == 0 ? 0 : stays.end(timetable.truckAt(door, position - 1)));
        int earliest = Math.max(free, timetable.earliestEnd(truck, free) - length);
        return IntStream.concat(
                        IntStream.of(earliest),
                        partners(truck)
                                .flatMap(
                                        partner -> IntStream.of(stays.start(partner) + 1 - length, stays.end(partner))))
                .filter(start -> start >= earliest && start < stays.start(truck))
                .sorted()
                .anyMatch(start -> changeIfNoDearer(truck, start, start + length));
    }

    private IntStream partners(int truck) {
        return Arrays.stream(dock.transfers(truck)).mapToInt(load -> load.partnerOf(truck));
    }

    private boolean changeIfNoDearer(int truck, int start, int end) {
        int door = stays.door(truck);
        for (Transfer load : dock.transfers(truck)) {
            trial.take(load.partnerOf(truck), stays);
        }
        trial.set(truck, door, start, end);
        if (Pricing.share(dock, trial, truck) > Pricing.share(dock, stays, truck)) {

            return false;
        }
        timetable.lift(truck);
        timetable.place(truck, door, start, end);
        return true;
    }
}
