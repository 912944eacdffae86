package crossdock.internal.files.edi;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.json.EventBatch;
import crossdock.internal.json.EventJson;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Actuals;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Site;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Truck;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/** Turns changed bookings into events: one for each truck, however many messages changed it. */
final class BookingEvents {
    private BookingEvents() {}

    /** @param before the trucks that the site has */
    static List<EventBatch.Entry> of(Bookings bookings, List<Truck> before, Instant now) {
        Site site = bookings.site();
        Set<String> known = before.stream().map(Truck::id).collect(Collectors.toSet());
        List<EventBatch.Entry> events = new ArrayList<>();
        bookings.causes().forEach((id, causes) -> {
            Truck truck = bookings.get(id).orElse(null);
            if (truck != null || known.contains(id)) {
                Event.Fact fact =
                        truck == null ? new Event.TruckCancelled(id) : new Event.TruckAnnounced(asBooked(truck));
                ObjectNode json = EventJson.write(new Event(eventId(id, causes), site.id(), now, fact), site.zone());
                events.add(EventBatch.entry(site.live().clock() == SiteClock.WALL ? json.without("at") : json));
            }
        });
        return events;
    }

    /** The site keeps pins and reports apart from the booking, and would take them here as new ones. */
    private static Truck asBooked(Truck truck) {
        return truck.withNews(truck.arrival(), Pin.NONE, Actuals.NONE)
                .withHaul(truck.haul().withoutNews());
    }

    /** The same file gives the same id, which a site ignores. So an old notice that comes again undoes no later one. */
    private static String eventId(String truck, List<Bookings.Cause> causes) {
        UUID content = UUID.nameUUIDFromBytes(truck.getBytes(UTF_8));
        for (Bookings.Cause cause : causes) {
            Message message = cause.message();
            String text = String.join("\n", content.toString(), message.sender(), message.stamp(), cause.meaning());
            content = UUID.nameUUIDFromBytes(text.getBytes(UTF_8));
        }
        return "edi-" + content;
    }
}
