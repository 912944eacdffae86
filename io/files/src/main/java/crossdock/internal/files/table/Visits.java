package crossdock.internal.files.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import crossdock.internal.files.input.Reading;
import crossdock.internal.files.sheet.Sheet;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.Field;
import crossdock.internal.model.Direction;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Truck;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Tells the visits of trucks that have one name apart, as a shuttle's or a reloaded trailer's. Their ids follow from
 * their direction and time, and from the ids that the site has, so that they are the same on every import.
 */
final class Visits {
    /** Two times that are closer are a slip, and no second visit. */
    private static final Duration APART = Duration.ofMinutes(30);
    /** A visit whose time has changed by less is still the same. */
    private static final Duration MOVED = Duration.ofHours(3);

    private static final Duration SAME_DAY = Duration.ofHours(12);
    private static final Pattern OWN_ID = Pattern.compile("(?s)(.+) (?:in|out)(?: \\d\\d-\\d\\d \\d\\d:\\d\\d)?");
    private static final DateTimeFormatter WHEN = DateTimeFormatter.ofPattern(" MM-dd HH:mm");

    private final Dock dock;
    private final Reading reading;
    private final List<Booking> all = new ArrayList<>();
    private final Map<String, Booking> latest = new HashMap<>();
    private final NavigableMap<Key, Booking> byTime = new TreeMap<>(
            Comparator.comparing(Key::name).thenComparing(Key::direction).thenComparing(Key::arrival));
    private final List<Absent> absent = new ArrayList<>();

    private record Key(String name, Direction direction, Instant arrival) {}

    /** A row of a truck that does not come, as far as it can be read. */
    record Absent(
            String name,
            String status,
            Sheet sheet,
            @Nullable Direction direction,
            @Nullable Instant time) {}

    Visits(Dock dock, Reading reading) {
        this.dock = dock;
        this.reading = reading;
    }

    List<Booking> all() {
        return all;
    }

    List<Absent> absent() {
        return absent;
    }

    /** The name in a table of the truck that has this id. */
    static String nameOf(String id) {
        Matcher own = OWN_ID.matcher(id);
        return own.matches() ? own.group(1) : id;
    }

    /** The last so far of this name, and of the direction if one is given. */
    @Nullable
    Booking latest(String name, @Nullable Direction direction) {
        Booking last = latest.get(name);
        if (last == null || direction == null || last.direction() == null || last.direction() == direction) {
            return last;
        }
        return ofName(byTime.floorEntry(new Key(name, direction, Instant.MAX)), name, direction);
    }

    private static @Nullable Booking ofName(Map.@Nullable Entry<Key, Booking> found, String name, Direction direction) {
        return found != null
                        && found.getKey().name().equals(name)
                        && found.getKey().direction() == direction
                ? found.getValue()
                : null;
    }

    /**
     * The visit that a row is of, or contradicts. Null if it is a new one.
     *
     * @param until the row's due time, if it has an arrival of its own as well
     */
    @Nullable
    Booking find(String name, @Nullable Direction stated, @Nullable Instant arrival, @Nullable Instant until) {
        Booking last = latest(name, stated);
        Direction direction = last == null ? null : last.direction();
        if (last == null || arrival == null || direction == null || last.time(Column.ARRIVAL) == null) {
            return last;
        }
        Key key = new Key(name, direction, arrival);
        Booking earlier = ofName(byTime.floorEntry(key), name, direction);
        if (earlier != null
                && overlap(
                        requireNonNull(earlier.time(Column.ARRIVAL)),
                        earlier.isRoute() ? null : earlier.time(Column.DUE),
                        arrival)) {
            return earlier;
        }
        Booking later = ofName(byTime.higherEntry(key), name, direction);
        return later != null && overlap(arrival, until, requireNonNull(later.time(Column.ARRIVAL))) ? later : null;
    }

    private static boolean overlap(Instant arrival, @Nullable Instant due, Instant next) {
        return next.isBefore(arrival.plus(APART)) || (due != null && next.isBefore(due));
    }

    Booking add(Cell name, String id) {
        all.add(new Booking(id, name.sheet()));
        if (all.size() > Limits.TRUCKS) {
            throw new Reading.Halt(name.fault("there are more trucks than the limit of " + Limits.TRUCKS));
        }
        return all.get(all.size() - 1);
    }

