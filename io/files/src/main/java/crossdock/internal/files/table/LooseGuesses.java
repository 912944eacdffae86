package crossdock.internal.files.table;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds what a table of trucks still lacks under headings that are in no list, by a word in them and the values below. */
record LooseGuesses(Guesses guesses) {
    private static final String PALLETS = "pall?et|\\bplts?\\b|skid|tarima|\\bhus?\\b|handling unit";
    private static final String MEASURES = "weight|gewicht|poids|peso|\\b(kgs?|lbs?|t|m3|ldm|ft|cm)\\b|cube|vol|height";
    private static final Pattern TEMPERATURES = Pattern.compile(
            "ambi[ae]nte?|chill(ed)?|frozen|(un|tief)?gekuhlt|tk|(on)?gekoeld|diepvries|frais|surgele|congelado|refrigerado");
    private static final String NONE = "(?!)";

    /** The surer first. */
    private static final List<Sign> SIGNS = List.of(
            new Sign(
                    Column.CAPACITY,
                    "[ck]apa[cz]i|(max|size|limit).*(" + PALLETS + ")|(" + PALLETS + ").*(max|limit)",
                    MEASURES + "|%|used|util",
                    Looks::areCounts),
            new Sign(
                    Column.PALLET,
                    "",
                    NONE,
                    looks -> looks.mostly(text -> text.matches("(00|\\(00\\) ?)?\\d{18}") && isSscc(text))),
            new Sign(
                    Column.UNITS,
                    PALLETS,
                    MEASURES
                            + "|type|typ\\b|\\bper\\b|/|price|cost|rate|seq|exchang|tausch|ruil|empt|leer|return|damag|max|[ck]apa[cz]i",
                    Looks::areCounts),
            new Sign(
                    Column.DESTINATION,
                    "destin|\\bdest\\b|\\bstores?\\b|\\blanes?\\b|(ship|deliver|goes|going)[ -]?to\\b|bound for|serves|filia|ziel|bestemming|winkel|magasin|tienda",
                    "zip|post|plz|country|state|count|contact|phone|\\bof\\b|anzahl|aantal|origin|from",
                    looks -> !looks.isEmpty() && !looks.areTimes() && !looks.areDates()),
            new Sign(
                    Column.HANDLING_MINUTES,
                    "(load|handl|servic|door|dock|slot|appt|appoint|\\best|lade|\\blos|laad|charg|carga).*(\\bmin(s|ut\\w+)?\\b|duration|dauer|duur)",
                    "actual|\\bist\\b|wait|free|detention|late|delay|dwell|\\bper\\b|/ ?p",
                    looks -> looks.mostly(Durations::isOne)),
            new Sign(Column.STATUS, "", TruckGuesses.OTHER_STATUS.pattern(), Statuses::callAnyOff),
            new Sign(
                    Column.DROP,
                    "",
                    NONE,
                    looks -> looks.mostly(Term::isLiveOrDrop)
                            && looks.values().stream().anyMatch(Term::isLive)),
            new Sign(
                    Column.TEMPERATURE,
                    "chill|frozen|cold|reefer|kuhl|koel|frigo",
                    NONE,
                    looks -> looks.mostly(Term::isYesOrNo)),
            new Sign(
                    Column.TEMPERATURE,
                    "",
                    NONE,
                    looks -> looks.mostly(
                            text -> TEMPERATURES.matcher(Column.key(text)).matches())));

    private record Sign(Column column, Pattern words, Pattern others, Predicate<Looks> values) {
        Sign(Column column, String words, String others, Predicate<Looks> values) {
            this(column, Pattern.compile(words), Pattern.compile(others), values);
        }
    }

    /** By GS1's check digit. */
    private static boolean isSscc(String text) {
        String digits = text.substring(text.length() - 18);
        int sum = 0;
        for (int place = 0; place < digits.length(); place++) {
            sum += (digits.charAt(place) - '0') * (place % 2 == 0 ? 3 : 1);
        }
        return sum % 10 == 0;
    }

    /** @param open the columns that the user has said nothing of */
    void refine(Set<Integer> open) {
        findId(open);
        if (!guesses.has(Column.TRUCK)) {
            return;
        }
        for (Sign sign : SIGNS) {
            if (!isSettled(sign.column())) {
                open.stream()
                        .filter(index -> guesses.at(index) == null && guesses.says(index, sign.words(), sign.others()))
                        .filter(index -> sign.values().test(guesses.looks(index)))
                        .forEach(index -> guesses.take(index, sign.column(), Guesses.LAST));
            }
        }
        boolean counted = guesses.has(Column.UNITS) || guesses.has(Column.PALLET);
        if (guesses.has(Column.DIRECTION) && (guesses.has(Column.TO) || !counted)) {
            // No load would be read from "Customer", so it need not be a destination.
            guesses.of(Column.DESTINATION).stream()
                    .filter(index -> Headings.MAYBE_PLACES.contains(guesses.key(index))
                            || Headings.ROUTES.contains(guesses.key(index)))
                    .forEach(guesses::drop);
        }
    }

    private boolean isSettled(Column column) {
        return guesses.has(column)
                || (column == Column.DESTINATION && guesses.has(Column.TO))
                || (column == Column.UNITS && guesses.has(Column.PALLET))
                || (column == Column.PALLET && guesses.has(Column.UNITS));
    }

    /** A list with times and no column of trucks may name them as "Inbound trailer", or begin with a shipment's number. */
    private void findId(Set<Integer> open) {
        boolean timed = Stream.of(Column.ARRIVAL, Column.DUE)
                .flatMap(time -> time.parts().stream())
                .anyMatch(guesses::has);
        if (guesses.has(Column.TRUCK) || !timed) {
            return;
        }
        Stream.of(
                        open.stream().filter(index -> Headings.INBOUND_TRUCK.contains(guesses.key(index))),
                        open.stream().filter(index -> Headings.OUTBOUND_TRUCK.contains(guesses.key(index))),
                        guesses.of(Column.REFERENCE).stream()
                                .filter(index -> index == guesses.header().first()))
                .flatMap(indices -> indices)
                .findFirst()
                .ifPresent(index -> guesses.take(index, Column.TRUCK, Guesses.FIRST));
    }
}
