package crossdock.internal.files.table;

import static java.util.Objects.requireNonNullElse;

import crossdock.internal.files.input.Reading;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.Field;
import crossdock.internal.model.Direction;
import crossdock.internal.model.Truck;
import crossdock.internal.model.Words;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The trucks that a load may name: those of the tables, those that they call off, and those that the site has. */
final class Fleet {
    private final Reading reading;
    /** By id, and also by name for a truck that comes more than once. */
    private final Map<String, List<Entry>> trucks = new LinkedHashMap<>();

    /**
     * One visit.
     *
     * @param direction null where it has a fault of its own
     * @param booking null unless the tables have it as coming
     */
    private record Entry(
            String id,
            @Nullable Direction direction,
            Instant from,
            Instant until,
            @Nullable Booking booking,
            boolean absent) {}

    Fleet(Visits visits, List<Truck> booked, List<String> calledOff, Reading reading) {
        this.reading = reading;
        Set<String> gone = new HashSet<>(calledOff);
        for (Booking truck : visits.all()) {
            Instant from = requireNonNullElse(truck.time(Column.ARRIVAL), Instant.EPOCH);
            add(
                    truck.name(),
                    new Entry(
                            truck.id(),
                            truck.direction(),
                            from,
                            requireNonNullElse(truck.time(Column.DUE), Instant.MAX),
                            truck,
                            false));
            gone.add(truck.id());
        }
        booked.stream()
                .filter(truck -> !gone.contains(truck.id()))
                .forEach(truck -> add(
                        Visits.nameOf(truck.id()),
                        new Entry(
                                truck.id(),
                                truck.direction(),
                                truck.appointment(),
                                requireNonNullElse(truck.due(), Instant.MAX),
                                null,
                                false)));
        visits.absent().stream()
                .filter(row -> visits(row.name(), row.direction()).isEmpty())
                .forEach(row -> add(
                        row.name(), new Entry(row.name(), row.direction(), Instant.EPOCH, Instant.MAX, null, true)));
    }

    private void add(String name, Entry entry) {
        Stream.of(name, entry.id())
                .distinct()
                .forEach(key ->
                        trucks.computeIfAbsent(key, any -> new ArrayList<>(1)).add(entry));
    }

    Set<String> names() {
        return trucks.keySet();
    }

    private List<Entry> visits(String name, @Nullable Direction direction) {
        List<Entry> all = trucks.getOrDefault(name, List.of());
        return all.size() == 1 && all.get(0).direction() == direction
                ? all
                : all.stream()
                        .filter(entry ->
                                direction == null || entry.direction() == null || entry.direction() == direction)
                        .toList();
    }

    boolean has(String name, Direction direction) {
        return !visits(name, direction).isEmpty();
    }

    boolean isAbsent(String name, Direction direction) {
        List<Entry> visits = visits(name, direction);
        return !visits.isEmpty() && visits.get(0).absent();
    }

    private List<Entry> known(String name, Direction wanted) {
        List<Entry> visits = visits(name, wanted);
        if (!visits.isEmpty()) {
            return visits;
        }
        if (trucks.containsKey(name)) {
            throw new BadInput("%s is an %s truck, and a load goes from an inbound truck to an outbound one"
                    .formatted(Field.quoted(name), wanted == Direction.INBOUND ? "outbound" : "inbound"));
        }
        throw new BadInput("there is no truck " + Field.quoted(name)
                + reading.suggestion(
                        name,
                        () -> names().stream()
                                .filter(other -> has(other, wanted))
                                .toList()));
    }

    /** Null for one that does not come. */
    @Nullable
    Booking feeder(Cell cell) {
        String name = cell.value();
        List<Entry> visits = cell.placed(() -> known(name, Direction.INBOUND));
        List<Booking> listed = visits.stream()
                .flatMap(entry -> Stream.ofNullable(entry.booking()))
                .toList();
        if (listed.size() > 1) {
            throw cell.fault("truck %s comes more than once. Name the visit: %s"
                    .formatted(
                            cell.shown(),
                            Words.some(listed.stream()
                                    .map(truck -> Field.quoted(truck.id()))
                                    .toList())));
        }
        if (listed.isEmpty() && !visits.get(0).absent()) {
            throw cell.fault("truck " + cell.shown() + " is not in the file, and its loads come only with its own row");
        }
        return listed.isEmpty() ? null : listed.get(0);
    }

    void checkTaker(Cell cell) {
        String name = cell.value();
        cell.placed(() -> known(name, Direction.OUTBOUND));
    }

    /** Of a truck's visits, the first that is still due when the load comes. */
    String taker(Cell cell, Booking from) {
        String name = cell.value();
        List<Entry> visits = cell.placed(() -> known(name, Direction.OUTBOUND));
        if (visits.size() == 1) {
            return visits.get(0).id();
        }
        Instant comes = requireNonNullElse(from.time(Column.ARRIVAL), Instant.EPOCH);
        String id = visits.stream()
                .filter(entry -> entry.until().equals(Instant.MAX)
                        ? !entry.from().isBefore(comes)
                        : entry.until().isAfter(comes))
                .min(Comparator.comparing(Entry::from))
                .orElseGet(() -> Collections.max(visits, Comparator.comparing(Entry::from)))
                .id();
        reading.note("A load for a truck that leaves more than once takes its next visit", from.id() + " to " + id);
        return id;
    }

    /** Of an inbound truck's visits, the last before this outbound one. */
    String before(String name, Booking outbound) {
        if (trucks.containsKey(name) && !has(name, Direction.INBOUND)) {
            throw new BadInput(
                    Field.quoted(name) + " is an outbound truck, and a trailer is loaded after it was an inbound one");
        }
        List<Entry> visits = known(name, Direction.INBOUND);
        Instant begins =
                requireNonNullElse(outbound.time(outbound.isRoute() ? Column.DUE : Column.ARRIVAL), Instant.MAX);
        return visits.stream()
                .filter(entry -> !entry.from().isAfter(begins))
                .max(Comparator.comparing(Entry::from))
                .orElse(visits.get(0))
                .id();
    }
}
