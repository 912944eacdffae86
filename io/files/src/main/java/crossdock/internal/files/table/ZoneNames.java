package crossdock.internal.files.table;

import crossdock.internal.files.sheet.Sheet;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneRules;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TimeZone;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Abbreviations such as EST. Exports often write one all year for their region's clock, so it is the region that counts,
 * and the letters only settle the hour that comes twice. In a file that has both EST and EDT, each is its own offset.
 */
final class ZoneNames {
    /** The names for standard time, daylight time and either. */
    private static final Map<String, String> REGIONS = Map.of(
            "EST EDT ET",
            "America/New_York",
            "CST CDT CT",
            "America/Chicago",
            "MST MDT MT",
            "America/Denver",
            "PST PDT PT",
            "America/Los_Angeles",
            "AKST AKDT",
            "America/Anchorage",
            "HST HDT",
            "Pacific/Honolulu",
            "WET WEST",
            "Europe/Lisbon",
            "CET CEST",
            "Europe/Paris",
            "EET EEST",
            "Europe/Helsinki",
            "GMT BST",
            "Europe/London");

    /** A heading may name the zone of its column, as "ETA (UTC+1)" and "ETA (EST)" do. "West" is more likely a hall. */
    static final Pattern IN_HEADING =
            Pattern.compile("(?i:(?<![a-z])(?:(?:utc|gmt) ?(?<offset>[+-]\\d\\d?(?::?\\d\\d)?)|(?<name>utc|"
                    + String.join("|", REGIONS.keySet()).replace(" WEST", "").replace(' ', '|') + "))(?![a-z]))");

    private static final Set<String> UNIVERSAL = Set.of("Z", "UTC", "GMT");

    private final ZoneId site;
    private final Map<List<String>, ZoneId> regions = new LinkedHashMap<>();
    private final Map<String, String> headings = new HashMap<>();
    private final Map<List<String>, Boolean> literal = new HashMap<>();

    ZoneNames(ZoneId site) {
        this.site = site;
    }

    /** The site's own names come first, as CST is also China's. */
    private Map<List<String>, ZoneId> regions() {
        if (regions.isEmpty()) {
            TimeZone own = TimeZone.getTimeZone(site);
            regions.put(
                    Stream.of(false, true)
                            .map(daylight -> own.getDisplayName(daylight, TimeZone.SHORT, Locale.ENGLISH))
                            .toList(),
                    site);
            REGIONS.forEach((names, zone) -> regions.putIfAbsent(List.of(names.split(" ")), ZoneId.of(zone)));
        }
        return regions;
    }

    private static String inHeading(String heading) {
        Matcher zone = IN_HEADING.matcher(heading);
        return zone.find()
                ? Objects.requireNonNullElse(zone.group("offset"), zone.group("name"))
                        .toUpperCase(Locale.ROOT)
                : "";
    }

    ZoneId zoneOf(Moment moment, LocalDateTime local, Cell cell) {
        String name = moment.zone().isEmpty()
                ? headings.computeIfAbsent(cell.heading(), ZoneNames::inHeading)
                : moment.zone();
        if (name.isEmpty()) {
            return site;
        }
        if (UNIVERSAL.contains(name)) {
            return ZoneOffset.UTC;
        }
        if (!Character.isLetter(name.charAt(0))) {
            return offset(name, moment, local, cell);
        }
        Map.Entry<List<String>, ZoneId> region = regions().entrySet().stream()
                .filter(each -> each.getKey().contains(name))
                .findFirst()
                .orElseThrow(() ->
                        cell.fault(cell.shown() + " has a zone that is not known. Write an offset, such as +01:00"));
        int season = region.getKey().indexOf(name);
        if (season > 1) {
            return region.getValue();
        }
        ZoneRules rules = region.getValue().getRules();
        ZoneOffset named = ZoneOffset.ofTotalSeconds(
                rules.getStandardOffset(local.toInstant(ZoneOffset.UTC)).getTotalSeconds() + 3_600 * season);
        if (rules.isValidOffset(local, named)
                || literal.computeIfAbsent(region.getKey(), names -> hasBoth(names, cell.book()))) {
            return named;
        }
        cell.book()
                .reading()
                .note(
                        "%s is written on days when %s is not on it, and is read as that zone's clock time. To mean a fixed offset, write %s"
                                .formatted(name, region.getValue(), named));
        return region.getValue();
    }

    private static boolean hasBoth(List<String> names, Book book) {
        return names.stream().limit(2).allMatch(name -> {
            Predicate<String> endsOnIt = Pattern.compile(
                            "(?i)(\\d|[ap]\\.?m\\.?)[ (-]{0,4}" + Pattern.quote(name) + "\\)?$")
                    .asPredicate();
            return book.sheets().stream()
                    .flatMap(Sheet::rows)
                    .flatMap(row -> row.cells().stream())
                    .anyMatch(endsOnIt);
        });
    }

    private ZoneOffset offset(String written, Moment moment, LocalDateTime local, Cell cell) {
        ZoneOffset offset;
        try {
            offset = ZoneOffset.of(written.replaceFirst("^([+-])(\\d:?\\d\\d)$", "$10$2"));
        } catch (DateTimeException unreadable) {
            throw cell.fault(
                    cell.shown() + " has no valid offset. If it is a span of time, put its end in a column of its own");
        }
        if (moment.couldBeSpan() && !site.getRules().isValidOffset(local, offset)) {
            throw cell.fault(
                    cell.shown()
                            + " could be a span of time, or a time with an offset. Put its end in a column of its own, or write it as ISO 8601");
        }
        return offset;
    }
}
