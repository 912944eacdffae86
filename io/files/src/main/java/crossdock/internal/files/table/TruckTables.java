package crossdock.internal.files.table;

import static java.util.Objects.requireNonNull;

import crossdock.internal.files.input.Hint;
import crossdock.internal.files.input.Reading;
import crossdock.internal.files.sheet.Sheet;
import crossdock.internal.json.Field;
import crossdock.internal.model.Direction;
import crossdock.internal.model.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the tables that trucks are read from, and finds the direction of one that has no column for it. */
final class TruckTables {
    private final Book book;
    private final Contents contents;
    private final Reading reading;

    /** @param reason null where the user has said so */
    record Usual(Direction direction, @Nullable String reason) {}

    TruckTables(Book book, Contents contents) {
        this.book = book;
        this.contents = contents;
        reading = book.reading();
    }

    /** They are taken out of the contents' other sheets. */
    List<Table> choose() {
        String wanted = reading.hints().sheet();
        List<Table> chosen = new ArrayList<>(contents.of(Kind.TRUCKS));
        if (wanted != null && !book.sheets().stream().allMatch(Sheet::isCsv)) {
            chosen.removeIf(table -> !table.sheet().isCsv());
            chosen.addAll(named(wanted));
        } else {
            List<Table> logs =
                    chosen.stream().filter(table -> isLog(table, chosen)).toList();
            chosen.removeAll(logs);
            // A file that is given is meant to be read, and so is the other half of an inbound or an outbound list.
            boolean half = oneDirection(chosen) != null;
            contents.others().stream()
                    .filter(sheet -> book.mapping(sheet).holds() != Mapping.Holds.LOADS)
                    .map(sheet -> book.table(sheet, Kind.TRUCKS))
                    .filter(table -> table.isTimed() && !Contents.isCover(table.sheet()))
                    .filter(table -> book.sheets().size() > 1
                            && (table.sheet().isAlone()
                                    || (half
                                            && table.has(Column.TRUCK)
                                            && !Kind.PLAN.equals(book.kindOf(table.sheet())))))
                    .forEach(chosen::add);
            logs.forEach(table -> contents.ignored().add(table.sheet()));
        }
        if (chosen.isEmpty()) {
            chosen.add(likeliest());
        }
        chosen.forEach(table -> contents.others().remove(table.sheet()));
        chosen.sort(Comparator.comparingInt(table -> book.sheets().indexOf(table.sheet())));
        return chosen;
    }

    /** Beside a workbook's bookings, a sheet with actual times alone tells of the same trucks. */
    private static boolean isLog(Table table, List<Table> all) {
        Predicate<Table> actual =
                each -> Column.ARRIVAL.parts().stream().map(each::heading).anyMatch(TimeGuesses::isActualArrival);
        return table.mapping().holds() == null
                && table.hasAny(Column.DIRECTION)
                && actual.test(table)
                && all.stream()
                        .anyMatch(other ->
                                other.sheet().file().equals(table.sheet().file()) && !actual.test(other));
    }

    private List<Table> named(String wanted) {
        List<Table> tables = book.sheets().stream()
                .filter(each -> each.name().strip().equalsIgnoreCase(wanted.strip()))
                .map(sheet -> book.table(sheet, Kind.TRUCKS))
                .toList();
        if (tables.isEmpty()) {
            throw book.file()
                    .fault("it has no sheet %s with anything on it. It has %s"
                            .formatted(
                                    Field.quoted(wanted),
                                    Words.some(book.sheets().stream()
                                            .map(each -> Field.quoted(each.name()))
                                            .toList())));
        }
        return tables;
    }

    /** Where no sheet has the headings, the one that comes nearest is taken, so that its fault can say what it lacks. */
    private Table likeliest() {
        Table best = Stream.concat(
                        contents.others().stream(),
                        contents.of(Kind.LOADS).stream().map(Table::sheet))
                .map(sheet -> book.table(sheet, Kind.TRUCKS))
                .max(Comparator.comparing((Table table) -> !Contents.isCover(table.sheet()))
                        .thenComparing(Table::isTimed)
                        .thenComparingLong(table -> table.header().row().filled()))
                .orElse(null);
        Sheet sheet = best == null ? book.sheets().get(0) : best.sheet();
        Kind kind = book.kindOf(sheet);
        if (best != null
                && (kind == null
                        || (best.isTimed()
                                && !(kind.equals(Kind.PLAN)
                                        && book.table(sheet, kind).isComplete())))) {
            return best;
        }
        if (best != null) {
            best.describe();
        }
        throw sheet.file()
                .fault("it has no table of trucks, with columns for truck, direction and arrival"
                        + (kind == null
                                ? ""
                                : ". Its headings are those of " + (kind.equals(Kind.PLAN) ? "a plan" : kind.name()))
                        + ". " + reading.advice(Hint.TABLE, "trucks", "inbound", "outbound") + " if it lists trucks");
    }

