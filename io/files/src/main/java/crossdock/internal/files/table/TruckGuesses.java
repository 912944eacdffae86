package crossdock.internal.files.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Mends what the headings of a table of trucks suggest by the values under them, and by each other. */
record TruckGuesses(Guesses guesses, Mapping mapping) {
    private static final Pattern NUMBERED_STOP =
            Pattern.compile("(stop|store|destination|dest|filiale|ziel|winkel|magasin|tienda)\\d\\d?");
    static final Pattern OTHER_STATUS = Pattern.compile("pay|invoice|bill|custom|doc|edi|sync|door|dock|tender");
    private static final Pattern LABEL = Pattern.compile("\\d{5,}|.*\\p{L}.*\\d.*");

    static boolean isNumberedStop(String key) {
        return NUMBERED_STOP.matcher(key).matches();
    }

    /** @param open the columns that the user has said nothing of */
    void refine(Set<Integer> open) {
        open.forEach(this::byHeading);
        findDirection(open);
        findId();
        guesses.of(Column.DOOR).stream()
                .filter(index -> guesses.key(index).equals("id"))
                .forEach(guesses::drop);
        guesses.of(Column.AFTER).stream()
                .filter(index -> guesses.looks(index).areTimes())
                .forEach(guesses::drop);
        guesses.of(Column.CAPACITY).stream()
                .filter(index ->
                        !guesses.looks(index).isEmpty() && !guesses.looks(index).areCounts())
                .forEach(guesses::drop);
        if (guesses.placed().containsKey(Column.TO) && guesses.placedAt(Column.TO) < 0) {
            guesses.of(Column.DESTINATION).forEach(guesses::drop);
        }
        if (guesses.placedAt(Column.PALLET) >= 0) {
            guesses.of(Column.UNITS).forEach(guesses::drop);
        }
    }

    private void byHeading(int index) {
        String key = guesses.key(index);
        if (Headings.APPOINTMENTS.contains(key) && holdsIds(index)) {
            guesses.take(
                    index,
                    Column.TRUCK,
                    requireNonNull(Kind.TRUCKS.byKey().get("bookingref")).rank());
        } else if (Headings.ONE_PALLET.contains(key) && guesses.looks(index).mostly(LABEL.asMatchPredicate())) {
            guesses.take(index, Column.PALLET, Guesses.LAST);
        } else if (isNumberedStop(key)) {
            guesses.take(index, Column.DESTINATION, Guesses.LAST - 1);
        } else if (guesses.at(index) == null
                && key.endsWith("status")
                && !OTHER_STATUS.matcher(key).find()) {
            guesses.take(index, Column.STATUS, Guesses.LAST);
        }
    }

    /** Under "Appt", 1015 is a time unless another column has that. */
    private boolean holdsIds(int index) {
        Looks looks = guesses.looks(index);
        return !looks.isEmpty()
                && !looks.areTimes()
                && !looks.areDates()
                && looks.mostly(text -> text.chars().anyMatch(Character::isDigit))
                && (!looks.haveClock()
                        || guesses.of(List.of(Column.ARRIVAL, Column.ARRIVAL_TIME, Column.ESTIMATE)).stream()
                                .anyMatch(other -> guesses.looks(other).areTimes()));
    }

    /** "Type" may as well say live or drop, and the direction may stand under any heading, or as ticks. */
    private void findDirection(Set<Integer> open) {
        boolean found = guesses.placed().containsKey(Column.DIRECTION);
        for (int index : guesses.of(Column.DIRECTION)) {
            Looks looks = guesses.looks(index);
            if (looks.values().stream().anyMatch(text -> Directions.couldBeOne(text, mapping))) {
                found = true;
            } else if (looks.mostly(Term::isLiveOrDrop)) {
                guesses.take(index, Column.DROP, Guesses.LAST);
            } else {
                guesses.take(index, Column.DIRECTION, Guesses.LAST);
            }
        }
        if (found) {
            return;
        }
        for (int index : open) {
            Looks looks = guesses.looks(index);
            Column flag = looks.mostly(Term::isYesOrNo) ? flag(index) : null;
            if (flag != null) {
                guesses.of(Column.DIRECTION).forEach(guesses::drop);
                guesses.take(index, flag, Guesses.LAST);
            } else if (guesses.at(index) == null
                    && looks.mostly(text -> text.length() > 1 && Directions.isOneWord(text, mapping))) {
                guesses.take(index, Column.DIRECTION, Guesses.LAST - 1);
            }
        }
    }

    /** Beside "Pick", a drop is a delivery, and otherwise a trailer without its driver. */
    private @Nullable Column flag(int index) {
        String key = guesses.key(index);
        boolean paired = guesses.keys().stream().anyMatch(Headings.COLLECTS::contains);
        if (key.equals("drop") || key.equals("isdrop")) {
            return paired ? Column.IS_INBOUND : null;
        }
        if (Headings.DELIVERS.contains(key)) {
            return Column.IS_INBOUND;
        }
        return Headings.COLLECTS.contains(key) ? Column.IS_OUTBOUND : null;
    }

    /** It begins with a route, and has that route's stops. */
    private boolean listsRoutes() {
        int first = guesses.header().first();
        return guesses.at(first) == Column.TRUCK
                && Headings.ROUTES.contains(guesses.key(first))
                && guesses.has(Column.DESTINATION)
                && !guesses.has(Column.DIRECTION);
    }

    /** A trailer may not be known yet for every booking. Beside the id, it tells which visits are of one vehicle. */
    private void findId() {
        List<Integer> others = new ArrayList<>(guesses.of(Column.TRUCK));
        if (!guesses.placed().containsKey(Column.TRUCK) && others.size() > 1) {
            Integer fullest = listsRoutes()
                    ? guesses.header().first()
                    : Collections.max(
                            others,
                            Comparator.comparingInt(
                                    index -> guesses.looks(index).values().size()));
            guesses.take(fullest, Column.TRUCK, Guesses.FIRST);
            others.removeIf(index -> guesses.key(index).equals(guesses.key(fullest)));
        } else if (!guesses.placed().containsKey(Column.TRUCK)) {
            return;
        }
        for (int index : others) {
            String key = guesses.key(index);
            if (Headings.VEHICLES.contains(key)) {
                guesses.take(index, Column.TRAILER, Headings.VEHICLES.indexOf(key));
            } else if (Headings.ROUTES.contains(key)) {
                guesses.take(index, Column.DESTINATION, Guesses.LAST);
            }
        }
    }
}
