package crossdock.internal.live;

import static java.util.Objects.requireNonNull;

import crossdock.internal.live.days.DayTotals;
import crossdock.internal.live.days.Dockings;
import crossdock.internal.live.days.PlannedCosts;
import crossdock.internal.live.messages.Candidate;
import crossdock.internal.live.messages.Comparison;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Strategy;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;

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
        days.forEach((date, costs) ->
                add(date, round.closedAt(), day -> (date.equals(today) ? day.plus(round) : day).plus(costs)));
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
