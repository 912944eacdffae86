package crossdock.internal.files.table;

import static java.util.Objects.requireNonNull;

import crossdock.internal.files.input.Hints;
import crossdock.internal.files.sheet.Row;
import crossdock.internal.files.sheet.Sheet;
import crossdock.internal.model.ColumnChoices;
import crossdock.internal.model.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The choices that a site remembers, the latest first. A table is known again by its headings. */
record Memory(List<ColumnChoices> layouts) {
    /** An export may gain or lose a column, and stay the same. */
    private static final double ALIKE = 0.7;

    static List<Mapping.Pair> pairs(ColumnChoices layout) {
        return layout.map().stream()
                .map(typed -> typed.split("=", 2))
                .flatMap(sides -> Stream.ofNullable(sides.length < 2 ? null : Mapping.Pair.of(sides[0], sides[1])))
                .toList();
    }

    static String shown(ColumnChoices layout) {
        return Stream.of(
                        Stream.ofNullable(layout.table()).map(table -> "table " + table),
                        layout.map().stream(),
                        Stream.ofNullable(layout.dateOrder()).map(order -> "dates " + order),
                        Stream.ofNullable(layout.decimal()).map(mark -> "decimal " + mark))
                .flatMap(words -> words)
                .collect(Collectors.joining(", "));
    }

    @Nullable
    ColumnChoices find(Sheet sheet) {
        if (layouts.isEmpty()) {
            return null;
        }
        List<Set<String>> rows =
                sheet.top().stream().map(row -> keys(headings(row))).toList();
        Map<ColumnChoices, Double> likeness = new LinkedHashMap<>();
        layouts.forEach(layout -> likeness.put(layout, likeness(layout, rows)));
        likeness.values().removeIf(share -> share < ALIKE);
        String name = nameOf(sheet);
        // What a table holds does not follow from its headings where the inbound and the outbound list have the same.
        boolean sole = likeness.values().stream().filter(share -> share == 1).count() == 1;
        return likeness.keySet().stream()
                .filter(layout -> name.equals(layout.name())
                        || !needsName(layout)
                        || (sole
                                && requireNonNull(likeness.get(layout)) == 1
                                && !Mapping.IGNORE.equals(layout.table())))
                .max(Comparator.<ColumnChoices>comparingDouble(layout -> requireNonNull(likeness.get(layout)))
                        .thenComparing(layout -> name.equals(layout.name())))
                .orElse(null);
    }

    private static boolean needsName(ColumnChoices layout) {
        return layout.table() != null && !List.of("trucks", "loads").contains(layout.table());
    }

    private static double likeness(ColumnChoices layout, List<Set<String>> rows) {
        Set<String> known = keys(layout.headings());
        return rows.stream()
                .mapToDouble(row -> {
                    long common = row.stream().filter(known::contains).count();
                    return common / (double) Math.max(1, row.size() + known.size() - common);
                })
                .max()
                .orElse(0);
    }

    private static Set<String> keys(List<String> headings) {
        return headings.stream().map(Column::key).collect(Collectors.toSet());
    }

    private static List<String> headings(Row header) {
        return header.cells().stream()
                .filter(text -> !text.isEmpty() && ColumnChoices.fits(text))
                .limit(ColumnChoices.MOST_HEADINGS)
                .toList();
    }

    /** Without its digits, which are the day's. */
    private static String nameOf(Sheet sheet) {
        String name = Column.folded(sheet.isAlone() ? sheet.fileStem() : sheet.name())
                .replaceAll("\\P{L}+", " ")
                .strip();
        return ColumnChoices.fits(name) ? name : "";
    }

    /** With the choices by which this sheet was read, in place of those for such a sheet before. */
    Memory after(Sheet sheet, Row header, Mapping mapping, Hints hints) {
        ColumnChoices before = mapping.recalled();
        ColumnChoices now = new ColumnChoices(
                headings(header),
                nameOf(sheet),
                mapping.pairs().stream()
                        .map(Mapping.Pair::typed)
                        .filter(ColumnChoices::fits)
                        .distinct()
                        .sorted()
                        .limit(ColumnChoices.MOST_HEADINGS)
                        .toList(),
                word(mapping.holds(), null),
                word(hints.dateOrder(), before == null ? null : before.dateOrder()),
                word(hints.decimal(), before == null ? null : before.decimal()));
        if (before != null && shown(before).equals(shown(now))) {
            return this;
        }
        List<ColumnChoices> next = new ArrayList<>(layouts);
        ColumnChoices old = hints.forget() ? find(sheet) : before;
        if (old != null
                && (!needsName(old)
                        || !needsName(now)
                        || old.name().equals(now.name())
                        || Objects.equals(old.table(), now.table()))) {
            next.remove(old);
        }
        if (!shown(now).isEmpty() && !now.headings().isEmpty() && !next.contains(now)) {
            next.add(0, now);
        }
        return new Memory(List.copyOf(next.subList(0, Math.min(next.size(), ColumnChoices.MOST))));
    }

    private static @Nullable String word(@Nullable Enum<?> given, @Nullable String before) {
        return given == null ? before : Words.of(given);
    }
}
