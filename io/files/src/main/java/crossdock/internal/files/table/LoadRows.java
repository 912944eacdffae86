package crossdock.internal.files.table;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import crossdock.internal.files.input.Hint;
import crossdock.internal.files.input.Reading;
import crossdock.internal.json.Field;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads the freight in the rows of one table: of trucks, or a list of loads. */
final class LoadRows {
    private final Table table;
    private final Loads loads;
    private final Reading reading;
    private final Map<Column, Targets> targets = new EnumMap<>(Column.class);
    private final Set<String> pallets = new HashSet<>();
    private final boolean byPallet;
    private final boolean totals;
    private final boolean byRow;
    private final List<Integer> furtherCounts;

    /**
     * @param rows those that have loads
     * @param towns whether its destinations count only if an outbound truck has one of them
     */
    LoadRows(Table table, Predicate<Table.Line> rows, boolean towns, Loads loads, Reading reading) {
        this.table = table;
        this.loads = loads;
        this.reading = reading;
        for (Column column : List.of(Column.TO, Column.DESTINATION)) {
            Targets read = loads.targets(
                    column,
                    table.heading(column),
                    () -> table.lines().filter(rows).map(line -> line.get(column)));
            if (table.has(column) && saysWhere(column, read, towns)) {
                targets.put(column, read);
            } else if (table.has(column)
                    && table.lines()
                            .filter(rows)
                            .anyMatch(line -> !line.get(column).isEmpty())) {
                reading.note(table.sheet()
                        .named("%s is not taken for where the inbound trucks' pallets go. %s if it says that"
                                .formatted(
                                        Field.quoted(table.heading(column)),
                                        table.advice(column, List.of(table.heading(column))))));
            }
        }
        String units = Column.key(table.heading(Column.UNITS));
        byPallet = table.has(Column.PALLET)
                && !(table.has(Column.UNITS)
                        && (table.mapping().settles(Column.UNITS) || Headings.PALLETS.contains(units)));
        totals = units.contains("total");
        furtherCounts = table.furtherCounts();
        byRow = isByRow(rows);
    }

    private boolean saysWhere(Column column, Targets read, boolean towns) {
        if (isDoubtful(table, column)) {
            return towns ? read.nameTrucks() : read.nameAnything();
        }
        return !towns || !isGuess(table, column) || read.nameAnything();
    }

    /** "Customer" or "Route" may be where a truck comes from. */
    static boolean isDoubtful(Table table, Column column) {
        String key = Column.key(table.heading(column));
        return isGuess(table, column) && !Headings.PLACES.contains(key) && !TruckGuesses.isNumberedStop(key);
    }

    private static boolean isGuess(Table table, Column column) {
        return column == Column.DESTINATION && !table.mapping().settles(column);
    }

    /** With nothing that could count pallets, a truck has the same destination in two rows only if each is a pallet. */
    private boolean isByRow(Predicate<Table.Line> rows) {
        if (targets.isEmpty()
                || table.has(Column.UNITS)
                || table.has(Column.PALLET)
                || table.has(Column.REFERENCE)
                || table.mapping().settles(Column.UNITS)
                || !table.ignoredCounts().isEmpty()) {
            return false;
        }
        int[] columns = table.indicesOf(List.of(
                Column.TRUCK, Column.ARRIVAL, Column.ARRIVAL_DATE, Column.ARRIVAL_TIME, Column.TO, Column.DESTINATION));
        Set<String> seen = new HashSet<>();
        return table.lines().filter(rows).anyMatch(line -> column(line) != null && !seen.add(line.key(columns)));
    }

    /** The one that says where this row's pallets go. */
    private @Nullable Column column(Table.Line line) {
        for (Column column : targets.keySet()) {
            if (!line.get(column).isEmpty()) {
                return column;
            }
        }
        return null;
    }

