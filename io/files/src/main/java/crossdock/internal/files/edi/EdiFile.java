package crossdock.internal.files.edi;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import crossdock.internal.files.input.Decoding;
import crossdock.internal.files.input.Reading;
import crossdock.internal.files.input.Upload;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.Text;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A user's file as interchanges. */
record EdiFile(Upload upload, Charset charset, List<Interchange> interchanges) {
    private static final int HEAD_BYTES = 64;
    private static final Pattern SYNTAX = Pattern.compile("UNB.UNO(.)");

    /** EDIFACT's syntax identifiers, by their last letter, as parts of ISO 8859. */
    private static final Map<String, Integer> ALPHABETS =
            Map.of("C", 1, "D", 2, "E", 5, "F", 7, "H", 4, "K", 9, "Q", 15);

    static EdiFile read(Upload upload, Reading reading) {
        Charset charset = charsetOf(upload, reading);
        EdiFile file = new EdiFile(upload, charset, EdiReader.read(upload, charset));
        file.interchanges.forEach(interchange -> file.noteEnvelopes(interchange, reading));
        return file;
    }

    /** Many a file that names an alphabet is UTF-8 all the same, and those bytes are hardly ever anything else. */
    private static Charset charsetOf(Upload upload, Reading reading) {
        byte[] bytes = upload.bytes();
        Matcher syntax = SYNTAX.matcher(new String(bytes, 0, Math.min(HEAD_BYTES, bytes.length), ISO_8859_1));
        Integer part = syntax.find() ? ALPHABETS.get(syntax.group(1)) : null;
        return part != null
                        && reading.hints().encoding() == null
                        && Text.markLength(bytes, UTF_8) == 0
                        && Text.firstBadLine(bytes, UTF_8) > 0
                ? Charset.forName("ISO-8859-" + part)
                : Decoding.of(upload, reading);
    }

    private void noteEnvelopes(Interchange interchange, Reading reading) {
        Segment header = interchange.envelope().header();
        boolean x12 = interchange.opening().isX12();
        if (x12 ? header.code(15).equals("T") : header.get(11).equals("1")) {
            reading.note(
                    upload.named((x12 ? "ISA-15" : "UNB-11") + " marks it as test data, but it counts like any other"));
        }
        interchange.envelopes().filter(envelope -> !envelope.isSound()).forEach(envelope -> {
            Segment at = Objects.requireNonNullElse(envelope.trailer(), envelope.header());
            reading.note(
                    upload.named((envelope.trailer() == null
                                    ? "A trailer is missing, so part of the file may be lost, after"
                                    : "A count or control number does not match, so part of the file may be lost, in")
                            + " segments"),
                    at.number() + " (" + at.tag() + ")");
        });
    }

    Stream<Message> messages() {
        return interchanges.stream().flatMap(Interchange::messages);
    }

    /** Keeps the step's fault, under the file's name, and goes on. */
    void attempt(Reading reading, Runnable step) {
        try {
            step.run();
        } catch (ElementFault fault) {
            reading.add(upload.fault(String.valueOf(fault.getMessage())));
        } catch (BadInput bad) {
            reading.add(upload.name().isEmpty() ? bad : bad.within(upload.name()));
        }
    }
}
