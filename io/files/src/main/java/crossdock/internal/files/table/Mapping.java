package crossdock.internal.files.table;

import crossdock.internal.files.input.Hint;
import crossdock.internal.files.input.Reading;
import crossdock.internal.files.sheet.Row;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.Field;
import crossdock.internal.json.Spelling;
import crossdock.internal.model.Direction;
import crossdock.internal.model.Words;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The user's own names: a heading for a column, or a word for a direction. */
final class Mapping {
    private final Reading reading;
    private final Map<Column, String> headings = new EnumMap<>(Column.class);
    private final Map<String, Direction> directions = new HashMap<>();
    private final Set<String> seen = new TreeSet<>();
    private final Set<Column> used = EnumSet.noneOf(Column.class);

    Mapping(Reading reading) {
        this.reading = reading;
        for (Map.Entry<String, String> pair : reading.hints().map()) {
            if (!add(pair.getKey(), pair.getValue()) && !add(pair.getValue(), pair.getKey())) {
                List<String> names = Stream.concat(Stream.of(Column.values()), Stream.of(Direction.values()))
                        .map(Words::of)
                        .toList();
                String hint = Spelling.hint(pair.getKey(), names);
                throw fault(Field.quoted(pair.getKey()) + " is not a column's name"
                        + (hint.isEmpty() ? ". The names are " + String.join(", ", names) : hint));
            }
        }
    }

    private boolean add(String name, String theirs) {
        String key = Column.key(name);
        for (Direction direction : Direction.values()) {
            if (Words.of(direction).equals(key)) {
                directions.put(Column.key(theirs), direction);
                return true;
            }
        }
        for (Column column : Column.values()) {
            if (Column.key(Words.of(column)).equals(key)) {
                headings.put(column, theirs);
                return true;
            }
        }
        return false;
    }

    private BadInput fault(String cause) {
        return new BadInput(Hint.MAP.nameAt(reading.hints().venue()) + ": " + cause);
    }

    /** The kind's columns that the user has placed in this row. One that is to be ignored is at -1. */
    Map<Column, Integer> in(Row row, Kind kind) {
        Map<Column, Integer> placed = new EnumMap<>(Column.class);
        headings.forEach((column, heading) -> {
            int index = row.cells().indexOf(heading);
            if (index < 0 && !Column.key(heading).isEmpty()) {
                index = row.cells().stream().map(Column::key).toList().indexOf(Column.key(heading));
            }
            if (kind.columns().contains(column) && (heading.isEmpty() ? !kind.equals(Kind.LOADS) : index >= 0)) {
                placed.put(column, heading.isEmpty() ? -1 : index);
            }
        });
        return placed;
    }

    /** Whether the user has said where the column is, or that there is none. */
    boolean settles(Column column) {
        return headings.containsKey(column);
    }

    boolean has(String heading) {
        return !heading.isBlank() && headings.values().stream().map(Column::key).anyMatch(Column.key(heading)::equals);
    }

    void markUsed(Row header, Kind kind) {
        used.addAll(in(header, kind).keySet());
        seen.addAll(header.cells());
    }

    /** A heading that no table has is most likely mistyped. */
    void checkUsed() {
        headings.forEach((column, heading) -> {
            // The others may be meant for a plan that is read along with these trucks.
            boolean ours = Kind.TRUCKS.columns().contains(column) || column == Column.FROM;
            if (ours && !heading.isEmpty() && !used.contains(column)) {
                reading.add(fault("no table that can have a column for " + Words.of(column) + " has the heading "
                        + Field.quoted(heading) + Spelling.hint(heading, seen)));
            }
        });
    }

    @Nullable
    Direction direction(String key) {
        return directions.get(key);
    }
}
