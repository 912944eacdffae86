package crossdock.internal.files.edi;

import static java.nio.charset.StandardCharsets.UTF_8;

import crossdock.internal.files.input.Upload;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.Text;
import crossdock.internal.model.Limits;
import io.xlate.edi.stream.EDIInputFactory;
import io.xlate.edi.stream.EDIStreamConstants.Delimiters;
import io.xlate.edi.stream.EDIStreamEvent;
import io.xlate.edi.stream.EDIStreamException;
import io.xlate.edi.stream.EDIStreamReader;
import io.xlate.edi.stream.Location;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.commons.io.input.ReaderInputStream;

/** Splits X12 and EDIFACT into segments, by the separators that each interchange names. */
final class EdiReader {
    private static final int MOST_ELEMENTS = 100;

    /** The library logs about its own schemas. The field keeps the logger, and so its level, from being collected. */
    private static final Logger LIBRARY_LOG = Logger.getLogger("io.xlate.edi");

    static {
        LIBRARY_LOG.setLevel(Level.WARNING);
    }

    private final EDIInputFactory factory = EDIInputFactory.newFactory();
    private final List<Segment> segments = new ArrayList<>();
    private final StringBuilder data = new StringBuilder();
    private int number;
    private String tag = "";
    private int element;
    private int component;

    private EdiReader() {
        factory.setProperty(EDIInputFactory.EDI_IGNORE_EXTRANEOUS_CHARACTERS, true);
        // Partners have their own codes in the envelope. Its counts are checked apart, for the acknowledgement.
        factory.setProperty(EDIInputFactory.EDI_VALIDATE_CONTROL_STRUCTURE, false);
    }

    static List<Interchange> read(Upload file, Charset charset) {
        EdiReader reader = new EdiReader();
        return file.read(bytes -> {
            Interchanges text = new Interchanges(Text.open(bytes, charset));
            try {
                return reader.readAll(text);
            } catch (BadInput refused) {
                throw refused;
            } catch (EDIStreamException | IOException | RuntimeException broken) {
                // The library tells of some damage, such as an element longer than its buffer, by unchecked exceptions.
                throw text.isUnterminated()
                                || String.valueOf(broken.getMessage()).contains("EDIE005")
                        ? reader.cutShort()
                        : reader.invalid();
            }
        });
    }

    private List<Interchange> readAll(Interchanges text) throws IOException, EDIStreamException {
        List<Interchange> all = new ArrayList<>();
        while (true) {
            Opening opening;
            try {
                opening = text.next();
            } catch (BadInput bad) {
                throw number == 0 ? bad : bad.within("after " + lastPlace());
            }
            if (opening == null) {
                return all;
            }
            Interchange interchange = readOne(opening, text);
            if (text.isUnterminated() && interchange.envelope().hasOtherNumber()) {
                throw cutShort();
            }
            all.add(interchange);
        }
    }

    private Interchange readOne(Opening opening, Interchanges text) throws IOException, EDIStreamException {
        segments.clear();
        try (InputStream bytes = ReaderInputStream.builder()
                        .setReader(text)
                        .setCharset(UTF_8)
                        .get();
                EDIStreamReader edi = factory.createEDIStreamReader(bytes)) {
            while (edi.hasNext()) {
                take(edi.next(), edi, opening);
            }
        }
        if (segments.size() < 2 || !tag.equals(opening.closingTag())) {
            throw cutShort();
        }
        return Interchange.of(opening, segments);
    }

    private void take(EDIStreamEvent event, EDIStreamReader edi, Opening opening) {
        switch (event) {
            case START_SEGMENT -> {
                tag = edi.getText();
                if (!tag.equals("UNA") && ++number > Limits.ROWS) {
                    throw new BadInput("it has more segments than the limit of " + Limits.ROWS);
                }
                data.setLength(0);
                element = 0;
            }
            case ELEMENT_DATA -> {
                separate(edi, opening);
                data.append(edi.getText().replace(Segment.ELEMENT, ' ').replace(Segment.COMPONENT, ' '));
            }
            case END_SEGMENT -> {
                if (!tag.equals("UNA")) {
                    segments.add(new Segment(number, tag, data.toString()));
                }
            }
            default -> {}
        }
    }

    /** No element that is read repeats, and none in X12 has components. So such a separator is part of the text. */
    private void separate(EDIStreamReader edi, Opening opening) {
        Location at = edi.getLocation();
        if (at.getElementPosition() > MOST_ELEMENTS) {
            throw new BadInput("segment " + number + " has more elements than the limit of " + MOST_ELEMENTS);
        }
        int part = Math.max(1, at.getComponentPosition());
        if (at.getElementPosition() > element) {
            data.append(String.valueOf(Segment.ELEMENT).repeat(at.getElementPosition() - Math.max(1, element)));
        } else if (part > component) {
            data.append(opening.isX12() ? opening.component() : Segment.COMPONENT);
        } else {
            data.append(edi.getDelimiters().getOrDefault(Delimiters.REPETITION, ' '));
        }
        element = at.getElementPosition();
        component = part;
    }

    private String lastPlace() {
        return new Segment(number, tag, "").place();
    }

    private BadInput cutShort() {
        return new BadInput("it ends " + (number == 0 ? "within its first segment" : "in or after " + lastPlace())
                + ", before the end of its IEA or UNZ segment, so it has been cut short");
    }

    private BadInput invalid() {
        return new BadInput(
                number == 0
                        ? "its first segment is not a valid ISA, UNA or UNB"
                        : "it is not valid EDI in or after " + lastPlace());
    }
}
