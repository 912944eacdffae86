package crossdock.internal.files.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.files.sheet.Sheet;
import crossdock.internal.json.AttributesJson;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.json.TruckJson;
import crossdock.internal.model.Actuals;
import crossdock.internal.model.DetentionTerms;
import crossdock.internal.model.Direction;
import crossdock.internal.model.Haul;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Load;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Terms;
import crossdock.internal.model.Truck;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One visit of a truck, gathered from all its rows. A later row may leave out what an earlier one says, but not contradict it. */
final class Booking {
    private static final List<Column> SINGLE = Stream.concat(
                    Stream.of(
                            Column.DIRECTION,
                            Column.ARRIVAL,
                            Column.DUE,
                            Column.HANDLING_MINUTES,
                            Column.CARRIER,
                            Column.ESTIMATE,
                            Column.ARRIVED,
                            Column.DOCKED,
                            Column.DEPARTED,
                            Column.DOOR,
                            Column.PIN,
                            Column.CAPACITY,
                            Column.TRAILER,
                            Column.AFTER),
                    Term.ALL.stream().map(Term::column))
            .toList();

    private static final Map<Column, Integer> SLOTS =
            SINGLE.stream().collect(Collectors.toMap(column -> column, SINGLE::indexOf));

    private final String name;
    private final Sheet sheet;
    private String id;
    private boolean route;
    private @Nullable String after;
    // These are kept small, since copying them is much of the time that a large table takes.
    private final @Nullable Said[] said = new Said[SINGLE.size()];
    private final Map<String, String> attributes = new TreeMap<>();
    private final List<String> references = new ArrayList<>(0);
    private final Map<Target, Long> loads = new LinkedHashMap<>(4);
    private Set<String> destinations = Set.of();
    private Set<String> requires = Set.of();
    private Terms terms = Terms.USUAL;

    /** It holds no cell, so that the rows can be let go. */
    private record Said(Object value, int row, int column) {}

    Booking(String name, Sheet sheet) {
        this.name = name;
        id = name;
        this.sheet = sheet;
    }

    private static int slotOf(Column column) {
        return requireNonNull(SLOTS.get(column));
    }

    /** As its rows have it. */
    String name() {
        return name;
    }

    /** Its name, unless {@link Visits} has to tell it from others of that name. */
    String id() {
        return id;
    }

    void identify(String own) {
        id = own;
    }

    /** Null where it has a fault. */
    @Nullable
    Direction direction() {
        return get(Column.DIRECTION, Direction.class);
    }

    @Nullable
    Instant time(Column column) {
        return get(column, Instant.class);
    }

    /** It has a departure alone, and its arrival is made up. */
    boolean isRoute() {
        return route;
    }

    void markRoute() {
        route = true;
    }

    void follow(String inbound) {
        after = inbound;
    }

    /** For what is logged row by row, such as each pallet's time. */
    <T> void merge(Column column, Cell cell, T value, BiPredicate<T, T> replaces, Class<T> type) {
        T before = get(column, type);
        if (before == null || replaces.test(value, before)) {
            said[slotOf(column)] = new Said(value, cell.row().number(), cell.column());
        }
    }

    Set<String> destinations() {
        return destinations;
    }

    void serve(String place) {
        destinations = destinations.isEmpty() ? new TreeSet<>() : destinations;
        if (destinations.add(place) && destinations.size() == Limits.DESTINATIONS_PER_TRUCK + 1) {
            throw new BadInput(id + " has more destinations than the limit of " + Limits.DESTINATIONS_PER_TRUCK);
        }
    }

    Sheet sheet() {
        return sheet;
    }

    /** @param value null if the cell is empty or has a fault */
    void set(Column column, Cell cell, @Nullable Object value) {
        if (value == null) {
            return;
        }
        Said before = said[slotOf(column)];
        if (before == null) {
            said[slotOf(column)] = new Said(value, cell.row().number(), cell.column());
        } else if (!before.value().equals(value)) {
            cell.book()
                    .reading()
                    .add(cell.fault("%s differs from what row %d says of truck %s. Another visit needs an id of its own"
                            .formatted(cell.shown(), before.row(), Field.quoted(id))));
        }
    }

    <T> @Nullable T get(Column column, Class<T> type) {
        Said fact = said[slotOf(column)];
        return fact == null ? null : type.cast(fact.value());
    }

    String placeOf(Column column) {
        Said fact = requireNonNull(said[slotOf(column)]);
        return sheet.place(fact.row(), fact.column());
    }

    void require(Cell cell, Set<String> features) {
        requires = new HashSet<>(requires);
        requires.addAll(features);
        if (requires.size() > Limits.FEATURES) {
            requires.clear();
            throw cell.fault("the truck requires more than the limit of " + Limits.FEATURES + " features");
        }
    }

