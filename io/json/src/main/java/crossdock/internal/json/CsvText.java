package crossdock.internal.json;

import java.util.regex.Pattern;

/** Keeps text in a CSV file from being run as a formula, and gets it back. */
public final class CsvText {
    /** Without a byte-order mark, Excel reads UTF-8 as the local code page. */
    public static final char BYTE_ORDER_MARK = '\uFEFF';

    private static final Pattern FORMULA = Pattern.compile("'*+[=+\\-@]");

    private CsvText() {}

    public static String guarded(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }

    public static String unguarded(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }
}
