package crossdock.internal.files.table;

import crossdock.internal.files.input.Hint;
import crossdock.internal.files.input.Reading;
import crossdock.internal.files.sheet.Sheet;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.Field;
import crossdock.internal.model.Direction;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Words;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads tables of trucks, apart from their loads. */
final class TruckRows {
    private static final Duration NIGHT = Duration.ofHours(12);
    private static final List<Column> IDENTITY = Stream.of(Column.TRUCK, Column.DIRECTION, Column.ARRIVAL, Column.DUE)
            .flatMap(column -> column.parts().stream())
            .toList();
    private static final List<Column> FACTS = Kind.TRUCKS.columns().stream()
            .filter(column ->
                    !List.of(Column.TO, Column.UNITS, Column.REFERENCE).contains(column))
            .toList();

    private final Reading reading;
    private final ZoneId zone;
    private final Times times;
    private final Map<String, Booking> bookings = new LinkedHashMap<>();

    /** By table, the truck of each row that has a load. Loads are read once all trucks are known. */
    private final Map<Table, Map<Integer, Booking>> carriers = new LinkedHashMap<>();

    private final Set<Sheet> undated = new HashSet<>();
    private @Nullable Booking above;
    private Instant lastArrival = Instant.MIN;
    private boolean whole = true;

    TruckRows(ZoneId zone, Reading reading) {
        this.reading = reading;
        this.zone = zone;
        times = new Times(zone, reading);
    }

    Map<String, Booking> bookings() {
        return bookings;
    }

    Map<Table, Map<Integer, Booking>> carriers() {
        return carriers;
    }

    /** False if a table could not be read, so that a load to an unknown truck may be no fault. */
    boolean areWhole() {
        return whole;
    }

    /** The direction that a sheet's name gives all its trucks, as "Inbound" does. A single letter says too little. */
    static @Nullable Direction directionOf(Sheet sheet, Mapping mapping) {
        Set<Direction> named = Directions.in(sheet.name(), mapping);
        return named.size() == 1 && sheet.name().strip().length() > 1
                ? named.iterator().next()
                : null;
    }

    void read(Table found, Mapping mapping) {
        Table table = Lookalikes.removed(found, mapping, reading);
        Direction usual = table.has(Column.DIRECTION) ? null : directionOf(table.sheet(), mapping);
        if (!(usual == null ? table.open(Column.DUE) : table.open(Column.DUE, Column.DIRECTION))) {
            whole = false;
            return;
        }
        if (usual != null) {
            reading.note(table.sheet().named("Going by the sheet's name, its trucks are " + Words.of(usual)));
        }
        if (Column.DUE.parts().stream().noneMatch(table::has) && !mapping.settles(Column.DUE)) {
            noteNoDue(table);
        }
        Map<Integer, Booking> loaded = new HashMap<>();
        carriers.put(table, loaded);
        above = null;
        int[] factColumns = table.indicesOf(FACTS);
        Map<String, Booking> sound = new HashMap<>();
        table.forEach(line -> {
            // Most rows repeat their truck for another load. What had no fault the first time is not read again.
            String facts = line.key(factColumns);
            Booking truck = sound.get(facts);
            if (truck == null) {
                int faults = reading.faultCount();
                truck = readRow(line, table.sheet(), usual);
                if (faults == reading.faultCount()
                        && !line.get(Column.TRUCK).isEmpty()
                        && sound.size() < Limits.TRUCKS) {
                    sound.put(facts, truck);
                }
            }
            above = truck;
            line.get(Column.REFERENCE).ifAny(truck::refer);
            if (!line.get(Column.TO).isEmpty() || !line.get(Column.UNITS).isEmpty()) {
                loaded.put(line.number(), truck);
            }
        });
    }

    /** The deadlines may stand under a heading that is not known. */
    private void noteNoDue(Table table) {
        String note = "No column for due was found, so the trucks have no deadline";
        if (!table.ignoredHeadings().isEmpty()) {
            List<String> times = table.ignoredTimes();
            String[] pairs = (times.isEmpty()
                            ? Stream.of("HEADING")
                            : times.stream().limit(3))
                    .map(heading -> Field.quoted("due=" + heading))
                    .toArray(String[]::new);
            note += ". " + reading.advice(Hint.MAP, pairs) + " if a column holds it";
        }
        reading.note(table.sheet().named(note));
    }

