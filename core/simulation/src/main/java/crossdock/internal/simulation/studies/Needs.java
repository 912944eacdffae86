package crossdock.internal.simulation.studies;

import static java.util.Objects.requireNonNull;

import crossdock.internal.model.Actuals;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Site;
import crossdock.internal.model.Span;
import crossdock.internal.model.Truck;
import crossdock.internal.model.Words;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What each truck of a log would have needed under any plan. Only a wait that another truck explains can be planned away. */
final class Needs {
    /** Longer than this at the gate, or after its last load, is waiting and no routine. */
    private static final int LONGEST_ROUTINE = 15;

    private static final int QUICKEST_ONE_IN = 10;

    private final Site site;
    private final Map<String, LogLine> lines;
    private final Map<String, List<Instant>> loadsReady = new HashMap<>();
    private final Set<String> meeters;

    /** The inbound trucks by the first period boundary at which their loads were ready. */
    private final Map<Instant, List<Truck>> readyAt = new HashMap<>();

    private final int checkIn;

    Needs(Site site, Map<String, LogLine> lines, Assumptions assumptions) {
        this.site = site;
        this.lines = lines;
        meeters = UsualHandling.stayedToMeet(
                lines.values().stream().map(LogLine::truck).toList(), site);
        for (LogLine feeder :
                lines.values().stream().filter(line -> line.truck().isInbound()).toList()) {
            Instant ready = feeder.docked().plus(Duration.ofMinutes((long) unloading(feeder) + site.transferMinutes()));
            readyAt.computeIfAbsent(site.grid().instant(site.grid().ceil(ready)), any -> new ArrayList<>())
                    .add(feeder.truck());
            feeder.truck()
                    .takers()
                    .forEach(taker -> loadsReady
                            .computeIfAbsent(taker, any -> new ArrayList<>())
                            .add(ready));
        }
        long[] waits = lines.values().stream()
                .filter(line -> line.truck().actuals().arrivedAt() != null
                        && line.truck().actuals().dockedAt() != null)
                .mapToLong(Needs::waited)
                .sorted()
                .toArray();
        checkIn = waits.length == 0 ? 0 : (int) Math.min(LONGEST_ROUTINE, waits[waits.length / QUICKEST_ONE_IN]);
        assumptions.add(
                "Under every plan a truck needs its door for as long as it really had it, less any time in which it plainly waited for another truck.");
        if (checkIn > 0) {
            assumptions.add("A truck needs " + Words.count(checkIn, "minute")
                    + " from the gate to a door, as the quickest tenth did.");
        }
    }

    private static long waited(LogLine line) {
        return new Span(line.came(), line.docked()).minutes();
    }

    List<Passage> passages() {
        return lines.values().stream().map(this::passageOf).toList();
    }

    private Passage passageOf(LogLine line) {
        Truck truck = line.truck();
        Instant handled = line.docked().plus(Duration.ofMinutes(line.expected()));
        Instant held = heldUntil(line);
        boolean waited = held.isAfter(handled);
        int rest = waited ? (int) Math.max(0, new Span(held, line.doorLeft()).minutes()) : 0;
        // In whole periods, or a log that follows a plan would seem slower than that plan.
        int needed = waited
                ? Math.min(
                        line.minutesAtDoor(),
                        site.grid().periodsFor(line.expected()) * site.grid().periodMinutes() + rest)
                : line.minutesAtDoor();
        int handling =
                truck.isInbound() ? unloading(line) : Math.min(needed, line.isStated() ? line.expected() : needed);
        return new Passage(
                truck.withNews(truck.appointment(), Pin.NONE, Actuals.NONE)
                        .withHaul(truck.haul().withoutNews())
                        .withHandling(line.expected()),
                line.came(),
                new Assignment(truck.id(), requireNonNull(line.door()), line.docked(), line.gone()),
                handling,
                needed,
                (int) Math.min(checkIn, waited(line)),
                Math.min(LONGEST_ROUTINE, rest),
                (int) new Span(line.doorLeft(), line.gone()).minutes());
    }

    /** The latest time at which it is known to have had a reason to stay. */
    private Instant heldUntil(LogLine line) {
        Truck truck = line.truck();
        // Some freight for a destination is always just ready, so only a departure at that very time shows a wait for
        // it.
        if (stayedToMeet(line)
                || readyAt.getOrDefault(line.doorLeft(), List.of()).stream()
                        .anyMatch(feeder -> UsualHandling.feeds(feeder, truck))) {
            return line.doorLeft();
        }
        Stream<Instant> reasons =
                loadsReady.getOrDefault(truck.id(), List.of()).stream().filter(ready -> !ready.isAfter(line.gone()));
        return Stream.concat(reasons, Stream.ofNullable(truck.terms().keepsDoor() ? truck.due() : null))
                .max(Comparator.naturalOrder())
                .orElse(Instant.MIN);
    }

    private boolean stayedToMeet(LogLine feeder) {
        return meeters.contains(feeder.truck().id());
    }

    private Stream<LogLine> takersOf(LogLine feeder) {
        return feeder.truck().takers().flatMap(taker -> Stream.ofNullable(lines.get(taker)));
    }

    /** Without a stated time, a partner that left a period or more into its stay is taken to have had its load. */
    private int unloading(LogLine feeder) {
        int atDoor = feeder.minutesAtDoor();
        if (feeder.isStated()) {
            return Math.min(atDoor, feeder.expected());
        }
        int longest = stayedToMeet(feeder) || feeder.truck().terms().keepsDoor()
                ? Math.min(atDoor, feeder.expected())
                : atDoor;
        long plausible = Math.max(1, Math.min(site.grid().periodMinutes(), feeder.expected()));
        return (int) takersOf(feeder)
                .mapToLong(taker -> new Span(feeder.docked(), taker.gone()).minutes() - site.transferMinutes())
                .filter(minutes -> minutes >= plausible)
                .reduce(longest, Math::min);
    }
}
