package crossdock.internal.files.table;

import crossdock.internal.files.input.Hint;
import crossdock.internal.files.input.Reading;
import crossdock.internal.json.Field;
import crossdock.internal.model.Words;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds columns that have a term's heading, and hold something else. "Drop" may be a stop's number, and "Free time" days. */
final class Lookalikes {
    private record Said(String text, int row) {}

    private Lookalikes() {}

    /** The table without them, and a note for each. A column that the user has named stays, so its bad cells are faults. */
    static Table removed(Table table, Mapping mapping, Reading reading) {
        Table rest = table;
        for (Term term : Term.ALL) {
            Column column = term.column();
            if (table.has(column) && !mapping.settles(column) && isGuess(term, table)) {
                Optional<String> objection = objection(table, term);
                if (objection.isPresent()) {
                    String heading = table.heading(column);
                    reading.note(table.sheet()
                            .named("%s is not read as %s, because %s. %s to read it so"
                                    .formatted(
                                            Field.quoted(heading),
                                            Words.of(column),
                                            objection.get(),
                                            reading.advice(Hint.MAP, Field.quoted(Words.of(column) + "=" + heading)))));
                    rest = rest.without(column);
                }
            }
        }
        return rest;
    }

    /**
     * "Drop" has other meanings, except beside another term under its own name, as in the template. "Workers" with no
     * count under it has their names.
     */
    private static boolean isGuess(Term term, Table table) {
        return !hasOwnName(term, table)
                || (term == Term.WORKERS && table.data().noneMatch(line -> term.fits(line.get(term.column()))))
                || (term == Term.DROP
                        && Stream.of(Term.DUE_IS, Term.KEEPS_DOOR).noneMatch(other -> hasOwnName(other, table)));
    }

    private static boolean hasOwnName(Term term, Table table) {
        return table.has(term.column())
                && Column.key(table.heading(term.column())).equalsIgnoreCase(term.field());
    }

    private static Optional<String> objection(Table table, Term term) {
        String heading = table.heading(term.column());
        Map<String, Said> said = new HashMap<>();
        int[] visit = table.indicesOf(Stream.of(Column.TRUCK, Column.DIRECTION, Column.ARRIVAL)
                .flatMap(column -> column.parts().stream())
                .toList());
        // Beside "Pick", a drop is a delivery.
        return table.ignoredHeadings().stream()
                .filter(other -> other.equalsIgnoreCase(heading)
                        || (term == Term.DROP
                                && Column.key(heading).equals("drop")
                                && Column.key(other).matches("pick(up)?")))
                .findFirst()
                .map(other -> "there is also a column " + Field.quoted(other))
                .or(() -> table.data()
                        .map(line -> objection(line, term, visit, said))
                        .filter(Objects::nonNull)
                        .findFirst());
    }

    private static boolean agree(Term term, String one, String other) {
        return term == Term.DROP ? Column.key(one).equals(Column.key(other)) : one.equalsIgnoreCase(other);
    }

    /**
     * @param visit the columns that tell one visit from another
     * @param said each visit's first cell so far
     */
    private static @Nullable String objection(Table.Line line, Term term, int[] visit, Map<String, Said> said) {
        Cell cell = line.get(term.column());
        if (cell.isEmpty()) {
            return null;
        }
        if (!term.fits(cell)) {
            return "in row " + line.number() + ", " + term.misfit(cell);
        }
        Cell truck = line.get(Column.TRUCK);
        Said before = truck.isEmpty() ? null : said.putIfAbsent(line.key(visit), new Said(cell.text(), line.number()));
        return before == null || before.text().equals(cell.text()) || agree(term, before.text(), cell.text())
                ? null
                : "rows %d and %d differ for truck %s".formatted(before.row(), line.number(), truck.shown());
    }
}
