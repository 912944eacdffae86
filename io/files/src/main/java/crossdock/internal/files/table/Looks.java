package crossdock.internal.files.table;

import crossdock.internal.files.sheet.Row;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The first values under a heading. They settle what a heading such as "To" or "Appt" leaves open. */
record Looks(List<String> values) {
    static final int ROWS = 20;

    private static final int LONGEST = 80;
    private static final String SURE_CLOCK =
            "\\d:\\d\\d|^\\d\\d? ?[ap]\\.?m\\b|^\\d{5}[.,]\\d{3}|(^|\\s)\\d\\d?[hu]\\d\\d\\b";
    private static final Pattern CLOCK = Pattern.compile("(?i)" + SURE_CLOCK);
    private static final Pattern ANY_CLOCK = Pattern.compile("(?i)" + SURE_CLOCK
            + "|\\d ?[ap]m\\b|^\\d{3,4}($| ?[-–] ?\\d{3,4}\\b)|\\d[ t]\\d{4}(\\d\\d)?z?$|(^|\\s)\\d\\d?\\.\\d\\d($|[^.\\d])|^\\d{12}|^(0|\\d{5})[.,]\\d"
            + "|^\\d\\d? ?[-–] ?\\d\\d? ?(h|uhr|uur)?$");
    private static final Pattern MIDNIGHT = Pattern.compile("(?i).{6,}[ t]0?0:00(:00(\\.0+)?)?");
    private static final Pattern DATE = Pattern.compile(
            "(?i)^\\d{1,4}[-/. ]+(\\d\\d?|\\p{L}{3,9})[-/. ]+\\d{2,4}\\b|^\\p{L}{3,9}\\.? \\d\\d?,? \\d{4}");

    private static final Pattern COUNT = Pattern.compile("\\d{1,3}([.,]\\d\\d?)?( ?\\p{L}{3,})?");

    static Looks of(List<Row> rows, int column, String heading) {
        return new Looks(rows.stream()
                .map(row -> row.text(column))
                .filter(text -> !Cell.isNothing(text) && !text.equals(heading))
                .map(text -> text.length() > LONGEST ? text.substring(0, LONGEST) : text)
                .toList());
    }

    boolean isEmpty() {
        return values.isEmpty();
    }

    /** So that a footer or a slip changes nothing. */
    boolean mostly(Predicate<String> test) {
        return 2 * values.stream().filter(test).count() > values.size();
    }

    /** Whatever the heading says. */
    boolean areTimes() {
        return mostly(CLOCK.asPredicate());
    }

    /** Numbers as small as those of pallets. */
    boolean areCounts() {
        return mostly(COUNT.asMatchPredicate());
    }

    /** As it is written; empty if the text has none. */
    static String dayIn(String text) {
        Matcher date = DATE.matcher(text.replaceFirst("(?<=\\d)T", " "));
        return date.find() ? date.group() : "";
    }

    boolean areDates() {
        return mostly(DATE.asPredicate());
    }

    /** Under the heading of a time: whether any has a time of day, and not only a date. */
    boolean haveClock() {
        return values.stream()
                .anyMatch(text -> ANY_CLOCK.matcher(text).find()
                        && !MIDNIGHT.matcher(text).matches());
    }
}
