package crossdock.internal.model.report;

import crossdock.internal.model.Direction;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Words;
import crossdock.internal.model.rules.Dock;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Times;
import crossdock.internal.model.rules.Transfer;
import crossdock.internal.model.rules.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Names the trucks that overrun, and finds the shortage behind each. */
final class Overload {
    /** How many deadlines, from a truck's own on, are tried as the end of a shortage. */
    private static final int DEADLINES_TRIED = 8;

    /** Trucks that compete for the same doors, latest release first. */
    private record Rivals(String kind, List<Integer> trucks, int doors) {}

    /** A span in which the trucks that must be handled need more door time than there is. */
    private record Shortage(int from, int until, int trucks, long needed, long offered) {}

    private final Dock dock;
    private final Stays stays;
    /** The start of the last periods of each truck's stay that it needs in any case, at their earliest. */
    private final int[] release;

    private final TreeSet<Integer> deadlines = new TreeSet<>();
    private final Map<String, Optional<Shortage>> shortages = new HashMap<>();

    Overload(Dock dock, Stays stays) {
        this.dock = dock;
        this.stays = stays;
        release = new int[dock.trucks()];
        for (int truck = 0; truck < release.length; truck++) {
            release[truck] = dock.earliestEnd(truck) - dock.window(truck).handling();
            deadlines.add(dock.window(truck).deadline());
        }
    }

    List<Plan.Overrun> overruns() {
        Rivals inbound = rivals("inbound truck", dock::isInbound, dock.doorsServing(Direction.INBOUND).length);
        Rivals outbound =
                rivals("outbound truck", truck -> !dock.isInbound(truck), dock.doorsServing(Direction.OUTBOUND).length);
        Rivals all = rivals("truck", truck -> true, dock.doors());
        List<Plan.Overrun> overruns = new ArrayList<>();
        for (int truck : stays.byStart()) {
            int periods = dock.window(truck).overrun(stays.end(truck));
            if (periods > 0) {
                Rivals own = dock.isInbound(truck) ? inbound : outbound;
                String reason = tooLateAlone(truck)
                        .or(() -> lateFeeder(truck))
                        .or(() -> shortOfDoors(truck, own))
                        .or(() -> shortOfDoors(truck, all))
                        .orElseGet(() -> waitsItsTurn(truck, own));
                overruns.add(new Plan.Overrun(dock.truck(truck).id(), periods, reason));
            }
        }
        return List.copyOf(overruns);
    }

    private Rivals rivals(String kind, IntPredicate member, int doors) {
        return new Rivals(
                kind,
                IntStream.range(0, dock.trucks())
                        .filter(member)
                        .boxed()
                        .sorted(Comparator.comparingInt(truck -> -release[truck]))
                        .toList(),
                doors);
    }

    private Optional<String> tooLateAlone(int truck) {
        Window window = dock.window(truck);
        if (window.earliestEnd() <= window.deadline()) {
            return Optional.empty();
        }
        return Optional.of("too little time: docking at %s, it cannot end before %s, but must by %s"
                .formatted(time(window.earliestStart()), time(window.earliestEnd()), time(window.deadline())));
    }

    private Optional<String> lateFeeder(int truck) {
        int deadline = dock.window(truck).deadline();
        return Arrays.stream(dock.transfers(truck))
                .map(Transfer::from)
                .filter(feeder -> feeder != truck && unloaded(feeder) > deadline)
                .max(Comparator.comparingInt(this::unloaded))
                .map(feeder -> "a late load: %s is unloaded at %s, but this truck must end by %s"
                        .formatted(dock.truck(feeder).id(), time(unloaded(feeder)), time(deadline)));
    }

    private int unloaded(int feeder) {
        return stays.start(feeder) + dock.window(feeder).handling();
    }

    private Optional<String> shortOfDoors(int truck, Rivals rivals) {
        return deadlines.tailSet(dock.window(truck).deadline()).stream()
                .limit(DEADLINES_TRIED)
                .flatMap(until ->
                        shortages.computeIfAbsent(rivals.kind() + until, key -> worstShortage(rivals, until)).stream())
                .filter(shortage -> shortage.from() <= release[truck])
                .findFirst()
                .map(shortage -> "too few doors: from %s to %s, %s need %s, and the %s for them can give %s"
                        .formatted(
                                time(shortage.from()),
                                time(shortage.until()),
                                Words.count(shortage.trucks(), rivals.kind()),
                                Words.count(shortage.needed(), "door period"),
                                Words.count(rivals.doors(), "door"),
                                shortage.offered()));
    }

    private Optional<Shortage> worstShortage(Rivals rivals, int until) {
        Shortage worst = null;
        int trucks = 0;
        long needed = 0;
        for (int truck : rivals.trucks()) {
            Window window = dock.window(truck);
            if (window.deadline() <= until && release[truck] + window.handling() <= until) {
                trucks++;
                needed += window.handling();
                long offered = (long) rivals.doors() * (until - release[truck]);
                if (needed - offered > (worst == null ? 0 : worst.needed() - worst.offered())) {
                    worst = new Shortage(release[truck], until, trucks, needed, offered);
                }
            }
        }
        return Optional.ofNullable(worst);
    }

    private String waitsItsTurn(int truck, Rivals rivals) {
        return "no door in time: it shares %s with other trucks, and is at one from %s to %s, but must end by %s"
                .formatted(
                        Words.count(rivals.doors(), "door"),
                        time(stays.start(truck)),
                        time(stays.end(truck)),
                        time(dock.window(truck).deadline()));
    }

    private String time(int period) {
        return Times.of(dock, period);
    }
}
