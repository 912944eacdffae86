package crossdock.internal.files.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import crossdock.internal.json.BadInput;
import crossdock.internal.model.Limits;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Set;

/** Cleans cells and packs them into rows, and holds one file to the limits on rows, columns and text. */
final class Packer {
    private static final Set<String> NOTHING = Set.of("NULL", "Null", "null", "(null)", "\\N");

    private byte[] row = new byte[256];
    private int size;
    private int columns;
    private int rows;
    private long bytes;

    /** A row's cells come from left to right, and those that are empty need not come. */
    void cell(int column, String raw, boolean number, boolean merged) {
        String text = clean(raw);
        if (text.isEmpty() || (text.length() <= 6 && NOTHING.contains(text))) {
            return;
        }
        if (column >= Limits.COLUMNS) {
            throw new BadInput("it has more columns than the limit of " + Limits.COLUMNS);
        }
        byte[] encoded = text.getBytes(UTF_8);
        int needed = size + Math.max(0, column - columns) + encoded.length + 1;
        if (bytes + needed > Limits.FILE_BYTES) {
            throw new BadInput("its cells hold more text than the limit of " + (Limits.FILE_BYTES >> 20) + " MiB");
        }
        if (needed > row.length) {
            row = Arrays.copyOf(row, Math.min(Limits.FILE_BYTES, 2 * needed));
        }
        for (; columns < column; columns++) {
            row[size++] = Row.END;
        }
        System.arraycopy(encoded, 0, row, size, encoded.length);
        size = needed;
        row[size - 1] = (byte) (Row.END | (number ? Row.NUMBER : 0) | (merged ? Row.MERGED : 0));
        columns++;
    }

    void endRow(Sheet sheet, int number) {
        if (columns > 0) {
            if (++rows > Limits.ROWS) {
                throw new BadInput("it has more rows than the limit of " + Limits.ROWS);
            }
            sheet.add(number, Arrays.copyOf(row, size));
            bytes += size;
            size = 0;
            columns = 0;
        }
    }

    /** Drops what cannot be seen from both ends, and gives an accent one form, so that ids which look alike match. */
    private static String clean(String raw) {
        int start = 0;
        int end = raw.length();
        while (start < end && isInvisible(raw.charAt(start))) {
            start++;
        }
        while (start < end && isInvisible(raw.charAt(end - 1))) {
            end--;
        }
        for (int index = start; index < end; index++) {
            if (raw.charAt(index) > 0x7F) {
                return Normalizer.normalize(raw.substring(start, end).replace('\u00A0', ' '), Normalizer.Form.NFC);
            }
        }
        return raw.substring(start, end);
    }

    private static boolean isInvisible(char character) {
        return character <= ' '
                || (character > 0x7F
                        && (Character.isSpaceChar(character) || Character.getType(character) == Character.FORMAT));
    }
}
