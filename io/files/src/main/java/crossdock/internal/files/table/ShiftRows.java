package crossdock.internal.files.table;

import crossdock.internal.files.input.Reading;
import crossdock.internal.json.CapacityJson;
import crossdock.internal.model.Capacity;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Shift;
import crossdock.internal.model.Site;
import crossdock.internal.model.WeeklySpan;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads tables of shifts. The days are one column, or a column each, with the workers or a tick under it. */
final class ShiftRows {
    private static final Duration DAY = Duration.ofDays(1);

    private record Hours(LocalTime from, LocalTime until) {}

    private final Reading reading;
    private final List<Shift> shifts = new ArrayList<>();
    private @Nullable Cell firstWorkers;

    private ShiftRows(Reading reading) {
        this.reading = reading;
    }

    /** @param priced whether the site has a price for extra workers, be it one with a fault */
    static Site withShifts(Site site, List<Table> tables, boolean priced, Reading reading) {
        ShiftRows rows = new ShiftRows(reading);
        tables.forEach(rows::read);
        Capacity before = site.capacity();
        if (rows.firstWorkers != null && !priced) {
            reading.add(rows.firstWorkers.fault(SettingNames.lacksPrice(
                    "shifts limit the workers", "Extra worker per hour", "each worker beyond the shift's")));
        } else if (rows.firstWorkers == null && !before.shifts().isEmpty()) {
            reading.note(tables.get(0).sheet().named("It has no shifts, so the site's workers lose their limit"));
        }
        return site.withCapacity(new Capacity(rows.shifts, before.crewChanges(), before.floorUnits()));
    }

    static List<Column> dayColumns(Table table) {
        return Column.WEEK.stream().filter(table::has).toList();
    }

    /** {@link ShiftSheets} has seen to it that the table has the columns that it needs. */
    private void read(Table table) {
        table.open(Column.START, Column.END, Column.WORKERS);
        List<Column> dayColumns = dayColumns(table);
        table.forEach(line -> {
            Map<Integer, Set<DayOfWeek>> crews =
                    reading.attempt(() -> dayColumns.isEmpty() ? crew(line) : crews(line, dayColumns, table));
            Hours hours = table.has(Column.START) && table.has(Column.END)
                    ? hours(line.get(Column.START), line.get(Column.END))
                    : hours(line.get(Column.SHIFT_HOURS));
            if (crews != null) {
                crews.forEach((workers, days) ->
                        shifts.add(new Shift(new WeeklySpan(days, hours.from(), hours.until()), workers)));
            }
            if (shifts.size() > Limits.SHIFTS) {
                throw new Reading.Halt(
                        line.get(Column.WORKERS).fault("there are more shifts than the limit of " + Limits.SHIFTS));
            }
        });
    }

    /** The days, by the number of workers on them. */
    private Map<Integer, Set<DayOfWeek>> crew(Table.Line line) {
        Cell cell = line.get(Column.DAYS);
        if (cell.isEmpty()) {
            reading.note(
                    cell.sheet().named("A shift that names no days is on every day, in rows"),
                    Integer.toString(line.number()));
        }
        Set<DayOfWeek> days = cell.read(Week::days);
        int workers = workers(line.get(Column.WORKERS));
        return days == null ? Map.of() : Map.of(workers, days);
    }

    private Map<Integer, Set<DayOfWeek>> crews(Table.Line line, List<Column> dayColumns, Table table) {
        if (!line.get(Column.DAYS).isEmpty()) {
            throw line.get(Column.DAYS).fault("the table also has a column for each day. Keep one of the two");
        }
        Map<Integer, Set<DayOfWeek>> crews = new LinkedHashMap<>();
        Integer usual = table.has(Column.WORKERS) ? workers(line.get(Column.WORKERS)) : null;
        for (Column column : dayColumns) {
            line.get(column).ifAny(cell -> {
                if (usual == null || Term.isTicked(cell)) {
                    crews.computeIfAbsent(usual == null ? workers(cell) : usual, any -> EnumSet.noneOf(DayOfWeek.class))
                            .add(DayOfWeek.of(Column.WEEK.indexOf(column) + 1));
                }
            });
        }
        if (line.cells(dayColumns).stream().allMatch(Cell::isEmpty)) {
            reading.note(
                    table.sheet().named("A shift with nothing under any day is passed over, in rows"),
                    Integer.toString(line.number()));
        }
        return crews;
    }

    private int workers(Cell cell) {
        if (firstWorkers == null) {
            firstWorkers = cell;
        }
        return cell.whole(CapacityJson::shiftWorkers);
    }

    /** Such as "06:00-14:00". */
    private static Hours hours(Cell both) {
        String[] ends = Week.RANGE.split(both.value(), -1);
        if (ends.length != 2) {
            throw both.fault(both.shown() + " is not two times of day like \"06:00-14:00\"");
        }
        return hours(both, Week.sinceMidnight(both, ends[0]), both, Week.sinceMidnight(both, ends[1]));
    }

    private static Hours hours(Cell start, Cell end) {
        return hours(start, Week.sinceMidnight(start, start.value()), end, Week.sinceMidnight(end, end.value()));
    }

    /** The clock alone would put a start of 24:00 a day too early, and make 06:00 to 32:00 two hours. */
    private static Hours hours(Cell start, Duration from, Cell end, Duration until) {
        if (from.compareTo(DAY) >= 0) {
            throw start.fault(start.shown() + " begins on the next day. Name that day, and count from 00:00");
        }
        if (until.minus(from).compareTo(DAY) > 0) {
            throw end.fault(end.shown() + " makes the shift longer than 24 hours. Give each day its own");
        }
        return new Hours(LocalTime.MIDNIGHT.plus(from), LocalTime.MIDNIGHT.plus(until));
    }
}
