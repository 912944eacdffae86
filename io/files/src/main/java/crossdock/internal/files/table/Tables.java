package crossdock.internal.files.table;

import crossdock.internal.files.input.Reading;
import crossdock.internal.files.input.Upload;
import crossdock.internal.files.sheet.Sheet;
import crossdock.internal.json.Field;
import crossdock.internal.model.Site;
import crossdock.internal.model.Truck;
import crossdock.internal.model.Words;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file of tables, sorted by what each holds. Its faults are kept in the reading. */
public final class Tables {
    /** The template's sheet of explanations, which is for people. */
    public static final String GUIDE = "Column guide";

    private static final List<Kind> OF_SITE = List.of(Kind.DOORS, Kind.CLOSURES, Kind.HOURS, Kind.SHIFTS);

    private final Book book;
    private final Reading reading;
    private final Settings settings;
    private final Map<Kind, List<Table>> tables = new HashMap<>();
    private final List<Sheet> settingSheets = new ArrayList<>();
    private final List<Sheet> others = new ArrayList<>();
    private @Nullable Sheet distances;

    public Tables(Upload file, Reading reading) {
        this.reading = reading;
        book = new Book(file, reading, new Mapping(reading));
        settings = new Settings(book);
        for (Sheet sheet : book.sheets()) {
            if (!sheet.name().equals(GUIDE)) {
                sort(sheet);
            }
        }
    }

    private void sort(Sheet sheet) {
        Kind kind = book.kindOf(sheet);
        if (Column.key(sheet.name()).matches("(door)?distances?(matrix)?")) {
            distances = sheet;
            return;
        }
        if (!sheet.isCsv() && kind == null && Settings.fill(sheet)) {
            settingSheets.add(sheet);
            return;
        }
        Table shifts = ShiftSheets.tableOf(book, sheet, kind);
        if (shifts != null) {
            tables.computeIfAbsent(Kind.SHIFTS, any -> new ArrayList<>()).add(shifts);
        } else if (kind == null || (kind.equals(Kind.PLAN) && !sheet.isCsv())) {
            others.add(sheet);
        } else {
            tables.computeIfAbsent(kind, any -> new ArrayList<>()).add(book.table(sheet, kind));
        }
    }

    private List<Table> of(Kind kind) {
        return tables.getOrDefault(kind, List.of());
    }

    public boolean describeSite() {
        return !book.sheets().get(0).isCsv()
                && (!settingSheets.isEmpty()
                        || distances != null
                        || OF_SITE.stream().anyMatch(tables::containsKey));
    }

    /** Reads the settings, and so comes before {@link #site}. Null if they name no site. */
    public @Nullable String readSettings() {
        settingSheets.forEach(settings::read);
        return settings.id();
    }

    /** What the file lacks to be a whole site, by name. */
    public List<String> lacking() {
        return Stream.concat(
                        settings.missing().stream(),
                        Stream.of("doors").filter(any -> of(Kind.DOORS).isEmpty()))
                .toList();
    }

    /** Whether the site can be made with nothing from a live one. */
    public boolean areWholeSite() {
        return lacking().isEmpty() && (statePeriod() || !settings.has(SettingNames.DELAY_PER_PERIOD));
    }

    public boolean statePeriod() {
        return settings.has(SettingNames.PERIOD);
    }

    /** Also with a sheet that lists none, and so lifts the limit. */
    public boolean stateShifts() {
        return tables.containsKey(Kind.SHIFTS);
    }

    public boolean choosesClock() {
        return settings.has("clock");
    }

    /** The base with the file's settings, but with its own doors, hours and shifts. */
    public Site settingsOver(@Nullable Site base, String id) {
        return settings.over(base, id);
    }

    /** The base, with the parts replaced that the file has. */
    public Site site(@Nullable Site base, String id) {
        Site site = settingsOver(base, id);
        if (!describeSite()) {
            return site;
        }
        if (!of(Kind.DOORS).isEmpty()) {
            site = DoorRows.withDoors(site, of(Kind.DOORS), distances == null, reading);
        }
        Sheet matrix = distances;
        Site doors = site;
        if (matrix != null) {
            site = Objects.requireNonNullElse(
                    reading.attempt(() -> DoorRows.withDistances(doors, book, matrix)), doors);
        }
        site = of(Kind.CLOSURES).isEmpty() ? site : DoorRows.withClosures(site, of(Kind.CLOSURES), reading);
        if (stateShifts()) {
            boolean priced = settings.has(SettingNames.EXTRA_WORKER)
                    || site.prices().work().extraWorkerPerHour() != null;
            site = ShiftRows.withShifts(site, of(Kind.SHIFTS), priced, reading);
        }
        return of(Kind.HOURS).isEmpty() ? site : DoorRows.withHours(site, of(Kind.HOURS), reading);
    }

