package crossdock.internal.files.table;

import crossdock.internal.files.input.Reading;
import crossdock.internal.files.input.Upload;
import crossdock.internal.files.sheet.Sheet;
import crossdock.internal.json.CsvText;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Door;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.Truck;
import java.text.Normalizer;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads a plan back from a table, also after a spreadsheet has had its way with ids and dates. */
public final class PlanTable {
    /** How long after the last booking a plan may still run. */
    private static final Duration LATEST = Duration.ofDays(7);

    private static final Pattern LEADING_ZEROS = Pattern.compile("^0+(?=\\d+$)");

    private PlanTable() {}

    public static List<Assignment> read(Upload file, Problem problem, Reading reading) {
        Book book = new Book(List.of(file), reading, new Choices(reading));
        Site site = problem.site();
        Instant last = problem.trucks().stream()
                .map(Truck::bookedUntil)
                .reduce(problem.start(), BinaryOperator.maxBy(Comparator.naturalOrder()));
        book.dates(book.sheets().get(0))
                .expect(site.dateAt(problem.start()).minusDays(1), site.dateAt(last.plus(LATEST)));
        Table table = book.table(sheetOf(book), Kind.PLAN);
        Function<Cell, String> truck =
                matcher(problem.trucks().stream().map(Truck::id).toList());
        Function<Cell, String> door =
                matcher(site.doors().stream().map(Door::id).toList());
        // A planner types 8:15 over a time, and on a problem of one day that can mean only one thing.
        LocalDate first = site.dateAt(problem.start());
        Times times = new Times(site.zone(), reading, first.equals(site.dateAt(last)) ? first : null);
        List<Assignment> stays = new ArrayList<>();
        if (table.open()) {
            table.forEach(line -> {
                String truckId = line.get(Column.TRUCK).read(truck);
                String doorId = line.get(Column.DOOR).read(door);
                Times.Time start = line.get(Column.START).read(times::read);
                List<Cell> end = List.of(line.get(Column.END));
                if (start == null) {
                    times.check(end);
                    return;
                }
                Instant until = times.read(end, start).instant();
                if (truckId != null && doorId != null) {
                    stays.add(new Assignment(truckId, doorId, start.instant(), until));
                }
            });
        }
        List<Assignment> loaded = MoveRows.loading(stays, book, problem, truck);
        reading.check();
        return loaded;
    }

    private static Sheet sheetOf(Book book) {
        List<Sheet> plans = book.sheets().stream()
                .filter(sheet -> book.table(sheet, Kind.PLAN).isComplete())
                .toList();
        if (plans.size() > 1) {
            book.reading()
                    .note(plans.get(0)
                            .named("This is the first of " + plans.size() + " plans, and the one that is read"));
        }
        Sheet first = book.sheets().get(0);
        if (plans.isEmpty() && Kind.LOADS.equals(book.kindOf(first))) {
            throw book.file()
                    .fault("this is a list of moves or loads. A plan has columns for truck, door, start and end");
        }
        return plans.isEmpty() ? first : plans.get(0);
    }

    /** A spreadsheet that opens a CSV file turns 007 into 7, and keeps the guard before -1. An id that matches none is left for the validator to name. */
    private static Function<Cell, String> matcher(List<String> ids) {
        Set<String> exact = Set.copyOf(ids);
        Map<String, List<String>> alike = ids.stream().collect(Collectors.groupingBy(PlanTable::loosened));
        return cell -> {
            String id = cell.id();
            List<String> meant = exact.contains(id) ? List.of() : alike.getOrDefault(loosened(id), List.of());
            if (meant.size() != 1) {
                return id;
            }
            cell.book()
                    .reading()
                    .note(cell.sheet().named("These ids are taken for the problem's"), id + " for " + meant.get(0));
            return meant.get(0);
        };
    }

    static String loosened(String id) {
        return LEADING_ZEROS
                .matcher(Normalizer.normalize(CsvText.unguarded(id), Normalizer.Form.NFC)
                        .toLowerCase(Locale.ROOT))
                .replaceFirst("");
    }
}