    /** Null if each row says it, or nothing does. */
    @Nullable
    Usual direction(Table table, List<Table> all) {
        Usual own = own(table);
        List<Table> rest = all.stream()
                .filter(other -> !other.sheet().equals(table.sheet()))
                .toList();
        Direction others = own == null && !table.hasAny(Column.DIRECTION) ? oneDirection(rest) : null;
        boolean brings = bringsPallets(table)
                || isSupplied(table)
                || (table.hasAny(Column.ARRIVAL)
                        && !table.has(Column.DESTINATION)
                        && !table.has(Column.CAPACITY)
                        && table.ignoredCounts().size() > 1);
        if (others == null || brings != (others == Direction.OUTBOUND)) {
            return own;
        }
        return new Usual(others == Direction.INBOUND ? Direction.OUTBOUND : Direction.INBOUND, "the other table");
    }

    private @Nullable Direction oneDirection(List<Table> tables) {
        List<Optional<Direction>> all = tables.stream()
                .map(table -> Optional.ofNullable(own(table)).map(Usual::direction))
                .distinct()
                .toList();
        return all.size() == 1 ? all.get(0).orElse(null) : null;
    }

    private @Nullable Usual own(Table table) {
        Mapping mapping = table.mapping();
        Direction told = mapping.told() == null ? null : mapping.told().direction();
        if (told != null) {
            return new Usual(told, null);
        }
        if (saysDirection(table)) {
            return null;
        }
        Map<String, @Nullable Direction> signs = new LinkedHashMap<>();
        signs.put("the sheet's name", Directions.ofName(table.sheet().name(), mapping));
        signs.put(
                "the file's name", Directions.ofName(table.sheet().fileStem().replace("standard input", ""), mapping));
        signs.put(
                "what the site remembers",
                mapping.holds() == null ? null : requireNonNull(mapping.holds()).direction());
        signs.put("its columns", byColumns(table));
        return signs.entrySet().stream()
                .filter(sign -> sign.getValue() != null)
                .findFirst()
                .map(sign -> new Usual(requireNonNull(sign.getValue()), sign.getKey()))
                .orElse(null);
    }

    /** On a sheet of inbound trucks, "Type" may be their kind of trailer. */
    private static boolean saysDirection(Table table) {
        if (!table.has(Column.DIRECTION)) {
            return table.hasAny(Column.DIRECTION);
        }
        boolean named = Directions.ofName(table.sheet().name(), table.mapping()) != null;
        return table.mapping().settles(Column.DIRECTION)
                || table.data()
                        .map(line -> line.get(Column.DIRECTION).text())
                        .anyMatch(text -> named
                                ? !Directions.in(text, table.mapping()).isEmpty()
                                : Directions.couldBeOne(text, table.mapping()));
    }

    private static boolean bringsPallets(Table table) {
        return table.hasAny(Column.ARRIVAL)
                && (table.has(Column.UNITS) || table.has(Column.PALLET))
                && !table.has(Column.CAPACITY);
    }

    /** Only routes have a departure alone, or a capacity and no pallets. Only what comes in has a supplier and a destination. */
    static @Nullable Direction byColumns(Table table) {
        String id = Column.key(table.heading(Column.TRUCK));
        if (Headings.INBOUND_TRUCK.contains(id) || Headings.OUTBOUND_TRUCK.contains(id)) {
            return Headings.INBOUND_TRUCK.contains(id) ? Direction.INBOUND : Direction.OUTBOUND;
        }
        boolean leavesOnly = table.hasAny(Column.DUE)
                && !table.has(Column.ARRIVAL)
                && !table.has(Column.ARRIVAL_TIME)
                && !table.looks(Column.ARRIVAL_DATE).haveClock();
        long signs = Stream.of(table.has(Column.DESTINATION), Headings.ROUTES.contains(id), table.has(Column.CAPACITY))
                .filter(sign -> sign)
                .count();
        if (leavesOnly
                ? signs > (table.ignoredTimes().isEmpty() ? 0 : 1)
                : signs > 1 && !table.has(Column.UNITS) && !table.has(Column.PALLET)) {
            return Direction.OUTBOUND;
        }
        return isSupplied(table) && bringsPallets(table) && table.data().allMatch(TruckTables::isAddressed)
                ? Direction.INBOUND
                : null;
    }

    /** Whether each row has the truck that brings its pallets, and the one that they leave on with its departure. */
    static boolean pairsTrucks(Table table) {
        return Headings.INBOUND_TRUCK.contains(Column.key(table.heading(Column.TRUCK)))
                && Headings.OUTBOUND_TRUCK.contains(Column.key(table.heading(Column.TO)))
                && table.hasAny(Column.DUE)
                && !table.hasAny(Column.DIRECTION)
                && table.mapping().holds() == null;
    }

    private static boolean isSupplied(Table table) {
        return table.ignoredHeadings().stream().map(Column::key).anyMatch(Headings.SUPPLIERS::contains);
    }

    private static boolean isAddressed(Table.Line line) {
        return !TruckTimes.isBlank(line.cells(List.of(Column.TO, Column.DESTINATION)))
                && !TruckTimes.isBlank(line.cells(List.of(Column.UNITS, Column.PALLET)));
    }
}
