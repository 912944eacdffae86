package crossdock.internal.benchmarks.common;

import crossdock.internal.generators.HubGenerator;
import crossdock.internal.model.Prices;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Rate;
import crossdock.internal.model.Site;
import java.time.ZoneId;
import java.time.ZonedDateTime;

/** The sizes and times of generated problems. */
public final class Docks {
    public static final ZonedDateTime MORNING = ZonedDateTime.of(2026, 3, 2, 6, 0, 0, 0, ZoneId.of("Europe/Amsterdam"));

    private Docks() {}

    public static HubGenerator usualHub(int trucks, int days) {
        return new HubGenerator(trucks, HubGenerator.usualDoors(trucks, days), days);
    }

    /** The same trucks and prices by the minute, on a finer grid. */
    public static Problem inPeriodsOf(int minutes, Problem problem) {
        Site site = problem.site();
        Prices prices = site.prices();
        Rate delay = Rate.perHour(prices.delay().ofMinutes(site.grid(), 60));
        return problem.with(
                site.withPeriod(minutes).withPrices(prices.withTime(delay, prices.detention())), problem.trucks());
    }
}
