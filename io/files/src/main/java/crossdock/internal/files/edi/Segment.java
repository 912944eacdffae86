package crossdock.internal.files.edi;

import crossdock.internal.json.BadInput;
import java.util.List;
import java.util.Locale;

/**
 * One segment of an X12 file.
 *
 * @param number its place in the file, from 1
 */
record Segment(int number, String tag, List<String> elements) {
    /** Counted from 1, as the standard does. Empty if it is left out. */
    String get(int position) {
        return position <= elements.size() ? elements.get(position - 1).strip() : "";
    }

    String code(int position) {
        return get(position).toUpperCase(Locale.ROOT);
    }

    String place() {
        return "segment " + number + " (" + tag + ")";
    }

    BadInput fault(int position, String cause) {
        return new BadInput("segment " + number + ", " + tag + "-0" + position + ": " + cause);
    }
}
