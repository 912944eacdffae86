package crossdock.internal.files.edi;

import crossdock.internal.json.BadInput;
import java.io.IOException;
import java.io.PushbackReader;
import java.util.Locale;

/**
 * The beginning of an interchange, which names its separators.
 *
 * @param text what was read, as the standard wants it: an ISA segment is padded, and nothing has a line break in it
 * @param terminator a line feed stands for any kind of line end
 * @param release 0 for none
 */
record Opening(String text, char element, char component, char terminator, char release) {
    private static final int[] ISA_WIDTHS = {2, 10, 2, 10, 2, 15, 2, 15, 6, 4, 1, 5, 9, 1, 1};
    private static final int CONTROL_NUMBER = 13;

    boolean isX12() {
        return text.startsWith("ISA");
    }

    /** The tag of the segment that ends the interchange. */
    String closingTag() {
        return isX12() ? "IEA" : "UNZ";
    }

    static Opening read(PushbackReader source) throws IOException {
        StringBuilder tag = new StringBuilder();
        while (tag.length() < 3) {
            tag.append(next(source, "an interchange's first"));
            if (!"ISA".startsWith(tag.toString()) && !tag.toString().matches("U(N[AB]?)?")) {
                throw new BadInput("there is text that begins no interchange, as ISA, UNA or UNB would");
            }
        }
        return switch (tag.toString()) {
            case "ISA" -> isa(source);
            case "UNA" -> una(source);
            default -> new Opening("UNB", '+', ':', '\'', '?');
        };
    }

    private static Opening isa(PushbackReader source) throws IOException {
        char element = next(source, "its ISA");
        StringBuilder text = new StringBuilder("ISA").append(element);
        for (int position = 1; position <= ISA_WIDTHS.length; position++) {
            int width = ISA_WIDTHS[position - 1];
            StringBuilder read = new StringBuilder();
            for (char next = next(source, "its ISA"); next != element; next = next(source, "its ISA")) {
                if (next != ' ' && read.length() >= width) {
                    throw new BadInput(String.format(
                            Locale.ROOT,
                            "its ISA segment is not valid: ISA-%02d has over %d characters. An element before it may be missing",
                            position,
                            width));
                }
                if (read.length() < width && (next != ' ' || !read.isEmpty())) {
                    read.append(next);
                }
            }
            String value = read.toString().strip();
            int lack = width - value.length();
            text.append(position == CONTROL_NUMBER ? "0".repeat(lack) + value : value + " ".repeat(lack))
                    .append(element);
        }
        char component = next(source, "its ISA");
        char terminator = terminator(source, "its ISA");
        if (!isSeparator(element)
                || !isSeparator(terminator)
                || Character.isLetterOrDigit(component)
                || component == element
                || component == terminator) {
            throw new BadInput(
                    "its ISA segment is not valid: it must end with its 16th element, which is the component separator, and a terminator, as in *P*>~");
        }
        return new Opening(text.append(component).append(terminator).toString(), element, component, terminator, '\0');
    }

    private static Opening una(PushbackReader source) throws IOException {
        StringBuilder text = new StringBuilder("UNA");
        while (text.length() < 8) {
            text.append(next(source, "its UNA"));
        }
        char terminator = terminator(source, "its UNA");
        if (terminator == 'U' || (terminator == '\n' && text.charAt(7) == '\'')) {
            // The space before the terminator has been trimmed away.
            if (terminator == 'U') {
                source.unread(terminator);
            }
            terminator = text.charAt(7);
            text.setCharAt(7, ' ');
        }
        char release = text.charAt(6) == ' ' ? '\0' : text.charAt(6);
        return new Opening(text.append(terminator).toString(), text.charAt(4), text.charAt(3), terminator, release);
    }

    /** A line break here is the terminator, unless one follows it. */
    private static char terminator(PushbackReader source, String segment) throws IOException {
        int first = source.read();
        if (first >= 0 && !isLineBreak(first)) {
            return (char) first;
        }
        char next = next(source, segment);
        if (isSeparator(next)) {
            return next;
        }
        source.unread(next);
        return '\n';
    }

    private static char next(PushbackReader source, String segment) throws IOException {
        int next = source.read();
        while (isLineBreak(next)) {
            next = source.read();
        }
        if (next < 0) {
            throw new BadInput("it ends within " + segment + " segment, so it has been cut short");
        }
        return (char) next;
    }

    private static boolean isSeparator(char character) {
        return character != ' ' && !Character.isLetterOrDigit(character) && !Character.isSurrogate(character);
    }

    static boolean isLineBreak(int character) {
        return character == '\n' || character == '\r';
    }
}
