package crossdock.internal.model.rules;

import crossdock.internal.model.Grid;
import crossdock.internal.model.Site;
import java.time.LocalDate;

/** Periods by the local day on which they begin. */
public final class LocalDays {
    /** Is given the part of a span that lies on one day. */
    public interface Part {
        void on(LocalDate date, int from, int until);
    }

    private LocalDays() {}

    public static int firstPeriod(Site site, Grid grid, LocalDate date) {
        return grid.ceil(date.atStartOfDay(site.zone()).toInstant());
    }

    public static void split(Site site, Grid grid, int from, int until, Part part) {
        int period = from;
        while (period < until) {
            LocalDate date = site.dateAt(grid.instant(period));
            int next = Math.min(until, Math.max(period + 1, firstPeriod(site, grid, date.plusDays(1))));
            part.on(date, period, next);
            period = next;
        }
    }
}
