package crossdock.internal.planning.report;

import static java.util.Objects.requireNonNull;

import crossdock.internal.model.Grid;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Span;
import crossdock.internal.model.Truck;
import crossdock.internal.model.Words;
import crossdock.internal.model.rules.DoorAccess;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Times;
import crossdock.internal.model.rules.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Names the trucks that overrun, and finds the shortage behind each. */
final class Overload {
    /** How many deadlines, from a truck's own on, are tried as the end of a shortage. */
    private static final int DEADLINES_TRIED = 8;

    /** The causes that say it all, whatever else the dock is short of. */
    private static final Set<Plan.Cause> OWN_CAUSES =
            EnumSet.of(Plan.Cause.PINNED, Plan.Cause.DOCKED_LATE, Plan.Cause.OVERSTAY);

    /** Trucks that compete for the same doors, latest release first. */
    private record Rivals(String kind, String features, List<Integer> trucks, List<Integer> doors) {}

    /** A span in which the trucks that must be handled need more door time than there is. */
    private record Shortage(int from, int until, int trucks, long needed, long offered) {}

    private record Finding(String reason, int from, int until) {}

    private final ProblemData data;
    private final Stays stays;

    /** The start of the last periods of each truck's stay that it needs in any case, at their earliest. */
    private final int[] release;

    private final TreeSet<Integer> deadlines = new TreeSet<>();
    private final Map<Object, Rivals> rivalsByNeeds = new HashMap<>();
    private final Map<String, Optional<Shortage>> shortages = new HashMap<>();

    Overload(ProblemData data, Stays stays) {
        this.data = data;
        this.stays = stays;
        release = new int[data.trucks()];
        for (int truck = 0; truck < release.length; truck++) {
            release[truck] = data.earliestEnd(truck) - data.window(truck).handling();
            deadlines.add(data.window(truck).deadline());
        }
    }

    List<Plan.Overrun> overruns(List<Plan.Late> lateTrucks) {
        Rivals all = new Rivals(
                "truck",
                "",
                byRelease(truck -> true),
                IntStream.range(0, data.doors()).boxed().toList());
        Grid grid = data.problem().grid();
        List<Plan.Overrun> overruns = new ArrayList<>();
        for (Plan.Late late : lateTrucks) {
            int truck = requireNonNull(data.truckIndex(late.truck()));
            int periods = data.window(truck).overrun(stays.end(truck));
            if (periods > 0) {
                Finding found = find(truck, late, all);
                overruns.add(new Plan.Overrun(
                        late.truck(),
                        periods,
                        found.reason(),
                        new Span(grid.instant(found.from()), grid.instant(found.until()))));
            }
        }
        return List.copyOf(overruns);
    }

    private Finding find(int truck, Plan.Late late, Rivals all) {
        if (late.fitsPeriodMinutes() != null
                || OWN_CAUSES.contains(late.cause())
                || (late.cause() == Plan.Cause.CLOSED
                        && data.window(truck).overrun(data.window(truck).earliestEnd()) > 0)) {
            return pastDeadline(truck, late.reason());
        }
        Rivals own = rivalsByNeeds.computeIfAbsent(
                DoorAccess.needsOf(data.truck(truck)), key -> rivalsOf(data.truck(truck)));
        return tooLateAlone(truck)
                .or(() -> lateFeeder(truck))
                .or(() -> shortOfDoors(truck, own))
                .or(() -> shortOfDoors(truck, all))
                .orElseGet(() -> waitsItsTurn(truck, own));
    }

    private Rivals rivalsOf(Truck truck) {
        return new Rivals(
                Words.of(truck.direction()) + " truck",
                truck.requires().isEmpty() ? "" : " requiring " + String.join(" and ", truck.requires()),
                byRelease(other -> data.truck(other).direction() == truck.direction()
                        && data.truck(other).requires().containsAll(truck.requires())),
                Arrays.stream(DoorAccess.suiting(data.problem().site(), truck))
                        .boxed()
                        .toList());
    }

