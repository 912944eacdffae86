package crossdock.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a site's users have had one kind of table read, in the words of the options that said so.
 *
 * @param headings by which the table is known again
 * @param name of its file or sheet, which tells two tables with the same headings apart
 * @param map pairs such as truck=Wagen
 */
public record ColumnChoices(
        List<String> headings,
        String name,
        List<String> map,
        @Nullable String table,
        @Nullable String dateOrder,
        @Nullable String decimal) {
    public static final int MOST = 20;
    public static final int MOST_HEADINGS = 100;

    public ColumnChoices {
        headings = List.copyOf(headings);
        map = List.copyOf(map);
    }

    public static boolean fits(String text) {
        return text.getBytes(UTF_8).length <= Limits.TEXT_BYTES;
    }
}
