package crossdock.internal.solver;

/**
 * How to solve.
 *
 * @param prove spend the time on a proof of optimality, wherever the model is small enough to build
 * @param searchOnly run no native code
 */
public record Settings(int threads, long seed, boolean prove, boolean searchOnly) {
    public Settings(int threads, long seed, boolean prove) {
        this(threads, seed, prove, false);
    }
}
