package crossdock.internal.files.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import crossdock.internal.model.Limits;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** When two texts name one destination, in a table or in EDI. */
public final class PlaceNames {
    private static final Pattern MARKS = Pattern.compile("\\p{M}+");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Cc}\\p{Z}]+");
    private static final Pattern LEADING_ZEROS = Pattern.compile("^0+(?=\\d+$)");

    private PlaceNames() {}

    /** Without case, accents, extra spaces and leading zeros. */
    public static String key(String name) {
        String plain =
                MARKS.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD)).replaceAll("");
        return LEADING_ZEROS.matcher(spaced(plain).toLowerCase(Locale.ROOT)).replaceFirst("");
    }

    /** On one line, with single spaces. */
    public static String spaced(String text) {
        return SPACES.matcher(text).replaceAll(" ").strip();
    }

    /** An address may be longer than a name can be. */
    public static String fitted(String name) {
        String text = spaced(name);
        while (text.getBytes(UTF_8).length > Limits.ID_BYTES) {
            text = text.substring(0, text.offsetByCodePoints(Math.min(text.length(), Limits.ID_BYTES + 1), -1));
        }
        return text.strip();
    }
}
