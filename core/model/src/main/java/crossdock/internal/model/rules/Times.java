package crossdock.internal.model.rules;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Periods as the site's local time, for messages. */
public final class Times {
    private static final DateTimeFormatter LOCAL = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    private Times() {}

    public static String of(ProblemData data, int period) {
        return of(data.problem().grid().instant(period), data.problem().site().zone());
    }

    public static String of(Instant time, ZoneId zone) {
        return LOCAL.format(time.atZone(zone));
    }
}
