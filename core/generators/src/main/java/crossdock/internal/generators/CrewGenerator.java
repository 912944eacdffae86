package crossdock.internal.generators;

import static java.util.Objects.requireNonNull;

import crossdock.internal.model.Capacity;
import crossdock.internal.model.Prices;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Shift;
import crossdock.internal.model.Site;
import crossdock.internal.model.Truck;
import crossdock.internal.model.WeeklySpan;
import crossdock.internal.model.WorkPrices;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.EnumSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A {@link DriversGenerator hub with drivers} whose crew and floor run out. Three shifts each have a little more than their
 * mean work needs, so the peaks are too much for them. Some trucks take two workers, and some bring chilled pallets.
 */
public record CrewGenerator(HubGenerator hub) {
    public static final Prices PRICES = Prices.STARTER.withWork(WorkPrices.STARTER);

    private static final BigDecimal CHILLED_STORAGE = BigDecimal.valueOf(3);
    private static final int SHIFT_HOURS = 8;
    private static final LocalTime FIRST_SHIFT = LocalTime.of(6, 0);
    private static final double SPARE_CREW = 1.15;

    /** Of a day's pallets, the floor holds one in this many. */
    private static final int FLOOR_SHARE = 20;

    public Problem generate(String siteId, ZonedDateTime start, Prices prices, long seed) {
        Problem plain = new DriversGenerator(hub).generate(siteId, start, prices, seed);
        SplittableRandom random = new SplittableRandom(seed).split();
        List<Truck> trucks = plain.trucks().stream()
                .map(truck -> truck.withTerms(truck.terms()
                        .withWork(
                                random.nextInt(6) == 0 ? 2 : null,
                                random.nextInt(5) == 0 && truck.isInbound() ? CHILLED_STORAGE : null)))
                .toList();
        int floor = (int) (trucks.stream().mapToLong(Truck::units).sum() / hub.days() / FLOOR_SHARE);
        return plain.with(
                plain.site().withCapacity(new Capacity(shifts(plain.site(), trucks), List.of(), floor)), trucks);
    }

    private List<Shift> shifts(Site site, List<Truck> trucks) {
        double[] workerHours = new double[24 / SHIFT_HOURS];
        for (Truck truck : trucks) {
            double hours = requireNonNull(truck.handlingMinutes()) / 60.0;
            Instant handled =
                    truck.isInbound() ? truck.arrival() : truck.bookedUntil().minus(Duration.ofHours(1));
            int hour = LocalTime.ofInstant(handled, site.zone())
                    .minusHours(FIRST_SHIFT.getHour())
                    .getHour();
            workerHours[hour / SHIFT_HOURS] += truck.workers() * hours / hub.days();
        }
        return IntStream.range(0, workerHours.length)
                .mapToObj(number -> shift(FIRST_SHIFT, number, Math.max(1, (int)
                        Math.ceil(SPARE_CREW * workerHours[number] / SHIFT_HOURS))))
                .toList();
    }

    /** One of three that follow each other every day, counted from zero. */
    static Shift shift(LocalTime first, int number, int workers) {
        LocalTime from = first.plusHours((long) number * SHIFT_HOURS);
        return new Shift(new WeeklySpan(EnumSet.allOf(DayOfWeek.class), from, from.plusHours(SHIFT_HOURS)), workers);
    }
}
