package crossdock.internal.files.table;

import static java.util.Objects.requireNonNull;

import crossdock.internal.files.input.Hint;
import crossdock.internal.files.input.Reading;
import crossdock.internal.files.sheet.Sheet;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.Field;
import crossdock.internal.model.Direction;
import crossdock.internal.model.Limits;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts loads on their trucks: from the trucks' own rows, from a list, or from a matrix. */
final class Loads {
    /** At a hub, trucks come from the places that others go to. */
    private static final Pattern ORIGIN = Pattern.compile(
            "from|orig|source|shipper|sender|suppl|vendor|pick|start|\\b(von|van|de)\\b|herk|afzender|liefer|levera|fourni|prove");

    private final Reading reading;
    private final Dock dock;
    private final Fleet fleet;
    private final Places places;
    private final Routes routes;
    private final Map<Booking, Sheet> sources = new HashMap<>();
    private final Map<Booking, Held> unaddressed = new LinkedHashMap<>();
    private final Map<Booking, Long> listedApart = new HashMap<>();
    private @Nullable String firstByDestination;
    private int count;

    /**
     * Pallets that a truck's rows count and do not send anywhere.
     *
     * @param addressed whether other rows of their table do
     */
    private record Held(long parts, Sheet sheet, boolean addressed) {}

    Loads(Dock dock, Fleet fleet, Places places, Reading reading) {
        this.reading = reading;
        this.dock = dock;
        this.fleet = fleet;
        this.places = places;
        routes = new Routes(dock.site(), fleet, places);
    }

    boolean isEmpty() {
        return count == 0;
    }

    Targets targets(Column column, String heading, Supplier<Stream<Cell>> cells) {
        return new Targets(column, heading, cells, fleet, places, routes::isHere);
    }

    @Nullable
    Booking takerOf(String pallet) {
        return routes.takerOf(pallet);
    }

    /** @param tables with the truck of each of their rows */
    void readOwn(Map<Table, Map<Integer, Booking>> tables) {
        routes.read(tables);
        tables.forEach(this::readOwn);
    }

    private void readOwn(Table found, Map<Integer, Booking> trucks) {
        Predicate<Table.Line> brings = line -> trucks.containsKey(line.number())
                && requireNonNull(trucks.get(line.number())).direction() != Direction.OUTBOUND;
        Table table = withTargets(found, brings);
        // An export names the towns that its trucks go to, also for a dock that does not plan by destination.
        boolean towns = dock.site().prices().missedPerUnit() == null
                && trucks.values().stream().anyMatch(truck -> truck.direction() == Direction.OUTBOUND);
        LoadRows rows = new LoadRows(table, brings, towns, this, reading);
        // A table may have a column for each store, or for each outbound truck.
        Set<Integer> wide = table.ignored()
                .filter(index -> isTarget(table.header().row().text(index)))
                .boxed()
                .collect(Collectors.toCollection(TreeSet::new));
        Targets above = targets(Column.TO, "", Stream::empty);
        table.noteIgnored(wide);
        table.forEach(brings, line -> {
            Booking truck = requireNonNull(trucks.get(line.number()));
            rows.read(line, truck);
            wide.stream().map(line::at).filter(cell -> !cell.isEmpty()).forEach(cell -> {
                carry(truck, above.read(cell.only(cell.heading()), truck), cell, Pallets.read(cell));
                listedApart.merge(truck, Pallets.read(cell), Long::sum);
            });
        });
    }

