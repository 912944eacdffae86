package crossdock.internal.files.out;

import crossdock.internal.model.Plan;
import crossdock.internal.model.Span;
import crossdock.internal.model.Workload;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What a plan has in one local hour.
 *
 * @param crew with {@code floor}, the steps that lie in it, which may begin before it and end after it
 * @param handled the trucks that are unloaded or loaded in any part of it
 */
record HourlyLoad(
        Span hour,
        List<Workload.CrewStep> crew,
        List<Workload.FloorStep> floor,
        List<Plan.Visit> handled,
        List<Plan.Visit> docking) {
    /** Pallets may lie for ever. A longer span than this makes no rows of its own after its first. */
    private static final Duration LONGEST = Duration.ofDays(31);

    /** Each hour of a day with work, and any other in which a truck docks or pallets lie on the floor. */
    static List<HourlyLoad> of(Plan plan, Workload workload) {
        LocalHours clock = new LocalHours(plan.zone());
        List<Plan.Visit> visits = plan.content().visits();
        NavigableMap<Instant, HourlyLoad> hours = new TreeMap<>();
        Stream.of(
                        workload.crew().stream().map(Workload.CrewStep::span),
                        workload.floor().stream().map(Workload.FloorStep::span),
                        visits.stream().map(HourlyLoad::docking))
                .flatMap(Function.identity())
                .flatMap(span -> isLong(span) ? Stream.of(clock.at(span.from())) : clock.over(span))
                .forEach(hour -> hours.computeIfAbsent(hour.from(), any -> empty(hour)));
        Function<Span, Stream<HourlyLoad>> over =
                span -> hours.subMap(clock.at(span.from()).from(), span.until()).values().stream();
        workload.crew().forEach(step -> over.apply(step.span()).forEach(hour -> hour.crew.add(step)));
        workload.floor().forEach(step -> over.apply(step.span()).forEach(hour -> hour.floor.add(step)));
        for (Plan.Visit visit : visits) {
            over.apply(docking(visit)).forEach(hour -> hour.docking.add(visit));
            Stream.ofNullable(visit.work()).map(Plan.Work::span).flatMap(over).forEach(hour -> hour.handled.add(visit));
        }
        return List.copyOf(hours.values());
    }

    private static HourlyLoad empty(Span hour) {
        return new HourlyLoad(hour, new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    private static Span docking(Plan.Visit visit) {
        return new Span(visit.stay().start(), visit.stay().start().plusNanos(1));
    }

    private static boolean isLong(Span span) {
        return Duration.between(span.from(), span.until()).compareTo(LONGEST) > 0;
    }

    /** How much of a step lies in this hour. */
    long seconds(Span step) {
        return Duration.between(
                        Collections.max(List.of(step.from(), hour.from())),
                        Collections.min(List.of(step.until(), hour.until())))
                .toSeconds();
    }

    /** A plan gives the workers of the days with work, which on some grids begin and end within an hour. */
    boolean knowsWholeCrew() {
        return crew.stream()
                        .filter(step -> step.available() != null)
                        .mapToLong(step -> seconds(step.span()))
                        .sum()
                == seconds(hour);
    }
}
