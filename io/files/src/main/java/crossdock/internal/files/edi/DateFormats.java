package crossdock.internal.files.edi;

import crossdock.internal.json.Field;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** EDIFACT's dates, times and zones: a DTM segment, in the formats of data element 2379. */
final class DateFormats {
    private static final Map<String, Pattern> FORMATS = new HashMap<>();
    private static final Map<String, String> ZONES = new HashMap<>();

    static {
        // Each has the groups date, time and zone. Of a period, the beginning counts.
        String zone = "([+-]\\d\\d?(?:\\d\\d)?|\\d\\d|[A-Z]{1,4})";
        format("(\\d{6})()()", "101");
        format("(\\d{8})()()", "102");
        format("(\\d{6})(\\d{4})()", "201");
        format("(\\d{6})(\\d{6})()", "202");
        format("(\\d{8})(\\d{4})()", "203");
        format("(\\d{8})(\\d{6})()", "204");
        format("(\\d{8})(\\d{4})" + zone, "205", "303");
        format("(\\d{6})(\\d{4})" + zone, "206", "301");
        format("(\\d{6})(\\d{6})" + zone, "207", "302");
        format("(\\d{8})(\\d{6})" + zone, "208", "304");
        format("(\\d{6})(\\d{4})()-?\\d{10}", "713");
        format("(\\d{6})()()-?\\d{6}", "717");
        format("(\\d{8})()()-?\\d{8}", "711", "718");
        format("(\\d{8})(\\d{4})()-?\\d{12}", "719");
        format("(\\d{8})(\\d{4}|\\d{6}|)()", "");
        Map.of(
                        "+00", "Z UT UTC GMT WET",
                        "+01", "CET MEZ BST WEST",
                        "+02", "CEST MESZ EET",
                        "+03", "EEST",
                        "-04", "EDT",
                        "-05", "EST CDT",
                        "-06", "CST MDT",
                        "-07", "MST PDT",
                        "-08", "PST")
                .forEach((offset, names) -> Stream.of(names.split(" ")).forEach(name -> ZONES.put(name, offset)));
    }

    private DateFormats() {}

    private static void format(String pattern, String... codes) {
        Stream.of(codes).forEach(code -> FORMATS.put(code, Pattern.compile(pattern)));
    }

    static StatedTime read(Segment segment) {
        String value = segment.get(1, 2).toUpperCase(Locale.ROOT);
        String code = segment.get(1, 3);
        if (!segment.get(2).isEmpty()) {
            throw segment.fault(
                    2, ElementFault.Kind.CHARACTER, "a zone's plus sign must be released, as in 202603170645?+01");
        }
        Pattern format = FORMATS.get(code);
        if (format == null) {
            throw segment.fault(
                    1,
                    ElementFault.Kind.CODE,
                    Field.quoted(code) + " is not a format of a day or a time, such as 102, 203 or 303");
        }
        Matcher parts = format.matcher(value);
        if (!parts.matches()) {
            throw segment.fault(
                    1,
                    ElementFault.Kind.DATE,
                    "%s does not have its format, %s. 102 is like 20260317, 203 like 202603170645, and 303 like 202603170645?+01"
                            .formatted(Field.quoted(value), Field.quoted(code)));
        }
        String date = parts.group(1);
        StatedTime day = StatedTime.onDay(segment, 1, date.length() == 6 ? "20" + date : date);
        StatedTime local = parts.group(2).isEmpty() ? day : day.at(1, parts.group(2));
        return parts.group(3).isEmpty() ? local : local.in(zone(segment, parts.group(3)));
    }

    private static ZoneId zone(Segment segment, String text) {
        try {
            return ZoneOffset.of(text.matches("\\d\\d") ? "+" + text : ZONES.getOrDefault(text, text));
        } catch (DateTimeException unknown) {
            throw segment.fault(1, ElementFault.Kind.CODE, Field.quoted(text) + " is not a zone like ?+01, UTC or CET");
        }
    }
}
