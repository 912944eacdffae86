package crossdock.internal.model;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The period of a site that names none. */
public final class Periods {
    /** In minutes, coarsest first. */
    public static final List<Integer> USUAL = List.of(15, 5, 1);

    /** A live site cannot know its times in advance. */
    public static final int LIVE = 5;

    private Periods() {}

    /**
     * The problem in the coarsest usual period that holds all its times exactly, or else in the finest.
     *
     * @param statedStart null if the problem starts when its first truck comes
     */
    public static Problem fitted(Problem problem, @Nullable Instant statedStart) {
        Problem fitted = problem;
        for (int minutes : USUAL) {
            Site site = problem.site().withPeriod(minutes);
            Instant start = requireNonNullElse(statedStart, Problem.defaultStart(site, problem.trucks()));
            fitted = new Problem(site, start, problem.end(), problem.trucks(), problem.present());
            if (times(fitted).allMatch(fitted.grid()::isBoundary)
                    && durations(fitted).allMatch(duration -> duration % minutes == 0)) {
                break;
            }
        }
        return fitted;
    }

    /** The same, but no finer than a live site would be. */
    public static Problem fittedAsLive(Problem problem) {
        Site site = problem.site()
                .withPeriod(Math.max(LIVE, fitted(problem, null).site().grid().periodMinutes()));
        return new Problem(
                site, Problem.defaultStart(site, problem.trucks()), problem.end(), problem.trucks(), problem.present());
    }

    private static Stream<Instant> times(Problem problem) {
        Site site = problem.site();
        Stream<Span> spans = Stream.of(
                        site.doors().stream().flatMap(door -> door.closed().stream()),
                        Stream.concat(
                                        site.openingHours().stream(),
                                        site.capacity().shifts().stream().map(Shift::hours))
                                .map(hours -> hours.on(site.dateAt(problem.start()), site.zone())),
                        site.capacity().crewChanges().stream().map(CrewChange::span),
                        problem.previous().stream().map(stay -> new Span(stay.start(), stay.end())))
                .flatMap(Function.identity());
        return Stream.of(
                        Stream.ofNullable(problem.end()),
                        Stream.ofNullable(problem.present()).map(Present::now),
                        spans.flatMap(span ->
                                span.isEndless() ? Stream.of(span.from()) : Stream.of(span.from(), span.until())),
                        problem.trucks().stream().flatMap(Periods::times))
                .flatMap(Function.identity());
    }

    private static Stream<Instant> times(Truck truck) {
        return Stream.concat(
                Stream.of(truck.arrival(), truck.due(), truck.pin().start()).filter(Objects::nonNull),
                truck.actuals().times());
    }

    /** A handling time by the pallet is an estimate, so it asks for no finer periods than a live site has. */
    private static Stream<Integer> durations(Problem problem) {
        return Stream.of(
                        Stream.of(problem.site().transferMinutes()),
                        handlingTimes(problem),
                        handlingTimes(problem.withHandlingTimes()).map(minutes -> (minutes + LIVE - 1) / LIVE * LIVE))
                .flatMap(Function.identity());
    }

    private static Stream<Integer> handlingTimes(Problem problem) {
        return problem.trucks().stream().flatMap(truck -> Stream.ofNullable(truck.handlingMinutes()));
    }
}
