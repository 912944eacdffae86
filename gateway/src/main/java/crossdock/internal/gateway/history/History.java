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

    /** Of ever naming a false winner, however often someone looks. */
    static final double RISK = 0.05;

    /** With fewer trucks at their planned doors, a day says more about the dock than about its plan. */
    private static final int LEAST_ADHERENCE_PERCENT = 60;

    /** With more than one truck in this many unreported, a day's cost is not known well enough. */
    private static final int UNREPORTED_ONE_IN = 10;

    /** Why a day is not in the trial. */
    enum Omission {
        NOT_OVER,
        NO_ARM,
        NO_PALLETS,
        UNREPORTED,
        NOT_FOLLOWED
    }

    private final List<DayTotals> days;
    private final List<Strategy> arms;
    private final LocalDate today;
    private final Set<LocalDate> unsettled;

    /**
     * Adds up the parts of each day.
     *
     * @param unsettled the dates of the stays that are still in the plan, and so not yet in their day's realised cost
     * @param arms those of the site's trial as it is set now
     */
    public History(Collection<DayTotals> parts, LocalDate today, Set<LocalDate> unsettled, List<Strategy> arms) {
        this.arms = arms;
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
        return savings.length < LEAST_PLANNED_DAYS
                ? null
                : Estimate.ofMean(savings).interval(RISK);
    }

    /** Only chance makes the days of one arm like those of another in all else. */
    Optional<Omission> omission(DayTotals day) {
        Dockings dockings = day.dockings();
        if (!isOver(day) || unsettled.contains(day.date())) {
            return Optional.of(Omission.NOT_OVER);
        }
        if (day.arm().isEmpty()) {
            return Optional.of(Omission.NO_ARM);
        }
        if (dockings.unreported() * UNREPORTED_ONE_IN > dockings.trucks() + dockings.unreported()) {
            return Optional.of(Omission.UNREPORTED);
        }
        if (dockings.adherencePercent().orElse(100) < LEAST_ADHERENCE_PERCENT) {
            return Optional.of(Omission.NOT_FOLLOWED);
        }
        return dockings.pallets() > 0 ? Optional.empty() : Optional.of(Omission.NO_PALLETS);
    }

    /** A day counts for its arm even where another strategy stood in. */
    List<DayTotals> trialDays(Strategy arm) {
        return days.stream()
                .filter(day -> omission(day).isEmpty() && day.arm().equals(Optional.of(arm)))
                .toList();
    }

    double[] costsPerPallet(Strategy arm) {
        return trialDays(arm).stream()
                .flatMapToDouble(day -> day.dockings().costPerPallet().stream())
                .toArray();
    }

    /** Over all the arm's days, also those that were left out for it. */
    OptionalDouble adherencePercent(Strategy arm) {
        return days.stream()
                .filter(day -> day.arm().equals(Optional.of(arm)))
                .map(DayTotals::dockings)
                .reduce(Dockings.NONE, Dockings::plus)
                .adherencePercent();
    }

    /** Those that are set now, and those that earlier days had. */
    private List<Strategy> arms() {
        return Strategy.WAYS.stream()
                .filter(arm -> arms.contains(arm) || !trialDays(arm).isEmpty())
                .toList();
    }

    Contrast contrast(Strategy arm, Strategy against) {
        return Contrast.of(arm, trialDays(arm), against, trialDays(against), arms().size());
    }

    /** Each arm against each simpler one. */
    List<Contrast> contrasts() {
        List<Strategy> all = arms();
        return all.stream()
                .flatMap(arm -> all.stream().skip(all.indexOf(arm) + 1L).map(against -> contrast(arm, against)))
                .toList();
    }
}