    /** Whatever its heading, a column says where the pallets go if it names outbound trucks or the places that they serve. */
    private Table withTargets(Table table, Predicate<Table.Line> brings) {
        if (Stream.of(Column.TO, Column.DESTINATION)
                        .anyMatch(column -> table.has(column) || table.mapping().settles(column))
                || !(table.has(Column.UNITS) || table.has(Column.PALLET))) {
            return table;
        }
        List<Table.Line> first = table.lines().filter(brings).limit(Looks.ROWS).toList();
        OptionalInt found = table.ignored()
                .filter(index ->
                        !table.mapping().ignores(Column.key(table.header().row().text(index))))
                .filter(index -> !isTarget(table.header().row().text(index)))
                .filter(index -> !ORIGIN.matcher(
                                Column.folded(table.header().row().text(index)))
                        .find())
                .filter(index -> new Looks(first.stream()
                                .map(line -> line.at(index).text())
                                .filter(text -> !Cell.isNothing(text))
                                .toList())
                        .mostly(text -> text.length() > 2 && isTarget(text)))
                .findFirst();
        if (found.isEmpty()) {
            return table;
        }
        Table more = table.with(Column.TO, found.getAsInt());
        more.describe();
        reading.note(table.sheet()
                .named(
                        "%s is read as where the pallets go, as it names outbound trucks or their destinations. %s to leave it out"
                                .formatted(
                                        Field.quoted(more.heading(Column.TO)),
                                        reading.advice(Hint.MAP, Field.quoted("ignore=" + more.heading(Column.TO))))));
        return more;
    }

    private boolean isTarget(String name) {
        return fleet.has(name, Direction.OUTBOUND)
                || places.isServed(name)
                || (Column.key(name).equals("stock") && !places.served().isEmpty());
    }

    void readList(Table table) {
        if (table.open()) {
            LoadRows rows = new LoadRows(table, any -> true, false, this, reading);
            table.forEach(line -> {
                Cell from = line.get(Column.FROM);
                if (fleet.isAbsent(from.text(), Direction.INBOUND)) {
                    from.noteRow("The loads of trucks that do not come are left out");
                } else if (Places.isStock(from) && !fleet.names().contains(from.text())) {
                    from.noteRow(Routes.FROM_STOCK);
                } else {
                    rows.read(line, from.read(fleet::feeder));
                }
            });
        }
    }

    /** Null if the sheet is no matrix of these trucks. One that must hold loads gets the benefit of the doubt. */
    @Nullable
    Matrix matrixIn(Book book, Sheet sheet, boolean required) {
        Set<String> ids = new HashSet<>(fleet.names());
        ids.addAll(places.served());
        Matrix exact = Matrix.find(book, sheet, ids);
        return exact == null && required ? Matrix.findMisspelt(book, sheet, ids) : exact;
    }

    /** The inbound trucks may be down the side, as in the paper, or along the top. */
    void read(Matrix matrix) {
        boolean turned = matrix.top().stream()
                                .filter(cell -> fleet.has(cell.text(), Direction.INBOUND) && !isTarget(cell.text()))
                                .count()
                        * 2
                > matrix.top().size();
        Function<Cell, String> feeder = cell -> {
            fleet.feeder(cell);
            return cell.text();
        };
        Function<Cell, String> taker = cell -> {
            if (!isTarget(cell.text()) && !Places.isStock(cell)) {
                fleet.checkTaker(cell);
            }
            return cell.text();
        };
        Targets targets = targets(Column.TO, "", Stream::empty);
        matrix.forEach("loads", turned ? feeder : taker, turned ? taker : feeder, (row, column, cell) -> {
            Booking from = fleet.feeder(cell.only(turned ? column : row));
            if (!cell.isEmpty() && from != null) {
                carry(from, targets.read(cell.only(turned ? row : column), from), cell, Pallets.read(cell));
            }
        });
    }

    void hold(Booking truck, Cell cell, long parts, boolean addressed) {
        if (!cell.sheet().equals(truck.sheet())) {
            cell.noteRow("Pallets without a truck or a destination go to stock");
            carry(truck, Target.STOCK, cell, parts);
        } else {
            unaddressed.merge(
                    truck,
                    new Held(parts, cell.sheet(), addressed),
                    (one, other) -> new Held(one.parts() + other.parts(), one.sheet(), addressed));
        }
    }

