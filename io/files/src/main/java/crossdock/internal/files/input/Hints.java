package crossdock.internal.files.input;

import crossdock.internal.json.BadInput;
import crossdock.internal.json.Field;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about how to read a file.
 *
 * @param map pairs of a column's name and its heading in the file, as typed
 * @param tables what a table holds, after any name of its file or sheet and an equals sign
 * @param forget what the site remembers for these tables does not count, and is replaced
 * @param trucksOnly a live site keeps its doors and settings, whatever the file has
 */
public record Hints(
        Hint.Venue venue,
        @Nullable LocalDate date,
        @Nullable DateOrder dateOrder,
        @Nullable ClockChange clockChange,
        @Nullable Decimal decimal,
        @Nullable Charset encoding,
        @Nullable String sheet,
        @Nullable String stop,
        List<Map.Entry<String, String>> map,
        List<String> tables,
        boolean forget,
        boolean trucksOnly) {
    /** The order of day, month and year. */
    public enum DateOrder {
        DMY,
        MDY,
        YMD
    }

    /** Which of two instants a time means that the clocks skip or repeat. */
    public enum ClockChange {
        EARLIER,
        LATER
    }

    /** The decimal mark. The other of the two groups thousands. */
    public enum Decimal {
        POINT,
        COMMA
    }

    /** From each option's values, of which one that was not given has none. */
    public static Hints read(Hint.Venue venue, Function<Hint, List<String>> given) {
        Given options = new Given(venue, given);
        return new Hints(
                venue,
                options.read(Hint.DATE, Hints::date),
                options.read(Hint.DATE_ORDER, order -> order.choice(DateOrder.class)),
                options.read(Hint.CLOCK_CHANGE, change -> change.choice(ClockChange.class)),
                options.read(Hint.DECIMAL, mark -> mark.choice(Decimal.class)),
                options.read(Hint.ENCODING, Hints::encoding),
                options.read(Hint.SHEET, Field::text),
                options.read(Hint.STOP, Field::text),
                // A comma parts two pairs only where another name follows, because headings have commas too.
                given.apply(Hint.MAP).stream()
                        .flatMap(pairs -> Stream.of(pairs.split(",(?=[^,=]*=)")))
                        .map(pair -> pair(pair, venue))
                        .toList(),
                given.apply(Hint.TABLE).stream()
                        .filter(table -> !table.isBlank())
                        .toList(),
                options.isOn(Hint.FORGET),
                options.isOn(Hint.TRUCKS_ONLY));
    }

    /** For a reader that takes no other option. */
    public static Hints ofEncoding(Hint.Venue venue, @Nullable String encoding) {
        return read(venue, hint -> hint == Hint.ENCODING && encoding != null ? List.of(encoding) : List.of());
    }

    private enum Truth {
        TRUE,
        FALSE
    }

    private record Given(Hint.Venue venue, Function<Hint, List<String>> values) {
        /** Its name alone switches it on. */
        boolean isOn(Hint hint) {
            return !values.apply(hint).isEmpty() && read(hint, word -> word.choice(Truth.class)) != Truth.FALSE;
        }

        <T> @Nullable T read(Hint hint, Function<Field, T> reader) {
            try {
                return values.apply(hint).stream()
                        .filter(value -> !value.isBlank())
                        .findFirst()
                        .map(value -> reader.apply(Field.ofText(value)))
                        .orElse(null);
            } catch (BadInput bad) {
                throw bad.within(hint.nameAt(venue));
            }
        }
    }

    private static LocalDate date(Field date) {
        if (date.text().matches("(19[7-9]|2[01]\\d)\\d-\\d\\d-\\d\\d")) {
            try {
                return LocalDate.parse(date.text());
            } catch (DateTimeException unreadable) {
                throw date.fault("there is no day " + date.text());
            }
        }
        throw date.fault(Field.quoted(date.text()) + " is not a date like 2026-03-17, in the years 1970 to 2199");
    }

    private static Charset encoding(Field name) {
        try {
            return Charset.forName(name.text().strip());
        } catch (IllegalArgumentException unknown) {
            throw name.fault(Field.quoted(name.text()) + " is not an encoding like windows-1250");
        }
    }

    private static Map.Entry<String, String> pair(String pair, Hint.Venue venue) {
        int equals = pair.indexOf('=');
        if (equals < 0) {
            throw new BadInput(
                    Hint.MAP.nameAt(venue) + ": " + Field.quoted(pair) + " is not like \"truck=Trailer No\"");
        }
        return Map.entry(
                pair.substring(0, equals).strip(), pair.substring(equals + 1).strip());
    }
}
