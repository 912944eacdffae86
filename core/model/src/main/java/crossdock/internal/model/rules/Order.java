package crossdock.internal.model.rules;

import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** Sorts indices without boxing them, which matters in a solve's first and last moments, before the code is compiled. */
public final class Order {
    private static final int INDEX_BITS = 16;
    private static final long LARGEST_KEY = Long.MAX_VALUE >> INDEX_BITS;

    private Order() {}

    /** The numbers below the count, which is at most 65,536, by rising key. Keys above 2^47 count as equal. */
    public static int[] of(int count, IntToLongFunction key) {
        long[] keyed = new long[count];
        for (int index = 0; index < count; index++) {
            keyed[index] = Math.min(LARGEST_KEY, key.applyAsLong(index)) << INDEX_BITS | index;
        }
        Arrays.sort(keyed);
        int[] order = new int[count];
        for (int rank = 0; rank < count; rank++) {
            order[rank] = (int) (keyed[rank] & ((1 << INDEX_BITS) - 1));
        }
        return order;
    }
}
