package crossdock.internal.live;

import static java.util.Objects.requireNonNull;

import crossdock.internal.live.days.DayTotals;
import crossdock.internal.live.days.Dockings;
import crossdock.internal.live.days.PlannedCosts;
import crossdock.internal.live.messages.Candidate;
import crossdock.internal.live.messages.Comparison;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Policy;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.rules.CostBreakdown;
import crossdock.internal.model.rules.ProblemData;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Adds to a site's days. The store keeps only the recent ones, and whoever reads the outbox keeps the history. */
final class DayRecorder {
    private final SiteStore store;
    private final Outbox outbox;

    DayRecorder(SiteStore store, Outbox outbox) {
        this.store = store;
        this.outbox = outbox;
    }

    /** A round counts for the day on which it closed, and its costs for the days of their trucks. */
    void add(Comparison round, Problem problem, Map<Strategy, Candidate> answers) {
        Function<Strategy, Plan> plan =
                path -> requireNonNull(answers.get(path)).plan();
        Map<LocalDate, PlannedCosts> days = round.saving() == null
                ? new TreeMap<>()
                : PlannedCosts.byDay(problem, plan.apply(Strategy.INTEGRATED), plan.apply(Strategy.SEQUENTIAL));
        LocalDate today = requireNonNull(round.setting()).siteTime().toLocalDate();
        days.putIfAbsent(today, PlannedCosts.NONE);
        Map<LocalDate, BigDecimal> forecasts = requireNonNull(round.setting()).policy() == Policy.SPLIT
                ? forecasts(problem, answers.values(), today)
                : Map.of();
        forecasts.keySet().forEach(date -> days.putIfAbsent(date, PlannedCosts.NONE));
        days.forEach((date, costs) -> add(date, round.closedAt(), day -> {
            DayTotals sum = (date.equals(today) ? day.plus(round) : day).plus(costs);
            boolean begun = day.dockings().trucks() + day.dockings().unreported() > 0;
            return begun || !forecasts.containsKey(date) ? sum : sum.withForecast(forecasts.get(date));
        }));
    }

    /** The better answer's cost of a pallet, today and tomorrow. Once a truck has docked, that would carry the effect of its day's arm. */
    private static Map<LocalDate, BigDecimal> forecasts(
            Problem problem, Collection<Candidate> answers, LocalDate today) {
        Plan best = answers.stream().map(Candidate::plan).min(Plan.RANK).orElse(null);
        Map<LocalDate, BigDecimal> forecasts = new TreeMap<>();
        if (best == null) {
            return forecasts;
        }
        ProblemData data = new ProblemData(problem);
        Map<LocalDate, BigDecimal> costs = CostBreakdown.byDay(data, best.assignments());
        for (LocalDate date : List.of(today, today.plusDays(1))) {
            int[] trucks = IntStream.range(0, data.trucks())
                    .filter(truck ->
                            problem.site().dateAt(data.truck(truck).comesAt()).equals(date))
                    .toArray();
            long pallets = Arrays.stream(trucks)
                    .mapToLong(truck -> data.truck(truck).units())
                    .sum();
            if (pallets > 0
                    && Arrays.stream(trucks)
                            .noneMatch(truck -> data.window(truck).docked())) {
                forecasts.put(
                        date,
                        requireNonNull(costs.get(date))
                                .divide(BigDecimal.valueOf(pallets), Limits.DECIMALS, RoundingMode.HALF_UP));
            }
        }
        return forecasts;
    }

    /** Stays and loads count for their own days, and a shortage for the day on which it was. */
    void add(List<DayShare> shares, Instant wall) {
        Map<LocalDate, Dockings> gains = new TreeMap<>(
                DayUse.add(store, shares.stream().flatMap(DayShare::allUses).toList()));
        shares.forEach(share -> gains.merge(share.date(), share.dockings(), Dockings::plus));
        add(gains, wall);
    }

    void add(Map<LocalDate, Dockings> gains, Instant wall) {
        gains.forEach((date, dockings) -> add(date, wall, totals -> totals.plus(dockings)));
    }

    private void add(LocalDate date, Instant wall, UnaryOperator<DayTotals> addition) {
        SiteStore.Slot<DayTotals> slot = store.totals(date);
        DayTotals totals = addition.apply(
                slot.get().orElseGet(() -> DayTotals.empty(store.site().id(), date, wall.toEpochMilli())));
        slot.put(totals);
        outbox.send(totals);
    }
}
