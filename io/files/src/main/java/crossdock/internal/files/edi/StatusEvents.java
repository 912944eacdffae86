package crossdock.internal.files.edi;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.files.edi.Claims.Claim;
import crossdock.internal.files.edi.StatusCode.Effect;
import crossdock.internal.files.input.Reading;
import crossdock.internal.json.EventBatch;
import crossdock.internal.json.EventJson;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Site;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Truck;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Turns 214 statuses into events for a site's trucks, and moves the bookings of those with an appointment. */
final class StatusEvents {
    private final Bookings bookings;
    private final Site site;
    private final Instant now;
    private final Reading reading;
    private final List<EventBatch.Entry> events = new ArrayList<>();
    private final Set<String> arrived = new HashSet<>();

    /** For the site as it stands at {@code now}, on its own clock. */
    StatusEvents(Bookings bookings, Instant now, Reading reading) {
        this.bookings = bookings;
        site = bookings.site();
        this.now = now;
        this.reading = reading;
    }

    List<EventBatch.Entry> events() {
        return events;
    }

    /**
     * Returns why it changes nothing, if it does not.
     *
     * @param beside the effects that its transaction has on the truck
     */
    Optional<String> add(Claim claim, Set<Effect> beside) {
        Truck truck = bookings.get(claim.truck()).orElseThrow();
        if (claim.effect().books()) {
            return move(claim, truck, beside);
        }
        // The later of two arrivals would win, and the wait in the yard would be lost.
        if (claim.effect() == Effect.AT_DOCK
                && (truck.actuals().hasCome() || arrived.contains(truck.id()) || beside.contains(Effect.ARRIVED))) {
            return Optional.of("follows its arrival, which counts");
        }
        events.add(event(claim));
        if (claim.effect() == Effect.CANCELLED) {
            reading.note("These trucks are cancelled", claim.truck());
        } else if (claim.effect() == Effect.ARRIVED || claim.effect() == Effect.AT_DOCK) {
            arrived.add(truck.id());
        }
        return Optional.empty();
    }

    /** Carriers repeat an appointment in every message, which must not undo an ETA. */
    private Optional<String> move(Claim claim, Truck truck, Set<Effect> beside) {
        Instant time = bookings.instant(TimeCodes.read(claim.status(), 5));
        boolean closes = claim.effect() == Effect.WINDOW_CLOSES;
        if (claim.effect() != Effect.APPOINTMENT
                && (beside.contains(Effect.APPOINTMENT) || (closes && beside.contains(Effect.WINDOW_OPENS)))) {
            return Optional.of("only bounds the appointment beside it");
        }
        if (time.equals(truck.appointment()) || (closes && time.isAfter(truck.appointment()))) {
            return Optional.of("agrees with its booking");
        }
        if (truck.actuals().hasCome()) {
            return Optional.of("comes after its arrival, and moves nothing");
        }
        bookings.put(Bookings.moved(truck, time), new Bookings.Cause(claim.message(), time.toString()));
        reading.note("An appointment moves the booking of these trucks, with any due time", truck.id());
        return Optional.empty();
    }

    /**
     * An arrival or a departure is as of its own time. An ETA or a cancellation is as of now, because the envelope's time
     * has no zone, and one before the booking's would be ignored.
     */
    private EventBatch.Entry event(Claim claim) {
        Segment status = claim.status();
        String truck = claim.truck();
        boolean happened = claim.effect().hasHappened();
        boolean wall = site.live().clock() == SiteClock.WALL;
        Instant time = claim.effect() == Effect.CANCELLED ? now : timeOf(status, happened, wall);
        Event.Fact fact =
                switch (claim.effect()) {
                    case ARRIVED, AT_DOCK -> new Event.TruckArrived(truck);
                    case LEFT -> new Event.TruckDeparted(truck);
                    case CANCELLED -> new Event.TruckCancelled(truck);
                    default -> new Event.EtaUpdated(truck, time);
                };
        // The same file gives the same ids, which a site ignores. They rise, so the later of two ETAs wins.
        String content = String.join("\n", claim.message().sender(), truck, String.join("*", status.elements()));
        String id = String.format(
                Locale.ROOT,
                "x12-%s-%06d-%s",
                claim.message().stamp(),
                status.number(),
                UUID.nameUUIDFromBytes(content.getBytes(UTF_8)));
        ObjectNode json = EventJson.write(new Event(id, site.id(), happened ? time : now, fact), site.zone());
        return EventBatch.entry(wall && !happened ? json.without("at") : json);
    }

    private Instant timeOf(Segment status, boolean happened, boolean wall) {
        StatedTime stated = TimeCodes.read(status, 5);
        Instant time = stated.instant(site.zone(), reading);
        Duration ahead = happened
                ? (wall ? Limits.AHEAD_OF_WALL : Limits.AHEAD_OF_EVENTS)
                : Duration.ofDays(Limits.BOOKING_DAYS);
        if (time.isAfter(now.plus(ahead))) {
            throw stated.tooFar(ahead, "after the site's present", now, site.zone());
        }
        return time;
    }
}
