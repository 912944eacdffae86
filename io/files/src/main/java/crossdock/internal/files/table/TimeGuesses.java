package crossdock.internal.files.table;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells a truck's booked times from the expected and the actual ones. Whichever stands alone is the booking, and in a log the others stay what they are. */
record TimeGuesses(Guesses guesses, boolean ofLog) {
    private static final List<Column> TIMES =
            List.of(Column.ARRIVAL, Column.DUE, Column.ESTIMATE, Column.ARRIVED, Column.DEPARTED);
    private static final List<Column> NEWS = List.copyOf(EnumSet.range(Column.ESTIMATE, Column.DEPARTED_TIME));
    private static final Set<String> COMING = allForms(Headings.COMING);
    private static final Set<String> BOOKED = allForms(Headings.join(Headings.BOOKED, Headings.SLOTS));
    private static final Set<String> MAYBE_BOOKED = allForms(Headings.keys("booked, booking, planned, gepland"));
    private static final Set<String> ARRIVED = allForms(Headings.ARRIVED);

    private static final Pattern LEAVES =
            Pattern.compile("depart|\\bcut|d[ie]spatch|leave|deadline|pull|abfahrt|vertrek|salida");
    private static final Pattern BEGINS = Pattern.compile(
            "^(?!.*(\\bend|finish|\\bby\\b|until|latest)).*(arriv|appoint|appt|slot|load|start|begin|ready|avail|dock|spot"
                    + "|ankunft|bereit|gestellung|lade|aankomst|laad|\\blos|charg|llegada|carga)");
    private static final Pattern BEGINS_OR_DELIVERS =
            Pattern.compile(BEGINS.pattern() + "|deliver|receiv|pick ?-?up|collect|liefer|lever|livraison|entrega");
    private static final Pattern NOT_BOOKED = Pattern.compile(
            "actual|\\bist\\b|real|reel|werkelijk|(?<!plann|schedul|book|request|expect)ed\\b|store|customer|dest|origin|order|filia|duration");

    private static Set<String> allForms(List<String> keys) {
        return Set.copyOf(Headings.join(Headings.timed(keys), Headings.dates(keys)));
    }

    static boolean isActualArrival(String heading) {
        return ARRIVED.contains(Column.key(heading));
    }

    /** @param open the columns that the user has said nothing of */
    void refine(Set<Integer> open) {
        open.forEach(this::byValues);
        guesses.of(Column.ARRIVAL.parts()).stream()
                .filter(this::tellsOfBooking)
                .toList()
                .forEach(guesses::drop);
        byWords(open);
        yieldToUser(Column.ARRIVAL);
        yieldToUser(Column.DUE);
        int named = Math.max(guesses.placedAt(Column.ARRIVAL), guesses.placedAt(Column.ARRIVAL_TIME));
        if (named >= 0) {
            // An estimate would take the place of the arrival that the user has named.
            bookDepartureIf(ARRIVED.contains(guesses.key(named)));
            guesses.of(ofLog ? Column.ESTIMATE.parts() : NEWS).forEach(guesses::drop);
        } else if (!timed(Column.ARRIVAL).isEmpty()) {
            partBookedFromComing();
        } else if (!timed(Column.ESTIMATE).isEmpty() || timed(Column.ARRIVED).isEmpty()) {
            boolean better = !timed(Column.ESTIMATE).isEmpty()
                    || guesses.of(Column.ARRIVAL).isEmpty();
            move(guesses.of(Column.ESTIMATE.parts()), Column.ARRIVAL, better ? Guesses.FIRST : Guesses.LAST);
        } else {
            move(guesses.of(Column.ARRIVED.parts()), Column.ARRIVAL, Guesses.FIRST);
            bookDepartureIf(true);
            guesses.of(ofLog ? List.of() : List.of(Column.DOCKED)).forEach(guesses::drop);
        }
        guesses.of(NEWS).stream().filter(this::holdsNoTimes).forEach(guesses::drop);
    }

    private void byValues(int index) {
        String key = guesses.key(index);
        if (Headings.SLOTS.contains(key) && !guesses.looks(index).haveClock()) {
            guesses.drop(index);
        } else if (Headings.TIMES.contains(key)) {
            // Alone, "Time" is the arrival's, and after a date it goes with that.
            TIMES.stream()
                    .filter(time -> time != Column.ARRIVAL
                            && guesses.at(index - 1) == time.parts().get(2))
                    .forEach(time -> guesses.take(index, time.parts().get(1), Guesses.LAST));
        } else if (!NEWS.contains(requireNonNullElse(guesses.at(index), Column.TRUCK))) {
            boolean since = Headings.SINCE.contains(key);
            if ((since || Headings.UNTIL.contains(key)) && guesses.looks(index).areTimes()) {
                takeIfFree(index, since ? Column.ARRIVAL : Column.DUE);
            }
        }
    }