    private List<Integer> byRelease(IntPredicate member) {
        return IntStream.range(0, data.trucks())
                .filter(member)
                .boxed()
                .sorted(Comparator.comparingInt(truck -> -release[truck]))
                .toList();
    }

    private Finding pastDeadline(int truck, String reason) {
        return new Finding(reason, data.window(truck).deadline(), stays.end(truck));
    }

    private Optional<Finding> tooLateAlone(int truck) {
        Window window = data.window(truck);
        if (window.earliestEnd() <= window.deadline()) {
            return Optional.empty();
        }
        return Optional.of(pastDeadline(
                truck,
                "too little time: docking at %s, it cannot end before %s, but must by %s"
                        .formatted(time(window.earliestStart()), time(window.earliestEnd()), time(window.deadline()))));
    }

    private Optional<Finding> lateFeeder(int truck) {
        int deadline = data.window(truck).deadline();
        return Arrays.stream(data.transfers(truck))
                .filter(load -> load.to() == truck && load.binding() && load.ready(stays) > deadline)
                .max(Comparator.comparingInt(load -> load.ready(stays)))
                .map(load -> pastDeadline(
                        truck,
                        "a late load: %s has it ready at %s, but this truck must end by %s"
                                .formatted(data.truck(load.from()).id(), time(load.ready(stays)), time(deadline))));
    }

    private Optional<Finding> shortOfDoors(int truck, Rivals rivals) {
        return deadlines.tailSet(data.window(truck).deadline()).stream()
                .limit(DEADLINES_TRIED)
                .takeWhile(until -> until < Window.NEVER)
                .flatMap(until -> shortages
                        .computeIfAbsent(rivals.kind() + rivals.features() + until, key -> worstShortage(rivals, until))
                        .stream())
                .filter(shortage -> shortage.from() <= release[truck])
                .findFirst()
                .map(shortage -> new Finding(describe(shortage, rivals), shortage.from(), shortage.until()));
    }

    private String describe(Shortage shortage, Rivals rivals) {
        boolean shut = shortage.offered() < (long) rivals.doors().size() * (shortage.until() - shortage.from());
        return "too few doors: from %s to %s, %s need %s, and the %s for them can give %s%s"
                .formatted(
                        time(shortage.from()),
                        time(shortage.until()),
                        Words.count(shortage.trucks(), rivals.kind()) + rivals.features(),
                        Words.count(shortage.needed(), "door period"),
                        Words.count(rivals.doors().size(), "door"),
                        shortage.offered(),
                        shut ? ", being closed for the rest" : "");
    }

    private Optional<Shortage> worstShortage(Rivals rivals, int until) {
        Shortage worst = null;
        int trucks = 0;
        long needed = 0;
        long offered = 0;
        int from = until;
        for (int truck : rivals.trucks()) {
            Window window = data.window(truck);
            if (window.deadline() <= until && release[truck] + window.handling() <= until) {
                trucks++;
                needed += window.handling();
                offered += release[truck] < from ? openPeriods(rivals.doors(), release[truck], from) : 0;
                from = release[truck];
                if (needed - offered > (worst == null ? 0 : worst.needed() - worst.offered())) {
                    worst = new Shortage(from, until, trucks, needed, offered);
                }
            }
        }
        return Optional.ofNullable(worst);
    }

    private long openPeriods(List<Integer> doors, int from, int until) {
        return data.closures().exist()
                ? doors.stream()
                        .mapToLong(door -> data.closures().openPeriods(door, from, until))
                        .sum()
                : (long) doors.size() * (until - from);
    }

    private Finding waitsItsTurn(int truck, Rivals rivals) {
        return new Finding(
                "no door in time: it shares %s with other trucks, and is at one from %s to %s, but must end by %s"
                        .formatted(
                                Words.count(rivals.doors().size(), "door"),
                                time(stays.start(truck)),
                                time(stays.end(truck)),
                                time(data.window(truck).deadline())),
                release[truck],
                stays.end(truck));
    }

    private String time(int period) {
        return Times.of(data, period);
    }
}