    /**
     * The trucks with their loads. It ends a reading that has any fault.
     *
     * @param loadsFile loads that come apart from the trucks
     * @param booked the trucks that the site has already
     */
    public List<Truck> trucks(ZoneId zone, boolean periodIsStated, @Nullable Upload loadsFile, List<Truck> booked) {
        TruckRows rows = new TruckRows(zone, reading);
        int faults = reading.faultCount();
        truckTables().forEach(table -> rows.read(table, book.mapping()));
        // A cell with a fault would count as empty.
        if (faults == reading.faultCount()) {
            rows.bookings().values().forEach(truck -> reading.tryTo(() -> truck.settleTerms(periodIsStated)));
        }
        rows.checkHorizon();
        if (rows.areWhole()) {
            Loads loads = new Loads(rows.bookings(), booked, reading);
            rows.carriers().forEach(loads::readOwn);
            of(Kind.LOADS).forEach(loads::readList);
            others.forEach(sheet -> readLoose(book, sheet, loads, false));
            if (loadsFile != null) {
                Book apart = new Book(loadsFile, reading, book.mapping());
                apart.sheets()
                        .forEach(sheet ->
                                readLoose(apart, sheet, loads, apart.sheets().size() == 1));
            }
            book.mapping().checkUsed();
            reading.check();
            if (rows.bookings().isEmpty()) {
                reading.note(book.file().named("There are no trucks below the header"));
            } else if (loads.isEmpty()) {
                reading.note("There are no loads, so trucks are planned on doors and times alone");
            }
        }
        reading.check();
        return rows.bookings().values().stream().map(Booking::truck).toList();
    }

    /** Where no sheet has the headings, the first that is nothing else is taken, so that its fault can say what it lacks. */
    private List<Table> truckTables() {
        String wanted = reading.hints().sheet();
        if (wanted != null && !book.sheets().get(0).isCsv()) {
            Sheet sheet = book.sheets().stream()
                    .filter(each -> each.name().strip().equalsIgnoreCase(wanted.strip()))
                    .findFirst()
                    .orElseThrow(() -> book.file()
                            .fault("it has no sheet %s with anything on it. It has %s"
                                    .formatted(
                                            Field.quoted(wanted),
                                            Words.some(book.sheets().stream()
                                                    .map(each -> Field.quoted(each.name()))
                                                    .toList()))));
            others.remove(sheet);
            return List.of(book.table(sheet, Kind.TRUCKS));
        }
        if (!of(Kind.TRUCKS).isEmpty()) {
            return of(Kind.TRUCKS);
        }
        if (others.isEmpty() || Kind.PLAN.equals(book.kindOf(others.get(0)))) {
            Kind kind = book.kindOf(book.sheets().get(0));
            throw book.file()
                    .fault("it has no table of trucks, with columns for truck, direction and arrival"
                            + (kind == null
                                    ? ""
                                    : ". Its headings are those of "
                                            + (kind.equals(Kind.PLAN) ? "a plan" : kind.name())));
        }
        return List.of(book.table(others.remove(0), Kind.TRUCKS));
    }

    /** A sheet that may hold loads, or that must. */
    private void readLoose(Book file, Sheet sheet, Loads loads, boolean alone) {
        boolean required = alone || Column.key(sheet.name()).matches("loads|matrix");
        Kind kind = file.kindOf(sheet);
        Matrix matrix = kind == null ? loads.matrixIn(file, sheet, required) : null;
        if (matrix != null) {
            loads.read(matrix);
        } else if (required || Kind.LOADS.equals(kind)) {
            Table list = file.table(sheet, Kind.LOADS);
            if (!list.isComplete()) {
                reading.note(
                        sheet.named(
                                "It is read as a list of loads. A matrix needs the trucks' ids, exactly, along the top and down the side"));
            }
            loads.readList(list);
        } else {
            reading.note(file.file().named("Ignored sheets"), Field.quoted(sheet.name()));
        }
    }
}
