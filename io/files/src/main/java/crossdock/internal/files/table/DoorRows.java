package crossdock.internal.files.table;

import static java.util.Objects.requireNonNull;

import crossdock.internal.files.input.Reading;
import crossdock.internal.files.sheet.Sheet;
import crossdock.internal.json.BadInput;
import crossdock.internal.model.Door;
import crossdock.internal.model.DoorMode;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Site;
import crossdock.internal.model.Span;
import crossdock.internal.model.WeeklySpan;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Changes a site by a workbook's tables of doors, distances, closures and opening hours. */
final class DoorRows {
    private DoorRows() {}

    /** @param placed whether the doors need positions, as they do without distances */
    static Site withDoors(Site site, List<Table> tables, boolean placed, Reading reading) {
        Map<String, Door> doors = new LinkedHashMap<>();
        Map<String, List<Span>> closed = site.doors().stream().collect(Collectors.toMap(Door::id, Door::closed));
        Function<Cell, BigDecimal> meters = cell -> cell.decimal(-Limits.METERS, Limits.METERS);
        for (Table table : tables.stream().filter(Table::open).toList()) {
            table.forEach(line -> {
                Cell name = line.get(Column.DOOR);
                String id = name.read(Cell::id);
                DoorMode mode = line.get(Column.MODE).read(Directions::ofDoor);
                BigDecimal x = placed
                        ? line.get(Column.X).read(meters)
                        : line.get(Column.X).readIfAny(meters);
                BigDecimal y = line.get(Column.Y).readIfAny(meters);
                Set<String> features = line.get(Column.FEATURES).readIfAny(Cell::features);
                // A door with a fault stays known, so that the other sheets are not blamed for it.
                Door door = new Door(
                        Objects.toString(id, ""),
                        Objects.requireNonNullElse(mode, DoorMode.FLEXIBLE),
                        Objects.requireNonNullElse(x, BigDecimal.ZERO),
                        Objects.requireNonNullElse(y, BigDecimal.ZERO),
                        Objects.requireNonNullElse(features, Set.of()),
                        closed.getOrDefault(id, List.of()));
                if (id != null && doors.putIfAbsent(id, door) != null) {
                    throw name.fault("another door has the same id");
                }
                if (doors.size() > Limits.DOORS) {
                    throw new Reading.Halt(name.fault("there are more doors than the limit of " + Limits.DOORS));
                }
            });
        }
        if (doors.isEmpty()) {
            reading.add(new BadInput(tables.get(0).sheet().named("a site needs at least one door")));
            return site;
        }
        boolean same = List.copyOf(doors.keySet())
                .equals(site.doors().stream().map(Door::id).toList());
        if (!same && !site.distances().isEmpty()) {
            reading.note("The doors are others than the site's, so its table of distances is dropped");
        }
        return site.withDistances(same ? site.distances() : List.of())
                .withDoors(List.copyOf(doors.values()), site.openingHours());
    }

    /** The row is the inbound truck's door. Where only one way between two doors is given, it holds for both. */
    static Site withDistances(Site site, Book book, Sheet sheet) {
        Map<String, Integer> index = new LinkedHashMap<>();
        site.doors().forEach(door -> index.put(door.id(), index.size()));
        Matrix matrix = Matrix.find(book, sheet, index.keySet());
        if (matrix == null) {
            throw new BadInput(sheet.named("it needs the doors' ids along the top and down the side"));
        }
        BigDecimal[][] meters = new BigDecimal[index.size()][index.size()];
        Map<String, BigDecimal> seen = new HashMap<>();
        Function<Cell, String> door = cell -> doorId(cell, index.keySet());
        matrix.forEach("distances", door, door, (from, to, cell) -> {
            if (!cell.isEmpty()) {
                meters[requireNonNull(index.get(from))][requireNonNull(index.get(to))] =
                        seen.computeIfAbsent(cell.isNumber() + cell.text(), any -> cell.decimal(0, Limits.METERS));
            }
        });
        List<List<BigDecimal>> rows = new ArrayList<>();
        for (int from = 0; from < meters.length; from++) {
            for (int to = 0; to < meters.length; to++) {
                if (meters[from][to] == null) {
                    meters[from][to] = from == to ? BigDecimal.ZERO : meters[to][from];
                }
                if (meters[from][to] == null) {
                    throw new BadInput(sheet.named("it has no distance between %s and %s"
                            .formatted(
                                    site.doors().get(from).id(),
                                    site.doors().get(to).id())));
                }
            }
            rows.add(List.of(meters[from]));
        }
        return site.withDistances(rows);
    }

