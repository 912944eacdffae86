package crossdock.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.LineNumberReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Decodes input, without holding a second copy of a large file. */
public final class Text {
    private static final int CHUNK = 1 << 14;

    private Text() {}

    /** UTF-8, or UTF-16 as Windows saves it. Anything else is refused, never guessed at. */
    static Reader unicode(byte[] bytes) {
        Charset charset = charsetOf(bytes);
        int line = firstBadLine(bytes, charset);
        if (line > 0) {
            throw new BadInput("line " + line + ": this is not " + charset + " text. Save it as UTF-8");
        }
        return open(bytes, charset);
    }

    /** Passes over a byte-order mark. */
    public static Reader open(byte[] bytes, Charset charset) {
        int mark = markLength(bytes, charset);
        return bytes.length <= CHUNK
                ? new StringReader(new String(bytes, mark, bytes.length - mark, charset))
                : new InputStreamReader(new ByteArrayInputStream(bytes, mark, bytes.length - mark), charset);
    }

    /** 0 if the bytes do not begin with this encoding's byte-order mark. */
    public static int markLength(byte[] bytes, Charset charset) {
        int length = charset.equals(UTF_8) ? 3 : 2;
        return bytes.length >= length && new String(bytes, 0, length, charset).equals("\uFEFF") ? length : 0;
    }

    /** 0 if all the bytes are text in this encoding. */
    public static int firstBadLine(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer chunk = CharBuffer.allocate(Math.min(CHUNK, bytes.length + 2));
        CoderResult result;
        do {
            result = decoder.decode(input, chunk.clear(), true);
        } while (result.isOverflow());
        return result.isError() ? 1 + lineEnds(open(Arrays.copyOf(bytes, input.position()), charset)) : 0;
    }

    private static int lineEnds(Reader text) {
        try (LineNumberReader lines = new LineNumberReader(text)) {
            int ends = 0;
            for (int character = lines.read(); character >= 0; character = lines.read()) {
                ends += character == '\n' ? 1 : 0;
            }
            return ends;
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** Our formats start with an ASCII character, so without a byte-order mark a zero byte gives UTF-16 away. */
    public static Charset charsetOf(byte[] bytes) {
        if (bytes.length < 2) {
            return UTF_8;
        }
        if (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)) {
            return StandardCharsets.UTF_16BE;
        }
        return bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)
                ? StandardCharsets.UTF_16LE
                : UTF_8;
    }
}
