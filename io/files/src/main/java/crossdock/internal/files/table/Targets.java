package crossdock.internal.files.table;

import crossdock.internal.model.Direction;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads where the loads of one column go. A cell may name a truck, a place or stock, whatever its heading. */
final class Targets {
    private static final Pattern LIST = Pattern.compile("\\s*+[;|,\\n/+&]\\s*+");
    private static final String COUNT = "(?<units>\\d{1,3}(?:\\.\\d\\d?)?)(?: ?(?:pal\\p{L}*|plts?))?";
    private static final List<Pattern> COUNTED = Stream.of(
                    "(?<name>.+?)(?: ?[:=(x×] ?| )" + COUNT + "\\)?", COUNT + "(?: ?[x×] ?| to | )(?<name>.+)")
            .map(Pattern::compile)
            .toList();
    private static final int LONGEST = 2_000;

    private final Fleet fleet;
    private final Places places;
    private final Predicate<String> isHere;
    private final Supplier<Stream<Cell>> cells;
    private final boolean ofPlaces;
    private final boolean placesFirst;
    private @Nullable Named named;

    /** What any of the column's cells names. */
    private record Named(boolean truck, boolean place) {}

    /** One of the loads that a cell lists. */
    record Share(Cell to, Cell units) {}

    /** @param cells all those of the column that belong to loads */
    Targets(
            Column column,
            String heading,
            Supplier<Stream<Cell>> cells,
            Fleet fleet,
            Places places,
            Predicate<String> isHere) {
        this.fleet = fleet;
        this.places = places;
        this.isHere = isHere;
        this.cells = cells;
        Kind.Match usual = Kind.TRUCKS.byKey().get(Column.key(heading));
        placesFirst = column == Column.DESTINATION;
        ofPlaces = placesFirst || (usual != null && usual.column() == Column.DESTINATION);
    }

    private Named named() {
        if (named == null) {
            Set<String> texts = cells.get().map(Cell::text).collect(Collectors.toSet());
            named = new Named(
                    texts.stream().anyMatch(text -> fleet.has(text, Direction.OUTBOUND) && !places.isServed(text)),
                    texts.stream().anyMatch(places::isServed));
        }
        return named;
    }

    boolean nameTrucks() {
        return named().truck();
    }

    boolean nameAnything() {
        return named().truck() || named().place();
    }

    private boolean isKnown(Cell cell) {
        return fleet.has(cell.text(), Direction.OUTBOUND) || places.isServed(cell.text()) || Places.isStock(cell);
    }

    /** A name that nothing else has is a place that no truck serves yet, or among trucks a slip. */
    private boolean takesNewPlaces() {
        return ofPlaces ? !named().truck() || named().place() : named().place() && !named().truck();
    }

    Target read(Cell cell, Booking from) {
        String text = cell.value();
        boolean truck = fleet.has(text, Direction.OUTBOUND);
        if (!cell.mapping().pairs().isEmpty() && cell.mapping().says(Mapping.STOCK, Column.key(text))) {
            return Target.STOCK;
        }
        if ((placesFirst || !truck) && places.isServed(text)) {
            return new Target(null, places.spelt(cell));
        }
        if (!truck && Places.isStock(cell)) {
            return Target.STOCK;
        }
        if (cell.book().reading().isOfLog() && !fleet.names().contains(text) && !takesNewPlaces()) {
            // A log is cut off at some date, and its last pallets leave after that.
            cell.book()
                    .reading()
                    .note(
                            cell.sheet().named("These trucks are not in the log, so their pallets are not priced"),
                            cell.shown());
            return Target.STOCK;
        }
        if (truck || !takesNewPlaces()) {
            return new Target(fleet.taker(cell, from), null);
        }
        if (isHere.test(text)) {
            cell.book()
                    .reading()
                    .note(
                            cell.sheet().named("This destination is the dock itself, so its pallets go to stock"),
                            cell.shown());
            return Target.STOCK;
        }
        return new Target(null, places.spelt(cell));
    }

    /**
     * "Lyon 14; Berlin 10" has its units with it, and "Lyon; Berlin" needs "14; 10" beside it.
     *
     * @return null for a cell with one load, whose units stand in their own column
     */
    @Nullable
    List<Share> shares(Cell to, Cell units) {
        if (to.text().length() > LONGEST || isKnown(to)) {
            return null;
        }
        List<String> names = List.of(LIST.split(to.text()));
        boolean sure = to.text().matches("(?s).*[;|].*");
        List<Share> counted =
                names.stream().flatMap(name -> counted(to, name, sure).stream()).toList();
        if (counted.size() == names.size() && (names.size() > 1 || units.isEmpty())) {
            return counted.isEmpty() ? null : counted;
        }
        if (names.size() < 2 || !(sure || names.stream().map(to::only).allMatch(this::isKnown))) {
            return null;
        }
        String[] amounts = LIST.split(units.text(), -1);
        if (amounts.length != names.size()) {
            throw to.fault(
                    "%s names %d destinations, and the row does not say how many pallets go to each. Give each a row, or write \"%s: 6; %s: 8\""
                            .formatted(to.shown(), names.size(), names.get(0), names.get(1)));
        }
        return IntStream.range(0, amounts.length)
                .mapToObj(index -> new Share(to.only(names.get(index)), units.only(amounts[index])))
                .toList();
    }

    /** "Store 12" is no 12 pallets for "Store". */
    private Optional<Share> counted(Cell to, String item, boolean listed) {
        return COUNTED.stream()
                .map(form -> form.matcher(item))
                .filter(form -> form.matches() && !isKnown(to.only(item)))
                .filter(form -> isKnown(to.only(form.group("name"))) || (listed && item.matches(".*[:=(].*")))
                .findFirst()
                .map(form -> new Share(to.only(form.group("name")), to.only(form.group("units"))));
    }
}
