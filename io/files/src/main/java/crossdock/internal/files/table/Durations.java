package crossdock.internal.files.table;

import crossdock.internal.model.Limits;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lengths of time, which are minutes unless the cell or its heading says otherwise. */
final class Durations {
    private static final Pattern NUMBER = Pattern.compile("[^\\p{L}:]++([eE][+-]?\\d+)?");
    private static final Pattern SPAN = Pattern.compile("(\\d{1,3}):([0-5]\\d)(?::([0-5]\\d))?");
    private static final Pattern WITH_UNITS = Pattern.compile(
            "(?i)(?:([\\d.,]{1,9}) ?h(?:ou)?r?s?\\.? ?)?(?:([\\d.,]{1,9}) ?(?:m|mins?|minutes?)?\\.?)?");
    private static final Pattern HOURS = Pattern.compile("(?i)(?<![a-z])(h|hrs?|hours?)(?![a-z])");
    private static final int SELDOM_BELOW = 5;
    private static final int SELDOM_ABOVE = 12 * 60;

    private Durations() {}

    static int handling(Cell cell) {
        return minutes(cell, 1, Limits.HANDLING_MINUTES, "handling times");
    }

    static int free(Cell cell) {
        return minutes(cell, 0, Limits.FREE_MINUTES, "free times");
    }

    static boolean isOne(String text) {
        return Numbers.isAmount(text)
                || SPAN.matcher(text).matches()
                || WITH_UNITS.matcher(text).matches();
    }

    /** Rounded up, as a plan does with handling times anyway. */
    private static int minutes(Cell cell, int least, int most, String kind) {
        double minutes = exact(cell);
        if (minutes < least || minutes > most) {
            throw cell.fault("must be from " + least + " to " + most + " minutes, but is " + cell.shown());
        }
        int whole = (int) Math.ceil(minutes - 1e-6);
        if (whole > 0 && (whole < SELDOM_BELOW || whole > SELDOM_ABOVE)) {
            String doubt = "These " + kind + " are unusual. If they are hours, end the heading on \"(h)\"";
            cell.book().reading().note(cell.sheet().named(doubt), cell.shown() + " as " + whole + " min");
        }
        return whole;
    }

    private static double exact(Cell cell) {
        String text = cell.value();
        if (NUMBER.matcher(text).matches()) {
            return number(cell, text) * (HOURS.matcher(cell.heading()).find() ? 60 : 1);
        }
        Matcher span = SPAN.matcher(text);
        if (span.matches()) {
            return 60.0 * Integer.parseInt(span.group(1))
                    + Integer.parseInt(span.group(2))
                    + Integer.parseInt(Objects.toString(span.group(3), "0")) / 60.0;
        }
        Matcher parts = WITH_UNITS.matcher(text);
        if (!parts.matches()) {
            throw cell.fault(cell.shown() + " is not a time like 45, \"0:45\" or \"1 h 30 min\"");
        }
        return 60 * number(cell, Objects.toString(parts.group(1), "0"))
                + number(cell, Objects.toString(parts.group(2), "0"));
    }

    private static double number(Cell cell, String text) {
        return cell.numbers().read(cell, text, false).doubleValue();
    }
}
