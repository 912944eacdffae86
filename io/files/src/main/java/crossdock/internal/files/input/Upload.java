package crossdock.internal.files.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import crossdock.internal.json.BadInput;
import crossdock.internal.json.Text;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/** A user's file. What it is follows from its content, since names and media types are often wrong. */
public final class Upload {
    /** The formats that are told apart. */
    public enum Format {
        JSON,
        CSV,
        XLSX,
        EDI
    }

    private static final int OPENING_BYTES = 1_024;
    private static final Pattern JSON = Pattern.compile("\\s*+(\\{|\\[\\s*+([\\[\\]{\"]|$))");
    private static final Pattern EDI =
            Pattern.compile("\\s*+(ISA([^A-Za-z0-9 ])..\\2|UNB\\+\\w{4}:|UNA(:\\+|[^\\w ]{2}.{3,4}\\s*+UNB))");
    private static final Map<String, String> FOREIGN = Map.of(
            "\u00D0\u00CF\u0011\u00E0",
                    "an old .xls workbook, or one with a password. Save it as .xlsx without one, or as CSV",
            "%PDF", "a PDF, whose tables cannot be read. Export them as CSV or .xlsx",
            "\u001F\u008B", "packed with gzip. Unpack it first",
            "UNH+", "EDIFACT without its envelope. It must begin with the UNA or UNB segment, which names the sender",
            "ST*", "X12 without its envelope. It must begin with the ISA segment, which names the separators",
            "GS*", "X12 without its envelope. It must begin with the ISA segment, which names the separators");

    private final String name;
    private final byte[] bytes;

    /** The name stands before each fault. It is empty for the body of a request. */
    public Upload(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    public String name() {
        return name;
    }

    public byte[] bytes() {
        return bytes;
    }

    public BadInput fault(String cause) {
        return new BadInput(named(cause));
    }

    public String named(String text) {
        return name.isEmpty() ? text : name + ": " + text;
    }

    /** Puts the file's name before the reader's faults. */
    public <T> T read(Function<byte[], T> reader) {
        try {
            return reader.apply(bytes);
        } catch (BadInput bad) {
            throw name.isEmpty() ? bad : bad.within(name);
        }
    }

    public Format format() {
        int length = Math.min(OPENING_BYTES, bytes.length);
        String raw = new String(bytes, 0, length, ISO_8859_1);
        FOREIGN.forEach((signature, what) -> {
            if (raw.startsWith(signature)) {
                throw fault("this is " + what);
            }
        });
        if (raw.startsWith("PK\u0003\u0004")) {
            return Format.XLSX;
        }
        String opening = new String(bytes, 0, length, Text.charsetOf(bytes)).replace("\uFEFF", "");
        if (opening.isBlank() && bytes.length == length) {
            throw fault("it is empty");
        }
        if (EDI.matcher(opening.replaceAll("[\\r\\n]", "")).lookingAt()) {
            return Format.EDI;
        }
        if (opening.isBlank() || JSON.matcher(opening).lookingAt() || name.matches("(?is).*\\.(nd)?json")) {
            return Format.JSON;
        }
        if (opening.matches("(?is)\\s*+<(\\?xml|!doctype|html|table).*")) {
            throw fault("this is XML or a web page, whatever its name says. Open it, and save it as .xlsx or CSV");
        }
        return Format.CSV;
    }
}
