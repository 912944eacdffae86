package crossdock.internal.files.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.files.sheet.Sheet;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.json.TruckJson;
import crossdock.internal.model.Direction;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Load;
import crossdock.internal.model.Terms;
import crossdock.internal.model.Truck;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One truck, gathered from all its rows. A later row may leave out what an earlier one says, but not contradict it. */
final class Booking {
    private static final List<Column> SINGLE = Stream.concat(
                    Stream.of(Column.DIRECTION, Column.ARRIVAL, Column.DUE, Column.HANDLING_MINUTES, Column.CARRIER),
                    Term.ALL.stream().map(Term::column))
            .toList();

    private final String id;
    private final Sheet sheet;
    // These are kept small, since copying them is much of the time that a large table takes.
    private final @Nullable Said[] said = new Said[SINGLE.size()];
    private final List<String> references = new ArrayList<>(0);
    private final Map<String, Integer> loads = new LinkedHashMap<>(4);
    private Set<String> requires = Set.of();
    private Terms terms = Terms.USUAL;

    /** It holds no cell, so that the rows can be let go. */
    private record Said(Object value, int row, int column) {}

    Booking(String id, Sheet sheet) {
        this.id = id;
        this.sheet = sheet;
    }

    String id() {
        return id;
    }

    Sheet sheet() {
        return sheet;
    }

    /** @param value null if the cell is empty or has a fault */
    void set(Column column, Cell cell, @Nullable Object value) {
        if (value == null) {
            return;
        }
        Said before = said[SINGLE.indexOf(column)];
        if (before == null) {
            said[SINGLE.indexOf(column)] = new Said(value, cell.row().number(), cell.column());
        } else if (!before.value().equals(value)) {
            cell.book()
                    .reading()
                    .add(cell.fault("%s differs from what row %d says of truck %s. Another visit needs an id of its own"
                            .formatted(cell.shown(), before.row(), Field.quoted(id))));
        }
    }

    <T> @Nullable T get(Column column, Class<T> type) {
        Said fact = said[SINGLE.indexOf(column)];
        return fact == null ? null : type.cast(fact.value());
    }

    String placeOf(Column column) {
        Said fact = requireNonNull(said[SINGLE.indexOf(column)]);
        return sheet.place(fact.row(), fact.column());
    }

    void require(Cell cell) {
        requires = new HashSet<>(requires);
        requires.addAll(cell.features());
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

    /** Returns whether it had units for that truck already. */
    boolean carry(String to, int units) {
        boolean again = loads.containsKey(to);
        if (loads.merge(to, units, Integer::sum) > Limits.UNITS) {
            loads.remove(to);
            throw new BadInput("the loads from " + id + " to " + to + " add up to more than the limit of "
                    + Limits.UNITS + " units");
        }
        if (!again && loads.size() == Limits.LOADS_PER_TRUCK + 1) {
            throw new BadInput(id + " has loads for more trucks than the limit of " + Limits.LOADS_PER_TRUCK);
        }
        return again;
    }

    /** Once all its rows are read. {@link TruckJson} has the rules for terms that do not go together. */
    void settleTerms(boolean periodIsStated) {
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

    /** Only for a reading that found no fault. */
    Truck truck() {
        List<Load> carried = new ArrayList<>(loads.size());
        loads.forEach((to, units) -> carried.add(new Load(to, units)));

        return new Truck(
                        id,
                        requireNonNull(get(Column.DIRECTION, Direction.class)),
                        requireNonNull(get(Column.ARRIVAL, Instant.class)),
                        get(Column.DUE, Instant.class),
                        get(Column.HANDLING_MINUTES, Integer.class),
                        carried,
                        get(Column.CARRIER, String.class),
                        references.isEmpty() ? null : String.join(", ", references))
                .withRequires(requires)
                .withTerms(terms);
    }
}
