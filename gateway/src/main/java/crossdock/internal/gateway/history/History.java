package crossdock.internal.gateway.history;

import crossdock.internal.live.days.DayTotals;
import crossdock.internal.live.days.Dockings;
import crossdock.internal.live.days.RoundSums;
import crossdock.internal.model.Strategy;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A site's days, and what follows from them. The rounds of a day solve nearly the same problem over and over, so a day
 * gives one value however many it has. Only days that are over count.
 */
public final class History {
    /** A week, so that a busy site has had each weekday. */
    static final int LEAST_PLANNED_DAYS = 7;

    static final int LEAST_DAYS_PER_ARM = 5;

    /** With more than one truck in this many unreported, a day's cost is not known well enough. */
    private static final int UNREPORTED_ONE_IN = 10;

    private final List<DayTotals> days;
    private final LocalDate today;
    private final Set<LocalDate> unsettled;

    /**
     * Adds up the parts of each day.
     *
     * @param unsettled the dates of the stays that are still in the plan, and so not yet in their day's realised cost
     */
    public History(Collection<DayTotals> parts, LocalDate today, Set<LocalDate> unsettled) {
        days = List.copyOf(parts.stream()
                .collect(Collectors.toMap(DayTotals::date, part -> part, DayTotals::plus, TreeMap::new))
                .values());
        this.today = today;
        this.unsettled = unsettled;
    }

    List<DayTotals> days() {
        return days;
    }

    RoundSums rounds() {
        return days.stream().map(DayTotals::rounds).reduce(RoundSums.NONE, RoundSums::plus);
    }

    Dockings dockings() {
        return days.stream().map(DayTotals::dockings).reduce(Dockings.NONE, Dockings::plus);
    }

    boolean isOver(DayTotals day) {
        return day.date().isBefore(today);
    }

    /** By day, in per cent. */
    double[] plannedSavings() {
        return days.stream()
                .filter(this::isOver)
                .flatMapToDouble(day -> plannedSaving(day).stream())
                .toArray();
    }

    /** A day that passed without a round has only stray trucks, such as a backlog or one with a mistyped date. */
    OptionalDouble plannedSaving(DayTotals day) {
        return isOver(day) && day.rounds().rounds() == 0
                ? OptionalDouble.empty()
                : day.planned().savingPercent();
    }

    @Nullable
    Interval plannedSaving() {
        double[] savings = plannedSavings();
        return savings.length < LEAST_PLANNED_DAYS ? null : Interval.ofMean(savings);
    }

    /** Only a coin makes the days of one path like those of the other in all else. */
    boolean isTrialDay(DayTotals day) {
        Dockings dockings = day.dockings();
        return isOver(day)
                && !unsettled.contains(day.date())
                && day.arm().isPresent()
                && dockings.pallets() > 0
                && dockings.unreported() * UNREPORTED_ONE_IN <= dockings.trucks() + dockings.unreported();
    }

    /** By day. A day counts for the path that the coin chose, even where the other stood in. */
    double[] costsPerPallet(Strategy arm) {
        return days.stream()
                .filter(day -> isTrialDay(day) && day.arm().equals(Optional.of(arm)))
                .flatMapToDouble(day -> day.dockings().costPerPallet().stream())
                .toArray();
    }

    /** Per pallet. */
    @Nullable
    Interval realisedSaving() {
        double[] integrated = costsPerPallet(Strategy.INTEGRATED);
        double[] sequential = costsPerPallet(Strategy.SEQUENTIAL);
        return Math.min(integrated.length, sequential.length) < LEAST_DAYS_PER_ARM
                ? null
                : Interval.ofDifference(sequential, integrated);
    }
}
