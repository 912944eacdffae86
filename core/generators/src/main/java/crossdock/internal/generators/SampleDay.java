package crossdock.internal.generators;

import static java.util.Objects.requireNonNull;

import crossdock.internal.model.CrewChange;
import crossdock.internal.model.DueIs;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Resource;
import crossdock.internal.model.Span;
import crossdock.internal.model.Truck;
import crossdock.internal.model.rules.Supply;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;

/** A {@link CrewGenerator hub} for a first look, on a day with trouble: one truck is delayed, and half the crew is away. */
public final class SampleDay {
    private static final int TRUCKS = 90;
    private static final Duration LATE_BY = Duration.ofMinutes(30);

    /** Counted from the day's start. The first peak lies in between. */
    private static final Duration AWAY_FROM = Duration.ofHours(1);

    private static final Duration AWAY_UNTIL = Duration.ofHours(5);

    private SampleDay() {}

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
        int workers = new Supply(day, Resource.CREW, 0).limit(day.grid().floor(away.from()));
        return day.with(
                day.site().withCapacity(day.site().capacity().plus(List.of(new CrewChange(away, -(workers + 1) / 2)))),
                day.trucks().stream()
                        .map(truck ->
                                truck.equals(delayed) ? truck.withNews(arrival, truck.pin(), truck.actuals()) : truck)
                        .toList());
    }
}