    private Booking readRow(Table.Line line, Sheet sheet, @Nullable Direction usual) {
        Booking truck = above;
        boolean first = false;
        if (truck != null && !line.get(Column.TO).isEmpty() && isBlank(line.cells(IDENTITY))) {
            reading.note(
                    sheet.named("A load with no truck is taken to be on the truck above it, in rows"),
                    Integer.toString(line.number()));
        } else {
            Cell name = line.get(Column.TRUCK);
            String id = bookings.containsKey(name.text()) ? name.text() : name.read(Cell::id);
            first = id == null || !bookings.containsKey(id);
            // A row without an id is still checked.
            truck = id == null ? new Booking("", sheet) : bookings.computeIfAbsent(id, any -> new Booking(id, sheet));
            above = truck;
            if (bookings.size() > Limits.TRUCKS) {
                throw new Reading.Halt(name.fault("there are more trucks than the limit of " + Limits.TRUCKS));
            }
            if (!truck.sheet().equals(sheet)) {
                throw name.fault(
                        "truck %s is also on sheet %s. Two trucks need two ids. %s to take the trucks from one sheet"
                                .formatted(
                                        name.shown(),
                                        Field.quoted(truck.sheet().name()),
                                        reading.advice(Hint.SHEET, "NAME")));
            }
        }
        Cell direction = line.get(Column.DIRECTION);
        if (first || !direction.isEmpty()) {
            truck.set(Column.DIRECTION, direction, usual == null ? direction.read(Directions::ofTruck) : usual);
        }
        readTimes(line, truck, first);
        readDetails(line, truck);
        return truck;
    }

    private static boolean isBlank(List<Cell> cells) {
        return cells.stream().allMatch(Cell::isEmpty);
    }

    private void readTimes(Table.Line line, Booking truck, boolean first) {
        List<Cell> arrivals = line.cells(Column.ARRIVAL.parts());
        List<Cell> dues = line.cells(Column.DUE.parts());
        Times.Time arrival = first || !isBlank(arrivals) ? reading.attempt(() -> times.read(arrivals, null)) : null;
        if (arrival != null) {
            truck.set(Column.ARRIVAL, arrival.cell(), arrival.instant());
            noteNight(arrival);
            noteSharedDay(arrival);
        }
        if (!isBlank(dues)) {
            Times.Time after = arrival == null ? earlierArrival(truck, dues.get(0)) : arrival;
            reading.tryTo(() -> {
                if (after == null) {
                    times.check(dues);
                } else {
                    Times.Time due = times.read(dues, after);
                    truck.set(Column.DUE, due.cell(), due.instant());
                }
            });
        }
    }

    /** For a later row that is the first to give a due time. */
    private Times.@Nullable Time earlierArrival(Booking truck, Cell cell) {
        Instant arrival = truck.get(Column.ARRIVAL, Instant.class);
        return arrival == null || truck.get(Column.DUE, Instant.class) != null
                ? null
                : new Times.Time(arrival, LocalDate.ofInstant(arrival, zone), cell, true);
    }

    /** A night shift's list runs past midnight, and so does one that is sorted by something else. */
    private void noteNight(Times.Time arrival) {
        if (!arrival.dated() && arrival.instant().plus(NIGHT).isBefore(lastArrival)) {
            reading.note(
                    arrival.cell()
                            .sheet()
                            .named(
                                    "All arrivals without a date are on %s. Write 24:30 for half past the next midnight, if that is meant in rows"
                                            .formatted(reading.hints().date())),
                    Integer.toString(arrival.cell().row().number()));
        }
        lastArrival = arrival.instant();
    }

    /** A workbook often has a sheet for each day, which only the sheet's name tells. */
    private void noteSharedDay(Times.Time arrival) {
        Sheet sheet = arrival.cell().sheet();
        if (!arrival.dated()
                && undated.add(sheet)
                && undated.size() > 1
                && directionOf(sheet, arrival.cell().book().mapping()) == null) {
            reading.note("The arrivals without a date are on %s in every sheet. %s if each is another day"
                    .formatted(reading.hints().date(), reading.advice(Hint.SHEET, "NAME")));
        }
    }

    private void readDetails(Table.Line line, Booking truck) {
        Cell handling = line.get(Column.HANDLING_MINUTES);
        truck.set(Column.HANDLING_MINUTES, handling, handling.readIfAny(Durations::handling));
        Cell carrier = line.get(Column.CARRIER);
        truck.set(Column.CARRIER, carrier, carrier.readIfAny(Cell::label));
        for (Term term : Term.ALL) {
            Cell cell = line.get(term.column());
            truck.set(term.column(), cell, cell.readIfAny(term::read));
        }
        line.get(Column.REQUIRES).ifAny(truck::require);
    }

    /** A time far from the others has a mistyped year, and would be planned as if it were meant. */
    void checkHorizon() {
        long[] arrivals = bookings.values().stream()
                .map(truck -> truck.get(Column.ARRIVAL, Instant.class))
                .filter(Objects::nonNull)
                .mapToLong(Instant::getEpochSecond)
                .sorted()
                .toArray();
        for (Booking truck : arrivals.length == 0 ? List.<Booking>of() : bookings.values()) {
            for (Column column : List.of(Column.ARRIVAL, Column.DUE)) {
                Instant time = truck.get(column, Instant.class);
                long days = time == null
                        ? 0
                        : TimeUnit.SECONDS.toDays(
                                Math.abs(time.getEpochSecond() - arrivals[(arrivals.length - 1) / 2]));
                if (days > Limits.HORIZON_DAYS) {
                    reading.add(new BadInput(
                            "%s: the %s time is %d days from the middle of the file's arrivals, and the limit is %d. Check the year"
                                    .formatted(truck.placeOf(column), Words.of(column), days, Limits.HORIZON_DAYS)));
                }
            }
        }
    }
}
