package crossdock.internal.benchmarks.peers.timefold;

import java.util.List;
import java.util.stream.IntStream;

/** So many workers or units throughout a span of periods. */
public record Use(int from, int until, int amount) {
    /** The amount in one period. */
    public record Share(Integer period, int amount) {}

    List<Share> shares() {
        return IntStream.range(from, until)
                .mapToObj(period -> new Share(period, amount))
                .toList();
    }
}