    private static String doorId(Cell cell, Set<String> ids) {
        if (!ids.contains(cell.value())) {
            throw cell.fault(
                    "there is no door " + cell.shown() + cell.book().reading().suggestion(cell.text(), () -> ids));
        }
        return cell.text();
    }

    static Site withClosures(Site site, List<Table> tables, Reading reading) {
        Map<String, List<Span>> closed = new LinkedHashMap<>();
        site.doors().forEach(door -> closed.put(door.id(), new ArrayList<>()));
        Times times = new Times(site.zone(), reading);
        for (Table table : tables.stream().filter(Table::open).toList()) {
            table.forEach(line -> {
                String door = line.get(Column.DOOR).read(cell -> doorId(cell, closed.keySet()));
                Times.Time from = times.read(line.get(Column.START));
                Cell end = line.get(Column.END);
                Instant until = end.isEmpty()
                        ? Span.ENDLESS
                        : times.read(List.of(end), from).instant();
                if (!until.isAfter(from.instant())) {
                    throw end.fault("must be after the closure's start");
                }
                List<Span> spans = closed.getOrDefault(door, new ArrayList<>());
                spans.add(new Span(from.instant(), until));
                if (spans.size() > Limits.CLOSURES) {
                    throw new Reading.Halt(
                            end.fault("the door has more closures than the limit of " + Limits.CLOSURES));
                }
            });
        }
        return site.withDoors(
                site.doors().stream()
                        .map(door -> door.with(door.features(), requireNonNull(closed.get(door.id()))))
                        .toList(),
                site.openingHours());
    }

    static Site withHours(Site site, List<Table> tables, Reading reading) {
        List<WeeklySpan> weekly = new ArrayList<>();
        Set<DayOfWeek> closed = EnumSet.noneOf(DayOfWeek.class);
        for (Table table : tables.stream().filter(Table::open).toList()) {
            table.forEach(line -> {
                Set<DayOfWeek> days = line.get(Column.DAYS).read(Week::days);
                if (line.get(Column.OPENS).text().equalsIgnoreCase("closed")) {
                    closed.addAll(days == null ? Set.of() : days);
                    return;
                }
                LocalTime opens = line.get(Column.OPENS).read(Week::timeOfDay);
                LocalTime closes = Week.timeOfDay(line.get(Column.CLOSES));
                if (days != null && opens != null) {
                    weekly.add(new WeeklySpan(days, opens, closes));
                }
                if (weekly.size() > Limits.OPENING_SPANS) {
                    throw new Reading.Halt(line.get(Column.DAYS)
                            .fault("there are more opening hours than the limit of " + Limits.OPENING_SPANS));
                }
            });
        }
        List<WeeklySpan> open = new ArrayList<>();
        for (WeeklySpan opening : weekly) {
            Set<DayOfWeek> days = EnumSet.copyOf(opening.days());
            days.removeAll(closed);
            if (!days.isEmpty()) {
                open.add(new WeeklySpan(days, opening.from(), opening.until()));
            }
        }
        // A site with no opening hours is always open.
        if (open.isEmpty() && !closed.isEmpty() && reading.faultCount() == 0) {
            throw new BadInput(tables.get(0).sheet().named("it has no day on which the site opens"));
        }
        return site.withDoors(site.doors(), open);
    }
}
