package crossdock.internal.simulation.studies;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import crossdock.internal.model.Capacity;
import crossdock.internal.model.Decimals;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Prices;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Rate;
import crossdock.internal.model.Resource;
import crossdock.internal.model.Shift;
import crossdock.internal.model.Site;
import crossdock.internal.model.Span;
import crossdock.internal.model.WeeklySpan;
import crossdock.internal.model.Words;
import crossdock.internal.model.WorkPrices;
import crossdock.internal.model.Workload;
import crossdock.internal.model.studies.Advice;
import crossdock.internal.model.studies.Scope;
import crossdock.internal.model.studies.WhatIf;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.TextStyle;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How many workers each shift needs: the number at which one more no longer saves a wage. */
final class CrewAdvice {
    /** An extra worker's price over that of a shift's own, where the wage is not given. */
    private static final BigDecimal OVERTIME = new BigDecimal("1.5");

    private static final int MOST_TRIES = 12;

    private final Trials trials;
    private final Site site;
    private final BigDecimal wage;

    /** Of a dock that has shifts. */
    CrewAdvice(Trials trials, @Nullable BigDecimal givenWage, Assumptions assumptions) {
        this.trials = trials;
        site = trials.days().site();
        wage = requireNonNullElse(givenWage, usualWage(site.prices()));
        assumptions.add("A shift's own worker costs %s an hour%s. Each shift is changed by itself."
                .formatted(
                        Scope.of(trials.days()).money(wage),
                        givenWage == null ? ", which is two thirds of an extra one" : ""));
    }

    private static BigDecimal usualWage(Prices prices) {
        return Decimals.normal(
                prices.work().shortageOf(Resource.CREW).amount().divide(OVERTIME, 2, RoundingMode.HALF_UP));
    }

    /** The days with three shifts of eight hours, each about as large as this plan needs. */
    static Problem withShifts(Problem days, Plan plan, @Nullable BigDecimal wage, Assumptions assumptions) {
        Site site = days.site();
        WorkPrices own = site.prices().work();
        BigDecimal extra = Stream.of(
                        own.extraWorkerPerHour(),
                        wage == null ? null : wage.multiply(OVERTIME),
                        WorkPrices.STARTER.extraWorkerPerHour())
                .flatMap(Stream::ofNullable)
                .findFirst()
                .orElseThrow();
        assumptions.add(
                "The site has no shifts. For the advice on workers it gets three of eight hours, and an extra worker costs %s an hour."
                        .formatted(Scope.of(days).money(extra)));
        List<Shift> shifts = Stream.of(6, 14, 22)
                .map(hour -> new WeeklySpan(
                        EnumSet.allOf(DayOfWeek.class),
                        LocalTime.of(hour, 0),
                        LocalTime.of(hour, 0).plusHours(8)))
                .map(hours -> new Shift(hours, usualNeed(plan, worked(hours, plan))))
                .toList();
        return days.with(
                site.withCapacity(
                                new Capacity(shifts, List.of(), site.capacity().floorUnits()))
                        .withPrices(site.prices()
                                .withWork(new WorkPrices(
                                        own.storagePerUnitHour(),
                                        own.storedTravelPerUnitMeter(),
                                        extra,
                                        own.overflowPerUnitHour()))),
                days.trucks());
    }

    /** The times at which a shift is on and has any work. */
    private static List<Span> worked(WeeklySpan hours, Plan plan) {
        List<Workload.CrewStep> busy = requireNonNull(plan.content().workload()).crew().stream()
                .filter(step -> step.needed() > 0)
                .toList();
        return busy.isEmpty()
                ? List.of()
                : hours.within(
                                LocalDate.ofInstant(busy.get(0).span().from(), plan.zone()),
                                LocalDate.ofInstant(
                                        busy.get(busy.size() - 1).span().until(), plan.zone()),
                                plan.zone())
                        .filter(span -> busy.stream().anyMatch(step -> span.minutesWithin(step.span()) > 0))
                        .toList();
    }

    private static int usualNeed(Plan plan, List<Span> spans) {
        return (int) Math.max(1, Math.round(mean(plan, spans, Workload.CrewStep::needed)));
    }

