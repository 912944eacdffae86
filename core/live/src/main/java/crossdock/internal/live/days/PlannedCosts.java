package crossdock.internal.live.days;

import static java.util.Objects.requireNonNull;

import crossdock.internal.model.Decimals;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import crossdock.internal.model.rules.CostBreakdown;
import crossdock.internal.model.rules.ProblemData;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * What one day's trucks cost in each path's plans, summed over the rounds whose costs compare. A round's own total would
 * not do: it spans the planning window, so the totals of neighbouring days would share most of their trucks.
 */
public record PlannedCosts(BigDecimal integrated, BigDecimal sequential) {
    public static final PlannedCosts NONE = new PlannedCosts(BigDecimal.ZERO, BigDecimal.ZERO);

    public PlannedCosts {
        integrated = Decimals.normal(integrated);
        sequential = Decimals.normal(sequential);
    }

    /** Of two valid plans for the problem. */
    public static Map<LocalDate, PlannedCosts> byDay(Problem problem, Plan integrated, Plan sequential) {
        ProblemData data = new ProblemData(problem);
        Map<LocalDate, BigDecimal> other = CostBreakdown.byDay(data, sequential.assignments());
        Map<LocalDate, PlannedCosts> days = new TreeMap<>();
        CostBreakdown.byDay(data, integrated.assignments())
                .forEach((date, cost) -> days.put(date, new PlannedCosts(cost, requireNonNull(other.get(date)))));
        return days;
    }

    PlannedCosts plus(PlannedCosts other) {
        return new PlannedCosts(integrated.add(other.integrated), sequential.add(other.sequential));
    }

    /** In per cent of the sequential cost, and empty if that is nothing. */
    public OptionalDouble savingPercent() {
        return sequential.signum() == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(100 * sequential.subtract(integrated).doubleValue() / sequential.doubleValue());
    }
}
