package crossdock.internal.model.studies;

import static java.util.Objects.requireNonNull;

import crossdock.internal.model.Haul;
import crossdock.internal.model.Load;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.Truck;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A question about some days at a dock.
 *
 * @param days their trucks may have any of their actual times, in any order, as a gate log keeps them
 * @param whatIf the change that is asked about, if the kind is that
 * @param wagePerHour what a shift's own worker costs; null to derive it from the price of an extra one
 * @param growthPercent how many more trucks the advice is to look at
 */
public record Study(
        Kind kind, Problem days, WhatIf whatIf, @Nullable BigDecimal wagePerHour, int growthPercent) {
    public static final int USUAL_GROWTH_PERCENT = 20;
    public static final int MOST_GROWTH_PERCENT = 100;

    /** What is asked. */
    public enum Kind {
        REVIEW,
        ADVICE,
        WHAT_IF
    }

    /** Whether the trucks say what happened, and not just what was booked. */
    public static boolean isLog(Problem days) {
        return days.trucks().stream().map(Truck::actuals).anyMatch(actuals -> actuals.departedAt() != null);
    }

    /** The trucks that are booked for these local dates. A load for another day's truck goes to stock. */
    public static Problem within(Problem all, LocalDate from, LocalDate until) {
        Site site = all.site();
        Map<Boolean, List<Truck>> inside = all.trucks().stream()
                .collect(Collectors.partitioningBy(
                        truck -> !site.dateAt(truck.appointment()).isBefore(from)
                                && !site.dateAt(truck.appointment()).isAfter(until)));
        Set<String> outside =
                requireNonNull(inside.get(false)).stream().map(Truck::id).collect(Collectors.toSet());
        return all.with(
                site,
                requireNonNull(inside.get(true)).stream()
                        .map(truck -> truck.withLoads(truck.loads().stream()
                                .map(load -> outside.contains(load.to()) ? Load.toStock(load.units()) : load)
                                .toList()))
                        .map(truck -> outside.contains(truck.haul().after())
                                ? truck.withHaul(new Haul(
                                        truck.haul().destinations(),
                                        truck.haul().capacity(),
                                        null))
                                : truck)
                        .toList());
    }
}
