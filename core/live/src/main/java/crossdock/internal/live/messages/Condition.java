package crossdock.internal.live.messages;

import crossdock.internal.model.Site;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a sender saw when it decided. The site judges it again as it takes the event in, so that one of two rivals wins. */
public sealed interface Condition {
    /** The slot that a booking takes, or the door of a docking or a pin, is to be had. A booking may name the slot's door. */
    record IfFree(@Nullable String door) implements Condition {}

    /** There is no such site yet. */
    record IfNew() implements Condition {}

    /** The site's settings are still those that the sender read. */
    record IfMatch(Predicate<Site> settings) implements Condition {}

    /** The truck is this carrier's to book, move or cancel, and any slot that it takes is on offer to carriers. */
    record IfCarrier(String carrier) implements Condition {}
}
