package crossdock.internal.solver;

import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Window;
import crossdock.internal.planning.Loading;
import crossdock.internal.solver.budget.Budget;
import crossdock.internal.solver.budget.ThreadTeam;
import crossdock.internal.solver.search.Cooling;
import crossdock.internal.solver.search.DoorGeometry;
import crossdock.internal.solver.search.Freedom;
import crossdock.internal.solver.search.Goal;
import crossdock.internal.solver.search.Part;
import crossdock.internal.solver.search.PriceScale;
import crossdock.internal.solver.search.overbooking.Overbooking;
import crossdock.internal.solver.search.queues.Queueing;
import crossdock.internal.solver.search.strict.Annealer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs one cooling on all threads: either each on its own plan, or several on parts of one. */
final class Cooler {
    /** With fewer trucks for each thread, too many lie near a cut, and the threads do better on a plan each. */
    private static final int TRUCKS_PER_THREAD = 150;

    /** Overbooking that is left at the end is mended crudely. A short, cold, strict run then tidies up around it. */
    private static final double POLISH_SHARE = 0.02;

    private static final double POLISH_HEAT = 0.1;

    /** Overbooking only estimates the risks, so the strict search has more to put right. */
    private static final double RISK_POLISH_SHARE = 0.1;

    private static final double RISK_POLISH_HEAT = 0.25;

    private final Incumbent best;
    private final Freedom freedom;
    private final int threads;
    private final Set<Part> parts;
    private final SplittableRandom random;
    private final Overbooking overbooking;
    private final Queueing queueing;
    private final List<Annealer> annealers;

    /** What one plan of a cooling has to itself. */
    private record Attempt(Annealer annealer, Budget budget, SplittableRandom random, Consumer<Stays> preview) {}

    Cooler(Incumbent best, Settings settings) {
        this.best = best;
        ProblemData data = best.data();
        freedom = hasTimesToChoose(data, best.stays()) ? best.freedom() : Freedom.DOORS_ONLY;
        PriceScale scale = PriceScale.of(data.under(best.stays()), freedom);
        threads = settings.threads();
        parts = settings.parts();
        random = new SplittableRandom(settings.seed());
        DoorGeometry geometry = new DoorGeometry(data);
        overbooking = new Overbooking(data, geometry, freedom, scale, settings.parts());
        queueing = new Queueing(data, geometry, freedom, scale);
        annealers = Stream.generate(() -> new Annealer(data, freedom, scale))
                .limit(threads)
                .toList();
    }

    /** False if every truck fills its window, as in a single wave of trucks. Any other times would overrun. Freight by destination is chosen with the times. */
    private static boolean hasTimesToChoose(ProblemData data, Stays stays) {
        return data.freight().exists()
                || IntStream.range(0, data.trucks()).anyMatch(truck -> {
                    Window window = data.window(truck);
                    return window.earliestStart() + window.handling() != window.deadline()
                            || stays.end(truck) != window.deadline();
                });
    }

    Freedom freedom() {
        return freedom;
    }

    /** Offers what it finds to the best plan, and returns the best that it found. */
    Stays cool(Stays start, Method method, double heat, Budget budget, long moves) {
        return budget.searching(() -> coolOnAllThreads(start, method, heat, budget, moves));
    }

    boolean suitsQueues() {
        return parts.contains(Part.QUEUES) && queueing.suits(best.stays());
    }

    private Stays coolOnAllThreads(Stays start, Method wanted, double heat, Budget budget, long moves) {
        Method method = wanted == Method.OVERBOOKING && !overbooking.suits(start, threads) ? Method.STRICT : wanted;
        int sharers = method == Method.OVERBOOKING && parts.contains(Part.SPLITTING)
                ? Math.max(1, Math.min(threads, best.data().trucks() / TRUCKS_PER_THREAD))
                : 1;
        List<Attempt> attempts = new ArrayList<>();
        for (Annealer annealer : annealers.subList(0, threads / sharers)) {
            // Only the first attempt runs on this thread, which alone may touch the best plan.
            attempts.add(new Attempt(
                    annealer, budget.fork(), random.split(), attempts.isEmpty() ? best::offer : stays -> {}));
        }
        Goal goal = best.goal();
        List<Stays> found;
        try (ThreadTeam team = new ThreadTeam(attempts.size())) {
            found = team.each(attempts.size(), index -> {
                Attempt attempt = attempts.get(index);
                return switch (method) {
                    case OVERBOOKING -> overbook(attempt, start, heat, moves, goal, sharers);
                    case QUEUES -> queueing.cool(start, new Cooling(heat, attempt.budget(), moves), attempt.random());
                    case STRICT -> coolStrictly(attempt, start, heat, moves, goal);
                    case STRICT_DOORS ->
                        coolStrictly(
                                attempt,
                                start,
                                Math.min(heat, attempt.annealer().doorHeat()),
                                moves,
                                goal);
                };
            });
        }
        attempts.forEach(attempt -> budget.join(attempt.budget()));
        found.forEach(best::offer);
        if (!budget.isStopped() && parts.contains(Part.REALLOCATION)) {
            found.forEach(best::offerReallocated);
        }
        return Collections.min(found, Comparator.comparing(stays -> Pricing.score(best.data(), stays)));
    }

    /** The strict search keeps each load on its truck, so one that has none must first be shown a truck to wait for it. */
    private Stays coolStrictly(Attempt attempt, Stays start, double heat, long moves, Goal goal) {
        Stays hopeful = freedom == Freedom.DOORS_ONLY ? start : start.with(Loading.expected(best.data(), start));
        return attempt.annealer().cool(hopeful, new Cooling(heat, attempt.budget(), moves), goal, attempt.random());
    }

    private Stays overbook(Attempt attempt, Stays start, double heat, long moves, Goal goal, int sharers) {
        boolean risky = best.data().risks().arePriced();
        double share = risky ? RISK_POLISH_SHARE : POLISH_SHARE;
        Stays found;
        try (ThreadTeam team = new ThreadTeam(sharers)) {
            Cooling cooling = new Cooling(heat, attempt.budget().share(1 - share), moves);
            found = overbooking.cool(start, cooling, goal, team, attempt.random(), attempt.preview());
        }
        if (!parts.contains(Part.POLISH)) {
            return found;
        }
        Cooling polish = new Cooling(
                risky ? RISK_POLISH_HEAT : POLISH_HEAT, attempt.budget(), 1 + (long) (share * (double) moves));
        return attempt.annealer().cool(found, polish, goal, attempt.random());
    }
}
