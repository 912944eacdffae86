package crossdock.internal.files.out;

import crossdock.internal.json.CsvText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes tables so that a spreadsheet shows text as text, and times as times. */
public final class Spreadsheets {
    private static final int WIDEST = 70;

    private Spreadsheets() {}

    public static String csv(Page page) {
        StringBuilder text = new StringBuilder().append(CsvText.BYTE_ORDER_MARK);
        try (CSVPrinter printer = new CSVPrinter(text, CSVFormat.RFC4180)) {
            printer.printRecord(page.headings());
            for (List<Object> row : page.rows()) {
                printer.printRecord(row.stream()
                        .map(cell -> cell instanceof String typed ? CsvText.guarded(typed) : page.text(cell)));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    public static byte[] xlsx(List<Page> pages) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            try (Workbook book = new Workbook(bytes, "Crossdock", null)) {
                pages.forEach(page -> fill(book.newWorksheet(page.name()), page));
            }
            return rezipped(bytes.toByteArray());
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** The library writes Zip64 at any size, in a way that readers of streams, such as the JDK's, refuse. */
    private static byte[] rezipped(byte[] book) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile written = ZipFile.builder().setByteArray(book).get();
                ZipOutputStream plain = new ZipOutputStream(bytes)) {
            for (ZipArchiveEntry part : Collections.list(written.getEntries())) {
                plain.putNextEntry(new ZipEntry(part.getName()));
                try (InputStream content = written.getInputStream(part)) {
                    content.transferTo(plain);
                }
            }
        }
        return bytes.toByteArray();
    }

    private static void fill(Worksheet sheet, Page page) {
        sheet.freezePane(0, 1);
        for (int column = 0; column < page.headings().size(); column++) {
            String heading = page.headings().get(column);
            sheet.value(0, column, heading);
            int width = heading.length();
            boolean allText = true;
            for (int row = 0; row < page.rows().size(); row++) {
                Object cell = page.rows().get(row).get(column);
                put(sheet, row + 1, column, cell, page);
                width = Math.max(width, page.text(cell).length());
                allText &= cell instanceof String;
            }
            // A heading stands over its values, and a spreadsheet puts numbers and times on the right.
            boolean left = allText || (page.rows().get(0).get(column) instanceof String first && !first.isEmpty());
            sheet.style(0, column)
                    .bold()
                    .fillColor("E8EDF2")
                    .horizontalAlignment(left ? "left" : "right")
                    .set();
            sheet.width(column, Math.min(WIDEST, width + 3));
            if (allText && page.rows().stream().anyMatch(hasText(column))) {
                // So that an id such as 007, typed into a new row, stays as it is.
                sheet.style(column).format("@").set();
            }
        }
    }

    private static Predicate<List<Object>> hasText(int column) {
        return row -> !row.get(column).equals("");
    }

    private static void put(Worksheet sheet, int row, int column, Object cell, Page page) {
        LocalDateTime local = cell instanceof Instant time ? page.local(time) : null;
        if (local != null) {
            sheet.value(row, column, local);
            sheet.style(row, column)
                    .format(local.getSecond() == 0 ? "yyyy-mm-dd hh:mm" : "yyyy-mm-dd hh:mm:ss")
                    .set();
        } else if (cell instanceof Number number) {
            sheet.value(row, column, number);
        } else if (!cell.equals("")) {
            sheet.value(row, column, page.text(cell));
            sheet.style(row, column).format("@").set();
        }
    }
}
