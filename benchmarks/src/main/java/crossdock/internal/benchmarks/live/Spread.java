package crossdock.internal.benchmarks.live;

import crossdock.internal.benchmarks.common.Markdown;
import java.util.function.DoubleFunction;
import java.util.stream.LongStream;

/** A sample's median, 95th percentile and largest value, by nearest rank. */
final class Spread {
    private Spread() {}

    static void add(Markdown table, String measure, String unit, LongStream sample) {
        long[] sorted = sample.sorted().toArray();
        DoubleFunction<String> cell = share -> Markdown.number((double) rank(sorted, share), 0) + unit;
        table.add(measure, Markdown.number(sorted.length, 0), cell.apply(0.5), cell.apply(0.95), cell.apply(1));
    }

    static long rank(long[] sorted, double share) {
        return sorted[(int) Math.ceil(share * sorted.length) - 1];
    }
}
