package crossdock.internal.files.input;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a table was read.
 *
 * @param place its file and sheet
 * @param name by which an option can name it
 * @param holds such as "trucks"
 * @param choices the names that its columns can be read as
 */
public record Layout(
        String place, String name, String holds, int headerRow, List<Heading> headings, List<String> choices) {
    /**
     * A column.
     *
     * @param readAs null for one that is ignored
     */
    public record Heading(
            String text, String example, @Nullable String readAs) {}
}