    /** Beside another time, "Booked" may be a tick, or the day on which the booking was made. */
    private boolean tellsOfBooking(int index) {
        if (!MAYBE_BOOKED.contains(guesses.key(index))) {
            return false;
        }
        List<Integer> others = Stream.of(Column.ARRIVAL, Column.ESTIMATE, Column.ARRIVED)
                .flatMap(time -> guesses.of(time.parts()).stream())
                .filter(other -> !MAYBE_BOOKED.contains(guesses.key(other)))
                .toList();
        Looks looks = guesses.looks(index);
        if (!looks.areDates()) {
            return !looks.haveClock()
                    && others.stream().anyMatch(other -> guesses.looks(other).haveClock());
        }
        List<Boolean> sameDay = guesses.below().stream()
                .filter(row -> row.has(index))
                .flatMap(row -> others.stream()
                        .map(other -> Looks.dayIn(row.text(other)))
                        .filter(day -> !day.isEmpty())
                        .map(Looks.dayIn(row.text(index))::equals)
                        .reduce(Boolean::logicalOr)
                        .stream())
                .toList();
        return 2 * Collections.frequency(sameDay, false) > sameDay.size();
    }

    /** For a time that no known heading has. A route's delivery is at the store, and after it has left here. */
    private void byWords(Set<Integer> open) {
        if (!isPlaced(Column.DUE)
                && timed(Column.DUE).isEmpty()
                && timed(Column.DEPARTED).isEmpty()) {
            takeFirst(open, LEAVES, Column.DUE);
        }
        if (!isPlaced(Column.ARRIVAL)
                && Stream.of(Column.ARRIVAL, Column.ESTIMATE, Column.ARRIVED)
                        .allMatch(time -> timed(time).isEmpty())) {
            takeFirst(
                    open,
                    timed(Column.DUE).isEmpty() && !isPlaced(Column.DUE) ? BEGINS_OR_DELIVERS : BEGINS,
                    Column.ARRIVAL);
        }
    }

    private boolean isPlaced(Column time) {
        return time.parts().subList(0, 2).stream().anyMatch(guesses.placed()::containsKey);
    }

    private void takeFirst(Set<Integer> open, Pattern words, Column time) {
        open.stream()
                .filter(index -> guesses.at(index) == null && guesses.says(index, words, NOT_BOOKED))
                .filter(index -> guesses.looks(index).areTimes())
                .findFirst()
                .ifPresent(index -> takeIfFree(index, time));
    }

    private void takeIfFree(int index, Column time) {
        if (timed(time).isEmpty()) {
            guesses.take(index, time.parts().get(guesses.of(time).isEmpty() ? 0 : 1), Guesses.LAST);
        } else {
            guesses.drop(index);
        }
    }

    /** The guesses for this time that have a time of day. */
    private List<Integer> timed(Column time) {
        return guesses.of(time.parts()).stream()
                .filter(index -> guesses.looks(index).haveClock())
                .toList();
    }

    private void yieldToUser(Column time) {
        if (time.parts().subList(0, 2).stream()
                .map(guesses::placedAt)
                .anyMatch(index -> index >= 0 && guesses.looks(index).haveClock())) {
            timed(time).stream()
                    .filter(index -> guesses.at(index) != time.parts().get(2))
                    .forEach(guesses::drop);
        }
    }

    private void partBookedFromComing() {
        List<Integer> coming = guesses.of(Column.ARRIVAL.parts()).stream()
                .filter(index -> COMING.contains(guesses.key(index)))
                .toList();
        boolean onlyDates =
                coming.stream().map(guesses::looks).noneMatch(looks -> looks.isEmpty() || looks.haveClock());
        if (onlyDates || timed(Column.ARRIVAL).stream().map(guesses::key).noneMatch(BOOKED::contains)) {
            return;
        }
        // "Arrival date" may be the only day that the booked time has.
        boolean dated = guesses.of(Column.ARRIVAL.parts()).stream()
                .anyMatch(
                        index -> !coming.contains(index) && guesses.looks(index).areDates());
        move(
                coming.stream()
                        .filter(index -> dated || guesses.at(index) != Column.ARRIVAL_DATE)
                        .toList(),
                guesses.of(Column.ESTIMATE.parts()).isEmpty() ? Column.ESTIMATE : Column.ARRIVED,
                Guesses.LAST);
    }

    private void bookDepartureIf(boolean arrivalIsActual) {
        if (arrivalIsActual && !ofLog && timed(Column.DUE).isEmpty()) {
            move(guesses.of(Column.DEPARTED.parts()), Column.DUE, Guesses.FIRST);
        }
    }

    /** A date stays a date, and a time of day likewise. */
    private void move(List<Integer> indices, Column time, int rank) {
        for (int index : indices) {
            Column was = guesses.at(index);
            int part = TIMES.stream()
                    .mapToInt(each -> each.parts().indexOf(was))
                    .max()
                    .orElseThrow();
            guesses.take(index, time.parts().get(part), rank);
        }
    }

    /** "Arrived" may hold ticks, and "Estimate" a price. */
    private boolean holdsNoTimes(int index) {
        Looks looks = guesses.looks(index);
        boolean date = TIMES.stream().anyMatch(time -> time.parts().get(2) == guesses.at(index));
        return !looks.isEmpty() && !(date ? looks.areDates() : looks.haveClock());
    }
}
