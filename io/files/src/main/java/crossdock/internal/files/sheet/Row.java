package crossdock.internal.files.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A row that is not empty. Columns count from 0, and rows from 1 as in a spreadsheet. A cell is unpacked when it is asked for. */
public final class Row {
    /** A cell ends on this byte plus its flags. UTF-8 has no such bytes. */
    static final byte END = (byte) 0xFC;

    static final int NUMBER = 1;
    static final int MERGED = 2;

    private final int number;
    private final byte[] packed;
    /** Where each cell begins, and then where the last has ended. */
    private final int[] starts;

    private final @Nullable String[] texts;

    Row(int number, byte[] packed) {
        this.number = number;
        this.packed = packed;
        int[] found = new int[16];
        int width = 0;
        for (int end = 0; end < packed.length; end++) {
            if ((packed[end] & END) == END) {
                found = ++width < found.length ? found : Arrays.copyOf(found, 2 * width);
                found[width] = end + 1;
            }
        }
        starts = found;
        texts = new String[width];
    }

    public int number() {
        return number;
    }

    /** Up to the last that is not empty. */
    public List<String> cells() {
        return IntStream.range(0, width()).mapToObj(this::text).toList();
    }

    public int width() {
        return texts.length;
    }

    public long filled() {
        return IntStream.range(0, width()).filter(this::has).count();
    }

    /** The first column that is not empty. */
    public int first() {
        int column = 0;
        while (!has(column)) {
            column++;
        }
        return column;
    }

    public boolean has(int column) {
        return length(column) > 0;
    }

    private int length(int column) {
        return column >= 0 && column < width() ? starts[column + 1] - starts[column] - 1 : 0;
    }

    public String text(int column) {
        if (!has(column)) {
            return "";
        }
        String text = texts[column];
        if (text == null) {
            text = new String(packed, starts[column], length(column), UTF_8);
            texts[column] = text;
        }
        return text;
    }

    /** Whether a workbook holds it as a number, in which a point is always the decimal mark. */
    public boolean isNumber(int column) {
        return hasFlag(column, NUMBER);
    }

    /** Whether it continues a cell of a row above. */
    public boolean isMerged(int column) {
        return hasFlag(column, MERGED);
    }

    private boolean hasFlag(int column, int flag) {
        return has(column) && (packed[starts[column + 1] - 1] & flag) != 0;
    }

    /** Equal for rows that have the same in these columns. */
    public String key(int[] columns) {
        byte[] key = new byte[packed.length + columns.length];
        int size = 0;
        for (int column : columns) {
            if (has(column)) {
                System.arraycopy(packed, starts[column], key, size, length(column) + 1);
                size += length(column) + 1;
            } else {
                key[size++] = END;
            }
        }
        return new String(key, 0, size, ISO_8859_1);
    }
}