    /** Once a row's direction and arrival are set. */
    void keep(Booking truck) {
        latest.put(truck.name(), truck);
        Direction direction = truck.direction();
        Instant arrival = truck.time(Column.ARRIVAL);
        if (direction != null && arrival != null) {
            byTime.putIfAbsent(new Key(truck.name(), direction, arrival), truck);
        }
    }

    /** Gives each visit its id. Returns those of the site's trucks that the rows call off. */
    List<String> identify() {
        Map<String, List<Truck>> booked = new HashMap<>();
        dock.booked()
                .forEach(truck -> booked.computeIfAbsent(
                                latest.containsKey(truck.id()) ? truck.id() : nameOf(truck.id()),
                                any -> new ArrayList<>())
                        .add(truck));
        Map<String, List<Booking>> named = new LinkedHashMap<>();
        byTime.values()
                .forEach(truck -> named.computeIfAbsent(truck.name(), any -> new ArrayList<>(1))
                        .add(truck));
        named.forEach((name, visits) -> identify(visits, booked.computeIfAbsent(name, any -> new ArrayList<>(0))));
        Set<String> ids = new HashSet<>();
        for (Booking truck : byTime.values()) {
            if (!ids.add(truck.id()) || truck.id().getBytes(UTF_8).length > Limits.ID_BYTES) {
                reading.add(new BadInput(
                        "%s: this visit of %s would get the id %s, which is taken or too long. Give it one of its own"
                                .formatted(
                                        truck.placeOf(Column.ARRIVAL),
                                        Field.quoted(truck.name()),
                                        Field.quoted(truck.id()))));
            }
        }
        return absent.stream()
                .flatMap(row -> {
                    List<Truck> free = booked.getOrDefault(row.name(), new ArrayList<>());
                    // Of several visits, the one that is called off may never have been booked.
                    boolean sole = free.stream().allMatch(truck -> truck.id().equals(row.name()))
                            && !latest.containsKey(row.name());
                    return take(free, row.direction(), row.time(), sole ? SAME_DAY : APART).stream();
                })
                .map(Truck::id)
                .toList();
    }

    /** @param free the site's trucks of their name. Those that get a visit are taken out */
    private void identify(List<Booking> visits, List<Truck> free) {
        String name = visits.get(0).name();
        Set<String> ids = free.stream().map(Truck::id).collect(Collectors.toSet());
        if (visits.size() == 1 && (ids.isEmpty() || ids.equals(Set.of(name)))) {
            free.clear();
            return;
        }
        List<Booking> fresh = new ArrayList<>(visits);
        for (Duration within : List.of(Duration.ZERO, MOVED)) {
            fresh.removeIf(visit -> {
                Optional<Truck> known = take(free, visit.direction(), visit.time(Column.ARRIVAL), within);
                known.ifPresent(truck -> visit.identify(truck.id()));
                return known.isPresent();
            });
        }
        boolean once =
                visits.size() == 2 && visits.get(0).direction() != visits.get(1).direction();
        for (Booking visit : fresh) {
            String id = name + (visit.direction() == Direction.INBOUND ? " in" : " out");
            Instant time = requireNonNull(visit.time(visit.isRoute() ? Column.DUE : Column.ARRIVAL));
            visit.identify(once && !ids.contains(id) ? id : id + WHEN.format(time.atZone(dock.zone())));
        }
        visits.forEach(visit -> reading.note("A truck that comes more than once has an id for each visit", visit.id()));
    }

    /** Without a time, only a truck that has no other visit is meant beyond doubt. */
    private static Optional<Truck> take(
            List<Truck> free, @Nullable Direction direction, @Nullable Instant time, Duration within) {
        Function<Truck, Duration> off = truck -> time == null
                ? Duration.ZERO
                : Duration.between(truck.appointment(), time).abs();
        Optional<Truck> nearest = free.stream()
                .filter(truck -> direction == null || truck.direction() == direction)
                .filter(truck -> time != null || free.size() == 1)
                .filter(truck -> off.apply(truck).compareTo(within) <= 0)
                .min(Comparator.comparing(off));
        nearest.ifPresent(free::remove);
        return nearest;
    }
}
