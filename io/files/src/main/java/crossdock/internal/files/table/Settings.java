package crossdock.internal.files.table;

import static crossdock.internal.files.table.SettingNames.ANCHOR;
import static crossdock.internal.files.table.SettingNames.CURRENCY;
import static crossdock.internal.files.table.SettingNames.DELAY_PER_HOUR;
import static crossdock.internal.files.table.SettingNames.DELAY_PER_PERIOD;
import static crossdock.internal.files.table.SettingNames.FLOOR;
import static crossdock.internal.files.table.SettingNames.FREE;
import static crossdock.internal.files.table.SettingNames.HANDLING;
import static crossdock.internal.files.table.SettingNames.HANDLING_FIXED;
import static crossdock.internal.files.table.SettingNames.HANDLING_PER_UNIT;
import static crossdock.internal.files.table.SettingNames.OVERFLOW;
import static crossdock.internal.files.table.SettingNames.PERIOD;
import static crossdock.internal.files.table.SettingNames.PRICES;
import static crossdock.internal.files.table.SettingNames.WORDS;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import crossdock.internal.files.input.Layout;
import crossdock.internal.files.sheet.Row;
import crossdock.internal.files.sheet.Sheet;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.CapacityJson;
import crossdock.internal.json.Field;
import crossdock.internal.json.SiteJson;
import crossdock.internal.json.Spelling;
import crossdock.internal.model.DetentionTerms;
import crossdock.internal.model.Door;
import crossdock.internal.model.DoorMode;
import crossdock.internal.model.Grid;
import crossdock.internal.model.LiveSettings;
import crossdock.internal.model.Prices;
import crossdock.internal.model.Rate;
import crossdock.internal.model.Site;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A site's settings and prices: names with their values beside them, or below. {@link SiteJson} has the rules for each. */
final class Settings {
    private static final Set<String> SHEET_NAMES = Set.of("site", "settings", "costs", "prices");
    private static final Set<String> HEADINGS = Set.of("value", "price", "amount", "cost");
    private static final List<String> REQUIRED =
            List.of("timeZone", "travelPerUnitMeter", "storagePerUnit", DELAY_PER_HOUR);
    private static final Pattern MINUTES = Pattern.compile("(?i)(?<=\\d) ?min(ute)?s?\\.?$");

    /** It stands in for what a workbook lacks, so that the rest can still be checked. */
    private static final Site BLANK = new Site(
            "site",
            ZoneOffset.UTC,
            new Grid(Instant.EPOCH, 1),
            Prices.of(0, 0, 0).withTime(Rate.perHour(BigDecimal.ZERO), DetentionTerms.UNSTATED),
            List.of(new Door("door", DoorMode.FLEXIBLE, BigDecimal.ZERO, BigDecimal.ZERO)),
            List.of(),
            LiveSettings.DEFAULT);

    private final Book book;
    private final Map<String, Cell> values = new LinkedHashMap<>();

    Settings(Book book) {
        this.book = book;
    }

    private static long names(Row row) {
        return row.cells().stream()
                .filter(text -> SettingNames.of(text) != null)
                .count();
    }

    /** A cover sheet may name the site, its zone, a period and a currency, among other things and with no price. */
    static boolean fill(Sheet sheet) {
        List<String> names = sheet.top().stream()
                .flatMap(row -> Stream.ofNullable(SettingNames.of(row.text(row.first()))))
                .toList();
        long others = sheet.top().stream()
                .filter(row -> row.filled() > 1 && !HEADINGS.contains(Column.key(row.text(row.first() + 1))))
                .filter(row -> SettingNames.of(row.text(row.first())) == null)
                .count();
        return SHEET_NAMES.contains(Column.key(sheet.name()))
                || (names.stream().filter(name -> !name.equals(CURRENCY)).count() > 2
                        && (names.stream().anyMatch(PRICES::contains) || (others == 0 && !Contents.isCover(sheet))));
    }

    void read(Sheet sheet) {
        List<Row> top = sheet.top();
        book.reading()
                .describe(new Layout(
                        sheet.place(), sheet.label(), "settings", top.get(0).number(), List.of(), List.of()));
        for (int index = 0; index + 1 < top.size(); index++) {
            Row row = top.get(index);
            if (names(row) > 1 && 2 * names(row) > row.filled()) {
                for (int column = row.first(); column < row.width(); column++) {
                    take(book.cell(sheet, row, column, ""), top.get(index + 1), column);
                }
                return;
            }
        }
        sheet.rows()
                .filter(row -> row.filled() > 1 && !HEADINGS.contains(Column.key(row.text(row.first() + 1))))
                .forEach(row -> take(book.cell(sheet, row, row.first(), ""), row, row.first() + 1));
    }

