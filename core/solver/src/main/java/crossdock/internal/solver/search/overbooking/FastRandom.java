package crossdock.internal.solver.search.overbooking;

import java.util.SplittableRandom;

/** Random choices without a division or a logarithm, either of which would take a good part of a move's time.  */
final class FastRandom {
    private static final int STEPS = 4096;
    private static final float[] EXPONENTIAL = new float[STEPS];

    static {
        for (int step = 0; step < STEPS; step++) {
            EXPONENTIAL[step] = (float) -StrictMath.log((step + 0.5) / STEPS);
        }
    }

    private final SplittableRandom random;

    FastRandom(SplittableRandom random) {
        this.random = random;
    }

    /** From zero up to the bound, without it. The bias is far too small to matter to a search. */
    int below(int bound) {
        return (int) (((random.nextInt() & 0xFFFF_FFFFL) * bound) >>> Integer.SIZE);
    }

    /** How much worse a move may make the plan at this temperature. */
    float tolerance(float temperature) {
        return temperature * EXPONENTIAL[random.nextInt() & (STEPS - 1)];
    }
}
