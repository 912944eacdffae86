package crossdock.internal.files.edi;

import static java.nio.charset.StandardCharsets.UTF_8;

import crossdock.internal.files.input.Reading;
import crossdock.internal.files.input.Upload;
import java.nio.charset.Charset;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The X12 997 for a file: an interchange for each of the file's, in its separators. It tells whether each transaction can
 * be read, and so needs no site.
 *
 * @param accepted whether every transaction is
 */
public record Acknowledgement(String text, Charset charset, boolean accepted) {
    public static final int LAST_CONTROL_NUMBER = 999_999_999;

    private static final DateTimeFormatter SENT =
            DateTimeFormatter.ofPattern("yyyyMMddHHmm", Locale.ROOT).withZone(ZoneOffset.UTC);

    /** Numbers its interchanges from {@code control} on, or without that as those are that they answer. */
    public static Acknowledgement of(Upload upload, @Nullable Integer control, Instant now, Reading reading) {
        if (upload.format() != Upload.Format.EDI) {
            throw upload.fault("a 997 answers X12, and this is " + upload.format());
        }
        EdiFile file = EdiFile.read(upload, reading);
        Writer writer = new Writer(file, SENT.format(now), reading);
        long next = Objects.requireNonNullElse(control, 0);
        for (Interchange interchange : file.interchanges()) {
            List<Interchange.Group> groups = interchange.groups().stream()
                    .filter(group -> interchange.opening().isX12()
                            && group.envelope() != null
                            && !group.envelope().header().code(1).equals("FA"))
                    .toList();
            if (!groups.isEmpty()) {
                String own = interchange.envelope().controlNumber();
                long number = control != null ? next++ : own.matches("\\d+") ? Long.parseLong(own) : 1;
                writer.answer(
                        interchange, groups, number > LAST_CONTROL_NUMBER ? number - LAST_CONTROL_NUMBER : number);
            }
        }
        if (writer.text.isEmpty()) {
            throw upload.fault("it has no X12 group (GS) to answer. EDIFACT and other acknowledgements get no 997");
        }
        boolean wide =
                file.charset().name().startsWith("UTF") || !file.charset().canEncode();
        return new Acknowledgement(writer.text.toString(), wide ? UTF_8 : file.charset(), writer.accepted);
    }

    public byte[] bytes() {
        return text.getBytes(charset);
    }

    private static final class Writer {
        private final StringBuilder text = new StringBuilder();
        private final Map<Integer, ElementFault> faults = new HashMap<>();
        private final String date;
        private final String time;
        private final List<List<String>> segments = new ArrayList<>();
        private boolean accepted = true;

        Writer(EdiFile file, String sent, Reading reading) {
            date = sent.substring(0, 8);
            time = sent.substring(8);
            file.messages().forEach(message -> {
                try {
                    check(message, reading);
                } catch (ElementFault fault) {
                    faults.put(message.envelope().header().number(), fault);
                    reading.note(file.upload().named("Rejected for " + fault.getMessage()));
                }
            });
        }

        private static void check(Message message, Reading reading) {
            if (message.isNotice()) {
                Notice.read(message, reading);
            } else if (message.hasStatuses()) {
                message.body().stream()
                        .filter(segment ->
                                segment.tag().equals("AT7") && !segment.get(6).isEmpty())
                        .filter(status -> StatusCode.of(status)
                                .filter(code -> code.effect() != StatusCode.Effect.CANCELLED)
                                .isPresent())
                        .forEach(status -> TimeCodes.read(status, 5));
            }
        }

        private void add(String... elements) {
            segments.add(List.of(elements));
        }

