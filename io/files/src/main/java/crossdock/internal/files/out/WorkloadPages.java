package crossdock.internal.files.out;

import static java.util.Objects.requireNonNullElse;

import crossdock.internal.files.out.Page.Entry;
import crossdock.internal.model.Decimals;
import crossdock.internal.model.Leftover;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Words;
import crossdock.internal.model.Workload;
import crossdock.internal.model.Workload.CrewStep;
import crossdock.internal.model.Workload.FloorStep;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a plan asks of the crew and the floor, as tables. A cell is empty where the site has no limit. */
public final class WorkloadPages {
    private static final BigDecimal HOUR_SECONDS = BigDecimal.valueOf(3600);
    private static final int DECIMALS = 4;

    private static final List<Entry<HourlyLoad>> CREW = List.of(
            new Entry<>("Peak workers needed", hour -> most(hour.crew(), CrewStep::needed)),
            new Entry<>("Fewest workers available", WorkloadPages::fewest),
            new Entry<>(
                    "Most workers short", hour -> fewest(hour) == null ? null : most(hour.crew(), WorkloadPages::lack)),
            new Entry<>("Worker-hours needed", hour -> workerHours(hour, CrewStep::needed)),
            new Entry<>(
                    "Worker-hours available",
                    hour -> hour.knowsWholeCrew()
                            ? workerHours(hour, step -> requireNonNullElse(step.available(), 0))
                            : null),
            new Entry<>(
                    "Worker-hours short",
                    hour -> fewest(hour) == null ? null : workerHours(hour, WorkloadPages::lack)));

    private static final List<Entry<Workload.Shortage>> SHORTAGES = List.of(
            new Entry<>("Short of", shortage -> Words.of(shortage.resource())),
            new Entry<>("From", shortage -> shortage.span().from()),
            new Entry<>(
                    "Until",
                    shortage -> shortage.span().isEndless()
                            ? "cleared"
                            : shortage.span().until()),
            new Entry<>("Short by", Workload.Shortage::size),
            new Entry<>("Available", Workload.Shortage::available),
            new Entry<>("Cost", Workload.Shortage::cost),
            new Entry<>("Trucks", shortage -> String.join(", ", shortage.trucks())));

    private WorkloadPages() {}

    /** It has no rows for a stored plan that does not say. */
    public static Page hours(Plan plan) {
        Workload workload = plan.content().workload();
        Integer limit = workload == null ? null : workload.floorUnits();
        List<Entry<HourlyLoad>> columns = new ArrayList<>();
        columns.add(new Entry<>("Hour", hour -> hour.hour().from()));
        columns.add(new Entry<>("Trucks docking", hour -> hour.docking().size()));
        columns.add(new Entry<>("Trucks handled", hour -> hour.handled().size()));
        columns.addAll(CREW);
        columns.add(new Entry<>("Peak floor units", hour -> most(hour.floor(), FloorStep::units)));
        columns.add(new Entry<>("Floor limit", hour -> limit));
        columns.add(new Entry<>("Unit-hours on floor", hour -> unitHours(hour, 0)));
        columns.add(new Entry<>("Unit-hours over limit", hour -> limit == null ? null : unitHours(hour, limit)));
        return Page.of("Workload", plan.zone(), columns, workload == null ? List.of() : HourlyLoad.of(plan, workload));
    }

    private static <T> long most(List<T> steps, ToLongFunction<T> amount) {
        return steps.stream().mapToLong(amount).max().orElse(0);
    }

    private static @Nullable Integer fewest(HourlyLoad hour) {
        return hour.crew().stream()
                .flatMap(step -> Stream.ofNullable(step.available()))
                .min(Comparator.naturalOrder())
                .orElse(null);
    }

    private static long lack(CrewStep step) {
        return step.available() == null ? 0 : Math.max(0, step.needed() - step.available());
    }

    private static BigDecimal workerHours(HourlyLoad hour, ToLongFunction<CrewStep> workers) {
        return inHours(hour.crew().stream()
                .mapToLong(step -> workers.applyAsLong(step) * hour.seconds(step.span()))
                .sum());
    }

    private static BigDecimal unitHours(HourlyLoad hour, int beyond) {
        return inHours(hour.floor().stream()
                .mapToLong(step -> Math.max(0, step.units() - beyond) * hour.seconds(step.span()))
                .sum());
    }

    private static BigDecimal inHours(long seconds) {
        return Decimals.normal(BigDecimal.valueOf(seconds).divide(HOUR_SECONDS, DECIMALS, RoundingMode.HALF_UP));
    }

    public static Page shortages(Plan plan) {
        return Page.of("Shortages", plan.zone(), SHORTAGES, listed(plan, Workload::shortages));
    }

    /** The pallets that wait to be cleared, and then those that the plan is going to leave. */
    public static Page leftBehind(Plan plan) {
        List<List<Object>> rows = new ArrayList<>();
        Set<List<String>> lying = new HashSet<>();
        for (Leftover left : listed(plan, Workload::leftBehind)) {
            lying.add(List.of(left.from(), left.to()));
            rows.add(List.of(left.from(), left.to(), left.units(), left.since(), "they wait to be cleared"));
        }
        plan.content().missed().stream()
                .filter(load -> load.to() == null || !lying.contains(List.of(load.from(), load.target())))
                .forEach(load -> rows.add(List.of(load.from(), load.target(), load.units(), "", load.reason())));
        return new Page(
                "Left behind", plan.zone(), List.of("Came on", "Meant for", "Units", "On floor since", "Remark"), rows);
    }

    private static <T> List<T> listed(Plan plan, Function<Workload, List<T>> part) {
        Workload workload = plan.content().workload();
        return workload == null ? List.of() : part.apply(workload);
    }
}
