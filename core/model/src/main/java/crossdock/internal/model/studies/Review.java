package crossdock.internal.model.studies;

import crossdock.internal.model.Cost;
import crossdock.internal.model.Strategy;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What some days really cost, beside what each strategy would have made of them. All four are priced alike, by the minute.
 *
 * @param finding the answer in a few sentences
 */
public record Review(
        Scope scope,
        List<String> finding,
        Outcome actual,
        Outcome integrated,
        Outcome sequential,
        Outcome fcfs,
        List<Day> days,
        List<String> assumptions) {
    /**
     * The days as they went, or would have.
     *
     * @param overrunMinutes past hard deadlines, which has no price
     * @param minutesOnSite with {@code minutesInYard}, a truck's mean
     * @param saving null for what really happened
     */
    public record Outcome(
            Cost cost,
            long overrunMinutes,
            long lateTrucks,
            long minutesOnSite,
            long minutesInYard,
            long detentionMinutes,
            long palletMeters,
            long storedPallets,
            long leftBehind,
            @Nullable Saving saving) {
        public Outcome with(Saving against) {
            return new Outcome(
                    cost,
                    overrunMinutes,
                    lateTrucks,
                    minutesOnSite,
                    minutesInYard,
                    detentionMinutes,
                    palletMeters,
                    storedPallets,
                    leftBehind,
                    against);
        }
    }

    /**
     * Against what really happened. It is negative where a strategy costs more.
     *
     * @param clear it is more than the search's own noise, and most days have it
     */
    public record Saving(
            BigDecimal amount,
            BigDecimal percent,
            int cheaperDays,
            BigDecimal worstDayPercent,
            BigDecimal bestDayPercent,
            boolean clear) {}

    /** The cost of the trucks that came on one day. */
    public record Day(
            LocalDate date,
            long trucks,
            BigDecimal actual,
            BigDecimal integrated,
            BigDecimal sequential,
            BigDecimal fcfs) {}

    public Outcome of(Strategy strategy) {
        return switch (strategy) {
            case INTEGRATED -> integrated;
            case SEQUENTIAL -> sequential;
            case FCFS -> fcfs;
            case REPAIR, MANUAL -> actual;
        };
    }
}
