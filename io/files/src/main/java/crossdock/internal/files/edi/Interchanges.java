package crossdock.internal.files.edi;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.CharBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A file's text, one interchange at a time, in the strict form that the library needs. That wants an ISA of 106 characters,
 * and in a later one stumbles over some line breaks. Networks put those after every 80 characters, wherever that falls.
 */
final class Interchanges extends Reader {
    private static final int TAG = 3;

    private final PushbackReader source;
    private final StringBuilder tag = new StringBuilder();
    private @Nullable Opening current;
    private CharBuffer head = CharBuffer.allocate(0);
    private char lastTerminator;
    private boolean released;
    private boolean unterminated;

    Interchanges(Reader text) {
        source = new PushbackReader(text);
    }

    /** Goes on to the next interchange. Null if there is none. */
    @Nullable
    Opening next() throws IOException {
        int first = source.read();
        while (first >= 0 && (isFiller(first) || first == lastTerminator)) {
            first = source.read();
        }
        if (first < 0) {
            return null;
        }
        source.unread(first);
        Opening opening = Opening.read(source);
        head = CharBuffer.wrap(opening.text());
        tag.replace(0, TAG, opening.text().length() == TAG ? opening.text() : "");
        current = opening;
        lastTerminator = opening.terminator();
        return opening;
    }

    /** Files that are joined keep their byte-order marks, and some end with a Ctrl-Z or are filled up with zeros. */
    private static boolean isFiller(int character) {
        return character <= ' ' || character == '\uFEFF';
    }

    /** Whether the file ends within the closing segment, which was then given a terminator. */
    boolean isUnterminated() {
        return unterminated;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = 0;
        while (count < length && current != null) {
            int next = head.hasRemaining() ? head.get() : fromBody(current);
            if (next >= 0) {
                // The library reads a character at a time, and never gets past one of two halves, such as an emoji.
                buffer[offset + count++] = Character.isSurrogate((char) next) ? '\uFFFD' : (char) next;
            }
        }
        return count == 0 && length > 0 ? -1 : count;
    }

    /** -1 for a character that is passed over. */
    private int fromBody(Opening opening) throws IOException {
        int next = source.read();
        if (next < 0) {
            current = null;
            unterminated = opening.closingTag().contentEquals(tag);
            return unterminated ? opening.terminator() : -1;
        }
        boolean lineBreak = Opening.isLineBreak(next);
        boolean ends = next == opening.terminator() || (lineBreak && opening.terminator() == '\n');
        if (tag.isEmpty() ? ends || isFiller(next) : lineBreak && !ends) {
            return -1;
        }
        if (ends && !released) {
            current = opening.closingTag().contentEquals(tag) ? null : opening;
            tag.setLength(0);
            return opening.terminator();
        }
        released = !released && next != 0 && next == opening.release();
        return tag.length() < TAG ? inTag((char) next) : next;
    }

    /** A segment in small letters would be passed over, with its pallets. */
    private char inTag(char next) {
        char capital = next >= 'a' && next <= 'z' ? Character.toUpperCase(next) : next;
        tag.append(capital);
        return capital;
    }

    @Override
    public void close() {
        // The library closes it after each interchange, and the text is in memory.
    }
}
