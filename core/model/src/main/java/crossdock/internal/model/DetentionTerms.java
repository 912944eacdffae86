package crossdock.internal.model;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** What a waiting driver costs, as a site or a truck states it. A null leaves that term to the site, or the default. */
public record DetentionTerms(
        @Nullable BigDecimal perHour, @Nullable Integer freeMinutes) {
    public static final DetentionTerms UNSTATED = new DetentionTerms(null, null);
    public static final int USUAL_FREE_MINUTES = 120;

    public DetentionTerms {
        perHour = Decimals.normalOrNull(perHour);
    }

    /** These terms, with the others wherever these are silent. */
    public DetentionTerms or(DetentionTerms others) {
        return new DetentionTerms(
                perHour == null ? others.perHour : perHour, freeMinutes == null ? others.freeMinutes : freeMinutes);
    }

    public Rate rate() {
        return Rate.perHour(requireNonNullElse(perHour, BigDecimal.ZERO));
    }

    public Duration freeTime() {
        return Duration.ofMinutes(requireNonNullElse(freeMinutes, USUAL_FREE_MINUTES));
    }
}
