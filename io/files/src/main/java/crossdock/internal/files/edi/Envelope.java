package crossdock.internal.files.edi;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The two segments around an interchange, a group or a message. The trailer counts what is within, and repeats the
 * header's control number.
 *
 * @param trailer null if it is missing
 * @param count what the trailer should say
 */
record Envelope(Segment header, @Nullable Segment trailer, int count) {
    private static final Map<String, Integer> NUMBER_AT =
            Map.of("ISA", 13, "GS", 6, "ST", 2, "UNB", 5, "UNG", 5, "UNH", 1);

    String controlNumber() {
        return header.get(NUMBER_AT.getOrDefault(header.tag(), 1));
    }

    boolean hasOtherNumber() {
        return trailer != null && !Segment.unpadded(trailer.get(2)).equals(Segment.unpadded(controlNumber()));
    }

    boolean hasOtherCount() {
        return trailer != null && !Segment.unpadded(trailer.get(1)).equals(String.valueOf(count));
    }

    boolean isSound() {
        return trailer != null && !hasOtherNumber() && !hasOtherCount();
    }
}
