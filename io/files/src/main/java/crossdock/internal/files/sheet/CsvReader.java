package crossdock.internal.files.sheet;

import crossdock.internal.files.input.Decoding;
import crossdock.internal.files.input.Reading;
import crossdock.internal.files.input.Upload;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.CsvText;
import crossdock.internal.json.Text;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads CSV with any of the usual separators. */
public final class CsvReader {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final int SAMPLE_BYTES = 1 << 16;
    private static final int SAMPLE_LINES = 60;
    private static final int ROW_CHARACTERS = 1 << 20;
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t ]*+");
    private static final Pattern FORCED_TEXT = Pattern.compile("=\"([^\"]*+)\"");

    private CsvReader() {}

    /** The separator is found by the known headings. */
    public static Sheet read(Upload file, Reading reading, Predicate<String> isHeading) {
        Charset charset = Decoding.of(file, reading);
        List<String> sample = new String(file.bytes(), 0, Math.min(SAMPLE_BYTES, file.bytes().length), charset)
                .replace("\uFEFF", "")
                .lines()
                .limit(SAMPLE_LINES)
                .toList();
        Matcher declared = DECLARATION.matcher(sample.isEmpty() ? "" : sample.get(0));
        boolean declares = declared.matches();
        char separator = declares ? declared.group(1).charAt(0) : separator(sample, isHeading);
        Sheet sheet = new Sheet(file, "", separator == ',' ? Sheet.Origin.CSV_WITH_COMMAS : Sheet.Origin.OTHER_CSV);
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        return file.read(bytes -> fill(sheet, new Rationed(Text.open(bytes, charset)), format, declares, reading));
    }

    /** The one that parts a line into the most known headings. A matrix has none, and goes by the most cells. */
    private static char separator(List<String> lines, Predicate<String> isHeading) {
        char best = ',';
        long bestScore = 0;
        for (char separator : SEPARATORS) {
            long headings = 0;
            long cells = 0;
            for (String line : lines) {
                String[] parts = line.split(Pattern.quote(String.valueOf(separator)), -1);
                cells += parts.length - 1;
                headings = Math.max(headings, Stream.of(parts).filter(isHeading).count());
            }
            long score = (headings > 1 ? headings * SAMPLE_BYTES : 0) + cells;
            if (score > bestScore) {
                best = separator;
                bestScore = score;
            }
        }
        return best;
    }

    private static Sheet fill(Sheet sheet, Rationed text, CSVFormat format, boolean skipFirst, Reading reading) {
        Packer packer = new Packer();
        int number = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                for (int column = 0; column < record.size() && !(skipFirst && number == 1); column++) {
                    String cell = record.get(column);
                    if (holdsRows(cell, format.getDelimiterString().charAt(0), record.size())) {
                        reading.note(
                                sheet.named(
                                        "Quotes make one cell of what look like several rows, which are then not read. Check the quotes in rows"),
                                Integer.toString(number));
                    }
                    packer.cell(column, plain(cell), false, false);
                }
                packer.endRow(sheet, number++);
                text.left = ROW_CHARACTERS;
            }
        } catch (IOException | UncheckedIOException broken) {
            throw new BadInput("row " + number + ": "
                    + (text.left < 0
                            ? "it is longer than the limit of " + ROW_CHARACTERS
                                    + " characters, or has a quote that is never closed"
                            : "a cell begins with a quote that is never closed"));
        }
        return sheet;
    }

    /**
     * Two stray quotes, such as ditto marks or inches, make valid CSV of one cell in which the trucks between them are
     * lost. That cell has a line end, and a row's worth of separators.
     */
    private static boolean holdsRows(String cell, char separator, int width) {
        return (cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)
                && width >= 3
                && cell.chars().filter(character -> character == separator).count() >= width - 1;
    }

    /** Without the marks by which programs make a spreadsheet keep a cell as text. */
    private static String plain(String cell) {
        if (cell.startsWith("=")) {
            Matcher forced = FORCED_TEXT.matcher(cell);
            return forced.matches() ? forced.group(1) : cell;
        }
        return CsvText.unguarded(cell);
    }

    /** The parser holds a whole row, however long. */
    private static final class Rationed extends FilterReader {
        private int left = ROW_CHARACTERS;

        Rationed(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            if (left < 0) {
                throw new IOException("the row is too long");
            }
            int count = super.read(buffer, offset, length);
            left -= Math.max(0, count);
            return count;
        }
    }
}
