package crossdock.internal.solver.search;

import java.util.SplittableRandom;

/** Random choices without a division or a logarithm, either of which would take a good part of a move's time. */
public final class FastRandom {
    private static final int STEP_BITS = 12;
    private static final float[] EXPONENTIAL = new float[1 << STEP_BITS];

    /** A linear congruential generator, of which only the high bits are used. */
    private static final long MULTIPLIER = 0xD1342543DE82EF95L;

    static {
        for (int step = 0; step < EXPONENTIAL.length; step++) {
            EXPONENTIAL[step] = (float) -StrictMath.log((step + 0.5) / EXPONENTIAL.length);
        }
    }

    private long state;

    public FastRandom(SplittableRandom source) {
        state = source.nextLong();
    }

    /** From zero up to the bound, without it. The bias is far too small to matter to a search. */
    public int below(int bound) {
        state = state * MULTIPLIER + 1;
        return (int) (((state >>> Integer.SIZE) * bound) >>> Integer.SIZE);
    }

    /** How much worse a move may make the plan at this temperature. */
    public float tolerance(float temperature) {
        state = state * MULTIPLIER + 1;
        return temperature * EXPONENTIAL[(int) (state >>> (Long.SIZE - STEP_BITS))];
    }
}
