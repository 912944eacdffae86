package crossdock.internal.generators;

import static java.util.Objects.requireNonNull;

import crossdock.internal.model.Capacity;
import crossdock.internal.model.CrewChange;
import crossdock.internal.model.DueIs;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Shift;
import crossdock.internal.model.Span;
import crossdock.internal.model.Truck;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;

/** A {@link CrewGenerator hub} for a first look, on a day with trouble: one truck is delayed, and some workers are away. */
public final class SampleDay {
    private static final int TRUCKS = 90;
    private static final Duration LATE_BY = Duration.ofMinutes(30);

    /** Counted from the day's start. The first peak lies in between. */
    private static final Duration AWAY_FROM = Duration.ofHours(1);

    private static final Duration AWAY_UNTIL = Duration.ofHours(5);

    private static final int AWAY = 3;

    private static final List<Integer> WORKERS = List.of(9, 9, 3);

    private SampleDay() {}

    /** The first begins with the day, at whatever hour that is, so that the trouble is always the same. */
    private static List<Shift> shifts(LocalTime start) {
        return IntStream.range(0, WORKERS.size())
                .mapToObj(
                        number -> CrewGenerator.shift(start.truncatedTo(ChronoUnit.HOURS), number, WORKERS.get(number)))
                .toList();
    }

    public static Problem of(String siteId, ZonedDateTime start) {
        Problem day = new CrewGenerator(new HubGenerator(TRUCKS, HubGenerator.usualDoors(TRUCKS, 1), 1))
                .generate(siteId, start, CrewGenerator.PRICES, 1);
        Truck delayed = day.trucks().stream()
                .filter(truck -> truck.isInbound() && truck.due() != null && truck.dueIs() == DueIs.SOFT)
                .findFirst()
                .orElseThrow();
        Instant arrival = delayed.bookedUntil()
                .plus(LATE_BY)
                .minus(Duration.ofMinutes(requireNonNull(delayed.handlingMinutes())));
        Span away = new Span(day.start().plus(AWAY_FROM), day.start().plus(AWAY_UNTIL));
        return day.with(
                day.site()
                        .withCapacity(new Capacity(
                                shifts(start.toLocalTime()),
                                List.of(new CrewChange(away, -AWAY)),
                                day.site().capacity().floorUnits())),
                day.trucks().stream()
                        .map(truck ->
                                truck.equals(delayed) ? truck.withNews(arrival, truck.pin(), truck.actuals()) : truck)
                        .toList());
    }
}
