package crossdock.internal.files.sheet;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import crossdock.internal.json.BadInput;
import crossdock.internal.model.Limits;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellAddress;

/**
 * Looks a workbook over before it is read. The library allocates whatever a file asks for: a list up to a cell's column,
 * shared texts up to an index, or a cell of any length. A few damaged bytes could thus fill the heap.
 */
final class XlsxGuard {
    private static final int PARTS = 10_000;
    private static final int PIECE_BYTES = 1 << 20;
    private static final int ROW_BYTES = 16 << 20;
    private static final int TEXTS = 1_000_000;
    private static final int TEXT_BYTES = 32 << 20;
    private static final int DEFINITIONS = 200_000;
    private static final int MERGES = 500_000;
    private static final long CELLS = 100_000_000;

    /** The library tries each array formula on each cell. */
    private static final long FORMULA_TRIALS = 1_000_000_000;

    private static final Set<String> KEPT = Set.of("xf", "numFmt", "sheet");

    private final XMLInputFactory factory = new InputFactoryImpl();
    private final Map<String, List<Merges.Range>> merges = new HashMap<>();
    private final Map<String, String> sheetParts = new HashMap<>();
    private String part = "";
    private int mergeCount;
    private long unzipped;
    private long pieceStart;
    private long rowStart;
    private long texts;
    private long textBytes;
    private long lastTextUsed = -1;
    private long definitions;
    private long cells;
    private long arrayFormulas;
    private int widest;
    private int column;
    private boolean sharesText;
    private boolean styled;
    private boolean textResults;

    /**
     * What the library does not tell.
     *
     * @param textResults whether any formula's result is text. If none is, an empty result has not been computed
     * @param merges by a sheet's id, its cells that are merged over several rows
     */
    record Traits(boolean styled, boolean textResults, Function<String, List<Merges.Range>> merges) {}

    private XlsxGuard() {
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    }

