package crossdock.internal.files;

import crossdock.internal.files.input.Upload;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The files that together say what is to be planned.
 *
 * @param files one, or several with tables or EDI
 * @param loads for a table whose loads come apart
 * @param site for a table that has no site of its own, or that is to be planned at another
 */
public record Sources(
        List<Upload> files,
        @Nullable Upload loads,
        @Nullable Upload site) {
    public Sources(Upload file, @Nullable Upload loads, @Nullable Upload site) {
        this(List.of(file), loads, site);
    }

    /** The first, which stands for all in what is said of them together. */
    Upload file() {
        return files.get(0);
    }

    /** EDI if any file is, and otherwise that of the first. */
    public Upload.Format format() {
        return files.stream().anyMatch(file -> file.format() == Upload.Format.EDI)
                ? Upload.Format.EDI
                : file().format();
    }

    /** JSON takes no other file. */
    void requireAlone() {
        Upload file = file();
        Upload other = files.size() > 1 ? files.get(1) : loads == null ? site : loads;
        if (other != null) {
            throw file.fault(
                    "this is " + file.format() + ", and " + other.name() + " goes only with a table of trucks");
        }
    }
}
