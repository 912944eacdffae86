package crossdock.internal.files.table;

import crossdock.internal.files.input.Hint;
import crossdock.internal.files.input.Hints;
import crossdock.internal.files.input.Reading;
import crossdock.internal.files.sheet.Row;
import crossdock.internal.files.sheet.Sheet;
import crossdock.internal.json.BadInput;
import crossdock.internal.model.ColumnChoices;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The date that a cell begins with. Day and month have one order in a whole file. */
final class Dates {
    private static final String WEEKDAY =
            "(?:(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*+|[a-z]{2,7}(?:tag|dag)|mittwoch|[a-z]{3,6}di"
                    + "|dimanche|mo|di|mi|do|fr|sa|so|ma|wo|vr|za|zo)(?![a-z])[.,]*+ *+)?";
    private static final String YEAR = "(?<year>\\d{4}|\\d\\d)(?![\\d:])";
    private static final String DAY = "(?<day>\\d\\d?)(?:st|nd|rd|th)?";
    private static final Pattern DOUBTFUL = Pattern.compile(
            WEEKDAY + "(?<first>\\d\\d?)[-/.] ?(?<second>\\d\\d?)[-/.] ?" + YEAR, Pattern.CASE_INSENSITIVE);
    private static final List<Pattern> PLAIN = Stream.of(
                    "(?<year>\\d{4})[-/.](?<month>\\d\\d?)[-/.](?<day>\\d\\d?)(?![\\d:])",
                    "(?<year>(?:19|2\\d)\\d\\d)(?<month>\\d\\d)(?<day>\\d\\d)",
                    DAY + "[-./ ]*+(?:de )?(?<month>[a-z]{3,10})[-./, ]*+(?:de )?" + YEAR,
                    "(?<month>[a-z]{3,9})[-. ]++" + DAY + "[-, ]++" + YEAR)
            .map(date -> Pattern.compile(WEEKDAY + date))
            .toList();

    private static final List<String> MONTHS = List.of(
            "january januar januari janvier enero",
            "february februar februari fevrier febrero",
            "march marz mrz maart mrt mars marzo",
            "april avril abril",
            "may mai mei mayo",
            "june juni juin junio",
            "july juli juillet julio",
            "august augustus aout agosto",
            "september septembre septiembre",
            "october oktober octobre octubre",
            "november novembre noviembre",
            "december dezember decembre diciembre");

    /** A date, and the text after it. */
    record Found(LocalDate date, String rest) {}

    /** @param date as it is written, with its place */
    private record Evidence(Hints.DateOrder order, String date) {}

    private final List<Sheet> sheets;
    private final Reading reading;
    private final Map<Sheet, Boolean> plainIn = new HashMap<>();
    private Predicate<LocalDate> plausible = any -> true;
    private boolean surveyed;
    private @Nullable Evidence evidence;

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
                noteMix(cell, true);
                return new Found(
                        date(date.group("year"), month(date.group("month")), date.group("day")),
                        text.substring(date.end()));
            }
        }
        Matcher date = DOUBTFUL.matcher(text);
        if (!date.lookingAt()) {
            return null;
        }
        noteMix(cell, false);
        return new Found(settled(cell, date), text.substring(date.end()));
    }

    /** A spreadsheet that opens dates in the other order makes date cells of those it can, and leaves the rest as text. */
    private void noteMix(Cell cell, boolean plain) {
        if (!cell.sheet().isCsv() && plainIn.computeIfAbsent(cell.sheet(), any -> plain) != plain) {
            reading.note(
                    cell.sheet()
                            .named(
                                    "Some dates are date cells, and some are text. Check that the spreadsheet has not swapped day and month in the date cells"));
        }
    }

    private static int month(String text) {
        return Character.isDigit(text.charAt(0))
                ? Integer.parseInt(text)
                : IntStream.range(0, MONTHS.size())
                                .filter(month ->
                                        Stream.of(MONTHS.get(month).split(" ")).anyMatch(name -> name.startsWith(text)))
                                .findFirst()
                                .orElse(-1)
                        + 1;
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
        Hints.DateOrder remembered = cell.mapping().remembered(Hints.DateOrder.class, ColumnChoices::dateOrder);
        if (remembered != null && date.group("year").length() == 2 && remembered == Hints.DateOrder.YMD) {
            return date(date, remembered);
        }
        if (date.group("year").length() == 2) {
            reading.note("A year of two digits is taken to stand last. " + reading.advice(Hint.DATE_ORDER, "ymd")
                    + " if it is first");
        }
        if (!surveyed) {
            surveyed = true;
            evidence = survey();
        }
        if (evidence != null) {
            Hints.DateOrder shown = onlyOrder(date);
            if (shown == null || shown == evidence.order()) {
                reading.note(
                        "Dates are read with the %s first, as this one must be".formatted(firstPart(evidence.order())),
                        evidence.date());
                return date(date, evidence.order());
            }
            throw doubt(
                    cell,
                    "the file mixes two orders: the %s is first in %s, and the %s in %s"
                            .formatted(firstPart(evidence.order()), evidence.date(), firstPart(shown), cell.shown()));
        }
        if (month(date.group("first")) == month(date.group("second"))
                || (!exists(date, Hints.DateOrder.DMY) && !exists(date, Hints.DateOrder.MDY))) {
            return date(date, Hints.DateOrder.DMY);
        }
        if (remembered != null && remembered != Hints.DateOrder.YMD) {
            return date(date, remembered);
        }
        throw doubt(cell, cell.shown() + " could have its day or its month first, and no date in the file shows which");
    }

    private static String firstPart(Hints.DateOrder order) {
        return order == Hints.DateOrder.DMY ? "day" : "month";
    }

    private BadInput doubt(Cell cell, String cause) {
        return reading.once(
                "date order", () -> cell.fault(cause + ". " + reading.advice(Hint.DATE_ORDER, "dmy", "mdy")));
    }

    /** The file's first date that can be read only one way. */
    private @Nullable Evidence survey() {
        Matcher date = DOUBTFUL.matcher("");
        for (Sheet sheet : sheets) {
            for (Iterator<Row> rows = sheet.rows().iterator(); rows.hasNext(); ) {
                Row row = rows.next();
                for (int column = 0; column < row.width(); column++) {
                    String text = row.text(column);
                    Hints.DateOrder order =
                            hasTwoMarks(text) && date.reset(text).lookingAt() ? onlyOrder(date) : null;
                    if (order != null) {
                        return new Evidence(order, date.group() + " (" + sheet.place(row.number(), column) + ")");
                    }
                }
            }
        }
        return null;
    }

    /** Spares most cells the pattern. */
    private static boolean hasTwoMarks(String text) {
        int marks = 0;
        for (int index = 0; index < text.length() && marks < 2; index++) {
            char character = text.charAt(index);
            marks += character == '-' || character == '/' || character == '.' ? 1 : 0;
        }
        return marks == 2;
    }

    private Hints.@Nullable DateOrder onlyOrder(Matcher date) {
        boolean dayFirst = fits(date, Hints.DateOrder.DMY);
        if (dayFirst == fits(date, Hints.DateOrder.MDY)) {
            return null;
        }
        return dayFirst ? Hints.DateOrder.DMY : Hints.DateOrder.MDY;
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
