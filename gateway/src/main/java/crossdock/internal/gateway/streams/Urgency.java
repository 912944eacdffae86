package crossdock.internal.gateway.streams;

import crossdock.internal.json.Json;
import crossdock.internal.kafka.Topics;
import crossdock.internal.live.messages.Event;
import java.time.Duration;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which records do not wait for the next regular commit and tick. */
final class Urgency {
    /** A record may wait this long for a commit and a tick alone. One that has waited longer is part of a backlog. */
    static final Duration SHORT_LAG = Duration.ofMillis(500);

    /** These can make the published plan impossible. Bookings can too, but come in batches that are best planned whole. */
    private static final Set<String> TYPES = Stream.of(
                    Event.EtaUpdated.class, Event.TruckDocked.class, Event.TruckPinned.class, Event.DoorClosed.class)
            .map(Event.TYPES::get)
            .collect(Collectors.toSet());

    private Urgency() {}

    static boolean isUrgent(String topic, byte[] record, Duration lag) {
        return topic.equals(Topics.EVENTS)
                && lag.compareTo(SHORT_LAG) <= 0
                && Json.peek(record, "type").filter(TYPES::contains).isPresent();
    }
}
