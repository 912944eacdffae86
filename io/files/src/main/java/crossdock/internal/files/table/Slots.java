package crossdock.internal.files.table;

import java.time.Instant;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Times that are written as a span, such as 07:00-08:00 or 7-8 AM. */
final class Slots {
    private static final String HALF = "(?: ?[ap]\\.?m\\.?)";
    private static final String TIME = "\\d\\d?(?:[:.hu]\\d\\d(?::\\d\\d)?|\\d\\d|h)?" + HALF + "?";
    private static final String DATE = "\\d{1,4}[-/.]\\d\\d?[-/.]\\d{2,4}";
    private static final Pattern SPAN =
            Pattern.compile("(?iu)(?<day>.*?\\d{2}[ ,t]++)??(?:(?:von|van|de|from) )?(?<from>" + TIME
                    + ")(?<joint> ?[-–—~/] ?| (?:to|till|until|bis|tot|à|a|hasta) )(?<last>" + DATE
                    + "[ ,t]++)?(?<until>" + TIME
                    + ")(?: ?(?:uhr|uur|hrs|h))?(?<zone> \\(?[a-z]{1,5}\\)?)?");
    private static final Pattern HOUR = Pattern.compile("(?i)(\\d\\d?)(?:[:.hu]?(\\d\\d)(:\\d\\d)?|h)? ?([ap])?.*");
    private static final int LONGEST = 80;

    private final ZoneId zone;
    private final Table table;
    private final Map<Integer, Boolean> spanned = new HashMap<>();

    /** The two ends, as parts of their cell. */
    record Span(Cell from, Cell until) {}

    Slots(Table table, ZoneId zone) {
        this.table = table;
        this.zone = zone;
    }

    /** Null if the cell holds one time. */
    @Nullable
    Span in(Cell cell) {
        Matcher span = match(cell);
        if (span == null || (couldBeOffset(span) && !isAmongSpans(cell))) {
            return null;
        }
        Matcher from = hour(span.group("from"));
        Matcher until = hour(span.group("until"));
        String half = from.group(4);
        if (half == null && until.group(4) != null) {
            // In 11-1 PM, the beginning is before noon.
            boolean same = Integer.parseInt(from.group(1)) % 12 <= Integer.parseInt(until.group(1)) % 12;
            half = same == until.group(4).equalsIgnoreCase("p") ? "p" : "a";
        }
        String named = Objects.toString(span.group("zone"), "");
        return new Span(
                cell.only(Objects.toString(span.group("day"), "") + clock(from, half) + named),
                cell.only(Objects.toString(span.group("last"), "") + clock(until, until.group(4)) + named));
    }

    private static @Nullable Matcher match(Cell cell) {
        String text = cell.text();
        if (text.length() > LONGEST || text.isEmpty() || cell.isNumber()) {
            return null;
        }
        Matcher span = SPAN.matcher(text.replace('\u00A0', ' ').replace('\u202F', ' '));
        // 17/03 and 2026-03 are dates.
        return span.matches() && !text.matches("\\d+/\\d+|\\d{4}-\\d\\d?") ? span : null;
    }

    private static Matcher hour(String time) {
        Matcher hour = HOUR.matcher(time.matches("\\d{3}") ? "0" + time : time);
        if (!hour.matches()) {
            throw new IllegalStateException(time);
        }
        return hour;
    }

    private static String clock(Matcher hour, @Nullable String half) {
        return hour.group(1) + ":" + Objects.toString(hour.group(2), "00") + Objects.toString(hour.group(3), "")
                + (half == null ? "" : " " + half + "m");
    }

    /** 2026-03-17 06:00-05:00 is New York's time. */
    private static boolean couldBeOffset(Matcher span) {
        return (span.group("day") != null || span.group("from").length() > "06:00".length())
                && span.group("joint").matches(" ?-")
                && span.group("last") == null
                && span.group("until").matches("(0?\\d|1[0-2])(:?[03]0)?");
    }

    private boolean isAmongSpans(Cell cell) {
        return spanned.computeIfAbsent(
                cell.column(),
                column -> table.data()
                                .map(line -> match(line.at(column)))
                                .flatMap(Stream::ofNullable)
                                .allMatch(span -> !couldBeOffset(span) || isForwards(span))
                        && (Headings.SLOTS.contains(Column.key(cell.heading())) || !isOffsetThroughout(column)));
    }

    private static boolean isForwards(Matcher span) {
        int minutes = Math.floorMod(minutes(span.group("until")) - minutes(span.group("from")), 24 * 60);
        return minutes > 0 && minutes <= 12 * 60;
    }

    private static int minutes(String time) {
        Matcher hour = hour(time);
        return 60 * Integer.parseInt(hour.group(1)) + Integer.parseInt(Objects.toString(hour.group(2), "0"));
    }

    /** Whether all end on an offset of the site's, or are written as a program writes one. */
    private boolean isOffsetThroughout(int column) {
        int standard = zone.getRules().getStandardOffset(Instant.now()).getTotalSeconds() / 60;
        return table.data()
                .map(line -> match(line.at(column)))
                .flatMap(Stream::ofNullable)
                .allMatch(span -> couldBeOffset(span)
                        && (List.of(-standard, -standard - 60).contains(minutes(span.group("until")))
                                || span.group().matches("(?i).*\\dt\\d.*")
                                || !span.group("joint").equals("-")
                                || span.group("from").length()
                                        > Math.max(
                                                "06:00".length(),
                                                span.group("until").length())));
    }
}
