package crossdock.internal.live;

import crossdock.internal.live.SiteStore.Head;
import crossdock.internal.live.SiteStore.Timing;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Limits;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Truck;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Refuses times far in the future. One such {@code at} would outrank all later news, or move the events clock past every truck. */
final class Plausibility {

    private Plausibility() {}

    /** Whether only a site on the events clock could take the event. */
    static boolean isAheadOfWall(Event event, Instant wall) {
        return event.at().isAfter(wall.plus(Limits.AHEAD_OF_WALL));
    }

    static void check(Event event, Head head, Instant wall) {
        SiteClock clock = event.fact() instanceof Event.SiteConfigured configured
                ? configured.site().live().clock()
                : Optional.ofNullable(head.timing()).map(Timing::clock).orElse(null);
        for (Event part : TruckRegister.parts(event)) {
            if (clock == SiteClock.WALL && isAheadOfWall(part, wall)) {
                throw new Refusal(
                        part.at() + " is over a day in the future. \"at\" is when a thing happened or became known. "
                                + "To play a future day, give the site the clock \"events\"");
            }
            Instant latest = Collections.max(List.of(wall, head.newestAt()));
            if (head.followsEvents() && part.at().isAfter(latest.plus(Limits.AHEAD_OF_EVENTS))) {
                throw new Refusal(part.at() + " is over " + Limits.AHEAD_OF_EVENTS.toDays()
                        + " days in the future, and would move "
                        + "the site's clock there. If that is meant, send clock-advanced events in smaller steps");
            }
            if (part.happenedAt().isAfter(part.at())) {
                throw new Refusal("correctedTime: " + part.happenedAt() + " has not come yet");
            }
            Instant booked = bookedFor(part.fact());
            if (booked != null && booked.isAfter(part.at().plus(Duration.ofDays(Limits.BOOKING_DAYS)))) {
                throw new Refusal(booked + " is over " + Limits.BOOKING_DAYS + " days after the event. Check the year");
            }
        }
    }

    /** A long step in a replay of the past may be meant, so it is taken. But it ends every stay, and so gets a warning. */
    static Optional<String> doubt(Event event, Head head) {
        return head.followsEvents()
                        && head.trucks() > 0
                        && event.at().isAfter(head.newestAt().plus(Limits.AHEAD_OF_EVENTS))
                ? Optional.of(
                        "Event %s moved the site's clock from %s to %s. If its \"at\" is a mistake, take it back with event-retracted."
                                .formatted(event.id(), head.newestAt(), event.at()))
                : Optional.empty();
    }

    private static @Nullable Instant bookedFor(Event.Fact fact) {
        if (fact instanceof Event.TruckAnnounced announced) {
            // Any other due time may lie years ahead, as a sender's way to say that there is none.
            Truck truck = announced.truck();
            return Collections.max(List.of(
                    truck.arrival(),
                    truck.appointment(),
                    truck.terms().keepsDoor() ? truck.bookedUntil() : truck.arrival()));
        }
        if (fact instanceof Event.CrewChanged changed) {
            return changed.change().span().until();
        }
        if (fact instanceof Event.EtaUpdated eta) {
            return eta.arrival();
        }
        return fact instanceof Event.TruckPinned pinned ? pinned.pin().start() : null;
    }
}