    /** Each load may have its own order number, and a status message may name any of them. */
    void refer(Cell cell) {
        String reference = references.contains(cell.text()) ? cell.text() : cell.label();
        if (references.contains(reference)) {
            return;
        }
        references.add(reference);
        if (references.size() > 1 && String.join(", ", references).getBytes(UTF_8).length > Limits.TEXT_BYTES) {
            references.remove(reference);
            cell.book().reading().note("Only the first " + Limits.TEXT_BYTES + " bytes of references are kept for", id);
        }
    }

    /** Returns whether it had units for that target already. */
    boolean carry(Target target, long parts) {
        boolean again = loads.containsKey(target);
        if (Pallets.whole(loads.merge(target, parts, Long::sum)) > Limits.UNITS) {
            loads.remove(target);
            throw new BadInput("the loads from " + id + " to " + target.shown() + " add up to more than the limit of "
                    + Limits.UNITS + " units");
        }
        if (!again && loads.size() == Limits.LOADS_PER_TRUCK + 1) {
            throw new BadInput(id + " has loads for more trucks than the limit of " + Limits.LOADS_PER_TRUCK);
        }
        return again;
    }

    /** In {@link Pallets}' parts. */
    Map<Target, Long> loads() {
        return loads;
    }

    /** Once all its rows are read. {@link TruckJson} has the rules for terms that do not go together. */
    void settleTerms(Dock dock) {
        readTerms(dock.periodIsStated());
        if (route) {
            terms = terms.withDue(terms.dueIs(), terms.keepsDoor() || get(Column.KEEPS_DOOR, JsonNode.class) == null);
            // Nobody is known to wait from an arrival that is made up.
            if (!terms.drop()
                    && get(Column.DETENTION_PER_HOUR, JsonNode.class) == null
                    && dock.site().prices().detention().rate().amount().signum() > 0) {
                terms = terms.withDriver(false, new DetentionTerms(BigDecimal.ZERO, null));
            }
        }
    }

    private void readTerms(boolean periodIsStated) {
        List<Term> stated = Term.ALL.stream()
                .filter(term -> get(term.column(), JsonNode.class) != null)
                .toList();
        if (stated.isEmpty()) {
            return;
        }
        if (stated.contains(Term.STORAGE_PER_UNIT_HOUR)
                && get(Column.DIRECTION, Direction.class) == Direction.OUTBOUND) {
            throw new BadInput(placeOf(Column.STORAGE_PER_UNIT_HOUR) + ": truck " + Field.quoted(id)
                    + " is outbound, and stores nothing. Give the price for the inbound trucks that bring its pallets");
        }
        ObjectNode json = Json.object().put("due", Objects.toString(get(Column.DUE, Instant.class), null));
        stated.forEach(term -> json.set(term.field(), get(term.column(), JsonNode.class)));
        try {
            terms = TruckJson.terms(Field.ofFile(json), periodIsStated);
        } catch (BadInput bad) {
            String fault = bad.faults().get(0);
            Term first = stated.stream()
                    .filter(term -> fault.contains(term.field()))
                    .min(Comparator.comparingInt(term -> fault.indexOf(term.field())))
                    .orElse(stated.get(0));
            throw new BadInput(placeOf(first.column()) + ": "
                    + fault.replaceFirst(":", " of truck " + Matcher.quoteReplacement(Field.quoted(id))));
        }
    }

    /** Only for a reading that found no fault. In a log, a door and a time of docking need not come together. */
    Truck truck(boolean ofLog) {
        List<Load> carried = new ArrayList<>(loads.size());
        loads.forEach(
                (target, parts) -> carried.add(new Load(target.truck(), target.place(), (int) Pallets.whole(parts))));
        Instant booked = requireNonNull(time(Column.ARRIVAL));
        String door = time(Column.DOCKED) == null && !ofLog ? null : get(Column.DOOR, String.class);
        Truck truck = new Truck(
                        id,
                        requireNonNull(direction()),
                        booked,
                        time(Column.DUE),
                        get(Column.HANDLING_MINUTES, Integer.class),
                        carried,
                        get(Column.CARRIER, String.class),
                        references.isEmpty() ? get(Column.TRAILER, String.class) : String.join(", ", references))
                .withRequires(requires)
                .withAttributes(attributes)
                .withTerms(terms)
                .withNews(
                        requireNonNullElse(time(Column.ESTIMATE), booked),
                        new Pin(get(Column.PIN, String.class), null),
                        new Actuals(
                                time(Column.ARRIVED),
                                door == null && !ofLog ? null : time(Column.DOCKED),
                                door,
                                time(Column.DEPARTED)));
        return truck.isInbound()
                ? truck
                : truck.withHaul(new Haul(destinations, get(Column.CAPACITY, Integer.class), after));
    }

    void attribute(String name, Cell cell) {
        String earlier = attributes.putIfAbsent(name, cell.value());
        if (earlier != null && !earlier.equals(cell.value())) {
            throw cell.fault(
                    cell.shown() + " differs from " + Field.quoted(earlier) + ", which " + id + " has already");
        }
        AttributesJson.excess(attributes).ifPresent(cause -> {
            attributes.remove(name);
            throw cell.fault("with this, the set of attributes " + cause);
        });
    }
}
