package crossdock.internal.files.edi;

import crossdock.internal.json.BadInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one partner sent at once.
 *
 * @param strays the segments that are in no message
 */
record Interchange(Opening opening, Envelope envelope, List<Group> groups, List<Segment> strays) {
    /** @param envelope null for messages that stand in the interchange itself, as is usual in EDIFACT */
    record Group(@Nullable Envelope envelope, List<Message> messages) {}

    /** @param segments with the interchange's own two */
    static Interchange of(Opening opening, List<Segment> segments) {
        Segment header = segments.get(0);
        Gatherer gatherer = new Gatherer(header, opening.isX12());
        segments.subList(1, segments.size() - 1).forEach(gatherer::take);
        gatherer.endGroup(null);
        int count = gatherer.groups.stream()
                .mapToInt(group -> group.envelope() == null ? group.messages().size() : 1)
                .sum();
        return new Interchange(
                opening,
                new Envelope(header, segments.get(segments.size() - 1), count),
                gatherer.groups,
                gatherer.strays);
    }

    Stream<Message> messages() {
        return groups.stream().flatMap(group -> group.messages().stream());
    }

    /** Its own, and all within it. */
    Stream<Envelope> envelopes() {
        return Stream.of(
                        messages().map(Message::envelope),
                        groups.stream().flatMap(group -> Stream.ofNullable(group.envelope())),
                        Stream.of(envelope))
                .flatMap(each -> each);
    }

    private static final class Gatherer {
        private static final Set<String> OPENERS = Set.of("ISA", "UNB");

        private final Segment header;
        private final boolean x12;
        private final List<Group> groups = new ArrayList<>();
        private final List<Segment> strays = new ArrayList<>();
        private final List<Message> messages = new ArrayList<>();
        private final List<Segment> body = new ArrayList<>();
        private @Nullable Segment group;
        private @Nullable Segment message;

        Gatherer(Segment header, boolean x12) {
            this.header = header;
            this.x12 = x12;
        }

        void take(Segment segment) {
            String tag = segment.tag();
            if (OPENERS.contains(tag)) {
                throw new BadInput(
                        segment.place() + ": the interchange before this one has no end, so it has been cut short");
            } else if (tag.equals(x12 ? "GS" : "UNG")) {
                endGroup(null);
                group = segment;
            } else if (tag.equals(x12 ? "GE" : "UNE")) {
                endGroup(segment);
            } else if (tag.equals(x12 ? "ST" : "UNH")) {
                endMessage(null);
                message = segment;
            } else if (tag.equals(x12 ? "SE" : "UNT")) {
                endMessage(segment);
            } else {
                (message == null ? strays : body).add(segment);
            }
        }

        private void endMessage(@Nullable Segment trailer) {
            if (message != null) {
                messages.add(
                        new Message(header, group, new Envelope(message, trailer, body.size() + 2), List.copyOf(body)));
            }
            message = null;
            body.clear();
        }

        void endGroup(@Nullable Segment trailer) {
            endMessage(null);
            if (group != null || !messages.isEmpty()) {
                groups.add(new Group(
                        group == null ? null : new Envelope(group, trailer, messages.size()), List.copyOf(messages)));
            }
            group = null;
            messages.clear();
        }
    }
}
