package crossdock.internal.gateway.history;

import crossdock.internal.model.Strategy;
import org.jspecify.annotations.Nullable;

/** What the days allow one to say. */
enum Verdict {
    TOO_FEW_DAYS,
    NO_CLEAR_DIFFERENCE,
    INTEGRATED,
    SEQUENTIAL,
    FCFS;

    /** From what one strategy saves against another, which is null for too few days. */
    static Verdict of(@Nullable Interval saving, Strategy arm, Strategy against) {
        if (saving == null) {
            return TOO_FEW_DAYS;
        }
        if (saving.low() > 0) {
            return valueOf(arm.name());
        }
        return saving.high() < 0 ? valueOf(against.name()) : NO_CLEAR_DIFFERENCE;
    }
}
