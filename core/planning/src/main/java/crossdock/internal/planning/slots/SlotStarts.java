package crossdock.internal.planning.slots;

import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.ShortageCosts;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Transfer;
import crossdock.internal.model.rules.Window;
import crossdock.internal.planning.Timetable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The starts that are worth trying for one more truck. */
final class SlotStarts {
    /** How far ahead, and for how many starts, it looks for a time with crew and floor to spare. */
    private static final int WAIT_MINUTES = 3 * 24 * 60;

    private static final int STARTS_WITH_ROOM = 12;

    private final ProblemData data;
    private final int truck;
    private final Window window;
    private final Timetable timetable;
    private final Stays standing;
    private final ShortageCosts shortages;

    /** The timetable and the shortages are those of the plan without the truck. */
    SlotStarts(ProblemData data, int truck, Timetable timetable, ShortageCosts shortages) {
        this.data = data;
        this.truck = truck;
        this.timetable = timetable;
        this.shortages = shortages;
        window = data.window(truck);
        standing = timetable.stays();
    }

    /** Where the price can change, and some starts spread over the truck's window. */
    Set<Integer> timesToTry() {
        int first = Math.max(window.earliestStart(), data.trailers().earliestStart(truck, standing));
        int last = Math.min(window.deadline(), window.due()) - window.handling();
        Set<Integer> times = new TreeSet<>(List.of(first, timetable.earliestEnd(truck, first) - window.handling()));
        IntStream.rangeClosed(1, 8)
                .map(step -> first + step * window.handling())
                .filter(start -> start <= last)
                .forEach(times::add);
        for (Transfer load : data.transfers(truck)) {
            int partner = load.partnerOf(truck);
            times.add(standing.start(partner) + 1 - window.handling());
            times.add(data.isInbound(truck) ? standing.start(partner) : standing.end(partner) - 1);
            times.add(data.isInbound(truck) ? first : load.ready(standing) - window.handling());
        }
        if (data.pricesShortage()) {
            times.addAll(timesWithRoom(first, last));
        }
        if (data.truck(truck).terms().keepsDoor()) {
            times.add(window.earliestEnd() - window.handling());
        }
        times.removeIf(start -> start < first);
        return times;
    }

    /** The crew or the floor can be short in any period. These are the first starts with none, or with less than any before. */
    private List<Integer> timesWithRoom(int first, int due) {
        int last = Math.min(
                window.deadline() - window.handling(),
                first + data.problem().grid().periodsFor(WAIT_MINUTES));
        List<Integer> starts = new ArrayList<>();
        long least = Long.MAX_VALUE;
        for (int start = first;
                start <= last && (least > 0 || start <= due) && starts.size() < STARTS_WITH_ROOM;
                start++) {
            long price = shortages.priceOf(truck, start, timetable.cheapestEnd(truck, start, window.deadline()));
            if (price < least || price == 0) {
                starts.add(start);
                least = price;
            }
        }
        return starts;
    }
}
