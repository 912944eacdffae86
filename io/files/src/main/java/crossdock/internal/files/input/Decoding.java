package crossdock.internal.files.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import crossdock.internal.json.Text;
import java.nio.charset.Charset;

/** Finds the encoding of a table or an EDI file. */
public final class Decoding {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private Decoding() {}

    /** A byte-order mark outranks the option. Without either, what is not Unicode is taken as Windows-1252, with a note. */
    public static Charset of(Upload file, Reading reading) {
        byte[] bytes = file.bytes();
        Charset unicode = Text.charsetOf(bytes);
        Charset given = reading.hints().encoding();
        boolean marked = Text.markLength(bytes, unicode) > 0;
        Charset charset = marked || given == null ? unicode : given;
        int line = Text.firstBadLine(bytes, charset);
        if (line == 0) {
            return charset;
        }
        if (marked) {
            throw file.fault(
                    "line " + line + ": this is not " + charset + " text, as the file's beginning says. Save it again");
        }
        String advice = reading.advice(Hint.ENCODING, "NAME");
        if (given != null || !charset.equals(UTF_8) || isPartlyUtf8(bytes) || Text.firstBadLine(bytes, WINDOWS) > 0) {
            throw file.fault("line %d: this is not %s text. %s, or save it as UTF-8".formatted(line, charset, advice));
        }
        reading.note(file.named("Line " + line + " is not UTF-8, so the file is read as Windows-1252. " + advice
                + " for another encoding"));
        return WINDOWS;
    }

    /** Western text has hardly a pair of bytes that is valid UTF-8. A file that has one is mixed, or in another code page. */
    private static boolean isPartlyUtf8(byte[] bytes) {
        for (int index = 1; index < bytes.length; index++) {
            int lead = bytes[index - 1] & 0xFF;
            boolean follows = (bytes[index] & 0xC0) == 0x80;
            boolean third = index + 1 < bytes.length && (bytes[index + 1] & 0xC0) == 0x80;
            if (follows && ((lead >= 0xC2 && lead <= 0xC5) || ((lead & 0xF0) == 0xE0 && third))) {
                return true;
            }
        }
        return false;
    }
}
