package crossdock.internal.files.table;

import static java.util.Objects.requireNonNull;

import crossdock.internal.files.input.Hint;
import crossdock.internal.files.input.Reading;
import crossdock.internal.files.sheet.Sheet;
import crossdock.internal.model.Direction;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Truck;
import crossdock.internal.model.Words;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Puts loads on their trucks: from the trucks' own rows, from a list, or from a matrix. */
final class Loads {
    private final Reading reading;
    private final Map<String, Booking> bookings;
    private final Map<String, @Nullable Direction> directions = new LinkedHashMap<>();
    private final Map<String, Sheet> sources = new HashMap<>();
    private int count;

    /** @param booked the trucks that the site has already. A load may be for one of them */
    Loads(Map<String, Booking> bookings, List<Truck> booked, Reading reading) {
        this.reading = reading;
        this.bookings = bookings;
        booked.forEach(truck -> directions.put(truck.id(), truck.direction()));
        // The direction is null where it has a fault of its own.
        bookings.forEach((id, truck) -> directions.put(id, truck.get(Column.DIRECTION, Direction.class)));
    }

    boolean isEmpty() {
        return count == 0;
    }

    void readOwn(Table table, Map<Integer, Booking> carriers) {
        if (!table.has(Column.TO) || isPlaces(table)) {
            if (!carriers.isEmpty()) {
                reading.note(table.sheet()
                        .named("No column names the truck that pallets go to, so these rows have no loads. "
                                + reading.advice(Hint.MAP, "\"to=HEADING\"") + " if one does"));
            }
            return;
        }
        table.forEach(carriers.keySet(), line -> {
            Booking truck = requireNonNull(carriers.get(line.number()));
            boolean outbound = truck.get(Column.DIRECTION, Direction.class) == Direction.OUTBOUND;
            Cell to = line.get(Column.TO);
            if (to.isEmpty()) {
                if (!outbound) {
                    reading.note(
                            table.sheet().named("Units that go to no truck are left out, in rows"),
                            Integer.toString(line.number()));
                }
            } else if (!outbound) {
                add(truck, to, line.get(Column.UNITS));
            } else if (!isDestination(to) || directions.containsKey(to.text())) {
                throw to.fault(
                        "an outbound truck has no loads of its own. List them on the inbound trucks that bring them");
            }
        });
    }

    private static boolean isDestination(Cell cell) {
        return Column.key(cell.heading()).equals("destination");
    }

    /** "Destination" is as often a town as a truck. */
    private boolean isPlaces(Table table) {
        return table.lines()
                .map(line -> line.get(Column.TO))
                .takeWhile(Loads::isDestination)
                .map(cell -> !directions.containsKey(cell.text()))
                .reduce(Boolean::logicalAnd)
                .orElse(false);
    }

    void readList(Table table) {
        if (table.open()) {
            table.forEach(
                    line -> add(line.get(Column.FROM).read(this::feeder), line.get(Column.TO), line.get(Column.UNITS)));
        }
    }

    /** Null if the sheet is no matrix of these trucks. One that must hold loads gets the benefit of the doubt. */
    @Nullable
    Matrix matrixIn(Book book, Sheet sheet, boolean required) {
        Matrix exact = Matrix.find(book, sheet, directions.keySet());
        return exact == null && required ? Matrix.findMisspelt(book, sheet, directions.keySet()) : exact;
    }

    /** The inbound trucks may be down the side, as in the paper, or along the top. */
    void read(Matrix matrix) {
        boolean turned = matrix.top().stream()
                                .filter(cell -> directions.get(cell.text()) == Direction.INBOUND)
                                .count()
                        * 2
                > matrix.top().size();
        Function<Cell, String> across = turned ? cell -> feeder(cell).id() : this::taker;
        Function<Cell, String> down =
                turned ? this::taker : cell -> feeder(cell).id();
        matrix.forEach("loads", across, down, (row, column, cell) -> {
            if (!cell.isEmpty()) {
                carry(
                        requireNonNull(bookings.get(turned ? column : row)),
                        turned ? row : column,
                        cell,
                        cell.integer(0, Limits.UNITS));
            }
        });
    }

    private void add(@Nullable Booking from, Cell to, Cell units) {
        if (units.row().isMerged(units.column())) {
            if (to.row().isMerged(to.column())) {
                return;
            }
            throw units.fault("it is merged with the cell above, and each load needs units of its own");
        }
        String taker = to.read(this::taker);
        int amount = units.integer(0, Limits.UNITS);
        if (from != null && taker != null) {
            carry(from, taker, units, amount);
        }
    }

    private void carry(Booking from, String to, Cell cell, int units) {
        if (units == 0) {
            return;
        }
        if (++count > Limits.ROWS) {
            throw new Reading.Halt(cell.fault("there are more loads than the limit of " + Limits.ROWS));
        }
        Sheet source = sources.computeIfAbsent(from.id(), any -> cell.sheet());
        if (cell.placed(() -> from.carry(to, units))) {
            if (!source.equals(cell.sheet())) {
                throw cell.fault("the load from %s to %s is also in %s. Keep one of the two"
                        .formatted(from.id(), to, source.place()));
            }
            reading.note("Several rows for the same two trucks are added up", from.id() + " to " + to);
        }
    }

    private Booking feeder(Cell cell) {
        Booking truck = bookings.get(known(cell, Direction.INBOUND));
        if (truck == null) {
            throw cell.fault("truck " + cell.shown() + " is not in the file, and its loads come only with its own row");
        }
        return truck;
    }

    private String taker(Cell cell) {
        return known(cell, Direction.OUTBOUND);
    }

    private String known(Cell cell, Direction wanted) {
        String id = cell.value();
        if (!directions.containsKey(id)) {
            Supplier<Collection<String>> fitting = () -> directions.keySet().stream()
                    .filter(other -> directions.get(other) == wanted || directions.get(other) == null)
                    .toList();
            throw cell.fault("there is no truck " + cell.shown() + reading.suggestion(id, fitting));
        }
        Direction direction = directions.get(id);
        if (direction != null && direction != wanted) {
            throw cell.fault("%s is an %s truck, and a load goes from an inbound truck to an outbound one"
                    .formatted(cell.shown(), Words.of(direction)));
        }
        return id;
    }
}
