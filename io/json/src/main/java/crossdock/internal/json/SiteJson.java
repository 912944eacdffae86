package crossdock.internal.json;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.model.Door;
import crossdock.internal.model.Grid;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Periods;
import crossdock.internal.model.Prices;
import crossdock.internal.model.Site;
import crossdock.internal.model.Words;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;

/** The {@code site} object. */
public final class SiteJson {
    private SiteJson() {}

    /** Whether the site names its period. One that does not is read as a live site; a file then needs {@link Periods#fitted}. */
    public static boolean statesPeriod(Field site) {
        return site.get("periodMinutes").isPresent();
    }

    public static Site read(Field site) {
        site.allowOnly(
                "id",
                "timeZone",
                "periodMinutes",
                "periodAnchor",
                "transferMinutes",
                "currency",
                "costs",
                "doors",
                "distances",
                "openingHours",
                "shifts",
                "crewChanges",
                "floorUnits",
                "handling",
                "clock",
                "solveSeconds",
                "progress",
                "policy",
                "trialArms",
                "noticeMinutes",
                "noShowMinutes",
                "planningHours",
                "settleSeconds",
                "calmHours",
                LatenessJson.PERCENT,
                LatenessJson.MINUTES,
                LatenessJson.CARRIERS,
                "renamedDoors",
                ColumnChoicesJson.FIELD);
        String id = site.get("id").id();
        ZoneId zone = zone(site.get("timeZone"));
        Grid grid = new Grid(
                site.get("periodAnchor").or(Instant.EPOCH, anchor -> anchor.instant(zone)),
                site.get("periodMinutes").or(Periods.LIVE, minutes -> minutes.integer(1, Limits.PERIOD_MINUTES)));
        Prices prices = PricesJson.read(site.get("costs"), statesPeriod(site));
        List<Door> doors = doors(site.get("doors"), zone, site.get("distances").isPresent());
        List<List<BigDecimal>> distances = site.get("distances")
                .or(
                        List.of(),
                        rows -> perDoor(
                                rows,
                                doors.size(),
                                row -> perDoor(row, doors.size(), meters -> meters.decimal(0, Limits.METERS))));
        return new Site(
                id,
                zone,
                grid,
                prices,
                doors,
                distances,
                SettingsJson.read(site),
                HoursJson.readOpeningHours(site.get("openingHours")),
                site.get("transferMinutes").or(0, minutes -> minutes.integer(0, Limits.TRANSFER_MINUTES)),
                site.get("currency").orNull(label -> label.id(Limits.CURRENCY_BYTES)),
                CapacityJson.read(site, zone),
                site.get("handling").orNull(CapacityJson::handling));
    }

    public static ZoneId zone(Field zone) {
        try {
            return ZoneId.of(zone.text().strip());
        } catch (DateTimeException unknown) {
            throw zone.fault(zone.shown() + " is not a time zone like \"Europe/Amsterdam\""
                    + Spelling.hint(zone.text(), regions()));
        }
    }

    /** Without the abbreviations, among which the nearest to EST is EET. */
    private static List<String> regions() {
        return ZoneId.getAvailableZoneIds().stream()
                .filter(id -> id.contains("/"))
                .sorted()
                .toList();
    }

    private static List<Door> doors(Field list, ZoneId zone, boolean hasDistances) {
        Set<String> ids = new HashSet<>();
        List<Door> doors = list.list(Limits.DOORS, field -> {
            Door door = DoorJson.read(field, zone, hasDistances);
            if (!ids.add(door.id())) {
                throw field.get("id").fault("another door has the same id");
            }
            return door;
        });
        if (doors.isEmpty()) {
            throw list.fault("a site needs at least one door");
        }
        return doors;
    }

    private static <T> List<T> perDoor(Field list, int doors, Function<Field, T> reader) {
        List<T> items = list.list(Limits.DOORS, reader);
        if (items.size() != doors) {
            throw list.fault(
                    "has " + Words.count(items.size(), "item") + ", but needs one for each of the " + doors + " doors");
        }
        return items;
    }

    /** The same for equal settings on every gateway, and another for any others. */
    public static String tag(Site site) {
        return UUID.nameUUIDFromBytes(Json.bytes(write(site))).toString();
    }

    public static ObjectNode write(Site site) {
        ObjectNode json = Json.object()
                .put("id", site.id())
                .put("timeZone", site.zone().getId())
                .put("periodMinutes", site.grid().periodMinutes());
        if (!site.grid().origin().equals(Instant.EPOCH)) {
            json.put("periodAnchor", Json.time(site.grid().origin(), site.zone()));
        }
        json.setAll(SettingsJson.write(site.live()));
        if (site.transferMinutes() > 0) {
            json.put("transferMinutes", site.transferMinutes());
        }
        Json.putIfPresent(json, "currency", site.currency());
        json.set("costs", PricesJson.write(site.prices()));
        if (!site.openingHours().isEmpty()) {
            json.set("openingHours", Json.array(site.openingHours(), HoursJson::write));
        }
        CapacityJson.write(json, site);
        json.set("doors", Json.array(site.doors(), door -> DoorJson.write(door, site.zone())));
        if (!site.distances().isEmpty()) {
            json.set(
                    "distances",
                    Json.array(site.distances(), row -> Json.array(row, JsonNodeFactory.instance::numberNode)));
        }
        return json;
    }
}
