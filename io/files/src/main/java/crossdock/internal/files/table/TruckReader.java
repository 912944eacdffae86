package crossdock.internal.files.table;

import crossdock.internal.files.input.Hint;
import crossdock.internal.files.input.Reading;
import crossdock.internal.files.input.Upload;
import crossdock.internal.files.sheet.Sheet;
import crossdock.internal.json.Field;
import crossdock.internal.model.Direction;
import crossdock.internal.model.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the trucks of a book, and then their freight. */
final class TruckReader {
    private final Book book;
    private final Contents contents;
    private final Dock dock;
    private final Reading reading;
    private final Visits visits;
    private final Times times;
    private final DoorNeeds doors;
    private final Map<Table, Map<Integer, Booking>> rows = new LinkedHashMap<>();
    private int undatedSheets;

    TruckReader(Book book, Contents contents, Dock dock) {
        this.book = book;
        this.contents = contents;
        this.dock = dock;
        reading = book.reading();
        visits = new Visits(dock, reading);
        times = new Times(dock.zone(), reading);
        doors = new DoorNeeds(dock.site(), reading);
    }

    /** It ends a reading that has any fault. */
    Listed read(@Nullable Upload loadsFile) {
        int faults = reading.faultCount();
        TruckTables choice = new TruckTables(book, contents);
        List<Table> tables = choice.choose();
        tables.forEach(table -> read(table, choice.direction(table, tables), tables.size() == 1));
        // A cell with a fault would count as empty.
        if (faults == reading.faultCount()) {
            visits.all().forEach(truck -> reading.tryTo(() -> truck.settleTerms(dock)));
        }
        TruckTimes.check(visits.all(), reading);
        List<String> calledOff = visits.identify();
        visits.absent().forEach(row -> reading.note(row.sheet().named(leftOut(row)), row.name()));
        // Where a table could not be read, a load to an unknown truck may be no fault.
        if (rows.size() == tables.size()) {
            readFreight(calledOff, loadsFile);
        }
        reading.check();
        return new Listed(
                visits.all().stream()
                        .map(truck -> truck.truck(reading.isOfLog()))
                        .toList(),
                calledOff);
    }

    private String leftOut(Visits.Absent row) {
        if (visits.latest(row.name(), null) != null) {
            return "These trucks are planned without their rows that are marked as " + row.status();
        }
        return row.status().equals(Mapping.CANCELLED)
                ? "These trucks are cancelled, and are left out"
                : "These trucks are no-shows, and are left out";
    }

    private void read(Table found, TruckTables.@Nullable Usual usual, boolean alone) {
        Table table = Lookalikes.removed(found, found.mapping(), reading);
        table = usual == null ? table : table.without(Column.DIRECTION);
        boolean outbound = usual != null && usual.direction() == Direction.OUTBOUND;
        if (outbound && countsRoom(table)) {
            table = table.with(Column.CAPACITY, table.indicesOf(List.of(Column.UNITS))[0]);
        }
        List<Column> implied = new ArrayList<>(List.of(Column.DUE));
        if (usual != null) {
            implied.add(Column.DIRECTION);
        }
        if (outbound && table.hasAny(Column.DUE)) {
            implied.add(Column.ARRIVAL);
        }
        if (!table.open(implied.toArray(Column[]::new))) {
            return;
        }
        boolean paired = alone && TruckTables.pairsTrucks(table);
        noteDirection(table, usual, paired);
        TruckTimes own = new TruckTimes(table, dock.zone(), times, reading);
        rows.put(
                table,
                new TruckRows(table, usual == null ? null : usual.direction(), visits, own, doors, reading)
                        .read(paired));
        // A workbook often has a sheet for each day, which only the sheet's name tells.
        if (own.wasUndated() && ++undatedSheets > 1 && usual == null) {
            reading.note("The arrivals without a date are on %s in every sheet. %s if each is another day"
                    .formatted(reading.hints().date(), reading.advice(Hint.SHEET, "NAME")));
        }
    }

    private void noteDirection(Table table, TruckTables.@Nullable Usual usual, boolean paired) {
        if (paired) {
            reading.note(table.sheet()
                    .named("Each row has an inbound and an outbound truck, and the due time is the outbound one's. "
                            + reading.advice(Hint.TABLE, "inbound") + " if it lists only the inbound ones"));
        } else if (usual != null && usual.reason() != null) {
            reading.note(table.sheet()
                    .named("Going by " + usual.reason() + ", its trucks are " + Words.of(usual.direction())));
        }
    }

