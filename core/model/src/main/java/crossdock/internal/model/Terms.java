package crossdock.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * What is agreed about one truck's time.
 *
 * @param dueIs null for the usual: hard inbound, and soft outbound
 * @param keepsDoor its stay lasts at least until it is due
 * @param drop a trailer without its driver, which pays no detention
 * @param delay null for the site's
 */
public record Terms(
        @Nullable DueIs dueIs,
        boolean keepsDoor,
        boolean drop,
        @Nullable Rate delay,
        DetentionTerms detention) {
    public static final Terms USUAL = new Terms(null, false, false, null, DetentionTerms.UNSTATED);

    public Terms withDue(@Nullable DueIs newDueIs, boolean newKeepsDoor) {
        return new Terms(newDueIs, newKeepsDoor, drop, delay, detention);
    }

    public Terms withDriver(boolean newDrop, DetentionTerms newDetention) {
        return new Terms(dueIs, keepsDoor, newDrop, delay, newDetention);
    }

    public Terms withDelay(@Nullable Rate newDelay) {
        return new Terms(dueIs, keepsDoor, drop, newDelay, detention);
    }

    Terms withoutPrices() {
        return new Terms(dueIs, keepsDoor, drop, null, DetentionTerms.UNSTATED);
    }
}
