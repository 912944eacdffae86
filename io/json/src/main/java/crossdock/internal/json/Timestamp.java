package crossdock.internal.json;

import crossdock.internal.model.Limits;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** A time as it was written: with an offset, or local to a site. */
record Timestamp(Field field, LocalDateTime local, @Nullable ZoneOffset offset) {
    private static final DateTimeFormatter ISO = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .append(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
            .optionalStart()
            .parseLenient()
            .appendOffset("+HH", "Z")
            .toFormatter(Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT);

    private record Parsed(
            String text, LocalDateTime local, @Nullable ZoneOffset offset) {}

    /** By the hash of their text. A problem or a plan names the same few times over and over, and the formatter is slow. */
    private static final AtomicReferenceArray<Parsed> RECENT = new AtomicReferenceArray<>(8_192);

    static Timestamp read(Field field) {
        String text = field.text().strip();
        int place = Math.floorMod(text.hashCode(), RECENT.length());
        Parsed known = RECENT.getOpaque(place);
        if (known == null || !known.text().equals(text)) {
            known = parse(field, text);
            RECENT.setOpaque(place, known);
        }
        return new Timestamp(field, known.local(), known.offset());
    }

    private static Parsed parse(Field field, String text) {
        try {
            TemporalAccessor parsed = ISO.parseBest(text.replace(' ', 'T'), OffsetDateTime::from, LocalDateTime::from);
            return new Parsed(
                    text, LocalDateTime.from(parsed), parsed instanceof OffsetDateTime time ? time.getOffset() : null);
        } catch (DateTimeException unreadable) {
            throw field.fault(field.shown() + " is not a date and time like \"2026-03-02T06:45:00+01:00\"");
        }
    }

    /** The instant. Without an offset it needs the site's zone, and must exist there exactly once. */
    Instant instant(@Nullable ZoneId zone) {
        Instant instant = local.toInstant(offset != null ? offset : offsetIn(zone));
        if (instant.isBefore(Limits.FIRST_TIME) || !instant.isBefore(Limits.LAST_TIME)) {
            throw field.fault(field.shown() + " is not in the years 1970 to 2199");
        }
        return instant;
    }

    private ZoneOffset offsetIn(@Nullable ZoneId zone) {
        if (zone == null) {
            throw field.fault(field.shown() + " needs an offset, such as +01:00 or Z");
        }
        List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
        if (offsets.size() != 1) {
            throw field.fault(field.shown() + (offsets.isEmpty() ? " is skipped" : " comes twice")
                    + " when the clocks change in " + zone + ". Give it an offset");
        }
        return offsets.get(0);
    }
}
