package crossdock.internal.files.table;

import crossdock.internal.model.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The settings that a workbook may have, and what people call them. */
final class SettingNames {
    static final String PERIOD = "periodMinutes";
    static final String ANCHOR = "periodAnchor";
    static final String DELAY_PER_PERIOD = "delayPerPeriod";
    static final String DELAY_PER_HOUR = "delayPerHour";
    static final String FREE = "freeMinutes";
    static final String CURRENCY = "currency";
    static final String EXTRA_WORKER = "extraWorkerPerHour";
    static final String OVERFLOW = "overflowPerUnitHour";
    static final String FLOOR = "floorUnits";
    static final String HANDLING_FIXED = "handlingFixedMinutes";
    static final String HANDLING_PER_UNIT = "handlingMinutesPerUnit";

    static final List<String> WORDS = List.of("id", "timeZone", "clock", "progress", "policy", CURRENCY);
    static final List<String> PRICES = List.of(
            "travelPerUnitMeter",
            "storagePerUnit",
            DELAY_PER_PERIOD,
            DELAY_PER_HOUR,
            "detentionPerHour",
            FREE,
            "missedPerUnit",
            "changePerTruck",
            "shuntPerMove",
            "storagePerUnitHour",
            "storedTravelPerUnitMeter",
            EXTRA_WORKER,
            OVERFLOW);
    static final List<String> HANDLING = List.of(HANDLING_FIXED, HANDLING_PER_UNIT);

    /** Each comes after those that it needs: the anchor after the zone, and the floor after its price. */
    static final List<String> ALL = Stream.of(
                    WORDS,
                    PRICES,
                    List.of(
                            PERIOD,
                            ANCHOR,
                            "transferMinutes",
                            "solveSeconds",
                            "noticeMinutes",
                            "noShowMinutes",
                            "planningHours",
                            "settleSeconds",
                            "calmHours",
                            "latePercent",
                            "lateMinutes",
                            FLOOR),
                    HANDLING)
            .flatMap(List::stream)
            .toList();

    private static final Map<String, String> BY_KEY = byKey(Map.ofEntries(
            Map.entry("id", "site, site id"),
            Map.entry("timeZone", "zone"),
            Map.entry(PERIOD, "period"),
            Map.entry("travelPerUnitMeter", "travel"),
            Map.entry("storagePerUnit", "storage"),
            Map.entry(DELAY_PER_PERIOD, "delay"),
            Map.entry("transferMinutes", "transfer"),
            Map.entry("shuntPerMove", "shunt, shunting per move, shunt per trailer move"),
            Map.entry("storedTravelPerUnitMeter", "stored travel"),
            Map.entry(
                    EXTRA_WORKER, "extra worker, extra workers per hour, extra labour per hour, extra labor per hour"),
            Map.entry(OVERFLOW, "overflow, overflow per unit per hour, floor overflow per unit hour"),
            Map.entry(FLOOR, "floor limit, floor capacity, floor positions, unit positions"),
            Map.entry(
                    HANDLING_FIXED,
                    "fixed minutes, fixed handling minutes, handling minutes per truck, minutes per truck"),
            Map.entry(HANDLING_PER_UNIT, "minutes per unit, handling per unit, handling time per unit")));

    private SettingNames() {}

    private static Map<String, String> byKey(Map<String, String> others) {
        Map<String, String> names = new HashMap<>();
        ALL.forEach(name -> names.put(Column.key(name), name));
        others.forEach((name, list) -> Stream.of(list.split(", ")).forEach(each -> names.put(Column.key(each), name)));
        return Map.copyOf(names);
    }

    static @Nullable String of(String label) {
        String key = Column.key(label).replace("metre", "meter").replace("pallet", "unit");
        // What a truck may have in the site's place goes by the same names.
        Kind.Match asColumn = Kind.TRUCKS.byKey().get(key);
        return BY_KEY.getOrDefault(key, asColumn == null ? null : BY_KEY.get(Column.key(Words.of(asColumn.column()))));
    }

    /** The fault of a limit without its price, in a workbook's terms. */
    static String lacksPrice(String limit, String label, String excess) {
        return "%s, and that needs a price. Add \"%s\" to the site's settings: what an hour costs of %s"
                .formatted(limit, label, excess);
    }
}
