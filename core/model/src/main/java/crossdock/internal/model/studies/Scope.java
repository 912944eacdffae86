package crossdock.internal.model.studies;

import crossdock.internal.model.Decimals;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.Truck;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The days that an answer is about.
 *
 * @param days those with any truck
 * @param periodMinutes that in which they were planned
 */
public record Scope(
        String site,
        @Nullable String currency,
        LocalDate from,
        LocalDate until,
        int days,
        int trucks,
        long pallets,
        int periodMinutes) {
    /** Of a problem with at least one truck. */
    public static Scope of(Problem problem) {
        Site site = problem.site();
        NavigableSet<LocalDate> dates = problem.trucks().stream()
                .map(truck -> site.dateAt(truck.comesAt()))
                .collect(Collectors.toCollection(TreeSet::new));
        return new Scope(
                site.id(),
                site.currency(),
                dates.first(),
                dates.last(),
                dates.size(),
                problem.trucks().size(),
                problem.trucks().stream().mapToLong(Truck::units).sum(),
                site.grid().periodMinutes());
    }

    /** An amount in a sentence. */
    public String money(BigDecimal amount) {
        return String.format(Locale.ROOT, amount.abs().doubleValue() < 100 ? "%,.2f" : "%,.0f", amount)
                + (currency == null ? "" : " " + currency);
    }

    /** The same for an amount over all the days, with its share of a whole. */
    public String daily(BigDecimal amount, BigDecimal whole) {
        return money(amount.divide(BigDecimal.valueOf(days), MathContext.DECIMAL64)) + " a day ("
                + Decimals.percent(amount, whole) + "%)";
    }
}
