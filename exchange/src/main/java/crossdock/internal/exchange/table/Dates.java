package crossdock.internal.exchange.table;

import crossdock.internal.exchange.input.Hint;
import crossdock.internal.exchange.input.Hints;
import crossdock.internal.exchange.input.Reading;
import crossdock.internal.exchange.sheet.Sheet;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The date that a cell begins with. Day and month have one order in a whole file. */
final class Dates {
    private static final int MOST_REMEMBERED = 50_000;
    private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*+[.,]*+ *+)?";
    private static final String YEAR = "(?<year>\\d{4}|\\d\\d)(?![\\d:])";
    private static final String DAY = "(?<day>\\d\\d?)(?:st|nd|rd|th)?";
    private static final Pattern DOUBTFUL = Pattern.compile(
            WEEKDAY + "(?<first>\\d\\d?)[-/.] ?(?<second>\\d\\d?)[-/.] ?" + YEAR, Pattern.CASE_INSENSITIVE);
    private static final List<Pattern> PLAIN = Stream.of(
                    "(?<year>\\d{4})[-/.](?<month>\\d\\d?)[-/.](?<day>\\d\\d?)(?![\\d:])",
                    "(?<year>(?:19|2\\d)\\d\\d)(?<month>\\d\\d)(?<day>\\d\\d)",
                    DAY + "[-./ ]*+(?<month>[a-z]{3,9})[-./, ]*+" + YEAR,
                    "(?<month>[a-z]{3,9})[-. ]++" + DAY + "[-, ]++" + YEAR)
            .map(date -> Pattern.compile(WEEKDAY + date))
            .toList();

    /** A date, and the text after it. */
    record Found(LocalDate date, String rest) {}

    private final List<Sheet> sheets;
    private final Reading reading;
    private Predicate<LocalDate> plausible = any -> true;
    private @Nullable Map<Hints.DateOrder, String> ruledOut;

    Dates(List<Sheet> sheets, Reading reading) {
        this.sheets = sheets;
        this.reading = reading;
    }

    /** For a file whose days are known from elsewhere, as a plan's are from its problem. */
    void expect(LocalDate first, LocalDate last) {
        plausible = date -> !date.isBefore(first) && !date.isAfter(last);
    }

    /**
     * @param text in lower case
     * @throws DateTimeException for a day that the calendar lacks
     */
    @Nullable
    Found find(Cell cell, String text) {
        for (Pattern pattern : PLAIN) {
            Matcher date = pattern.matcher(text);
            if (date.lookingAt()) {
                return new Found(
                        date(date.group("year"), month(date.group("month")), date.group("day")),
                        text.substring(date.end()));
            }
        }
        Matcher date = DOUBTFUL.matcher(text);
        return date.lookingAt() ? new Found(settled(cell, date), text.substring(date.end())) : null;
    }

    private static int month(String text) {
        return Character.isDigit(text.charAt(0))
                ? Integer.parseInt(text)
                : Stream.of(Month.values())
                        .filter(month -> month.name().startsWith(text.toUpperCase(Locale.ROOT)))
                        .mapToInt(Month::getValue)
                        .findFirst()
                        .orElse(0);
    }

    private static LocalDate date(String year, int month, String day) {
        return LocalDate.of(Integer.parseInt(year) + (year.length() <= 2 ? 2000 : 0), month, Integer.parseInt(day));
    }

    private static LocalDate date(Matcher date, Hints.DateOrder order) {
        String first = date.group("first");
        String second = date.group("second");
        return switch (order) {
            case DMY -> date(date.group("year"), month(second), first);
            case MDY -> date(date.group("year"), month(first), second);
            case YMD -> date(first, month(second), date.group("year"));
        };
    }

    private LocalDate settled(Cell cell, Matcher date) {
        Hints.DateOrder given = reading.hints().dateOrder();
        if (given != null) {
            return date(date, given);
        }
        if (date.group("year").length() == 2) {
            reading.note("A year of two digits is taken to stand last. " + reading.advice(Hint.DATE_ORDER, "ymd")
                    + " if it is first");
        }
        if (ruledOut == null) {
            ruledOut = survey();
        }
        String notDayFirst = ruledOut.get(Hints.DateOrder.DMY);
        String notMonthFirst = ruledOut.get(Hints.DateOrder.MDY);
        if (ruledOut.size() == 1) {
            reading.note(
                    "Dates are read with the %s first, as this one must be"
                            .formatted(notDayFirst == null ? "day" : "month"),
                    notDayFirst == null ? notMonthFirst + "" : notDayFirst);
            return date(date, notDayFirst == null ? Hints.DateOrder.DMY : Hints.DateOrder.MDY);
        }
        if (month(date.group("first")) == month(date.group("second"))
                || (!exists(date, Hints.DateOrder.DMY) && !exists(date, Hints.DateOrder.MDY))) {
            return date(date, Hints.DateOrder.DMY);
        }
        String doubt = notDayFirst == null
                ? cell.shown() + " could have its day or its month first, and no date in the file shows which"
                : "the file mixes two orders: the day is first in " + notMonthFirst + ", and the month in "
                        + notDayFirst;
        throw reading.once(
                "date order", () -> cell.fault(doubt + ". " + reading.advice(Hint.DATE_ORDER, "dmy", "mdy")));
    }

    /** For each order that some date rules out, the first such date and its place. */
    private Map<Hints.DateOrder, String> survey() {
        Map<Hints.DateOrder, String> found = new EnumMap<>(Hints.DateOrder.class);
        Set<String> seen = new HashSet<>();
        Matcher date = DOUBTFUL.matcher("");
        for (Sheet sheet : sheets) {
            sheet.rows().forEach(row -> {
                for (int column = 0; column < row.width(); column++) {
                    String text = row.text(column);
                    if (mayBeDate(text)
                            && !seen.contains(text)
                            && date.reset(text).lookingAt()
                            && (seen.size() > MOST_REMEMBERED || seen.add(text))) {
                        boolean dayFirst = fits(date, Hints.DateOrder.DMY);
                        if (dayFirst != fits(date, Hints.DateOrder.MDY)) {
                            found.putIfAbsent(
                                    dayFirst ? Hints.DateOrder.MDY : Hints.DateOrder.DMY,
                                    date.group() + " (" + sheet.place(row.number(), column) + ")");
                        }
                    }
                }
            });
        }
        return found;
    }

    /** Every cell is asked, and most have fewer than a date's two separators. */
    private static boolean mayBeDate(String text) {
        int separators = 0;
        for (int index = 0; index < text.length() && separators < 2; index++) {
            separators += "-/.".indexOf(text.charAt(index)) < 0 ? 0 : 1;
        }
        return separators == 2;
    }

    private boolean fits(Matcher date, Hints.DateOrder order) {
        return exists(date, order) && plausible.test(date(date, order));
    }

    private static boolean exists(Matcher date, Hints.DateOrder order) {
        try {
            date(date, order);
            return true;
        } catch (DateTimeException none) {
            return false;
        }
    }
}
