package crossdock.internal.model.rules;

import crossdock.internal.model.Door;
import crossdock.internal.model.Grid;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.Span;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** When each door is shut, by its own closures or the site's hours. A period that is partly shut counts as shut. */
public final class Closures {
    /** By door, the periods at which it closes and opens, in turn. */
    private final int[][] edges;

    private final @Nullable WeeklyHours hours;
    private final boolean exist;

    Closures(Problem problem) {
        Site site = problem.site();
        Grid grid = problem.grid();
        edges = site.doors().stream().map(door -> edgesOf(door, grid)).toArray(int[][]::new);
        Instant first = problem.present() == null
                ? problem.start()
                : Collections.min(List.of(problem.start(), problem.present().now()));
        hours = WeeklyHours.everClose(site.openingHours()) ? new WeeklyHours(site, grid, first) : null;
        exist = hours != null || Arrays.stream(edges).anyMatch(door -> door.length > 0);
    }

    private static int[] edgesOf(Door door, Grid grid) {
        List<Span> rounded = door.closed().stream()
                .map(span -> new Span(
                        grid.instant(grid.floor(span.from())),
                        grid.instant(span.isEndless() ? Window.NEVER : grid.ceil(span.until()))))
                .toList();
        return Span.merged(rounded).stream()
                .flatMapToInt(span -> IntStream.of(grid.floor(span.from()), grid.floor(span.until())))
                .toArray();
    }

    public boolean exist() {
        return exist;
    }

    public boolean isAfterHours(int period) {
        return hours != null && period < Window.NEVER && firstShut(hours.edgesPast(period), period) == period;
    }

    /** The first period, from this one on, in which the door is shut. */
    public int openUntil(int door, int period) {
        if (!exist || period >= Window.NEVER) {
            return Window.NEVER;
        }
        int own = firstShut(edges[door], period);
        return hours == null ? own : Math.min(own, firstShut(hours.edgesPast(period), period));
    }

    /** The first start, from this one on, after which the door stays open for so many periods. */
    public int firstOpen(int door, int from, int periods) {
        if (!exist) {
            return from;
        }
        if (hours != null && periods > hours.longestRun()) {
            return Window.NEVER;
        }
        int start = from;
        while (start < Window.NEVER) {
            int shut = openUntil(door, start);
            if (shut - start >= periods) {
                return start;
            }
            start = Math.max(
                    firstOpen(edges[door], shut), hours == null ? shut : firstOpen(hours.edgesPast(shut), shut));
        }
        return Window.NEVER;
    }

    /** The first start, from this one on, after which the door stays open for the truck's shortest stay. */
    public int firstOpen(int door, int from, Window window) {
        int start = firstOpen(door, from, window.handling());
        while (start < Window.NEVER && openUntil(door, start) < window.earliestEnd()) {
            start = firstOpen(door, openUntil(door, start), window.handling());
        }
        return start;
    }

    private static int firstOpen(int[] edges, int period) {
        int next = edgesUpTo(edges, period);
        return next % 2 == 1 ? edges[next] : period;
    }

    /** How many of the periods in a span the door is open. */
    public int openPeriods(int door, int from, int until) {
        int open = 0;
        int start = firstOpen(door, from, 1);
        while (start < until) {
            int shut = Math.min(until, openUntil(door, start));
            open += shut - start;
            start = firstOpen(door, shut, 1);
        }
        return open;
    }

    /** The period from which the door never opens again. */
    public int shutForGood(int door) {
        int[] own = edges[door];
        return own.length > 0 && own[own.length - 1] == Window.NEVER ? own[own.length - 2] : Window.NEVER;
    }

    private static int firstShut(int[] edges, int period) {
        int next = edgesUpTo(edges, period);
        if (next % 2 == 1) {
            return period;
        }
        return next < edges.length ? edges[next] : Window.NEVER;
    }

    private static int edgesUpTo(int[] edges, int period) {
        int found = Arrays.binarySearch(edges, period);
        return found >= 0 ? found + 1 : -found - 1;
    }
}
