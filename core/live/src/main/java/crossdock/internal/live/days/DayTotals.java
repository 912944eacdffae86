package crossdock.internal.live.days;

import static java.util.Objects.requireNonNull;

import crossdock.internal.live.messages.Comparison;
import crossdock.internal.model.Decimals;
import crossdock.internal.model.Policy;
import crossdock.internal.model.Strategy;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A site's local day, or a part of it. Parts add up to the whole.
 *
 * @param part tells apart the records of one day. A day gets a second one if news of it comes after a week of silence
 * @param policies those under which its rounds closed
 * @param wanted the strategies that those policies asked for
 * @param forecastPerPallet in a trial, what a pallet of the day was planned to cost before its first truck docked
 */
public record DayTotals(
        String siteId,
        LocalDate date,
        long part,
        Set<Policy> policies,
        Set<Strategy> wanted,
        RoundSums rounds,
        PlannedCosts planned,
        Dockings dockings,
        @Nullable BigDecimal forecastPerPallet) {
    public DayTotals {
        policies = Collections.unmodifiableSet(new TreeSet<>(policies));
        wanted = Collections.unmodifiableSet(new TreeSet<>(wanted));
    }

    public static DayTotals empty(String siteId, LocalDate date, long part) {
        return new DayTotals(
                siteId, date, part, Set.of(), Set.of(), RoundSums.NONE, PlannedCosts.NONE, Dockings.NONE, null);
    }

    public DayTotals plus(Comparison round) {
        Comparison.Setting setting = requireNonNull(round.setting());
        Set<Strategy> path = setting.wanted() == null ? Set.of() : Set.of(setting.wanted());
        return plus(new DayTotals(
                siteId,
                date,
                part,
                Set.of(setting.policy()),
                path,
                RoundSums.of(round),
                PlannedCosts.NONE,
                Dockings.NONE,
                null));
    }

    public DayTotals plus(Dockings more) {
        return new DayTotals(
                siteId, date, part, policies, wanted, rounds, planned, dockings.plus(more), forecastPerPallet);
    }

    public DayTotals plus(PlannedCosts more) {
        return new DayTotals(
                siteId, date, part, policies, wanted, rounds, planned.plus(more), dockings, forecastPerPallet);
    }

    public DayTotals withForecast(BigDecimal perPallet) {
        return new DayTotals(
                siteId, date, part, policies, wanted, rounds, planned, dockings, Decimals.normal(perPallet));
    }

    public DayTotals plus(DayTotals other) {
        return new DayTotals(
                siteId,
                date,
                part,
                union(policies, other.policies),
                union(wanted, other.wanted),
                rounds.plus(other.rounds),
                planned.plus(other.planned),
                dockings.plus(other.dockings),
                forecastPerPallet == null ? other.forecastPerPallet : forecastPerPallet);
    }

    /** The strategy that a trial gave this whole day, if one did. */
    public Optional<Strategy> arm() {
        return policies.equals(Set.of(Policy.SPLIT)) && wanted.size() == 1
                ? wanted.stream().findFirst()
                : Optional.empty();
    }

    private static <T> Set<T> union(Set<T> one, Set<T> other) {
        return Stream.concat(one.stream(), other.stream()).collect(Collectors.toSet());
    }
}
