package crossdock.internal.files.table;

import crossdock.internal.files.input.Layout;
import crossdock.internal.files.input.Reading;
import crossdock.internal.files.input.Upload;
import crossdock.internal.files.sheet.Sheet;
import crossdock.internal.model.ColumnChoices;
import crossdock.internal.model.Site;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of files that are read together. Their faults are kept in the reading. */
public final class Tables {
    /** The template's sheet of explanations, which is for people. */
    public static final String GUIDE = "Column guide";

    private static final List<Kind> OF_SITE = List.of(Kind.DOORS, Kind.CLOSURES, Kind.HOURS, Kind.SHIFTS);

    private final Book book;
    private final Reading reading;
    private final Settings settings;
    private Contents contents;

    public Tables(List<Upload> files, Reading reading) {
        this.reading = reading;
        book = new Book(files, reading, new Choices(reading));
        settings = new Settings(book);
        contents = new Contents(book);
    }

    /** Reads on with the choices that a site remembers. */
    public void recall(Site site) {
        if (book.recall(site.live().columnChoices())) {
            contents = new Contents(book);
        }
    }

    /** Those that were recalled, with the choices of this reading. It comes after {@link #trucks}. */
    public List<ColumnChoices> learned() {
        return book.choices().learned();
    }

    private List<Table> of(Kind kind) {
        return contents.of(kind);
    }

    public boolean describeSite() {
        return !contents.settings().isEmpty()
                || contents.distances() != null
                || OF_SITE.stream().anyMatch(kind -> !of(kind).isEmpty());
    }

    /** Reads the settings, and so comes before {@link #site}. Null if they name no site. */
    public @Nullable String readSettings() {
        contents.settings().forEach(settings::read);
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
        return !of(Kind.SHIFTS).isEmpty();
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
            site = DoorRows.withDoors(site, of(Kind.DOORS), contents.distances() == null, reading);
        }
        Sheet matrix = contents.distances();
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
     */
    public Listed trucks(Dock dock, @Nullable Upload loadsFile) {
        try {
            return new TruckReader(book, contents, dock).read(loadsFile);
        } finally {
            // The user may know better what they hold.
            Set<String> shown = reading.layouts().stream().map(Layout::name).collect(Collectors.toSet());
            book.sheets().stream()
                    .filter(sheet ->
                            !shown.contains(sheet.label()) && !sheet.name().equals(GUIDE))
                    .forEach(sheet -> reading.describe(
                            new Layout(sheet.place(), sheet.label(), "nothing that is read", 0, List.of(), List.of())));
        }
    }
}
