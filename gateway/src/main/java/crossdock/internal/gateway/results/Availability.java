package crossdock.internal.gateway.results;

import crossdock.internal.model.Site;
import crossdock.internal.model.Span;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/** What a site has of doors and crew on some days, by its settings as they are now. Without shifts it has no worker minutes. */
record Availability(int doors, long openMinutes, long workerMinutes) {
    /** Today counts up to now. */
    static Availability of(Site site, Collection<LocalDate> dates, Instant now) {
        long open = 0;
        long workers = 0;
        for (LocalDate date : dates) {
            Span day = new Span(
                    date.atStartOfDay(site.zone()).toInstant(),
                    Collections.min(List.of(
                            now, date.plusDays(1).atStartOfDay(site.zone()).toInstant())));
            List<Span> hours = site.openingHours().isEmpty()
                    ? List.of(day)
                    : Span.merged(site.openingHours().stream()
                            .flatMap(span -> span.within(date, date, site.zone()))
                            .toList());
            open += hours.stream().mapToLong(day::minutesWithin).sum();
            workers += site.capacity().shifts().stream()
                    .mapToLong(shift -> shift.workers()
                            * shift.hours()
                                    .within(date, date, site.zone())
                                    .mapToLong(day::minutesWithin)
                                    .sum())
                    .sum();
        }
        return new Availability(site.doors().size(), open, workers);
    }

    Availability ofOneDoor() {
        return new Availability(1, openMinutes, 0);
    }
}
