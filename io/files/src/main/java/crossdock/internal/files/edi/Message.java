package crossdock.internal.files.edi;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An X12 transaction set or an EDIFACT message.
 *
 * @param interchange its ISA or UNB segment
 * @param group its GS or UNG segment
 */
record Message(Segment interchange, @Nullable Segment group, Envelope envelope, List<Segment> body) {
    boolean isX12() {
        return interchange.tag().equals("ISA");
    }

    /** Such as 214 or DESADV. */
    String type() {
        return envelope.header().code(isX12() ? 1 : 2);
    }

    boolean hasStatuses() {
        return isX12() && type().equals("214");
    }

    boolean isNotice() {
        return type().equals(isX12() ? "856" : "DESADV");
    }

    String sender() {
        return interchange.get(isX12() ? 6 : 2);
    }

    String receiver() {
        return interchange.get(isX12() ? 8 : 3);
    }

    /** When it was sent and its interchange's number, as digits that rise from file to file. */
    String stamp() {
        if (!isX12()) {
            return sent("20" + interchange.get(4), interchange.get(4, 2)) + digits(interchange.get(5), 9);
        }
        return (group == null ? "" : sent(group.get(4), group.get(5))) + digits(interchange.get(13), 9);
    }

    private static String sent(String date, String time) {
        return digits(date, 8) + digits((time + "0000").substring(0, 4), 4);
    }

    private static String digits(String text, int width) {
        String padded = "0".repeat(width) + text.replaceAll("\\D", "");
        return padded.substring(padded.length() - width);
    }
}
