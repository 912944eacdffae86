package crossdock.internal.files.edi;

import crossdock.internal.json.Field;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** X12's dates, times and zones: its data elements 373, 337 and 623. */
final class TimeCodes {
    private static final Map<String, ZoneId> ZONES = new HashMap<>();

    static {
        for (int code = 1; code <= 24; code++) {
            ZONES.put(String.format(Locale.ROOT, "%02d", code), ZoneOffset.ofHours(code <= 12 ? code : code - 25));
        }
        Map.of("25", "-02:30", "26", "-03:30", "27", "+05:30", "28", "+09:30", "29", "+10:30", "GM", "Z", "UT", "Z")
                .forEach((code, offset) -> ZONES.put(code, ZoneOffset.of(offset)));
        region("A", "America/Anchorage", "-09:00");
        region("C", "America/Chicago", "-06:00");
        region("E", "America/New_York", "-05:00");
        region("H", "Pacific/Honolulu", "-10:00");
        region("M", "America/Denver", "-07:00");
        region("N", "America/St_Johns", "-03:30");
        region("P", "America/Los_Angeles", "-08:00");
        region("T", "America/Halifax", "-04:00");
    }

    private TimeCodes() {}

    /** Its letter with S is standard time, with D daylight time, and with T whichever is in force. */
    private static void region(String letter, String zone, String standard) {
        ZoneOffset offset = ZoneOffset.of(standard);
        ZONES.put(letter + "S", offset);
        ZONES.put(letter + "D", ZoneOffset.ofTotalSeconds(offset.getTotalSeconds() + 3_600));
        ZONES.put(letter + "T", ZoneId.of(zone));
    }

    /** From a date, a time and a time code that follow each other. The older versions' dates have no century. */
    static StatedTime read(Segment segment, int position) {
        String date = segment.get(position);
        StatedTime day = StatedTime.onDay(segment, position, date.matches("\\d{6}") ? "20" + date : date);
        String time = segment.get(position + 1);
        return time.isEmpty() ? day : day.at(position + 1, time).in(zone(segment, position + 2));
    }

    /** Null for local time. */
    static @Nullable ZoneId zone(Segment segment, int position) {
        String code = segment.code(position);
        ZoneId zone = ZONES.get(code);
        if (zone == null && !code.isEmpty() && !code.equals("LT")) {
            throw segment.fault(
                    position,
                    ElementFault.Kind.CODE,
                    Field.quoted(code) + " is not one of the standard's time codes, such as LT, UT, ET or 01");
        }
        return zone;
    }
}