    private static boolean countsRoom(Table table) {
        return Headings.SPACES.contains(Column.key(table.heading(Column.UNITS)))
                && !table.has(Column.CAPACITY)
                && Stream.of(Column.UNITS, Column.CAPACITY).noneMatch(table.mapping()::settles);
    }

    private void readFreight(List<String> calledOff, @Nullable Upload loadsFile) {
        Fleet fleet = new Fleet(visits, dock.booked(), calledOff, reading);
        new Reloads(rows.keySet(), reading).link(visits.all(), fleet);
        Set<String> replaced = new HashSet<>(calledOff);
        visits.all().forEach(truck -> replaced.add(truck.id()));
        Loads loads =
                new Loads(dock, fleet, new Places(dock.booked(), truck -> !replaced.contains(truck.id())), reading);
        loads.readOwn(rows);
        contents.of(Kind.LOADS).stream()
                .filter(list ->
                        rows.keySet().stream().noneMatch(table -> table.sheet().equals(list.sheet())))
                .forEach(loads::readList);
        contents.others().forEach(sheet -> readLoose(book, sheet, loads));
        contents.ignored().forEach(this::passOver);
        List<Sheet> sheets = new ArrayList<>(book.sheets());
        if (loadsFile != null) {
            Book apart = new Book(List.of(loadsFile), reading, book.choices());
            apart.sheets().forEach(sheet -> readLoose(apart, sheet, loads));
            sheets.addAll(apart.sheets());
        }
        loads.finish(visits.all());
        book.choices().checkUsed(sheets);
        reading.check();
        if (visits.all().isEmpty() && visits.absent().isEmpty()) {
            reading.note(book.file().named("There are no trucks below the header"));
        } else if (loads.isEmpty() && !visits.all().isEmpty()) {
            reading.note("There are no loads, so trucks are planned on doors and times alone");
            rows.keySet().forEach(this::noteCounts);
        }
    }

    private void noteCounts(Table table) {
        if (!table.has(Column.UNITS)
                && !table.mapping().settles(Column.UNITS)
                && !table.ignoredCounts().isEmpty()) {
            reading.note(table.sheet()
                    .named("No column for pallets was found. " + table.advice(Column.UNITS, table.ignoredCounts())
                            + " if one counts them"));
        }
    }

    /** A sheet that may hold loads, or that must. */
    private void readLoose(Book file, Sheet sheet, Loads loads) {
        boolean told = file.mapping(sheet).holds() == Mapping.Holds.LOADS;
        boolean required = told || sheet.isAlone() || Column.key(sheet.name()).matches("loads|matrix");
        Kind kind = file.kindOf(sheet);
        Matrix matrix = kind == null ? loads.matrixIn(file, sheet, required) : null;
        if (matrix != null) {
            loads.read(matrix);
        } else if (required || (Kind.LOADS.equals(kind) && !Contents.isCover(sheet))) {
            Table list = file.table(sheet, Kind.LOADS);
            if (!list.isComplete()) {
                reading.note(
                        sheet.named(
                                "It is read as a list of loads. A matrix needs the trucks' ids, exactly, along the top and down the side"));
            }
            loads.readList(list);
        } else {
            reading.note(sheet.file().named("Ignored sheets"), Field.quoted(sheet.name()));
            Table table = file.table(sheet, Kind.TRUCKS);
            if (!Contents.isCover(sheet)
                    && !Kind.PLAN.equals(kind)
                    && (table.has(Column.UNITS) || table.has(Column.PALLET))) {
                reading.note(sheet.named("Its pallets are not read. "
                        + reading.advice(
                                Hint.TABLE,
                                Field.quoted(sheet.name() + "=loads"),
                                Field.quoted(sheet.name() + "=trucks"))
                        + " to read them"));
            }
        }
    }

    private void passOver(Sheet sheet) {
        reading.note(sheet.file().named("Ignored sheets"), Field.quoted(sheet.isCsv() ? sheet.label() : sheet.name()));
        book.choices().markUsed(sheet, book.table(sheet, Kind.TRUCKS).header().row(), null);
    }
}
