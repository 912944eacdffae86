package crossdock.internal.solver.search;

import crossdock.internal.model.rules.Dock;
import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.solver.budget.Budget;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** Runs one annealer per thread, and takes the best plan that any of them finds. */
public final class Search {
    private final Dock dock;
    private final List<Annealer> annealers;

    public Search(Dock dock, Freedom freedom, int threads, long seed) {
        this.dock = dock;

        SplittableRandom seeds = new SplittableRandom(seed);
        annealers = Stream.generate(() -> new Annealer(dock, freedom, seeds.split()))
                .limit(threads)
                .toList();
    }

    /** Never worse than the valid plan that it starts from. Each thread makes about {@code moves} moves at most. */
    public Stays improve(Stays start, Budget budget, long moves) {
        List<CompletableFuture<Stays>> runs = annealers.stream()
                .map(annealer -> CompletableFuture.supplyAsync(
                        () -> annealer.improve(start, budget, moves), task -> new Thread(task, "search").start()))
                .toList();
        return runs.stream()
                .map(CompletableFuture::join)
                .min(Comparator.comparing(stays -> Pricing.score(dock, stays)))
                .orElse(start);
    }
}
