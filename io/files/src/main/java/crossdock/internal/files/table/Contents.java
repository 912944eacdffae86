package crossdock.internal.files.table;

import static java.util.Objects.requireNonNull;

import crossdock.internal.files.sheet.Sheet;
import crossdock.internal.model.Direction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sheets of a book, sorted by what each holds. */
final class Contents {
    private static final Pattern COVER = Pattern.compile(
            ".*cover.*|title(page)?|summary|overview|readme|info(rmation)?|about|notes|instructions|legend|parameters|reportinfo"
                    + "|deckblatt|ubersicht|hinweise|voorblad|overzicht|toelichting|pagedegarde|sommaire|resume|portada|resumen");

    private final Book book;
    private final Map<Kind, List<Table>> tables = new HashMap<>();
    private final List<Sheet> settings = new ArrayList<>();
    private final List<Sheet> others = new ArrayList<>();
    private final List<Sheet> ignored = new ArrayList<>();
    private @Nullable Sheet distances;

    Contents(Book book) {
        this.book = book;
        book.sheets().stream()
                .filter(sheet -> !sheet.name().equals(Tables.GUIDE))
                .forEach(this::sort);
        for (Table list : List.copyOf(of(Kind.LOADS))) {
            Table trucks = book.table(list.sheet(), Kind.TRUCKS);
            if (booksItsTrucks(trucks)) {
                requireNonNull(tables.get(Kind.LOADS)).remove(list);
                add(Kind.TRUCKS, trucks);
            }
        }
    }

    /** A list of loads may repeat its trucks' times. Where no other table has those trucks, it is their booking. */
    private boolean booksItsTrucks(Table list) {
        if (!list.has(Column.TRUCK) || !(list.hasAny(Column.ARRIVAL) || list.hasAny(Column.DUE)) || !list.isTimed()) {
            return false;
        }
        if (!list.has(Column.UNITS) && !list.has(Column.PALLET) && TruckTables.byColumns(list) == Direction.OUTBOUND) {
            return true;
        }
        Set<String> names = names(list).collect(Collectors.toSet());
        return of(Kind.TRUCKS).stream().flatMap(Contents::names).noneMatch(names::contains);
    }

    private static Stream<String> names(Table trucks) {
        return trucks.data().map(line -> line.get(Column.TRUCK).text()).filter(name -> !name.isEmpty());
    }

    static boolean isCover(Sheet sheet) {
        return COVER.matcher(Column.key(sheet.name())).matches();
    }

    List<Table> of(Kind kind) {
        return tables.getOrDefault(kind, List.of());
    }

    List<Sheet> settings() {
        return settings;
    }

    /** Those that may hold loads as a matrix, or trucks under unknown headings. */
    List<Sheet> others() {
        return others;
    }

    /** As the user has it. */
    List<Sheet> ignored() {
        return ignored;
    }

    @Nullable
    Sheet distances() {
        return distances;
    }

    private void add(Kind kind, Table table) {
        tables.computeIfAbsent(kind, any -> new ArrayList<>()).add(table);
    }

    private void sort(Sheet sheet) {
        Mapping.Holds holds = sheet.isAlone() || !book.choices().isToldWithAll(sheet)
                ? book.mapping(sheet).holds()
                : null;
        if (holds == Mapping.Holds.IGNORE) {
            ignored.add(sheet);
        } else if (holds == Mapping.Holds.LOADS) {
            others.add(sheet);
        } else if (holds != null) {
            add(Kind.TRUCKS, book.table(sheet, Kind.TRUCKS));
        } else if (Column.key(sheet.name()).matches("(door)?distances?(matrix)?")) {
            distances = sheet;
        } else {
            guess(sheet, book.kindOf(sheet));
        }
    }

    private void guess(Sheet sheet, @Nullable Kind kind) {
        if (!sheet.isCsv() && kind == null && Settings.fill(sheet)) {
            settings.add(sheet);
            return;
        }
        Table shifts = ShiftSheets.tableOf(book, sheet, kind);
        Table trucks = book.table(sheet, Kind.TRUCKS);
        if (shifts != null) {
            add(Kind.SHIFTS, shifts);
        } else if (kind != null && !sheet.isCsv() && !kind.equals(Kind.PLAN) && Book.isNamedFor(sheet, kind)) {
            add(kind, book.table(sheet, kind));
        } else if (holdsTrucks(trucks, kind)) {
            add(Kind.TRUCKS, trucks);
        } else if (kind == null || kind.equals(Kind.PLAN) || isMistaken(trucks, kind)) {
            others.add(sheet);
        } else {
            add(kind, book.table(sheet, kind));
        }
    }

    /** A sheet such as "Outbound" that lacks a heading is still one of trucks, so that its fault is told. */
    private boolean holdsTrucks(Table table, @Nullable Kind kind) {
        Sheet sheet = table.sheet();
        if (Kind.TRUCKS.equals(kind)) {
            return !isCover(sheet) || table.isTimed();
        }
        if (Book.isNamedFor(sheet, Kind.PLAN) && Kind.PLAN.equals(kind)) {
            return false;
        }
        boolean timed = table.hasAny(Column.ARRIVAL) || table.hasAny(Column.DUE);
        boolean listed = timed && table.has(Column.TRUCK);
        if (Directions.ofName(sheet.name(), table.mapping()) != null) {
            return listed || (table.isTimed() && !Kind.LOADS.equals(kind));
        }
        return listed
                && !Kind.LOADS.equals(kind)
                && (table.hasAny(Column.DIRECTION) || TruckTables.byColumns(table) != null);
    }

    /** A CSV file is never part of a site, doors have no times, and a cover sheet is no table. */
    private static boolean isMistaken(Table trucks, Kind kind) {
        return isCover(trucks.sheet())
                || (trucks.sheet().isCsv() && !kind.equals(Kind.LOADS))
                || (kind.equals(Kind.DOORS) && trucks.isTimed());
    }
}
