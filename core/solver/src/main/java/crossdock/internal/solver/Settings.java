package crossdock.internal.solver;

import crossdock.internal.solver.search.Part;
import java.util.EnumSet;
import java.util.Set;

/**
 * How to solve.
 *
 * @param prove spend the time on a proof of optimality, wherever the model is small enough to build
 * @param searchOnly run no native code
 * @param parts all of them, except in a benchmark
 */
public record Settings(int threads, long seed, boolean prove, boolean searchOnly, Set<Part> parts) {
    public Settings(int threads, long seed, boolean prove, boolean searchOnly) {
        this(threads, seed, prove, searchOnly, EnumSet.allOf(Part.class));
    }

    public Settings(int threads, long seed, boolean prove) {
        this(threads, seed, prove, false);
    }
}
