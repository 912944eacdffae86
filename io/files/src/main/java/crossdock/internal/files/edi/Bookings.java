package crossdock.internal.files.edi;

import crossdock.internal.files.input.Reading;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Site;
import crossdock.internal.model.Truck;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A site's trucks, as one message after another changes them. */
final class Bookings {
    private static final Duration HORIZON = Duration.ofDays(Limits.BOOKING_DAYS);

    /**
     * What changed a truck. The same file gives the same causes, whatever has happened to the truck since.
     *
     * @param meaning what was made of the message, which options have a say in
     */
    record Cause(Message message, String meaning) {}

    private final Site site;
    private final Reading reading;
    private final Map<String, Truck> trucks = new LinkedHashMap<>();
    private final Map<String, List<Cause>> causes = new LinkedHashMap<>();
    private final TruckIndex index;
    private @Nullable Instant anchor;

    /** @param now null where there is no present, and the first truck then says which dates are likely */
    Bookings(Site site, List<Truck> booked, @Nullable Instant now, Reading reading) {
        this.site = site;
        this.reading = reading;
        booked.forEach(truck -> trucks.put(truck.id(), truck));
        index = new TruckIndex(booked);
        anchor = now != null || booked.isEmpty() ? now : booked.get(0).arrival();
    }

    Site site() {
        return site;
    }

    List<Truck> trucks() {
        return List.copyOf(trucks.values());
    }

    Optional<Truck> get(String id) {
        return Optional.ofNullable(trucks.get(id));
    }

    TruckIndex index() {
        return index;
    }

    /** By the id of each truck that was booked, changed or cancelled. */
    Map<String, List<Cause>> causes() {
        return causes;
    }

    void put(Truck truck, Cause cause) {
        get(truck.id()).ifPresent(index::remove);
        trucks.put(truck.id(), truck);
        index.add(truck);
        causes.computeIfAbsent(truck.id(), any -> new ArrayList<>()).add(cause);
    }

    void cancel(Truck truck, Cause cause) {
        index.remove(truck);
        trucks.remove(truck.id());
        causes.computeIfAbsent(truck.id(), any -> new ArrayList<>()).add(cause);
        reading.note("These trucks are cancelled", truck.id());
    }

    /** A time that a truck can be booked for. */
    Instant instant(StatedTime stated) {
        Instant time = stated.instant(site.zone(), reading);
        anchor = anchor == null ? time : anchor;
        if (Duration.between(anchor, time).abs().compareTo(HORIZON) > 0) {
            throw stated.tooFar(HORIZON, "from the site's present or its first truck", anchor, site.zone());
        }
        return time;
    }

    /** Its due time moves with it. A truck that is booked for that time already keeps its ETA. */
    static Truck moved(Truck truck, Instant time) {
        Duration by = Duration.between(truck.appointment(), time);
        Instant due = truck.due();
        return by.isZero() ? truck : truck.withBooking(time, due == null ? null : due.plus(by));
    }
}
