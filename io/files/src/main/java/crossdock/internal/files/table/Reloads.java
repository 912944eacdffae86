package crossdock.internal.files.table;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import crossdock.internal.files.input.Hint;
import crossdock.internal.files.input.Reading;
import crossdock.internal.files.sheet.Sheet;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.Field;
import crossdock.internal.model.Direction;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the outbound trucks that are the trailer of an inbound one. */
final class Reloads {
    /** A trailer that is loaded later than this after its unloading was due has been away, or parked for good. */
    private static final Duration LONGEST = Duration.ofHours(12);

    private static final Pattern NO_TRAILER = Pattern.compile("(?i)\\d\\d?|tb[acd]|none|unknown|\\?+");
    private static final Pattern SIGNS = Pattern.compile("[^\\p{L}\\p{N}]");

    private final Map<Sheet, Table> tables = new HashMap<>();
    private final Set<Sheet> ofVehicles = new HashSet<>();
    private final Set<Sheet> ofTrailers = new HashSet<>();
    private final Reading reading;

    Reloads(Collection<Table> all, Reading reading) {
        this.reading = reading;
        for (Table table : all) {
            tables.put(table.sheet(), table);
            if (Headings.VEHICLES.contains(Column.key(table.heading(Column.TRUCK)))) {
                ofVehicles.add(table.sheet());
            }
            if (Headings.TRAILERS.contains(Column.key(table.heading(Column.TRUCK)))
                    && !table.mapping().settles(Column.TRAILER)) {
                ofTrailers.add(table.sheet());
            }
        }
    }

    void link(List<Booking> trucks, Fleet fleet) {
        Map<String, List<Booking>> byTrailer = new LinkedHashMap<>();
        Set<String> followed = new HashSet<>();
        for (Booking truck : trucks) {
            String stated = truck.get(Column.AFTER, String.class);
            String trailer = trailerOf(truck);
            if (stated != null) {
                reading.tryTo(() -> follow(truck, stated, fleet, followed));
            } else if (trailer != null && truck.time(Column.ARRIVAL) != null) {
                byTrailer.computeIfAbsent(trailer, any -> new ArrayList<>(1)).add(truck);
            }
        }
        for (List<Booking> visits : byTrailer.values()) {
            visits.sort(Comparator.comparing(Reloads::begins)
                    .thenComparing(truck -> truck.direction() == Direction.OUTBOUND));
            for (int index = 1; index < visits.size(); index++) {
                Booking in = visits.get(index - 1);
                Booking out = visits.get(index);
                if (isReload(in, out) && followed.add(in.id())) {
                    out.follow(in.id());
                    reading.note(
                            "These trailers are unloaded and then loaded. " + reading.advice(Hint.MAP, "after=")
                                    + " if they are two",
                            out.id() + " after " + in.id());
                }
            }
        }
    }

    private void follow(Booking truck, String stated, Fleet fleet, Set<String> followed) {
        try {
            if (truck.direction() == Direction.INBOUND) {
                throw new BadInput("only an outbound truck comes after another, whose trailer it is");
            }
            String inbound = fleet.before(stated, truck);
            if (!followed.add(inbound)) {
                throw new BadInput("another truck is the trailer of " + Field.quoted(stated) + " as well");
            }
            truck.follow(inbound);
        } catch (BadInput bad) {
            throw bad.within(truck.placeOf(Column.AFTER));
        }
    }

    /** Trucks that are only numbered from 1 in each direction are no vehicles. */
    private @Nullable String trailerOf(Booking truck) {
        Table table = requireNonNull(tables.get(truck.sheet()));
        if (table.mapping().settles(Column.AFTER) && !table.has(Column.AFTER)) {
            return null;
        }
        // Beside a trailer's number, a plate is that of the tractor.
        String trailer = ofTrailers.contains(truck.sheet()) ? null : truck.get(Column.TRAILER, String.class);
        trailer = trailer == null && ofVehicles.contains(truck.sheet()) ? truck.name() : trailer;
        return trailer == null || NO_TRAILER.matcher(trailer).matches()
                ? null
                : SIGNS.matcher(trailer).replaceAll("").toUpperCase(Locale.ROOT);
    }

    private static Instant begins(Booking truck) {
        return requireNonNull(truck.time(truck.isRoute() ? Column.DUE : Column.ARRIVAL));
    }

    private static boolean isReload(Booking in, Booking out) {
        return in.direction() == Direction.INBOUND
                && out.direction() == Direction.OUTBOUND
                && begins(out)
                        .isBefore(requireNonNullElse(in.time(Column.DUE), begins(in))
                                .plus(LONGEST));
    }
}
