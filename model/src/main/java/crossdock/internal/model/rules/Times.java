package crossdock.internal.model.rules;

import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Periods as the site's local time, for messages. */
public final class Times {
    private static final DateTimeFormatter LOCAL = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    private Times() {}

    public static String of(Dock dock, int period) {
        return LOCAL.format(dock.problem()
                .grid()
                .instant(period)
                .atZone(dock.problem().site().zone()));
    }
}