    /** @param from null for a truck that has a fault, whose row is only checked */
    void read(Table.Line line, @Nullable Booking from) {
        List<Cell> further = new ArrayList<>();
        furtherCounts.forEach(index -> further.add(line.at(index)));
        further.removeIf(Cell::isEmpty);
        if (further.isEmpty() || !line.get(Column.UNITS).isEmpty()) {
            read(line, line.get(Column.UNITS), from);
        }
        further.forEach(units -> read(line, units, from));
    }

    private void read(Table.Line line, Cell units, @Nullable Booking from) {
        Column column = column(line);
        Cell to = line.get(requireNonNullElse(column, Column.TO));
        if (units.row().isMerged(units.column()) && !byPallet) {
            if (column == null || to.row().isMerged(to.column())) {
                return;
            }
            throw units.fault("it is merged with the cell above, and each load needs units of its own");
        }
        Booking truck = requireNonNullElse(from, new Booking("", table.sheet()));
        if (column == null) {
            readUnaddressed(line, units, truck);
            return;
        }
        Targets where = requireNonNull(targets.get(column));
        List<Targets.Share> shares = where.shares(to, units);
        if (shares != null) {
            shares.forEach(share ->
                    loads.carry(truck, where.read(share.to(), truck), share.units(), Pallets.read(share.units())));
        } else if (byRow) {
            reading.note(table.sheet().named("No column counts the pallets, so each row is one"));
            loads.carry(truck, where.read(to, truck), to, Pallets.ONE);
        } else if (column == Column.DESTINATION
                && isUncounted(line, units)
                && (units.column() >= 0 || !where.nameTrucks())) {
            to.noteRow("A destination without a number of pallets is no load");
        } else {
            Target target = to.read(cell -> where.read(cell, truck));
            long amount = amount(line, units, truck);
            if (target != null) {
                loads.carry(truck, target, byPallet ? line.get(Column.PALLET) : units, amount);
            }
        }
    }

    private static boolean isUncounted(Table.Line line, Cell units) {
        return units.isEmpty() && line.get(Column.PALLET).isEmpty();
    }

    /** A pallet has a row for each article on it, and counts once. */
    private long amount(Table.Line line, Cell units, Booking truck) {
        Cell pallet = line.get(Column.PALLET);
        if (!byPallet && (!units.isEmpty() || pallet.isEmpty())) {
            return Pallets.read(units);
        }
        if (pallet.value().matches("\\d([.,]\\d+)?E\\+?\\d\\d")) {
            pallet.noteRow("A spreadsheet has rounded the pallets' numbers, so each row counts as a pallet of its own");
            return Pallets.ONE;
        }
        reading.note(table.sheet()
                .named("Each " + Field.quoted(pallet.heading()) + " counts as one pallet"
                        + (byPallet && table.has(Column.UNITS)
                                ? ". " + reading.advice(Hint.MAP, Field.quoted("units=" + units.heading()))
                                        + " if that counts pallets"
                                : "")));
        if (pallets.add(truck.id() + "\t" + pallet.text())) {
            return Pallets.ONE;
        }
        pallet.noteRow("A pallet that comes a second time counts once");
        return 0;
    }

    private void readUnaddressed(Table.Line line, Cell units, Booking truck) {
        Cell pallet = line.get(Column.PALLET);
        // An export with a row for each order repeats the truck's total.
        if (isUncounted(line, units) || (totals && !byPallet && !pallets.add(truck.id() + "\t\t" + units.text()))) {
            return;
        }
        boolean asked = table.has(Column.TO) || table.mapping().settles(Column.UNITS);
        Long amount = asked ? (Long) amount(line, units, truck) : reading.quietly(() -> amount(line, units, truck));
        Booking taker = pallet.isEmpty() ? null : loads.takerOf(pallet.text());
        if (amount == null) {
            units.noteRow(Field.quoted(units.heading()) + " is passed over where it is no number of pallets");
        } else if (taker != null) {
            loads.carry(truck, new Target(taker.id(), null), pallet, amount);
        } else {
            loads.hold(truck, byPallet ? pallet : units, amount, !targets.isEmpty());
        }
    }
}
