package crossdock.internal.files.table;

import crossdock.internal.files.input.Hint;
import crossdock.internal.files.input.Reading;
import crossdock.internal.files.sheet.Row;
import crossdock.internal.files.sheet.Sheet;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.Field;
import crossdock.internal.json.Spelling;
import crossdock.internal.model.ColumnChoices;
import crossdock.internal.model.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The options that name columns and tables, sorted out by sheet. One may begin with its file or sheet, as in out.csv:due=Time. */
final class Choices {
    private final Reading reading;
    private final List<Given> given = new ArrayList<>();
    private final List<Map.Entry<String, Mapping.Holds>> kinds = new ArrayList<>();
    private final Map<Sheet, Mapping> mappings = new HashMap<>();
    private final Map<Sheet, Row> headers = new LinkedHashMap<>();
    private final Set<Mapping.Pair> used = new HashSet<>();
    private final Set<String> seen = new TreeSet<>();
    private Memory memory = new Memory(List.of());

    /** @param readings the pair as typed, and the other way round, as far as either has a name on the left */
    private record Given(String scope, List<Mapping.Pair> readings) {}

    Choices(Reading reading) {
        this.reading = reading;
        reading.hints().map().forEach(pair -> given.add(read(pair.getKey(), pair.getValue())));
        for (String typed : reading.hints().tables()) {
            int equals = typed.lastIndexOf('=');
            try {
                kinds.add(Map.entry(
                        typed.substring(0, Math.max(0, equals)).strip(),
                        Field.ofText(typed.substring(equals + 1)).choice(Mapping.Holds.class)));
            } catch (BadInput bad) {
                throw bad.within(Hint.TABLE.nameAt(reading.hints().venue()));
            }
        }
    }

    private Given read(String left, String right) {
        int colon = left.lastIndexOf(':');
        Mapping.Pair scoped = Mapping.Pair.of(left.substring(colon + 1), right);
        if (colon >= 0 && scoped != null) {
            return new Given(left.substring(0, colon), List.of(scoped));
        }
        List<Mapping.Pair> readings = Stream.concat(
                        Stream.ofNullable(scoped), Stream.ofNullable(Mapping.Pair.of(right, left)))
                .toList();
        if (readings.isEmpty()) {
            String hint = Spelling.hint(left, Mapping.NAMES);
            throw fault(
                    Hint.MAP,
                    Field.quoted(left) + " is not a column's name"
                            + (hint.isEmpty() ? ". The names are " + String.join(", ", Mapping.NAMES) : hint));
        }
        return new Given("", readings);
    }

    private BadInput fault(Hint hint, String cause) {
        return new BadInput(hint.nameAt(reading.hints().venue()) + ": " + cause);
    }

    /** Returns whether that is news. */
    boolean recall(List<ColumnChoices> remembered) {
        boolean news = !remembered.equals(memory.layouts());
        memory = new Memory(remembered);
        mappings.clear();
        return news;
    }

    Mapping of(Sheet sheet) {
        return mappings.computeIfAbsent(sheet, this::mappingOf);
    }

    private Mapping mappingOf(Sheet sheet) {
        List<Mapping.Pair> own = new ArrayList<>();
        List<Mapping.Pair> general = new ArrayList<>();
        for (Given each : given) {
            if (each.scope().isEmpty() || sheet.goesBy(each.scope())) {
                each.readings().stream()
                        .filter(pair -> !pair.namesHeading() || has(sheet, pair))
                        .findFirst()
                        .ifPresent((each.scope().isEmpty() ? general : own)::add);
            }
        }
        ColumnChoices recalled = reading.hints().forget() ? null : memory.find(sheet);
        List<Mapping.Pair> pairs = over(over(own, general), recalled == null ? List.of() : Memory.pairs(recalled));
        return new Mapping(pairs, told(sheet), recalled);
    }

