package crossdock.internal.files.table;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.BooleanNode;
import crossdock.internal.files.input.Hint;
import crossdock.internal.files.input.Reading;
import crossdock.internal.files.sheet.Sheet;
import crossdock.internal.json.Field;
import crossdock.internal.model.Direction;
import crossdock.internal.model.Limits;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one table of trucks, apart from their freight. */
final class TruckRows {
    private static final List<Column> IDENTITY = Stream.of(Column.TRUCK, Column.DIRECTION, Column.ARRIVAL, Column.DUE)
            .flatMap(column -> column.parts().stream())
            .toList();
    private static final List<Column> FREIGHT =
            List.of(Column.TO, Column.DESTINATION, Column.PALLET, Column.UNITS, Column.FROM);
    private static final List<Column> FACTS = Kind.TRUCKS.columns().stream()
            .filter(column -> !FREIGHT.contains(column) && column != Column.REFERENCE)
            .toList();

    private final Table table;
    private final @Nullable Direction usual;
    private final Visits visits;
    private final TruckTimes times;
    private final DoorNeeds doors;
    private final Reading reading;

    /** The truck of each row. Freight is read once all trucks are known. */
    private final Map<Integer, Booking> trucks = new HashMap<>();

    private @Nullable Booking above;
    private boolean aboveIsAbsent;

    /** @param usual the direction of all its trucks, where it has no column for that */
    TruckRows(
            Table table, @Nullable Direction usual, Visits visits, TruckTimes times, DoorNeeds doors, Reading reading) {
        this.table = table;
        this.usual = usual;
        this.visits = visits;
        this.times = times;
        this.doors = doors;
        this.reading = reading;
    }

    /**
     * By the number of each row.
     *
     * @param paired whether a row also books the truck that its pallets leave on
     */
    Map<Integer, Booking> read(boolean paired) {
        if (!table.hasAny(Column.DUE) && !table.mapping().settles(Column.DUE) && !times.hasSpans()) {
            noteNoDue();
        }
        if (!table.hasAny(Column.ARRIVAL) && !table.ignoredTimes().isEmpty()) {
            reading.note(table.sheet()
                    .named("No column for arrival was found. " + table.advice(Column.ARRIVAL, table.ignoredTimes())
                            + " if a column holds it"));
        }
        if (Column.REFERENCE.keys().contains(Column.key(table.heading(Column.TRUCK)))
                && !table.mapping().settles(Column.TRUCK)) {
            reading.note(table.sheet()
                    .named("Each %s is taken for a truck. %s if another column names it"
                            .formatted(
                                    Field.quoted(table.heading(Column.TRUCK)), table.advice(Column.TRUCK, List.of()))));
        }
        doors.noteDoors(table);
        int[] factColumns = table.indicesOf(FACTS);
        Map<Integer, String> attributes = attributeColumns();
        Map<String, Booking> sound = new HashMap<>();
        table.forEach(line -> {
            // Most rows repeat their truck for another load. What had no fault the first time is not read again.
            String facts = line.key(factColumns);
            Booking truck = sound.get(facts);
            if (truck == null) {
                if (isAbsent(line) || isStock(line)) {
                    return;
                }
                int faults = reading.faultCount();
                truck = readRow(line, paired);
                if (faults == reading.faultCount() && namesItsVisit(line) && sound.size() < Limits.TRUCKS) {
                    sound.put(facts, truck);
                }
            }
            if (paired) {
                readTaker(line);
            }
            above = truck;
            aboveIsAbsent = false;
            line.get(Column.REFERENCE).ifAny(truck::refer);
            readAttributes(line, attributes, truck);
            trucks.put(line.number(), truck);
        });
        return trucks;
    }

    private Map<Integer, String> attributeColumns() {
        Map<Integer, String> names = new TreeMap<>();
        IntStream.range(0, table.header().row().width())
                .filter(index ->
                        !table.mapping().ignores(Column.key(table.header().row().text(index))))
                .forEach(index -> table.header().attributeAt(index).ifPresent(name -> names.put(index, name)));
        return names;
    }

    private static void readAttributes(Table.Line line, Map<Integer, String> names, Booking truck) {
        names.forEach((index, name) -> line.at(index).ifAny(cell -> truck.attribute(name, cell)));
    }

    private static boolean namesItsVisit(Table.Line line) {
        return !line.get(Column.TRUCK).isEmpty()
                && !(TruckTimes.isBlank(line.cells(Column.ARRIVAL.parts()))
                        && TruckTimes.isBlank(line.cells(Column.DUE.parts())));
    }

