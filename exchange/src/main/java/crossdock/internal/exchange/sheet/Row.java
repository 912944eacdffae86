package crossdock.internal.exchange.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** A row that is not empty. Columns count from 0, and rows from 1 as in a spreadsheet. */
public final class Row {
    /** Bytes that UTF-8 never has. */
    static final byte TEXT_END = (byte) 0xFF;

    static final byte NUMBER_END = (byte) 0xFE;

    private final int number;
    private final List<String> cells = new ArrayList<>();
    private final BitSet numbers = new BitSet();

    Row(int number, byte[] packed) {
        this.number = number;
        int start = 0;
        for (int end = 0; end < packed.length; end++) {
            if (packed[end] == TEXT_END || packed[end] == NUMBER_END) {
                numbers.set(cells.size(), packed[end] == NUMBER_END);
                cells.add(end == start ? "" : new String(packed, start, end - start, UTF_8));
                start = end + 1;
            }
        }
    }

    public int number() {
        return number;
    }

    /** Up to the last that is not empty. */
    public List<String> cells() {
        return Collections.unmodifiableList(cells);
    }

    public int width() {
        return cells.size();
    }

    public long filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** The first column that is not empty. */
    public int first() {
        int column = 0;
        while (cells.get(column).isEmpty()) {
            column++;
        }
        return column;
    }

    public String text(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** Whether a workbook holds it as a number, in which a point is always the decimal mark. */
    public boolean isNumber(int column) {
        return column >= 0 && numbers.get(column);
    }
}
