package crossdock.internal.files.table;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import crossdock.internal.files.input.Layout;
import crossdock.internal.files.sheet.Row;
import crossdock.internal.files.sheet.Sheet;
import crossdock.internal.json.BadInput;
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
import crossdock.internal.model.Words;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A site's settings and prices: names with their values beside them, or below. {@link SiteJson} has the rules for each. */
final class Settings {
    static final String PERIOD = "periodMinutes";
    static final String DELAY_PER_PERIOD = "delayPerPeriod";
    private static final String DELAY_PER_HOUR = "delayPerHour";
    private static final String FREE = "freeMinutes";
    private static final String CURRENCY = "currency";
    private static final Set<String> SHEET_NAMES = Set.of("site", "settings", "costs", "prices");
    private static final Set<String> HEADINGS = Set.of("value", "price", "amount", "cost");
    private static final String ANCHOR = "periodAnchor";
    private static final List<String> WORDS = List.of("id", "timeZone", "clock", "progress", "policy", CURRENCY);
    private static final List<String> PRICES = List.of(
            "travelPerUnitMeter",
            "storagePerUnit",
            DELAY_PER_PERIOD,
            DELAY_PER_HOUR,
            "detentionPerHour",
            FREE,
            "missedPerUnit",
            "changePerTruck");
    private static final List<String> NAMES = Stream.of(
                    WORDS,
                    PRICES,
                    List.of(
                            PERIOD,
                            ANCHOR,
                            "transferMinutes",
                            "solveSeconds",
                            "noticeMinutes",
                            "noShowMinutes",
                            "planningHours"))
            .flatMap(List::stream)
            .toList();
    private static final List<String> REQUIRED =
            List.of("timeZone", "travelPerUnitMeter", "storagePerUnit", DELAY_PER_HOUR);
    private static final Map<String, String> SHORT = Map.of(
            "site", "id",
            "siteid", "id",
            "zone", "timeZone",
            "period", PERIOD,
            "travel", "travelPerUnitMeter",
            "storage", "storagePerUnit",
            "delay", DELAY_PER_PERIOD,
            "transfer", "transferMinutes");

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

    private static @Nullable String nameOf(String text) {
        String key = Column.key(text).replace("metre", "meter").replace("pallet", "unit");
        // What a truck may have in the site's place goes by the same names.
        Kind.Match asColumn = Kind.TRUCKS.byKey().get(key);
        String name = asColumn == null ? key : Column.key(Words.of(asColumn.column()));
        return NAMES.stream()
                .filter(each -> each.equalsIgnoreCase(key) || each.equalsIgnoreCase(name))
                .findFirst()
                .orElse(SHORT.get(key));
    }

    private static long names(Row row) {
        return row.cells().stream().filter(text -> nameOf(text) != null).count();
    }

    /** Any cover sheet may name a currency. */
    static boolean fill(Sheet sheet) {
        return SHEET_NAMES.contains(Column.key(sheet.name()))
                || sheet.top().stream()
                                .map(row -> nameOf(row.text(row.first())))
                                .filter(name -> name != null && !name.equals(CURRENCY))
                                .count()
                        > 2;
    }

    void read(Sheet sheet) {
        List<Row> top = sheet.top();
        book.reading().describe(new Layout(sheet.place(), "settings", top.get(0).number(), List.of(), List.of()));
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
        String name = nameOf(label.text());
        Cell value = book.cell(label.sheet(), row, column, label.text());
        if (value.isEmpty()) {
            return;
        }
        if (name == null) {
            String hint = Spelling.hint(Column.key(label.text()), NAMES);
            book.reading()
                    .add(label.fault(label.shown() + " is not a setting"
                            + (hint.isEmpty() ? ". They are " + String.join(", ", NAMES) : hint)));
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

    /** Each is tried by itself, so that all their faults are found. The anchor is last, because it needs the zone. */
    Site over(@Nullable Site live, String id) {
        Site base = Objects.requireNonNullElse(live, BLANK);
        ObjectNode json = SiteJson.write(base.withDistances(List.of()).withDoors(BLANK.doors(), List.of()))
                .put("id", id);
        if (live == null && !has(PERIOD)) {
            json.remove(PERIOD);
        }
        for (String name : NAMES) {
            Cell cell = values.get(name);
            if (cell != null && !name.equals("id")) {
                book.reading().tryTo(() -> json.setAll(with(json, name, cell)));
            }
        }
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
            String number = name.endsWith("PerHour") ? Term.hourly(cell.value()) : cell.value();
            value = DecimalNode.valueOf(book.numbers().read(cell, number, false));
        }
        ObjectNode tried = site.deepCopy();
        // Either price of delay replaces the base's. The workbook's own two must meet, as that is a fault.
        if (name.equals(DELAY_PER_PERIOD) || (name.equals(DELAY_PER_HOUR) && !has(DELAY_PER_PERIOD))) {
            tried.withObjectProperty("costs").remove(List.of(DELAY_PER_PERIOD, DELAY_PER_HOUR));
        }
        (PRICES.contains(name) ? tried.withObjectProperty("costs") : tried).set(name, value);
        try {
            SiteJson.read(Field.ofFile(tried));
            return tried;
        } catch (BadInput bad) {
            throw cell.fault(bad.faults().get(0).replaceFirst("^[\\w.]+: ", ""));
        }
    }
}