    /** The deadlines may stand under a heading that is not known. */
    private void noteNoDue() {
        String note = "No column for due was found, so the trucks have no deadline";
        if (!table.ignoredTimes().isEmpty()) {
            note += ". " + table.advice(Column.DUE, table.ignoredTimes()) + " if a column holds it";
        }
        reading.note(table.sheet().named(note));
    }

    private static boolean continues(Table.Line line) {
        return TruckTimes.isBlank(line.cells(IDENTITY)) && !TruckTimes.isBlank(line.cells(FREIGHT.subList(0, 3)));
    }

    /** What else such a row says may be stale or blank, and is no fault. */
    private boolean isAbsent(Table.Line line) {
        String status = Statuses.calledOff(line);
        Cell name = line.get(Column.TRUCK);
        if (status != null && name.isEmpty()) {
            name.noteRow("What is cancelled is left out");
        } else if (status != null) {
            TruckTimes.Booked booked = times.booked(line);
            Times.Time time = reading.quietly(() ->
                    booked.hasOnlyDue() ? TruckTimes.before(times.departure(booked), null) : times.arrival(booked));
            visits.absent()
                    .add(new Visits.Absent(
                            name.text(),
                            status,
                            table.sheet(),
                            reading.quietly(() -> Directions.areBoth(line) ? null : direction(line)),
                            time == null ? null : time.instant()));
        } else if (!name.isEmpty() && TruckTimes.isBlank(line.cells(IDENTITY.subList(1, IDENTITY.size())))) {
            return aboveIsAbsent
                    && visits.absent().get(visits.absent().size() - 1).name().equals(name.text())
                    && line.get(Column.STATUS).isEmpty();
        } else {
            return aboveIsAbsent && continues(line);
        }
        aboveIsAbsent |= !name.isEmpty();
        return true;
    }

    /** A row with pallets and no times, that has stock in the place of a truck. */
    private static boolean isStock(Table.Line line) {
        Cell name = line.get(Column.TRUCK);
        boolean stock = !namesItsVisit(line) && Places.isStock(name);
        if (stock) {
            name.noteRow(Routes.FROM_STOCK);
        }
        return stock;
    }

    private Direction direction(Table.Line line) {
        if (usual != null) {
            return usual;
        }
        return table.has(Column.DIRECTION)
                ? Directions.ofTruck(line.get(Column.DIRECTION))
                : Directions.ofTicks(line.get(Column.IS_INBOUND), line.get(Column.IS_OUTBOUND));
    }

    private Booking readRow(Table.Line line, boolean paired) {
        Booking truck = above;
        if (truck != null && continues(line)) {
            line.get(Column.TRUCK).noteRow("A load with no truck is taken to be on the truck above it");
        } else if (usual == null && Directions.areBoth(line)) {
            truck = readVisit(line, Column.TRUCK, Direction.INBOUND, times.booked(line));
            readReload(line, truck);
        } else {
            TruckTimes.Booked booked = times.booked(line);
            truck = readVisit(line, Column.TRUCK, usual, paired ? booked.withoutDue() : booked);
        }
        above = truck;
        aboveIsAbsent = false;
        times.readNews(line, truck);
        readDetails(line, truck);
        return truck;
    }

    /** The row's pallets and its door are those of the unloading. */
    private void readReload(Table.Line line, Booking unloaded) {
        Booking loaded = readVisit(line, Column.TRUCK, Direction.OUTBOUND, times.booked(line));
        Cell name = line.get(Column.TRUCK);
        loaded.set(Column.AFTER, name, unloaded.name());
        times.readNews(line, loaded);
        readTerms(line, loaded);
        name.noteRow(
                "A truck that is both unloaded and loaded has two stays, and its pallets are those that it brings");
    }

    private void readTaker(Table.Line line) {
        TruckTimes.Booked booked = times.booked(line).withoutArrival();
        if (!line.get(Column.TO).isEmpty() && booked.hasOnlyDue() && !Places.isStock(line.get(Column.TO))) {
            Booking taker = readVisit(line, Column.TO, Direction.OUTBOUND, booked);
            readCapacity(line, taker);
        }
    }

