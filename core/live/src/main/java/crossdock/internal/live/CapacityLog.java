package crossdock.internal.live;

import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Site;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The events that changed a site's crew or cleared its floor, oldest first. */
public record CapacityLog(List<Event> events) {
    public CapacityLog {
        events = events.stream().sorted(Event.AGE).toList();
    }

    static CapacityLog of(SiteStore store) {
        return store.capacityLog().get().orElseGet(() -> new CapacityLog(List.of()));
    }

    CapacityLog with(Event event) {
        return new CapacityLog(Stream.concat(events.stream(), Stream.of(event)).toList());
    }

    CapacityLog without(Predicate<Event> gone) {
        return new CapacityLog(events.stream().filter(gone.negate()).toList());
    }

    /** The site with these changes of its crew beside its own, as far as they end after this time. */
    Site applyTo(Site site, Instant since) {
        return site.withCapacity(site.capacity()
                .plus(events.stream()
                        .flatMap(event -> event.fact() instanceof Event.CrewChanged changed
                                ? Stream.of(changed.change())
                                : Stream.empty())
                        .filter(change -> change.span().until().isAfter(since))
                        .toList()));
    }

    /** The first event that takes these pallets off the floor. */
    Optional<Event> clearing(Leftovers.Entry pallets) {
        return events.stream().filter(pallets::isClearedBy).findFirst();
    }

    /** Whether all that an event is about lies before this time. */
    static boolean isOver(Event event, Instant time) {
        return event.at().isBefore(time)
                && !(event.fact() instanceof Event.CrewChanged changed
                        && changed.change().span().until().isAfter(time));
    }
}
