package crossdock.internal.files.edi;

import static java.nio.charset.StandardCharsets.UTF_8;

import crossdock.internal.files.input.Decoding;
import crossdock.internal.files.input.Reading;
import crossdock.internal.files.input.Upload;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.Text;
import crossdock.internal.model.Limits;
import io.xlate.edi.stream.EDIInputFactory;
import io.xlate.edi.stream.EDIStreamEvent;
import io.xlate.edi.stream.EDIStreamException;
import io.xlate.edi.stream.EDIStreamReader;
import io.xlate.edi.stream.EDIStreamValidationError;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.commons.io.input.ReaderInputStream;

/** Splits X12 into segments, by the separators that each interchange's ISA segment names. */
final class X12Reader {
    private static final int MOST_ELEMENTS = 100;

    /** Other faults in the envelope, such as a partner's own codes, do not bear on a status. */
    private static final Set<EDIStreamValidationError> MISCOUNTS = EnumSet.of(
            EDIStreamValidationError.CONTROL_COUNT_DOES_NOT_MATCH_ACTUAL_COUNT,
            EDIStreamValidationError.CONTROL_REFERENCE_MISMATCH);

    /** The library logs about its own schemas. The field keeps the logger, and so its level, from being collected. */
    private static final Logger LIBRARY_LOG = Logger.getLogger("io.xlate.edi");

    static {
        LIBRARY_LOG.setLevel(Level.WARNING);
    }

    private final Upload file;
    private final Reading reading;
    private final List<String> elements = new ArrayList<>();
    private int number;
    private String tag = "";

    private X12Reader(Upload file, Reading reading) {
        this.file = file;
        this.reading = reading;
    }

    static void read(Upload file, Reading reading, Consumer<Segment> each) {
        X12Reader x12 = new X12Reader(file, reading);
        EDIInputFactory factory = EDIInputFactory.newFactory();
        // Some networks break their files into lines of 80 characters, wherever that falls.
        factory.setProperty(EDIInputFactory.EDI_IGNORE_EXTRANEOUS_CHARACTERS, true);
        Reader text = Text.open(file.bytes(), Decoding.of(file, reading));
        try (InputStream bytes = ReaderInputStream.builder()
                        .setReader(new Narrowed(text))
                        .setCharset(UTF_8)
                        .get();
                EDIStreamReader edi = factory.createEDIStreamReader(bytes)) {
            while (edi.hasNext()) {
                x12.take(edi.next(), edi, each);
            }
        } catch (BadInput refused) {
            throw refused;
        } catch (EDIStreamException | IOException | RuntimeException broken) {
            // The library tells of some damage, such as an element longer than its buffer, by unchecked exceptions.
            throw file.fault(x12.describe(broken));
        }
    }

    private void take(EDIStreamEvent event, EDIStreamReader edi, Consumer<Segment> each) {
        switch (event) {
            case START_SEGMENT -> {
                if (++number > Limits.ROWS) {
                    throw file.fault("it has more segments than the limit of " + Limits.ROWS);
                }
                tag = edi.getText();
                elements.clear();
            }
            case ELEMENT_DATA -> {
                int position = edi.getLocation().getElementPosition();
                if (position > MOST_ELEMENTS) {
                    throw file.fault("segment " + number + " has more elements than the limit of " + MOST_ELEMENTS);
                }
                // Of a composite or repeated element, the first part is kept.
                if (position > elements.size()) {
                    elements.addAll(Collections.nCopies(position - 1 - elements.size(), ""));
                    elements.add(edi.getText());
                }
            }
            case END_SEGMENT -> {
                Segment segment = new Segment(number, tag, List.copyOf(elements));
                if (tag.equals("ISA") && segment.code(15).equals("T")) {
                    reading.note(file.named("ISA-15 marks it as test data, but its statuses count like any others"));
                }
                each.accept(segment);
            }
            case ELEMENT_DATA_ERROR -> {
                if (MISCOUNTS.contains(edi.getErrorType())) {
                    reading.note(
                            file.named(
                                    "A count or control number does not match, so part of the file may be lost, in segments"),
                            number + " (" + tag + ")");
                }
            }
            default -> {}
        }
    }

    private String describe(Exception broken) {
        if (String.valueOf(broken.getMessage()).contains("EDIE005")) {
            return "it ends "
                    + (number == 0
                            ? "within its ISA segment"
                            : "after segment " + number + " (" + tag + "), before its IEA segment")
                    + ", so it has been cut short";
        }
        return number == 0
                ? "its ISA segment is not valid. That must have 106 characters, with every element padded to its width"
                : "it is not valid X12 in or after segment " + number + " (" + tag + ")";
    }

    /** The library reads a character at a time, and never gets past one of two halves, such as an emoji. */
    private static final class Narrowed extends FilterReader {
        Narrowed(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            for (int index = offset; index < offset + count; index++) {
                buffer[index] = Character.isSurrogate(buffer[index]) ? '?' : buffer[index];
            }
            return count;
        }
    }
}