    /**
     * @param named the column with its id
     * @param fixed null where the row says it
     */
    private Booking readVisit(Table.Line line, Column named, @Nullable Direction fixed, TruckTimes.Booked booked) {
        Cell name = line.get(named);
        // A row without an id is still checked.
        String id = requireNonNullElse(name.read(Cell::id), "");
        boolean directed = visits.latest(id, null) == null
                || fixed != null
                || !TruckTimes.isBlank(line.cells(Column.DIRECTION.parts()));
        Direction direction = fixed == null && directed ? reading.attempt(() -> direction(line)) : fixed;
        Booking known = visits.latest(id, direction);
        boolean route = booked.hasOnlyDue() && (known == null ? direction == Direction.OUTBOUND : known.isRoute());
        Stay stay = route ? ofRoute(booked, line) : ofBooking(booked, known);
        Booking truck = visits.find(id, direction, instant(stay.arrival()), route ? null : instant(stay.due()));
        if (truck == null) {
            truck = id.isEmpty() ? new Booking(id, table.sheet()) : visits.add(name, id);
            direction = directed ? direction : reading.attempt(() -> direction(line));
            if (route) {
                truck.markRoute();
                reading.note(
                        table.sheet()
                                .named(
                                        "These have a departure and no arrival. They may dock from 3 hours before it, and keep their door until they leave"),
                        id);
            }
        } else if (!truck.sheet().equals(table.sheet())) {
            throw name.fault("truck %s is also %s. Two trucks need two ids. %s"
                    .formatted(
                            name.shown(),
                            elsewhere(truck.sheet()),
                            reading.advice(Hint.SHEET, "NAME") + " to take the trucks from one sheet"));
        }
        truck.set(Column.DIRECTION, line.get(Column.DIRECTION), direction);
        set(truck, Column.ARRIVAL, stay.arrival());
        set(truck, Column.DUE, stay.due());
        if (!id.isEmpty()) {
            visits.keep(truck);
        }
        return truck;
    }

    private String elsewhere(Sheet other) {
        return other.file().equals(table.sheet().file())
                ? "on sheet " + Field.quoted(other.name())
                : "in " + other.place();
    }

    /** Either is null where the row lacks it, or it has a fault. */
    private record Stay(Times.@Nullable Time arrival, Times.@Nullable Time due) {}

    private Stay ofRoute(TruckTimes.Booked booked, Table.Line line) {
        Times.Time due = reading.attempt(() -> times.departure(booked));
        Cell handling = line.get(Column.HANDLING_MINUTES);
        return new Stay(
                due == null ? null : TruckTimes.before(due, reading.quietly(() -> Durations.handling(handling))), due);
    }

    private Stay ofBooking(TruckTimes.Booked booked, @Nullable Booking known) {
        Times.Time arrival = known == null || !TruckTimes.isBlank(booked.arrivals())
                ? reading.attempt(() -> times.arrival(booked))
                : null;
        if (TruckTimes.isBlank(booked.dues())) {
            return new Stay(arrival, null);
        }
        Times.Time after = arrival == null && known != null
                ? times.earlierArrival(known, booked.dues().get(0))
                : arrival;
        return new Stay(arrival, reading.attempt(() -> times.due(booked, after)));
    }

    private static @Nullable Instant instant(Times.@Nullable Time time) {
        return time == null ? null : time.instant();
    }

    private static void set(Booking truck, Column column, Times.@Nullable Time time) {
        if (time != null) {
            truck.set(column, time.cell(), time.instant());
        }
    }

    private void readTerms(Table.Line line, Booking truck) {
        read(line, truck, Column.HANDLING_MINUTES, Durations::handling);
        read(line, truck, Column.CARRIER, Cell::label);
        if (truck.direction() == Direction.OUTBOUND) {
            readCapacity(line, truck);
        }
        for (Term term : Term.ALL) {
            read(line, truck, term.column(), term::read);
        }
        if (line.get(Column.DROP).isEmpty() && Directions.saysDrop(line.get(Column.DIRECTION))) {
            truck.set(Column.DROP, line.get(Column.DIRECTION), BooleanNode.TRUE);
        }
    }

    private static void readCapacity(Table.Line line, Booking truck) {
        read(line, truck, Column.CAPACITY, cell -> (int) (Pallets.read(cell) / Pallets.ONE));
    }

    private void readDetails(Table.Line line, Booking truck) {
        readTerms(line, truck);
        read(line, truck, Column.AFTER, Cell::id);
        line.get(Column.TRAILER)
                .ifAny(cell -> truck.merge(Column.TRAILER, cell, cell.label(), (one, other) -> false, String.class));
        doors.read(line, truck);
    }

    private static void read(Table.Line line, Booking truck, Column column, Function<Cell, Object> reader) {
        Cell cell = line.get(column);
        truck.set(column, cell, cell.readIfAny(reader));
    }
}