    void carry(Booking from, Target target, Cell cell, long parts) {
        if (parts == 0 || from.id().isEmpty()) {
            return;
        }
        if (++count > Limits.ROWS) {
            throw new Reading.Halt(cell.fault("there are more loads than the limit of " + Limits.ROWS));
        }
        if (firstByDestination == null && target.place() != null) {
            firstByDestination = cell.sheet().place(cell.row().number());
        }
        if (!cell.sheet().equals(from.sheet())) {
            listedApart.merge(from, parts, Long::sum);
        }
        Sheet source = sources.computeIfAbsent(from, any -> cell.sheet());
        if (cell.placed(() -> from.carry(target, parts))) {
            if (!source.equals(cell.sheet())) {
                throw cell.fault("the load from %s to %s is also in %s. Keep one of the two"
                        .formatted(from.id(), target.shown(), source.place()));
            }
            if (target.truck() != null && parts != Pallets.ONE) {
                reading.note("Several rows for the same two trucks are added up", from.id() + " to " + target.shown());
            }
        }
    }

    /** Once every sheet is read. No pallet is left out, and each that will not leave is told of. */
    void finish(List<Booking> trucks) {
        Set<Booking> addressed = Set.copyOf(sources.keySet());
        for (Routes.Pickup pickup : routes.pickups()) {
            reading.tryTo(() -> {
                Booking from = fleet.feeder(pickup.from());
                if (from != null && !addressed.contains(from)) {
                    long parts = Pallets.read(pickup.units());
                    carry(from, new Target(pickup.taker().id(), null), pickup.units(), parts);
                    listedApart.merge(from, pickup.units().sheet().equals(from.sheet()) ? parts : 0, Long::sum);
                }
            });
        }
        unaddressed.forEach((truck, held) -> reading.tryTo(() -> stock(truck, held)));
        trucks.forEach(truck -> truck.loads().forEach((target, parts) -> remark(truck, target, parts)));
        if (firstByDestination != null && dock.site().prices().missedPerUnit() == null) {
            reading.add(new BadInput(firstByDestination
                    + ": these pallets go by destination, and that needs a price for one that is left behind."
                    + " Give the site \"missedPerUnit\", which a workbook and the board call Missed per unit. "
                    + reading.advice(Hint.MAP, "to=") + " to plan without the destinations"));
        }
    }

    /** A truck's own row may only give the total of what another table sends on. */
    private void stock(Booking truck, Held held) {
        long rest = held.parts() - listedApart.getOrDefault(truck, 0L);
        if (rest > 0) {
            count++;
            truck.carry(Target.STOCK, rest);
            String note = held.addressed() || listedApart.containsKey(truck)
                    ? "Pallets without a truck or a destination go to stock"
                    : "No column says where the pallets go, so they go to stock, at no cost. "
                            + reading.advice(Hint.MAP, "\"to=HEADING\"") + " if one names their truck or destination";
            reading.note(held.sheet().named(note), Pallets.shown(rest) + " on " + truck.id());
        }
    }

    private void remark(Booking truck, Target target, long parts) {
        if (parts % Pallets.ONE != 0) {
            reading.note(
                    "A part of a pallet takes a whole place, so these are rounded up",
                    "%s from %s to %s as %d"
                            .formatted(Pallets.shown(parts), truck.id(), target.shown(), Pallets.whole(parts)));
        }
        String place = target.place();
        if (place != null && !places.isServed(place)) {
            reading.note(
                    "No outbound truck goes to these destinations, so their pallets stay on the floor. "
                            + reading.advice(Hint.MAP, "\"stock=NAME\"") + " for one that is this dock",
                    Field.quoted(place)
                            + reading.suggestion(place, places::served).replaceFirst("^\\. D(.*)", " (d$1)"));
        }
        if (target.truck() != null && fleet.isAbsent(target.truck(), Direction.OUTBOUND)) {
            reading.note(
                    "These pallets are for a truck that does not come, and stay on the floor",
                    "%d from %s to %s".formatted(Pallets.whole(parts), truck.id(), target.truck()));
        }
    }
}
