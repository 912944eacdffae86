package crossdock.internal.model;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What is agreed about one truck's time, and the work that it makes.
 *
 * @param dueIs null for the usual: hard inbound, and soft outbound
 * @param keepsDoor its stay lasts at least until it is due
 * @param drop a trailer without its driver, which pays no detention
 * @param delay null for the site's
 * @param workers null for one
 * @param storagePerUnitHour null for the site's
 * @param lateness null for its carrier's or the site's
 */
public record Terms(
        @Nullable DueIs dueIs,
        boolean keepsDoor,
        boolean drop,
        @Nullable Rate delay,
        DetentionTerms detention,
        @Nullable Integer workers,
        @Nullable BigDecimal storagePerUnitHour,
        @Nullable Lateness lateness) {
    public static final Terms USUAL = new Terms(null, false, false, null, DetentionTerms.UNSTATED, null, null, null);

    public Terms {
        storagePerUnitHour = Decimals.normalOrNull(storagePerUnitHour);
    }

    public Terms withDue(@Nullable DueIs newDueIs, boolean newKeepsDoor) {
        return new Terms(newDueIs, newKeepsDoor, drop, delay, detention, workers, storagePerUnitHour, lateness);
    }

    public Terms withDriver(boolean newDrop, DetentionTerms newDetention) {
        return new Terms(dueIs, keepsDoor, newDrop, delay, newDetention, workers, storagePerUnitHour, lateness);
    }

    public Terms withDelay(@Nullable Rate newDelay) {
        return new Terms(dueIs, keepsDoor, drop, newDelay, detention, workers, storagePerUnitHour, lateness);
    }

    public Terms withWork(@Nullable Integer newWorkers, @Nullable BigDecimal newStoragePerUnitHour) {
        return new Terms(dueIs, keepsDoor, drop, delay, detention, newWorkers, newStoragePerUnitHour, lateness);
    }

    public Terms withLateness(@Nullable Lateness expected) {
        return new Terms(dueIs, keepsDoor, drop, delay, detention, workers, storagePerUnitHour, expected);
    }

    Terms withoutPrices() {
        return new Terms(dueIs, keepsDoor, drop, null, DetentionTerms.UNSTATED, workers, null, null);
    }
}
