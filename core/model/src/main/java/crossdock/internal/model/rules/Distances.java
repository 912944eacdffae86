package crossdock.internal.model.rules;

import crossdock.internal.model.Decimals;
import crossdock.internal.model.Door;
import crossdock.internal.model.Site;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A site's distances as whole numbers of its finest decimal, which is far quicker than a decimal per pair of doors. */
final class Distances {
    private final int decimals;
    private final long[][] lengths;
    private long longest;

    Distances(Site site) {
        List<Door> doors = site.doors();
        boolean listed = !site.distances().isEmpty();
        decimals = (listed
                        ? site.distances().stream().flatMap(List::stream)
                        : doors.stream().flatMap(door -> Stream.of(door.x(), door.y())))
                .mapToInt(BigDecimal::scale)
                .reduce(0, Math::max);
        long[] x =
                doors.stream().mapToLong(door -> listed ? 0 : whole(door.x())).toArray();
        long[] y =
                doors.stream().mapToLong(door -> listed ? 0 : whole(door.y())).toArray();
        lengths = new long[doors.size()][doors.size()];
        for (int from = 0; from < lengths.length; from++) {
            for (int to = 0; to < lengths.length; to++) {
                lengths[from][to] = listed
                        ? whole(site.distances().get(from).get(to))
                        : Math.abs(x[from] - x[to]) + Math.abs(y[from] - y[to]);
                longest = Math.max(longest, lengths[from][to]);
            }
        }
    }

    private long whole(BigDecimal meters) {
        return meters.movePointRight(decimals).longValueExact();
    }

    int decimals() {
        return decimals;
    }

    BigDecimal longest() {
        return BigDecimal.valueOf(longest, decimals);
    }

    /** Each distance times a price per metre, rounded to a whole number. Where that is zero, one row serves all doors. */
    long[][] priceAt(BigDecimal perMeter) {
        long[][] prices = new long[lengths.length][];

        if (perMeter.signum() == 0) {
            Arrays.fill(prices, new long[lengths.length]);
            return prices;
        }
        Arrays.setAll(prices, from -> lengths[from].clone());
        BigDecimal perLength = Decimals.normal(perMeter.movePointLeft(decimals));
        boolean exact = perLength.scale() == 0;
        long factor = perLength.longValue();
        for (long[] row : prices) {
            for (int to = 0; to < row.length; to++) {
                row[to] = exact
                        ? row[to] * factor
                        : perLength
                                .multiply(BigDecimal.valueOf(row[to]))
                                .setScale(0, RoundingMode.HALF_UP)
                                .longValueExact();
            }
        }
        return prices;
    }
}
