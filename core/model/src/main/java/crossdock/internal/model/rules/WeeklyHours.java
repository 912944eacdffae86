package crossdock.internal.model.rules;

import crossdock.internal.model.Grid;
import crossdock.internal.model.Site;
import crossdock.internal.model.Span;
import crossdock.internal.model.WeeklySpan;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A site's opening hours on its grid. They have no end, so they are laid out only as far as anyone asks. */
final class WeeklyHours {
    private static final int FIRST_DAYS = 42;
    private static final int MOST_DAYS = 400_000;

    /** An opening that comes this often in the first six weeks is not owed to a clock change. */
    private static final int RECURS = 3;

    private final Site site;
    private final Grid grid;
    private final LocalDate firstDay;
    private final int longestRun;
    private int days = FIRST_DAYS;

    /** The periods at which the site closes and opens, in turn. The last is an opening whose end is not laid out. */
    private volatile int[] edges;

    WeeklyHours(Site site, Grid grid, Instant from) {
        this.site = site;
        this.grid = grid;
        firstDay = LocalDate.ofInstant(from, site.zone()).minusDays(8);
        int[] first = layOut();
        edges = first;
        longestRun = IntStream.range(1, first.length / 2)
                .mapToObj(run -> first[2 * run] - first[2 * run - 1])
                .sorted(Comparator.reverseOrder())
                .skip(RECURS - 1)
                .findFirst()
                .orElse(0);
    }

    /** False for no hours, and for hours that cover the whole week. */
    static boolean everClose(List<WeeklySpan> weekly) {
        return !weekly.isEmpty()
                && openings(weekly, LocalDate.EPOCH, 15, ZoneOffset.UTC).size() > 1;
    }

    private static List<Span> openings(List<WeeklySpan> weekly, LocalDate from, int count, ZoneId zone) {
        return Span.merged(from.datesUntil(from.plusDays(count))
                .flatMap(date -> weekly.stream()
                        .filter(opening -> opening.days().contains(date.getDayOfWeek()))
                        .map(opening -> opening.on(date, zone)))
                .toList());
    }

    private int[] layOut() {
        IntStream.Builder laid = IntStream.builder().add(Integer.MIN_VALUE);
        for (Span open : openings(site.openingHours(), firstDay, days, site.zone())) {
            if (grid.ceil(open.from()) < grid.floor(open.until())) {
                laid.add(grid.ceil(open.from())).add(grid.floor(open.until()));
            }
        }
        int[] all = laid.build().toArray();
        return all.length == 1 ? new int[] {Integer.MIN_VALUE, Window.NEVER} : Arrays.copyOf(all, all.length - 1);
    }

    /** The longest stay that the hours can take week after week, in periods. */
    int longestRun() {
        return longestRun;
    }

    /** Edges whose last lies after the period. */
    int[] edgesPast(int period) {
        int[] known = edges;
        return known[known.length - 1] > period ? known : extendPast(period);
    }

    private synchronized int[] extendPast(int period) {
        int[] laid = edges;
        while (laid[laid.length - 1] <= period && days < MOST_DAYS) {
            days *= 2;
            laid = layOut();
        }
        if (days >= MOST_DAYS) {
            laid[laid.length - 1] = Window.NEVER;
        }
        edges = laid;
        return laid;
    }
}