    private static double mean(Plan plan, List<Span> spans, ToLongFunction<Workload.CrewStep> workers) {
        long sum = requireNonNull(plan.content().workload()).crew().stream()
                .mapToLong(step -> workers.applyAsLong(step)
                        * spans.stream().mapToLong(step.span()::minutesWithin).sum())
                .sum();
        return (double) sum
                / Math.max(1, spans.stream().mapToLong(Span::minutes).sum());
    }

    private List<Span> worked(int shift) {
        return worked(
                site.capacity().shifts().get(shift).hours(),
                trials.of(WhatIf.NOTHING).plan());
    }

    /** What a change adds to the wages of these days. */
    BigDecimal wagesOf(WhatIf change) {
        long minutes = change.workers().entrySet().stream()
                .mapToLong(each -> (each.getValue()
                                - site.capacity().shifts().get(each.getKey()).workers())
                        * worked(each.getKey()).stream()
                                .mapToLong(Span::minutes)
                                .sum())
                .sum();
        return Rate.perHour(wage).ofMinutes(site.grid(), minutes);
    }

    /** The indices of the shifts that have any work on these days. */
    List<Integer> shifts() {
        return IntStream.range(0, site.capacity().shifts().size())
                .filter(shift -> !worked(shift).isEmpty())
                .boxed()
                .toList();
    }

    /** In order of workers, around the best number, and with the present one. A shift that has work keeps at least one. */
    private List<Step> steps(int shift, boolean assumed) {
        int now = site.capacity().shifts().get(shift).workers();
        // Shifts that overlap share the work, so this starts from what all of them have to spare.
        long spare = Math.round(mean(
                trials.of(WhatIf.NOTHING).plan(),
                worked(shift),
                step -> requireNonNull(step.available()) - step.needed()));
        NavigableMap<Integer, Step> steps = new TreeMap<>();
        int best = (int) Math.max(1, now - spare);
        while (steps.size() < MOST_TRIES) {
            List<Integer> fresh = IntStream.of(now, best - 1, best, best + 1)
                    .filter(workers -> (workers > 0 || workers == now) && !steps.containsKey(workers))
                    .distinct()
                    .boxed()
                    .toList();
            if (fresh.isEmpty()) {
                break;
            }
            IntFunction<WhatIf> change = workers -> workers == now ? WhatIf.NOTHING : WhatIf.ofWorkers(shift, workers);

            fresh.forEach(workers -> steps.put(
                    workers,
                    new Step(
                            Words.count(workers, "worker"),
                            workers,
                            null,
                            trials.of(change.apply(workers)),
                            wagesOf(change.apply(workers))
                                    .subtract(assumed ? wagesOf(WhatIf.ofWorkers(shift, 0)) : BigDecimal.ZERO))));
            best = Collections.min(steps.values(), Comparator.comparing(Step::total))
                    .value();
        }
        return List.copyOf(steps.values());
    }

    /** @param assumed the site has no shifts of its own, so there is no present number to go by */
    Advice.Curve curve(int shift, Scope scope, boolean assumed) {
        List<Step> steps = steps(shift, assumed);
        Shift own = site.capacity().shifts().get(shift);
        Step now = steps.stream()
                .filter(step -> step.value() == own.workers())
                .findFirst()
                .orElseThrow();
        Step least = Collections.min(steps, Comparator.comparing(Step::total));
        Series series = new Series(scope, steps, assumed ? least : now);
        Step best = series.isNoise(least, series.now()) ? series.now() : least;
        List<String> equals = steps.stream()
                .filter(step -> step.value() != best.value() && series.isNoise(step, best))
                .map(step -> Integer.toString(step.value()))
                .toList();
        String verdict = best.value() == now.value()
                ? "Keep " + now.label() + "."
                : "Have %s in place of %d: with wages, that %s."
                        .formatted(best.label(), now.value(), series.effect(best));
        return series.curve(
                Advice.Question.WORKERS,
                "Workers, " + nameOf(own.hours()),
                (assumed ? "It needs " + best.label() + "." : verdict)
                        + (equals.isEmpty()
                                ? ""
                                : " With " + String.join(" or ", equals)
                                        + ", the difference is within the search's noise."),
                best);
    }

    static String nameOf(WeeklySpan hours) {
        return hours.from() + " to " + hours.until()
                + (hours.days().size() == DayOfWeek.values().length
                        ? ""
                        : hours.days().stream()
                                .map(day -> day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH))
                                .collect(Collectors.joining(" ", ", ", "")));
    }
}
