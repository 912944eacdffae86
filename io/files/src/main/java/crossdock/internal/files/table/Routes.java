package crossdock.internal.files.table;

import static java.util.Objects.requireNonNull;

import crossdock.internal.files.input.Hint;
import crossdock.internal.files.input.Reading;
import crossdock.internal.json.Field;
import crossdock.internal.model.Direction;
import crossdock.internal.model.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what the rows of outbound trucks say of their freight: where they go, and what they take. */
final class Routes {
    static final String FROM_STOCK = "What is loaded from stock does not cross the dock, and is no part of the plan";

    private final Fleet fleet;
    private final Places places;
    private final String siteKey;
    private final Set<String> origins = new HashSet<>();
    private final Map<String, Booking> takers = new HashMap<>();
    private final List<Pickup> pickups = new ArrayList<>();

    /** A load that is listed with the truck that takes it. */
    record Pickup(Cell from, Cell units, Booking taker) {}

    Routes(Site site, Fleet fleet, Places places) {
        this.fleet = fleet;
        this.places = places;
        siteKey = Column.key(site.id());
    }

    /** A carrier's export has this dock as the destination of all that comes, and as the origin of all that leaves. */
    boolean isHere(String place) {
        return origins.contains(Column.key(place))
                || Column.key(place).equals(siteKey)
                || Stream.of(place.split("[^\\p{L}\\p{N}]+")).map(Column::key).anyMatch(siteKey::equals);
    }

    @Nullable
    Booking takerOf(String pallet) {
        return takers.get(pallet);
    }

    List<Pickup> pickups() {
        return pickups;
    }

    void read(Map<Table, Map<Integer, Booking>> tables) {
        List<Runnable> stops = new ArrayList<>();
        tables.forEach((table, trucks) -> {
            boolean doubtful = LoadRows.isDoubtful(table, Column.DESTINATION)
                    && trucks.values().stream().anyMatch(truck -> truck.direction() == Direction.INBOUND);
            List<Integer> further = table.furtherStops();
            rows(table, trucks, Direction.OUTBOUND, (line, truck) -> {
                readTaken(line, truck);
                Stream.concat(
                                line.cells(List.of(Column.TO, Column.DESTINATION)).stream(),
                                further.stream().map(line::at))
                        .filter(cell -> !cell.isEmpty())
                        .forEach(cell -> {
                            boolean to = cell.column() == line.get(Column.TO).column();
                            stops.add(() -> cell.ifAny(any -> serve(cell, truck, to, doubtful && !to)));
                        });
            });
        });
        if (!stops.isEmpty()) {
            tables.forEach((table, trucks) -> rows(table, trucks, Direction.INBOUND, (line, truck) -> {
                places.want(line.get(Column.TO).text());
                places.want(line.get(Column.DESTINATION).text());
            }));
            stops.forEach(Runnable::run);
        }
    }

    private static void rows(
            Table table, Map<Integer, Booking> trucks, Direction direction, BiConsumer<Table.Line, Booking> reader) {
        table.forEach(
                line -> trucks.containsKey(line.number())
                        && requireNonNull(trucks.get(line.number())).direction() == direction,
                line -> reader.accept(line, requireNonNull(trucks.get(line.number()))));
    }

    private void serve(Cell cell, Booking truck, boolean underTo, boolean doubtful) {
        if (underTo && fleet.names().contains(cell.text()) && !Headings.PLACES.contains(Column.key(cell.heading()))) {
            if (cell.text().equals(truck.name())) {
                return;
            }
            throw cell.fault(
                    "an outbound truck has no loads of its own. List them on the inbound trucks that bring them");
        }
        for (String place : places.split(cell.value())) {
            if (!doubtful || places.isWanted(place)) {
                String spelt = places.serve(cell.only(place));
                cell.placed(() -> {
                    truck.serve(spelt);
                    return spelt;
                });
            }
        }
    }

    private void readTaken(Table.Line line, Booking truck) {
        Cell from = line.get(Column.FROM);
        Cell units = line.get(Column.UNITS);
        Cell pallet = line.get(Column.PALLET);
        if (!pallet.isEmpty()) {
            takers.put(pallet.text(), truck);
        }
        if (!units.isEmpty() && fleet.has(from.text(), Direction.INBOUND)) {
            pickups.add(new Pickup(from, units, truck));
        } else if (!units.isEmpty() && !from.isEmpty() && Places.isStock(from)) {
            from.noteRow(FROM_STOCK);
        } else if (!units.isEmpty() && !units.text().equals("0")) {
            Reading reading = units.book().reading();
            reading.note(units.sheet()
                    .named(
                            "An outbound truck takes what the inbound ones bring for it, so its own %s are not read. %s if that is its limit"
                                    .formatted(
                                            Field.quoted(units.heading()),
                                            reading.advice(Hint.MAP, Field.quoted("capacity=" + units.heading())))));
        }
        if (!from.isEmpty()) {
            origins.add(Column.key(from.text()));
        }
    }
}
