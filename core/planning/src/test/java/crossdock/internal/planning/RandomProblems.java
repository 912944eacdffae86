package crossdock.internal.planning;

import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.atHour;
import static crossdock.internal.model.Fixtures.hour;
import static crossdock.internal.model.Fixtures.inbound;
import static crossdock.internal.model.Fixtures.outbound;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Decimals;
import crossdock.internal.model.Prices;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.Truck;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.planning.report.Plans;
import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded problems of every awkward kind: overloaded, empty, one-sided, free of charge, or already under way. */
public final class RandomProblems {
    private RandomProblems() {}

    public static Problem draw(long seed, int mostTrucks, int mostDoors, int hours) {
        SplittableRandom random = new SplittableRandom(seed);
        Site site = site(random, 1 + random.nextInt(mostDoors));
        int count = random.nextInt(10) == 0 ? random.nextInt(2) : mostTrucks - random.nextInt(1 + mostTrucks / 2);
        int outbound = random.nextInt(8) == 0 ? count * random.nextInt(2) : count / 2;
        List<Truck> trucks = IntStream.range(0, count)
                .mapToObj(number -> truck(random, number, outbound, hours))
                .toList();
        Problem problem = new Problem(site, hour(0), random.nextInt(3) == 0 ? hour(hours + 1) : null, trucks, null);
        return random.nextInt(3) == 0 ? underWay(problem, random, outbound, hours) : problem;
    }

    /** The dock has followed a plan for a while, and then some bookings change and perhaps the doors too. */
    private static Problem underWay(Problem before, SplittableRandom random, int outbound, int hours) {
        ProblemData data = new ProblemData(before);
        List<Assignment> followed = Plans.assignments(data, Repair.fcfs(data));
        List<Truck> trucks = IntStream.range(0, before.trucks().size())
                .mapToObj(number -> random.nextInt(3) == 0
                        ? truck(random, number, outbound, hours)
                        : before.trucks().get(number))
                .toList();
        Site site = random.nextInt(5) == 0 ? site(random, before.site().doors().size()) : before.site();
        return atHour(
                random.nextInt(2 * hours + 2) / 2.0,
                new Problem(site, before.start(), before.end(), trucks, null),
                followed);
    }

    private static Site site(SplittableRandom random, int doors) {
        String modes = random.ints(doors, 0, 4)
                .mapToObj(mode -> "ioff".substring(mode, mode + 1))
                .collect(Collectors.joining());
        Site site = aSite(
                modes, Prices.of(pick(random, 0, 1, 1, 3), pick(random, 0, 15, 50, 50), pick(random, 0, 20, 100, 500)));
        if (random.nextInt(4) > 0) {
            return site;
        }
        List<List<BigDecimal>> lopsided = Stream.generate(() -> random.ints(doors, 0, 400)
                        .mapToObj(decimetres -> Decimals.normal(BigDecimal.valueOf(decimetres, 1)))
                        .toList())
                .limit(doors)
                .toList();
        return new Site(site.id(), site.zone(), site.grid(), site.prices(), site.doors(), lopsided, site.live());
    }

    private static Truck truck(SplittableRandom random, int number, int outbound, int hours) {
        double arrival = random.nextInt(2 * hours) / 2.0 - 0.5;
        int handling = pick(random, 1, 1, 2);
        double due = arrival + handling + random.nextInt(7) / 2.0;
        if (number < outbound) {
            return outbound("T" + number, arrival, due, handling);
        }
        String[] loads = Stream.generate(() -> (random.nextInt(12) == 0 ? "unknown" : "T" + random.nextInt(outbound))
                        + ":" + random.nextInt(1, 12))
                .limit(outbound == 0 ? 0 : random.nextInt(4))
                .toArray(String[]::new);
        return inbound("T" + number, arrival, due, handling, loads);
    }

    private static int pick(SplittableRandom random, int... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
