package crossdock.internal.files;

import crossdock.internal.files.input.Upload;
import org.jspecify.annotations.Nullable;

/**
 * The files that together say what is to be planned.
 *
 * @param loads for a table whose loads come apart
 * @param site for a table that has no site of its own, or that is to be planned at another
 */
public record Sources(
        Upload file, @Nullable Upload loads, @Nullable Upload site) {
    /** JSON and EDI take no other file. */
    void requireAlone() {
        Upload other = loads == null ? site : loads;
        if (other != null) {
            throw file.fault(
                    "this is " + file.format() + ", and " + other.name() + " goes only with a table of trucks");
        }
    }
}