        void answer(Interchange interchange, List<Interchange.Group> groups, long number) {
            segments.clear();
            for (int index = 0; index < groups.size(); index++) {
                Envelope group = Objects.requireNonNull(groups.get(index).envelope());
                Segment header = group.header();
                String own = String.valueOf(index == 0 ? number : (number * 1_000 + index) % LAST_CONTROL_NUMBER);
                String version =
                        header.get(8).substring(0, Math.min(6, header.get(8).length()));
                String day = version.compareTo("004") < 0 ? date.substring(2) : date;
                add("GS", "FA", header.get(3), header.get(2), day, time, own, "X", version);
                answer(group, groups.get(index).messages());
                add("GE", "1", own);
            }
            String control = String.format(Locale.ROOT, "%09d", number);
            add("IEA", String.valueOf(groups.size()), control);
            write(interchange.opening(), control);
        }

        /** The two partners change places. The sender's password is not given back. */
        private void write(Opening opening, String control) {
            String element = String.valueOf(opening.element());
            List<String> isa = List.of(opening.text().split(Pattern.quote(element), -1));
            String blank = " ".repeat(10);
            segments.add(
                    0,
                    Stream.of(
                                    List.of("ISA", "00", blank, "00", blank),
                                    isa.subList(7, 9),
                                    isa.subList(5, 7),
                                    List.of(
                                            date.substring(2),
                                            time,
                                            isa.get(11),
                                            isa.get(12),
                                            control,
                                            "0",
                                            isa.get(15)),
                                    List.of(String.valueOf(opening.component())))
                            .flatMap(List::stream)
                            .toList());
            for (List<String> segment : segments) {
                text.append(String.join(element, segment)).append(opening.terminator());
                text.append(opening.terminator() == '\n' ? "" : "\n");
            }
        }

        private void answer(Envelope group, List<Message> messages) {
            int first = segments.size();
            add("ST", "997", "0001");
            add("AK1", group.header().get(1), group.controlNumber());
            long taken = 0;
            boolean clean = group.isSound();
            for (Message message : messages) {
                taken += answer(message) ? 1 : 0;
                clean &= message.envelope().isSound();
            }
            accepted &= taken == messages.size();
            String verdict = taken == messages.size() ? (clean ? "A" : "E") : taken == 0 ? "R" : "P";
            String received = String.valueOf(messages.size());
            String stated = group.trailer() == null
                    ? ""
                    : Segment.unpadded(group.trailer().get(1));
            List<String> summary = new ArrayList<>(List.of(
                    "AK9", verdict, stated.matches("\\d{1,6}") ? stated : received, received, String.valueOf(taken)));
            summary.addAll(errors(group, 3));
            segments.add(summary);
            add("SE", String.valueOf(segments.size() - first + 1), "0001");
        }

        /** An import takes nothing of a file with a fault, so the sound transactions beside one are rejected too. */
        private boolean answer(Message message) {
            Envelope envelope = message.envelope();
            add("AK2", envelope.header().get(1), envelope.controlNumber());
            boolean known = message.isNotice() || message.hasStatuses();
            boolean taken = known && faults.isEmpty();
            List<String> verdict = new ArrayList<>(List.of("AK5", taken ? (envelope.isSound() ? "A" : "E") : "R"));
            verdict.addAll(known ? errors(envelope, 2) : List.of("1"));
            ElementFault fault = faults.get(envelope.header().number());
            if (fault != null) {
                int place = fault.segment.number() - envelope.header().number() + 1;
                add("AK3", fault.segment.tag(), String.valueOf(place), "", "8");
                add("AK4", String.valueOf(fault.position), "", String.valueOf(fault.kind.code));
                verdict.add("5");
            }
            segments.add(verdict);
            return taken;
        }

        /** Elements 716 and 718 both have three codes in a row for a missing trailer, another number and another count. */
        private static List<String> errors(Envelope envelope, int firstCode) {
            List<Boolean> found =
                    List.of(envelope.trailer() == null, envelope.hasOtherNumber(), envelope.hasOtherCount());
            return Stream.of(0, 1, 2)
                    .filter(found::get)
                    .map(index -> String.valueOf(firstCode + index))
                    .toList();
        }
    }
}
