package crossdock.internal.simulation.studies;

import static java.util.Objects.requireNonNull;

import crossdock.internal.model.Door;
import crossdock.internal.model.Site;
import crossdock.internal.model.Span;
import crossdock.internal.model.Truck;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each truck of a log a door, and makes sense of two that it has at one door at once. */
final class LogDoors {
    private final Site site;
    private final Map<String, LogLine> lines;
    private final Map<String, Integer> indices = new HashMap<>();
    private final Map<String, List<LogLine>> byDoor = new HashMap<>();
    private final Map<String, List<LogLine>> feeders = new HashMap<>();

    private LogDoors(Site site, Map<String, LogLine> lines) {
        this.site = site;
        this.lines = lines;
        site.doors().forEach(door -> indices.put(door.id(), indices.size()));
        lines.values()
                .forEach(line -> line.truck()
                        .takers()
                        .distinct()
                        .forEach(taker -> feeders.computeIfAbsent(taker, any -> new ArrayList<>())
                                .add(line)));
    }

    static void settle(Site site, Map<String, LogLine> lines, Assumptions assumptions) {
        LogDoors doors = new LogDoors(site, lines);
        List<LogLine> inOrder = lines.values().stream()
                .sorted(Comparator.comparing(LogLine::docked))
                .toList();
        inOrder.stream()
                .filter(line -> line.door() != null)
                .forEach(line -> doors.at(requireNonNull(line.door())).add(line));
        for (LogLine line : inOrder) {
            if (line.door() == null) {
                assumptions.add(
                        "Without a door that the site has, a truck was at the free one nearest to its partners",
                        line.truck());
                doors.place(line);
            }
        }
        for (Door door : site.doors()) {
            List<LogLine> visits = doors.at(door.id());
            visits.sort(Comparator.comparing(LogLine::docked));
            for (int next = 1; next < visits.size(); next++) {
                LogLine earlier = visits.get(next - 1);
                if (visits.get(next).docked().isBefore(earlier.gone())) {
                    assumptions.add(
                            "A truck whose door was taken before it reached the gate needs that long to get there under every plan",
                            earlier.truck());
                    earlier.makeWayAt(visits.get(next).docked());
                }
            }
            visits.stream()
                    .filter(line -> !door.suits(line.truck()))
                    .forEach(line -> assumptions.add(
                            "A truck at a door that is not for it is priced there, though no plan may put it there",
                            line.truck()));
        }
    }

    private List<LogLine> at(String door) {
        return byDoor.computeIfAbsent(door, any -> new ArrayList<>());
    }

    private void place(LogLine line) {
        Span stay = new Span(line.docked(), line.gone());
        String door = site.doors().stream()
                .filter(each -> each.suits(line.truck()))
                .map(Door::id)
                .min(Comparator.<String>comparingLong(each -> at(each).stream()
                                .mapToLong(other -> stay.minutesWithin(new Span(other.docked(), other.gone())))
                                .sum())
                        .thenComparingDouble(each -> palletMeters(line.truck(), each)))
                .orElseThrow();
        line.place(door);
        at(door).add(line);
    }

    private double palletMeters(Truck truck, String door) {
        return truck.isInbound()
                ? truck.takers()
                        .distinct()
                        .flatMap(taker -> Stream.ofNullable(lines.get(taker)))
                        .mapToDouble(taker -> truck.unitsFor(taker.truck().id()) * meters(door, taker.door()))
                        .sum()
                : feeders.getOrDefault(truck.id(), List.of()).stream()
                        .mapToDouble(feeder -> feeder.truck().unitsFor(truck.id()) * meters(feeder.door(), door))
                        .sum();
    }

    private double meters(@Nullable String from, @Nullable String to) {
        return from == null || to == null
                ? 0
                : site.meters(requireNonNull(indices.get(from)), requireNonNull(indices.get(to)))
                        .doubleValue();
    }
}
