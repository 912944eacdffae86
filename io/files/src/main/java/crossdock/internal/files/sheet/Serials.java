package crossdock.internal.files.sheet;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;

/** A spreadsheet's dates and times, which are numbers of days. */
public final class Serials {
    /** No date is as small a number, and no span that a dock meets is larger. */
    public static final int LONGEST_SPAN_DAYS = 100;

    /** The last day that a spreadsheet can show. */
    public static final int LAST_DAY = 2_958_465;

    private static final LocalDate FIRST = LocalDate.of(1899, 12, 30);
    private static final LocalDate MAC_FIRST = LocalDate.of(1904, 1, 1);
    private static final int DAY_SECONDS = 86_400;

    private Serials() {}

    public static LocalDateTime dateTime(BigDecimal days, Sheet.Origin origin) {
        return (origin == Sheet.Origin.MAC_WORKBOOK ? MAC_FIRST : FIRST)
                .atStartOfDay()
                .plusSeconds(seconds(days));
    }

    /**
     * A whole minute, if the number is one as far as its decimals go. Otherwise 06:45, cut to four decimals, would be
     * some seconds later, and so round up to the next period.
     */
    public static long seconds(BigDecimal days) {
        double seconds = days.doubleValue() * DAY_SECONDS;
        long minute = Math.round(seconds / 60) * 60;
        return Math.abs(seconds - minute) <= DAY_SECONDS * Math.pow(10, -days.scale()) ? minute : Math.round(seconds);
    }
}