    static Traits check(byte[] bytes) throws IOException {
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            if (parts.stream().noneMatch(part -> part.getName().equalsIgnoreCase("[Content_Types].xml"))) {
                throw new BadInput("this is a zip file, but not an .xlsx workbook. Unpack it, or save it as .xlsx");
            }
            // The library would look for a decoder that is not shipped.
            if (parts.stream()
                    .anyMatch(part -> part.getMethod() != ZipEntry.STORED && part.getMethod() != ZipEntry.DEFLATED)) {
                throw new BadInput("it is packed in a way that no spreadsheet uses. Save it again as .xlsx");
            }
            within(parts.size(), PARTS, "parts");
            checkUnzipped(parts.stream().mapToDouble(ZipArchiveEntry::getSize).sum());
            XlsxGuard guard = new XlsxGuard();
            for (ZipArchiveEntry part : parts) {
                try (InputStream content = guard.new Counted(zip.getInputStream(part))) {
                    guard.scan(content, part.getName());
                }
            }
            if (guard.lastTextUsed >= guard.texts) {
                throw new IOException("a cell has a text that the workbook lacks");
            }
            return new Traits(guard.styled, guard.textResults, guard::mergesOf);
        }
    }

    private static void checkUnzipped(double bytes) {
        if (bytes > Limits.UNZIPPED_BYTES) {
            throw new BadInput("unzipped, it is larger than the limit of " + (Limits.UNZIPPED_BYTES >> 20) + " MiB");
        }
    }

    private static void within(long count, long most, String what) {
        if (count > most) {
            throw new BadInput("it has more " + what + " than the limit of " + most + ". Save the table as CSV");
        }
    }

    private void scan(InputStream content, String name) throws IOException {
        pieceStart = unzipped;
        widest = 0;
        rowStart = unzipped;
        part = name;
        try {
            walk(factory.createXMLStreamReader(content));
        } catch (XMLStreamException notXml) {
            // Pictures are parts too. The library stops at the same fault, if it ever opens this one.
            if (name.endsWith(".xml")) {
                throw new IOException(notXml);
            }
        }
    }

    private void walk(XMLStreamReader xml) throws XMLStreamException {
        int depth = 0;
        int pieceDepth = 0;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamReader.START_ELEMENT) {
                String name = xml.getLocalName();
                within(++depth, Limits.NESTING, "levels of nesting");
                if (pieceDepth == 0) {
                    pieceStart = unzipped;
                    pieceDepth = name.equals("c") || name.equals("si") ? depth : 0;
                }
                enter(name, xml);
            }
            if (xml.isEndElement() && depth-- == pieceDepth) {
                pieceDepth = 0;
                textBytes += xml.getLocalName().equals("si") ? unzipped - pieceStart : 0;
                within(textBytes, TEXT_BYTES, "bytes of shared text");
            }
        }
    }

    private void enter(String name, XMLStreamReader xml) throws XMLStreamException {
        switch (name) {
            case "c" -> cell(xml);
            case "v" -> {
                String index = sharesText ? xml.getElementText() : "";
                lastTextUsed = index.isEmpty() ? lastTextUsed : Math.max(lastTextUsed, Integer.parseInt(index));
            }
            case "row" -> {
                column = 0;
                rowStart = unzipped;
                cells += Math.max(1, widest);
                within(cells, CELLS, "cells, empty ones included,");
                within(arrayFormulas * cells, FORMULA_TRIALS, "array formulas times cells");
            }
            case "si" -> within(++texts, TEXTS, "different texts");
            case "f" -> {
                arrayFormulas += "array".equals(xml.getAttributeValue(null, "t")) ? 1 : 0;
                definitions += xml.getAttributeValue(null, "ref") == null ? 0 : 1;
            }
            case "cellXfs" -> styled = true;
            case "mergeCell" ->
                merge(Objects.toString(xml.getAttributeValue(null, "ref"), "").split(":", -1));
            case "Relationship" -> relate(xml);
            default -> definitions += KEPT.contains(name) ? 1 : 0;
        }
        within(definitions, DEFINITIONS, "styles, sheets and shared formulas");
    }

    private void merge(String[] corners) {
        CellAddress first = new CellAddress(corners[0]);
        int lastRow = new CellAddress(corners[corners.length - 1]).getRow();
        if (lastRow > first.getRow()) {
            within(++mergeCount, MERGES, "merged cells");
            merges.computeIfAbsent(fileOf(part), any -> new ArrayList<>())
                    .add(new Merges.Range(first.getColumn(), first.getRow() + 1, lastRow + 1));
        }
    }

    private void relate(XMLStreamReader xml) {
        definitions++;
        String id = xml.getAttributeValue(null, "Id");
        String target = xml.getAttributeValue(null, "Target");
        if (fileOf(part).startsWith("workbook") && id != null && target != null) {
            sheetParts.put(id, fileOf(target));
        }
    }

    /** A relationship's path may be relative or absolute. */
    private static String fileOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
    }

    private List<Merges.Range> mergesOf(String sheetId) {
        return merges.getOrDefault(sheetParts.get(sheetId), List.of());
    }

    private void cell(XMLStreamReader xml) {
        String address = xml.getAttributeValue(null, "r");
        String type = xml.getAttributeValue(null, "t");
        if ("d".equals(type)) {
            throw new BadInput(
                    "its dates are stored as in Strict Open XML. Save it as an ordinary Excel workbook, or as CSV");
        }
        within(unzipped - rowStart, ROW_BYTES, "bytes in one row");
        sharesText = "s".equals(type);
        textResults |= "str".equals(type);
        column = address == null ? column + 1 : new CellAddress(address).getColumn() + 1;
        widest = Math.max(widest, column);
        within(widest, Limits.COLUMNS, "columns");
    }

    /** The sizes that a zip file states may be false. */
    private final class Counted extends FilterInputStream {
        Counted(InputStream content) {
            super(content);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            unzipped += Math.max(0, count);
            checkUnzipped((double) unzipped);
            within(unzipped - pieceStart, PIECE_BYTES, "bytes in one cell");
            return count;
        }
    }
}
