package crossdock.internal.files.edi;

import crossdock.internal.json.Field;
import java.util.List;
import java.util.Locale;

/**
 * One segment of an EDI file.
 *
 * @param number its place in the file, from 1
 * @param data its elements and their components, in one string to save memory
 */
record Segment(int number, String tag, String data) {
    static final char ELEMENT = '\u001D';
    static final char COMPONENT = '\u001F';

    /** Counted from 1, as the standards do. Empty if it is left out. */
    String get(int position) {
        return get(position, 1);
    }

    String get(int position, int component) {
        return part(part(data, ELEMENT, position), COMPONENT, component).strip();
    }

    private static String part(String text, char separator, int position) {
        int from = 0;
        for (int passed = 1; passed < position; passed++) {
            from = text.indexOf(separator, from) + 1;
            if (from == 0) {
                return "";
            }
        }
        int end = text.indexOf(separator, from);
        return text.substring(from, end < 0 ? text.length() : end);
    }

    String code(int position) {
        return get(position).toUpperCase(Locale.ROOT);
    }

    List<String> elements() {
        return List.of(data.split(String.valueOf(ELEMENT), -1));
    }

    /** 0 if it is left out. */
    long count(int position, int most) {
        String whole = get(position).replaceFirst("(?<=\\d)[.,]0*$", "");
        if (!whole.matches("\\d{0,15}") || Long.parseLong("0" + whole) > most) {
            throw fault(
                    position,
                    ElementFault.Kind.CHARACTER,
                    Field.quoted(get(position)) + " is not a whole number from 0 to " + most);
        }
        return Long.parseLong("0" + whole);
    }

    String place() {
        return "segment " + number + " (" + tag + ")";
    }

    ElementFault fault(int position, ElementFault.Kind kind, String cause) {
        return new ElementFault(this, position, kind, cause);
    }

    static String unpadded(String number) {
        return number.replaceFirst("^0+(?=\\d)", "");
    }
}
