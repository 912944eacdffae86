package crossdock.internal.files.table;

import crossdock.internal.files.input.Hint;
import crossdock.internal.files.input.Reading;
import crossdock.internal.json.Field;
import crossdock.internal.model.Direction;
import crossdock.internal.model.Door;
import crossdock.internal.model.Site;
import crossdock.internal.model.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a row says of a truck's door: its temperature, a pin, and where it docked. */
final class DoorNeeds {
    private static final Pattern FROZEN =
            Pattern.compile("froz|freez|^fr?z$|^tk$|tiefk|gefroren|vries|bevroren|surgel|congel");
    private static final Pattern CHILLED = Pattern.compile(
            "chill|cold|cool|reefer|refrig|fresh|fridge|frigo|tempcontrol|temperaturecontrol|k(u|ue|oe)h?l|frisch|^vers$|frais|froid|fri[oa]|fresco");
    private static final Pattern AMBIENT =
            Pattern.compile("^(non|not|un|on|no)|amb|dry|room|normal|standard|trocken|droog|^seco?$|raum");
    private static final Pattern DEGREES =
            Pattern.compile("(?i)([-−+]?)(\\d{1,2})(?:[.,]\\d+)?(?:[^a-z].*?|to.*?)??([cf])?");
    private static final int COLD_CELSIUS = 8;

    private final Site site;
    private final Reading reading;
    private final Map<String, String> doors = new HashMap<>();
    private final Map<String, Optional<String>> features = new HashMap<>();

    DoorNeeds(Site site, Reading reading) {
        this.site = site;
        this.reading = reading;
        site.doors().forEach(door -> doors.putIfAbsent(PlanTable.loosened(door.id()), door.id()));
        site.doors().forEach(door -> doors.put(door.id(), door.id()));
    }

    /** An export's door is mostly what its own system chose, and choosing is what the plan is for. */
    void noteDoors(Table table) {
        if (!reading.isOfLog() && table.has(Column.DOOR) && !table.has(Column.DOCKED) && !table.has(Column.PIN)) {
            String heading = table.heading(Column.DOOR);
            reading.note(table.sheet()
                    .named("The plan chooses the doors, whatever %s says. %s to pin each truck to its door"
                            .formatted(
                                    Field.quoted(heading), reading.advice(Hint.MAP, Field.quoted("pin=" + heading)))));
        }
    }

    void read(Table.Line line, Booking truck) {
        line.get(Column.REQUIRES).ifAny(cell -> truck.require(cell, cell.features()));
        line.get(Column.TEMPERATURE)
                .ifAny(cell -> features.computeIfAbsent(
                                truck.direction() + cell.heading() + cell.text(),
                                any -> featureFor(cell, truck.direction()))
                        .ifPresent(feature -> truck.require(cell, Set.of(feature))));
        Cell pin = line.get(Column.PIN);
        pin.ifAny(cell -> truck.set(Column.PIN, cell, pinned(cell)));
        Cell at = line.get(Column.DOOR).isEmpty() ? pin : line.get(Column.DOOR);
        if (reading.isOfLog()) {
            if (truck.get(Column.DOOR, String.class) == null) {
                truck.set(Column.DOOR, at, door(at));
            }
        } else {
            readDocking(truck, at);
        }
    }

    private void readDocking(Booking truck, Cell at) {
        // What a truck has brought lies at its door, and is lost to the plan without a stay there.
        if (truck.time(Column.DOCKED) == null
                && truck.time(Column.ARRIVED) != null
                && truck.time(Column.DEPARTED) != null
                && door(at) != null) {
            truck.set(Column.DOCKED, at, truck.time(Column.ARRIVED));
            at.noteRow("A truck that has left counts as at its door since it arrived");
        }
        if (truck.time(Column.DOCKED) != null && truck.get(Column.DOOR, String.class) == null) {
            String door = door(at);
            truck.set(Column.DOOR, at, door);
            if (door == null) {
                at.noteRow("The time of docking is passed over where the row names none of the site's doors");
            }
        }
    }

    private @Nullable String door(Cell cell) {
        return doors.getOrDefault(cell.text(), doors.get(PlanTable.loosened(cell.text())));
    }

    private String pinned(Cell cell) {
        String door = door(cell);
        if (door == null) {
            throw cell.fault("there is no door " + cell.shown()
                    + reading.suggestion(
                            cell.text(),
                            () -> site.doors().stream().map(Door::id).toList()));
        }
        return door;
    }

    /** The feature that the site's doors have for such freight, in the site's own word. */
    private Optional<String> featureFor(Cell cell, @Nullable Direction direction) {
        Pattern needed = cold(cell);
        if (needed == null || direction == null) {
            return Optional.empty();
        }
        List<String> offered = site.doors().stream()
                .filter(door -> door.mode().serves(direction))
                .flatMap(door -> door.features().stream())
                .distinct()
                .sorted()
                .toList();
        Optional<String> feature = Stream.of(needed, CHILLED, FROZEN)
                .flatMap(kind -> offered.stream()
                        .filter(each -> kind.matcher(Column.key(each)).find()))
                .findFirst();
        String note = feature.map(found -> "Cold freight needs a door with " + Field.quoted(found))
                .orElse("No " + Words.of(direction)
                        + " door has a feature such as \"reefer\", so cold freight may use any");
        reading.note(cell.sheet().named(note), cell.shown());
        return feature;
    }

    /** Null for freight that needs no cold. */
    private @Nullable Pattern cold(Cell cell) {
        String key = Column.key(cell.text());
        Matcher degrees = DEGREES.matcher(cell.text());
        boolean ticked = Term.isYesOrNo(cell.text())
                && (!degrees.matches()
                        || CHILLED.matcher(Column.key(cell.heading())).find());
        if (ticked) {
            return Term.isYes(cell.text()) ? CHILLED : null;
        }
        if (degrees.matches()) {
            return byDegrees(degrees, cell.heading());
        }
        if (AMBIENT.matcher(key).lookingAt()) {
            return null;
        }
        Pattern named = Stream.of(FROZEN, CHILLED)
                .filter(kind -> kind.matcher(key).find())
                .findFirst()
                .orElse(null);
        if (named == null) {
            reading.note(cell.sheet().named("These are not known as cold, and may use any door"), cell.shown());
        }
        return named;
    }

    private @Nullable Pattern byDegrees(Matcher degrees, String heading) {
        int first = Integer.parseInt(degrees.group(2)) * (degrees.group(1).matches("[-−]") ? -1 : 1);
        boolean fahrenheit = degrees.group(3) != null
                ? degrees.group(3).equalsIgnoreCase("f")
                : Column.key(heading).endsWith("f") || (!Column.key(heading).endsWith("c") && first >= 32);
        int celsius = fahrenheit ? (first - 32) * 5 / 9 : first;
        return celsius > COLD_CELSIUS ? null : celsius < -COLD_CELSIUS ? FROZEN : CHILLED;
    }
}
