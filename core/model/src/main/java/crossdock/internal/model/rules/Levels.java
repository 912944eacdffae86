package crossdock.internal.model.rules;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** An amount over time, as the sum of spans. Between two of its edges it stays the same. */
public final class Levels {
    /** By period, the amount from then on. */
    private final NavigableMap<Integer, Long> levels = new TreeMap<>();

    /** Takes so much from one period up to another. */
    public interface Sink {
        void add(int from, int until, long amount);
    }

    public Levels(Consumer<Sink> spans) {
        spans.accept((from, until, amount) -> {
            if (from < until && amount != 0) {
                levels.merge(from, amount, Long::sum);
                levels.merge(until, -amount, Long::sum);
            }
        });
        levels.values().removeIf(change -> change == 0);
        long level = 0;
        for (Map.Entry<Integer, Long> edge : levels.entrySet()) {
            level += edge.getValue();
            edge.setValue(level);
        }
    }

    public long at(int period) {
        Map.Entry<Integer, Long> edge = levels.floorEntry(period);
        return edge == null ? 0 : edge.getValue();
    }

    /** The first later period with another amount. It may be never. */
    public int nextChange(int period) {
        return requireNonNullElse(levels.higherKey(period), Window.NEVER);
    }

    /** The last period with another amount than the one before, short of never. */
    int lastChange() {
        return requireNonNullElse(levels.lowerKey(Window.NEVER), Integer.MIN_VALUE);
    }

    long most() {
        return levels.values().stream().reduce(0L, Math::max);
    }

    /** In order of time, each span in which the amount is the same and is not zero. */
    public void forEach(Sink sink) {
        levels.forEach((from, level) -> {
            if (level != 0) {
                sink.add(from, nextChange(from), level);
            }
        });
    }
}
