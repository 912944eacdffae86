package crossdock.internal.live;

import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Door;
import crossdock.internal.model.Site;
import crossdock.internal.model.Span;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The events that closed and reopened a site's doors, oldest first. */
public record DoorLog(List<Event> events) {
    static final DoorLog EMPTY = new DoorLog(List.of());

    public DoorLog {
        events = events.stream().sorted(Event.AGE).toList();
    }

    DoorLog with(Event event) {
        return new DoorLog(Stream.concat(events.stream(), Stream.of(event)).toList());
    }

    DoorLog without(Event event) {
        return new DoorLog(
                events.stream().filter(kept -> !kept.id().equals(event.id())).toList());
    }

    /** The site with the closures that result from its settings and these events, as far as they end after this time. */
    Site applyTo(Site site, Instant since) {
        Map<String, List<Event>> byDoor = byDoor(site);
        return site.withDoors(
                site.doors().stream()
                        .map(door -> door.with(
                                door.features(),
                                closures(door.closed(), byDoor.getOrDefault(door.id(), List.of()), since)))
                        .toList(),
                site.openingHours());
    }

    /** The doors that are closed now or later, by an event, but that the site does not have. */
    List<String> unknownDoors(Site site, Instant now) {
        return byDoor(site).entrySet().stream()
                .filter(door -> !site.hasDoor(door.getKey())
                        && !closures(List.of(), door.getValue(), now).isEmpty())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Without each door's oldest events, as far as they may go, lie before this time and decide nothing after it. */
    DoorLog since(Site site, Instant cutoff, Predicate<Event> mayGo) {
        Map<String, List<Span>> configured = site.doors().stream().collect(Collectors.toMap(Door::id, Door::closed));
        List<Event> kept = new ArrayList<>();
        byDoor(site).forEach((door, all) -> {
            List<Span> own = configured.getOrDefault(door, List.of());
            int dropped = (int) all.stream()
                    .takeWhile(event -> event.at().isBefore(cutoff) && mayGo.test(event))
                    .count();
            while (dropped > 0
                    && !closures(own, all.subList(dropped, all.size()), cutoff).equals(closures(own, all, cutoff))) {
                dropped--;
            }
            kept.addAll(all.subList(dropped, all.size()));
        });
        return new DoorLog(kept);
    }

    private Map<String, List<Event>> byDoor(Site site) {
        return events.stream()
                .collect(Collectors.groupingBy(
                        event -> site.doorNow(((Event.AboutDoor) event.fact()).door()),
                        TreeMap::new,
                        Collectors.toList()));
    }

    private static List<Span> closures(List<Span> configured, List<Event> ofDoor, Instant since) {
        List<Span> closed = new ArrayList<>(configured);
        for (Event event : ofDoor) {
            if (event.fact() instanceof Event.DoorReopened reopened) {
                closed = new ArrayList<>(closed.stream()
                        .flatMap(closure -> remains(closure, reopened.span()))
                        .toList());
            } else if (event.fact() instanceof Event.DoorClosed closure) {
                closed.add(closure.span());
            }
        }
        return Span.merged(
                closed.stream().filter(span -> span.until().isAfter(since)).toList());
    }

    private static Stream<Span> remains(Span closure, Span reopened) {
        boolean hit = reopened.isEndless()
                ? closure.contains(reopened.from())
                : closure.from().isBefore(reopened.until()) && reopened.from().isBefore(closure.until());
        return !hit
                ? Stream.of(closure)
                : Stream.of(new Span(closure.from(), reopened.from()), new Span(reopened.until(), closure.until()))
                        .filter(rest -> rest.from().isBefore(rest.until()));
    }
}