    private void take(Cell label, Row row, int column) {
        String name = SettingNames.of(label.text());
        Cell value = book.cell(label.sheet(), row, column, label.text());
        if (value.isEmpty()) {
            return;
        }
        if (name == null) {
            String hint = Spelling.hint(Column.key(label.text()), SettingNames.ALL);
            book.reading()
                    .add(label.fault(label.shown() + " is not a setting"
                            + (hint.isEmpty() ? ". They are " + String.join(", ", SettingNames.ALL) : hint)));
        } else if (values.putIfAbsent(name, value) != null) {
            book.reading().add(label.fault(label.shown() + " comes a second time"));
        }
    }

    boolean has(String name) {
        return values.containsKey(name);
    }

    List<String> missing() {
        return REQUIRED.stream()
                .filter(name -> !has(name) && !(name.equals(DELAY_PER_HOUR) && has(DELAY_PER_PERIOD)))
                .toList();
    }

    @Nullable
    String id() {
        Cell id = values.get("id");
        return id == null ? null : id.read(Cell::id);
    }

    /** Each is tried by itself, so that all their faults are found. */
    Site over(@Nullable Site live, String id) {
        Site base = Objects.requireNonNullElse(live, BLANK);
        ObjectNode json = SiteJson.write(base.withDistances(List.of()).withDoors(BLANK.doors(), List.of()))
                .put("id", id);
        if (live == null && !has(PERIOD)) {
            json.remove(PERIOD);
        }
        for (String name : SettingNames.ALL) {
            Cell cell = values.get(name);
            if (cell != null && !name.equals("id") && !HANDLING.contains(name)) {
                book.reading()
                        .tryTo(() -> json.setAll(name.equals(FLOOR) ? withFloor(json, cell) : with(json, name, cell)));
            }
        }
        book.reading().tryTo(() -> json.setAll(withHandling(json)));
        return SiteJson.read(Field.ofFile(json))
                .withDoors(base.doors(), base.openingHours())
                .withDistances(base.distances());
    }

    private ObjectNode with(ObjectNode site, String name, Cell cell) {
        JsonNode value;
        if (name.equals(ANCHOR)) {
            ZoneId zone = ZoneId.of(site.path("timeZone").asText());
            value = TextNode.valueOf(
                    new Times(zone, book.reading()).read(cell).instant().toString());
        } else if (name.equals(FREE)) {
            value = Term.FREE_MINUTES.read(cell);
        } else if (WORDS.contains(name)) {
            value = TextNode.valueOf(cell.value());
        } else {
            String number = name.endsWith("Hour") ? Term.hourly(cell.value()) : cell.value();
            value = DecimalNode.valueOf(cell.numbers().read(cell, number, false));
        }
        ObjectNode tried = site.deepCopy();
        // Either price of delay replaces the base's. The workbook's own two must meet, as that is a fault.
        if (name.equals(DELAY_PER_PERIOD) || (name.equals(DELAY_PER_HOUR) && !has(DELAY_PER_PERIOD))) {
            tried.withObjectProperty("costs").remove(List.of(DELAY_PER_PERIOD, DELAY_PER_HOUR));
        }
        (PRICES.contains(name) ? tried.withObjectProperty("costs") : tried).set(name, value);
        return checked(tried, fault -> cell);
    }

    private ObjectNode withFloor(ObjectNode site, Cell cell) {
        int units = cell.whole(CapacityJson::floorUnits);
        if (site.path("costs").has(OVERFLOW)) {
            return site.deepCopy().put(FLOOR, units);
        }
        if (has(OVERFLOW)) {
            // The price has a fault of its own.
            return site;
        }
        throw cell.fault(SettingNames.lacksPrice(
                "this limits the floor", "Overflow per unit hour", "each unit beyond the limit"));
    }

    /** The two are tried together, as either may be zero. */
    private ObjectNode withHandling(ObjectNode site) {
        Cell fixed = values.get(HANDLING_FIXED);
        Cell perUnit = values.get(HANDLING_PER_UNIT);
        if (fixed == null && perUnit == null) {
            return site;
        }
        ObjectNode tried = site.deepCopy();
        if (fixed != null) {
            tried.withObjectProperty("handling").put("fixedMinutes", minutes(fixed));
        }
        if (perUnit != null) {
            tried.withObjectProperty("handling").put("minutesPerUnit", minutes(perUnit));
        }
        return checked(
                tried,
                fault -> fault.startsWith("handling.minutesPerUnit")
                        ? Objects.requireNonNull(perUnit)
                        : Objects.requireNonNullElse(fixed, perUnit));
    }

    /** A number alone, since 1:30 for a pallet could be minutes or hours. */
    private BigDecimal minutes(Cell cell) {
        return cell.numbers().read(cell, MINUTES.matcher(cell.value()).replaceFirst(""), false);
    }

    private static ObjectNode checked(ObjectNode site, Function<String, Cell> culprit) {
        try {
            SiteJson.read(Field.ofFile(site));
            return site;
        } catch (BadInput bad) {
            String fault = bad.faults().get(0);
            throw culprit.apply(fault).fault(fault.replaceFirst("^[\\w.]+: ", ""));
        }
    }
}
