package crossdock.internal.solver;

/**
 * How to solve.
 *
 * @param prove spend the time on a proof of optimality, wherever the model is small enough to build
 */
public record Settings(int threads, long seed, boolean prove) {}
