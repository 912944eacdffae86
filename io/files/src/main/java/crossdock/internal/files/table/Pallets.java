package crossdock.internal.files.table;

import crossdock.internal.model.Limits;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers of pallets. They are counted in thousandths until a load is complete, so that two halves make one. */
final class Pallets {
    static final long ONE = 1_000;
    private static final Pattern UNIT =
            Pattern.compile("(?i)(?<=[\\d½]) ?(pal\\p{L}*|plts?|pl|skids?|units?|hu|epal|ep|fp)\\.?$");
    private static final Pattern HALF = Pattern.compile("(\\d{0,6}) ?(?:½|(?<!\\d)1/2)");

    private static final Pattern SORT = Pattern.compile(
            "chill|froz|ambient|dry|fresh|produce|euro?|block|blok|chep|\\buk\\b|\\bus\\b|industr|full|half|mixed|\\btk|kuhl|trocken|koel|vries");

    private Pallets() {}

    /** Whether the heading counts only one sort of pallets. */
    static boolean namesSort(String heading) {
        return SORT.matcher(Column.folded(heading)).find();
    }

    static long read(Cell cell) {
        String text = cell.value();
        if (!Character.isDigit(text.charAt(text.length() - 1)) || text.endsWith("/2")) {
            text = UNIT.matcher(text).replaceFirst("");
            Matcher half = HALF.matcher(text);
            text = half.matches() ? half.group(1) + ".5" : text;
        }
        BigDecimal units = cell.numbers().read(cell, text, true);
        if (units.signum() < 0 || units.compareTo(BigDecimal.valueOf(Limits.UNITS)) > 0) {
            throw cell.fault("must be from 0 to " + Limits.UNITS + ", but is " + cell.shown());
        }
        return units.movePointRight(3).setScale(0, RoundingMode.HALF_UP).longValue();
    }

    /** A part of a pallet takes a pallet's place. */
    static long whole(long parts) {
        return (parts + ONE - 1) / ONE;
    }

    static String shown(long parts) {
        return BigDecimal.valueOf(parts, 3).stripTrailingZeros().toPlainString();
    }
}