    private static List<Mapping.Pair> over(List<Mapping.Pair> winners, List<Mapping.Pair> others) {
        return Stream.concat(
                        others.stream().filter(other -> winners.stream().noneMatch(other::clashesWith)),
                        winners.stream())
                .toList();
    }

    private static boolean has(Sheet sheet, Mapping.Pair pair) {
        return sheet.top().stream().anyMatch(row -> pair.indexIn(row, Book.keys(row)) >= 0);
    }

    private Mapping.@Nullable Holds told(Sheet sheet) {
        return Stream.concat(
                        kinds.stream().filter(kind -> sheet.goesBy(kind.getKey())),
                        kinds.stream().filter(kind -> kind.getKey().isEmpty()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(null);
    }

    /** Whether what the sheet holds was said of every table, and not of it. */
    boolean isToldWithAll(Sheet sheet) {
        return told(sheet) != null && kinds.stream().noneMatch(kind -> sheet.goesBy(kind.getKey()));
    }

    boolean has(String heading) {
        return !heading.isBlank()
                && given.stream()
                        .flatMap(each -> each.readings().stream())
                        .anyMatch(pair -> pair.namesHeading() && pair.key().equals(Column.key(heading)));
    }

    void markUsed(Sheet sheet, Row header, @Nullable Kind kind) {
        Mapping mapping = of(sheet);
        List<String> keys = Book.keys(header);
        Collection<Integer> placed =
                kind == null ? List.of() : mapping.in(header, keys, kind).values();
        mapping.pairs().stream()
                .filter(pair -> pair.column() == null || placed.contains(pair.indexIn(header, keys)))
                .forEach(used::add);
        seen.addAll(header.cells());
        if (kind == null || kind.equals(Kind.TRUCKS) || kind.equals(Kind.LOADS)) {
            headers.put(sheet, header);
            if (mapping.recalled() != null) {
                reading.note(sheet.named(
                        "It is read with the choices that the site remembers (%s). %s to read it without them"
                                .formatted(Memory.shown(mapping.recalled()), reading.advice(Hint.FORGET))));
            }
        }
    }

    /** A heading, a file or a sheet that is nowhere is most likely mistyped. */
    void checkUsed(List<Sheet> sheets) {
        kinds.forEach(kind -> checkScope(Hint.TABLE, kind.getKey(), sheets));
        for (Given each : given) {
            Mapping.Pair pair = each.readings().get(0);
            // The others may be meant for a plan that is read along with these trucks.
            boolean ours = pair.column() == null
                    || (pair.column() != Column.DOOR && Kind.TRUCKS.columns().contains(pair.column()));
            if (checkScope(Hint.MAP, each.scope(), sheets)
                    && ours
                    && pair.namesHeading()
                    && Collections.disjoint(used, each.readings())) {
                reading.add(fault(
                        Hint.MAP,
                        "no table %shas the heading %s%s"
                                .formatted(
                                        pair.column() == null ? "" : "that can have a column for " + pair.name() + " ",
                                        Field.quoted(pair.text()),
                                        Spelling.hint(pair.text(), seen))));
            }
        }
    }

    private boolean checkScope(Hint hint, String scope, List<Sheet> sheets) {
        boolean known = scope.isEmpty() || sheets.stream().anyMatch(sheet -> sheet.goesBy(scope));
        if (!known) {
            reading.add(fault(
                    hint,
                    "there is no file or sheet %s. There are %s"
                            .formatted(
                                    Field.quoted(scope),
                                    Words.some(sheets.stream()
                                            .map(sheet -> Field.quoted(sheet.label()))
                                            .toList()))));
        }
        return known;
    }

    /** What the site is to remember after this reading. */
    List<ColumnChoices> learned() {
        Memory next = memory;
        for (Map.Entry<Sheet, Row> header : headers.entrySet()) {
            Sheet sheet = header.getKey();
            next = next.after(sheet, header.getValue(), of(sheet), reading.hints());
        }
        return next.layouts();
    }
}
