package crossdock.internal.files.edi;

import crossdock.internal.files.input.LocalTimes;
import crossdock.internal.files.input.Reading;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.Field;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The date, time and zone of an AT7 segment: the standard's data elements 373, 337 and 623. */
final class TimeCodes {
    private static final Pattern TIME = Pattern.compile("([01]\\d|2[0-3]|24(?=00$))([0-5]\\d)(?:([0-5]\\d)\\d{0,2})?");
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

    static Instant instant(Segment status, ZoneId site, Reading reading) {
        LocalDate date;
        try {
            date = LocalDate.parse(status.get(5), DateTimeFormatter.BASIC_ISO_DATE);
        } catch (DateTimeException unreadable) {
            throw status.fault(5, Field.quoted(status.get(5)) + " is not a date like 20260317");
        }
        Matcher time = TIME.matcher(status.get(6));
        if (!time.matches()) {
            throw status.fault(6, Field.quoted(status.get(6)) + " is not a time like 0645 or 064500");
        }
        String code = status.code(7);
        ZoneId zone = code.isEmpty() || code.equals("LT") ? site : ZONES.get(code);
        if (zone == null) {
            throw status.fault(
                    7, Field.quoted(code) + " is not one of the standard's time codes, such as LT, UT, ET or 01");
        }
        LocalDateTime local = date.atStartOfDay()
                .plusHours(Integer.parseInt(time.group(1)))
                .plusMinutes(Integer.parseInt(time.group(2)))
                .plusSeconds(Integer.parseInt(Objects.toString(time.group(3), "0")));
        try {
            return LocalTimes.instant(local, zone, reading);
        } catch (BadInput bad) {
            throw bad.within(status.place());
        }
    }
}
