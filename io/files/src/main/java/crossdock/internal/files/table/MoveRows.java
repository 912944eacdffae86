package crossdock.internal.files.table;

import crossdock.internal.files.sheet.Row;
import crossdock.internal.files.sheet.Sheet;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Take;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Reads which truck takes what freight by destination from the move list in a plan's workbook. */
final class MoveRows {
    private static final List<String> HEADINGS = List.of("From", "To", "Units", "Destination");

    private MoveRows() {}

    /** The stays with their freight. */
    static List<Assignment> loading(List<Assignment> stays, Book book, Problem problem, Function<Cell, String> truck) {
        if (problem.trucks().stream().allMatch(each -> each.freight().isEmpty())) {
            return stays;
        }
        for (Sheet sheet : book.sheets()) {
            for (Row header : sheet.top()) {
                if (header.cells().containsAll(HEADINGS)) {
                    Map<String, List<Take>> takes = takes(book, sheet, header, truck);
                    return stays.stream()
                            .map(stay -> stay.withTakes(takes.getOrDefault(stay.truck(), List.of())))
                            .toList();
                }
            }
        }
        book.reading()
                .note(book.file()
                        .named("It does not say which truck takes what freight by destination."
                                + " A plan in JSON does, and so does one in xlsx with its sheet Moves"));
        return stays;
    }

    private static Map<String, List<Take>> takes(Book book, Sheet sheet, Row header, Function<Cell, String> truck) {
        Map<String, List<Take>> takes = new HashMap<>();
        List<String> headings = header.cells();
        sheet.rowsAfter(header.number()).forEach(row -> {
            Function<String, Cell> cell = heading -> book.cell(sheet, row, headings.indexOf(heading), heading);
            String destination = cell.apply("Destination").readIfAny(Cell::id);
            String to = destination == null ? null : cell.apply("To").readIfAny(truck);
            if (to != null) {
                String from = cell.apply("From").read(truck);
                Integer units = cell.apply("Units").read(each -> each.integer(0, Limits.CAPACITY));
                if (from != null && units != null && units > 0) {
                    takes.computeIfAbsent(to, key -> new ArrayList<>()).add(new Take(from, destination, units));
                }
            }
        });
        return takes;
    }
}
