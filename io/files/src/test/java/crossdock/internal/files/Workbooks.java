package crossdock.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import crossdock.internal.files.input.Upload;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Makes workbooks for tests. */
final class Workbooks {
    static final String FIRST_SHEET = "xl/worksheets/sheet1.xml";

    private Workbooks() {}

    static Upload of(Consumer<Workbook> filler) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", null)) {
            filler.accept(book);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return new Upload("book.xlsx", bytes.toByteArray());
    }

    /** Each sheet's name, and then its cells with commas between them. Numbers and times get cells of their type. */
    static Upload of(String... sheets) {
        return of(book -> {
            for (int index = 0; index < sheets.length; index += 2) {
                fill(book.newWorksheet(sheets[index]), sheets[index + 1]);
            }
        });
    }

    static Worksheet fill(Worksheet sheet, String table) {
        List<String> lines = table.lines().toList();
        for (int row = 0; row < lines.size(); row++) {
            String[] cells = lines.get(row).split(",");
            for (int column = 0; column < cells.length; column++) {
                String cell = cells[column];
                if (cell.matches("\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d")) {
                    sheet.value(row, column, LocalDateTime.parse(cell.replace(' ', 'T')));
                    sheet.style(row, column).format("m/d/yy h:mm").set();
                } else if (cell.matches("(0|[1-9]\\d*)(\\.\\d+)?")) {
                    sheet.value(row, column, new BigDecimal(cell));
                } else if (!cell.isEmpty()) {
                    sheet.value(row, column, cell);
                }
            }
        }
        return sheet;
    }

    static Map<String, String> parts(Upload book) {
        Map<String, String> parts = new LinkedHashMap<>();
        try (ZipFile zip = ZipFile.builder().setByteArray(book.bytes()).get()) {
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                parts.put(part.getName(), new String(zip.getInputStream(part).readAllBytes(), UTF_8));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return parts;
    }

    static Upload edited(Upload book, String part, UnaryOperator<String> edit) {
        return padded(book, part, edit, "", 0);
    }

    /** The part ends on so many copies of the padding, which are never all in memory. */
    static Upload padded(Upload book, String part, UnaryOperator<String> edit, String padding, int copies) {
        Map<String, String> parts = parts(book);
        parts.put(part, edit.apply(parts.getOrDefault(part, "")));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            byte[] copy = padding.getBytes(UTF_8);
            for (Map.Entry<String, String> each : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(each.getKey()));
                zip.write(each.getValue().getBytes(UTF_8));
                for (int count = 0; count < copies && each.getKey().equals(part); count++) {
                    zip.write(copy);
                }
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return new Upload(book.name(), bytes.toByteArray());
    }
}
