package crossdock.internal.gateway.history;

import org.jspecify.annotations.Nullable;

/** What the days allow one to say. */
enum Verdict {
    TOO_FEW_DAYS,
    NO_CLEAR_DIFFERENCE,
    INTEGRATED,
    SEQUENTIAL;

    /** From what integration saves, which is null for too few days. */
    static Verdict of(@Nullable Interval saving) {
        if (saving == null) {
            return TOO_FEW_DAYS;
        }
        if (saving.low() > 0) {
            return INTEGRATED;
        }
        return saving.high() < 0 ? SEQUENTIAL : NO_CLEAR_DIFFERENCE;
    }
}
