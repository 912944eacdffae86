package crossdock.internal.solver.budget;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;

/** A fixed number of threads, the caller's among them, that take one task each and finish together. */
public final class ThreadTeam implements AutoCloseable {

    private final int size;
    private final ExecutorService helpers;

    public ThreadTeam(int size) {
        this.size = size;
        helpers = Executors.newCachedThreadPool(task -> {
            Thread thread = new Thread(task, "search");
            thread.setDaemon(true);
            return thread;
        });
    }

    public int size() {
        return size;
    }

    /** Runs the task for each of the first so many members. The results are in order of member, not of finishing. */
    public <T> List<T> each(int members, IntFunction<T> task) {
        List<CompletableFuture<T>> others = new ArrayList<>();
        for (int member = 1; member < members; member++) {
            int own = member;
            others.add(CompletableFuture.supplyAsync(() -> task.apply(own), helpers));
        }
        List<T> results = new ArrayList<>();
        results.add(task.apply(0));
        for (CompletableFuture<T> other : others) {
            results.add(other.join());
        }
        return results;
    }

    @Override
    public void close() {
        helpers.shutdown();
    }
}
