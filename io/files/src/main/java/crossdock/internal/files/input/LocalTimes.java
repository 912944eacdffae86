package crossdock.internal.files.input;

import crossdock.internal.json.BadInput;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.Collections;
import java.util.List;

/** Turns a time on the wall into an instant. */
public final class LocalTimes {
    private LocalTimes() {}

    /** It is a fault if the clocks skip or repeat the time and no option settles that, or if its year is out of range. */
    public static Instant instant(LocalDateTime local, ZoneId zone, Reading reading) {
        if (local.getYear() < 1970 || local.getYear() > 2199) {
            throw new BadInput(shown(local) + " is not in the years 1970 to 2199. Check the year");
        }
        ZoneOffsetTransition change = zone.getRules().getTransition(local);
        if (change == null) {
            return local.atZone(zone).toInstant();
        }
        Hints.ClockChange choice = reading.hints().clockChange();
        if (choice == null) {
            throw new BadInput("%s %s when the clocks change in %s. %s"
                    .formatted(
                            shown(local),
                            change.isGap() ? "is skipped" : "comes twice",
                            zone,
                            reading.advice(Hint.CLOCK_CHANGE, "earlier", "later")));
        }
        List<Instant> both =
                List.of(local.toInstant(change.getOffsetBefore()), local.toInstant(change.getOffsetAfter()));
        return choice == Hints.ClockChange.EARLIER ? Collections.min(both) : Collections.max(both);
    }

    public static String shown(LocalDateTime local) {
        return local.toString().replace('T', ' ');
    }
}
