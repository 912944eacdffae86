package crossdock.internal.formats;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.model.Costs;
import crossdock.internal.model.Decimals;
import crossdock.internal.model.Door;
import crossdock.internal.model.DoorMode;
import crossdock.internal.model.Grid;
import crossdock.internal.model.Limits;
import crossdock.internal.model.LiveSettings;
import crossdock.internal.model.Site;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Words;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** The {@code site} object. */
public final class SiteJson {
    private SiteJson() {}

    public static Site read(Field site) {
        site.refuse("openingHours", "noticeMinutes");
        site.allowOnly(
                "id",
                "timeZone",
                "periodMinutes",
                "periodAnchor",
                "costs",
                "doors",
                "distances",
                "clock",
                "solveSeconds",
                "progress",
                "policy");
        allowOnlyDefault(site.get("progress"), "assumed");
        allowOnlyDefault(site.get("policy"), "best");
        String id = site.get("id").id();
        ZoneId zone = zone(site.get("timeZone"));
        Grid grid = new Grid(
                site.get("periodAnchor")
                        .or(Instant.EPOCH, anchor -> Timestamp.read(anchor).instant(zone)),
                site.get("periodMinutes").integer(1, Limits.PERIOD_MINUTES));
        Costs costs = costs(site.get("costs"));
        boolean hasDistances = site.get("distances").isPresent();
        Set<String> doorIds = new HashSet<>();
        List<Door> doors = site.get("doors").list(Limits.DOORS, door -> door(door, hasDistances, doorIds));
        if (doors.isEmpty()) {
            throw site.get("doors").fault("a site needs at least one door");
        }
        List<List<BigDecimal>> distances = site.get("distances")
                .or(
                        List.of(),
                        rows -> perDoor(
                                rows,
                                doors.size(),
                                row -> perDoor(row, doors.size(), meters -> meters.decimal(0, Limits.METERS))));
        LiveSettings live = new LiveSettings(
                site.get("clock").or(LiveSettings.DEFAULT.clock(), clock -> clock.choice(SiteClock.class)),
                site.get("solveSeconds").or(LiveSettings.DEFAULT.solveTime(), SiteJson::solveTime));
        return new Site(id, zone, grid, costs, doors, distances, live);
    }

    private static void allowOnlyDefault(Field setting, String supported) {
        if (setting.isPresent() && !setting.text().strip().equalsIgnoreCase(supported)) {
            throw setting.fault("this release supports only \"" + supported + "\", not " + setting.shown());
        }
    }

    public static ZoneId zone(Field zone) {
        try {
            return ZoneId.of(zone.text().strip());
        } catch (DateTimeException unknown) {
            throw zone.fault(zone.shown() + " is not a time zone like \"Europe/Amsterdam\""
                    + Spelling.hint(zone.text(), new TreeSet<>(ZoneId.getAvailableZoneIds())));
        }
    }

    private static Costs costs(Field costs) {
        costs.refuse("missedPerUnit", "changePerTruck");
        costs.allowOnly("travelPerUnitMeter", "storagePerUnit", "delayPerPeriod");
        return new Costs(
                costs.get("travelPerUnitMeter").decimal(0, Limits.PRICE),
                costs.get("storagePerUnit").decimal(0, Limits.PRICE),
                costs.get("delayPerPeriod").decimal(0, Limits.PRICE));
    }

    private static Door door(Field door, boolean hasDistances, Set<String> ids) {
        door.refuse("features", "closed");
        door.allowOnly("id", "mode", "x", "y");
        String id = door.get("id").id();
        if (!ids.add(id)) {
            throw door.get("id").fault("another door has the same id");
        }
        Function<Field, BigDecimal> meters = position -> position.decimal(-Limits.METERS, Limits.METERS);
        BigDecimal x = hasDistances ? door.get("x").or(BigDecimal.ZERO, meters) : meters.apply(door.get("x"));
        return new Door(
                id, door.get("mode").choice(DoorMode.class), x, door.get("y").or(BigDecimal.ZERO, meters));
    }

    private static <T> List<T> perDoor(Field list, int doors, Function<Field, T> reader) {
        List<T> items = list.list(Limits.DOORS, reader);
        if (items.size() != doors) {
            throw list.fault(
                    "has " + Words.count(items.size(), "item") + ", but needs one for each of the " + doors + " doors");
        }
        return items;
    }

    private static Duration solveTime(Field seconds) {
        Duration time = Duration.ofMillis(
                seconds.decimal(0, Limits.SOLVE_SECONDS).movePointRight(3).longValue());
        if (time.toMillis() < 100) {
            throw seconds.fault("must be at least 0.1, but is " + seconds.shown());
        }
        return time;
    }

    public static ObjectNode write(Site site) {
        ObjectNode json = Json.object()
                .put("id", site.id())
                .put("timeZone", site.zone().getId())
                .put("periodMinutes", site.grid().periodMinutes());
        if (!site.grid().origin().equals(Instant.EPOCH)) {
            json.put("periodAnchor", Json.time(site.grid().origin(), site.zone()));
        }
        if (!site.live().equals(LiveSettings.DEFAULT)) {
            json.put("clock", Words.of(site.live().clock()))
                    .put(
                            "solveSeconds",
                            Decimals.normal(
                                    BigDecimal.valueOf(site.live().solveTime().toMillis(), 3)));
        }
        json.putObject("costs")
                .put("travelPerUnitMeter", site.costs().travelPerUnitMeter())
                .put("storagePerUnit", site.costs().storagePerUnit())
                .put("delayPerPeriod", site.costs().delayPerPeriod());
        json.set(
                "doors",
                Json.array(
                        site.doors(),
                        door -> Json.object()
                                .put("id", door.id())
                                .put("mode", Words.of(door.mode()))
                                .put("x", door.x())
                                .put("y", door.y())));
        if (!site.distances().isEmpty()) {
            json.set(
                    "distances",
                    Json.array(site.distances(), row -> Json.array(row, JsonNodeFactory.instance::numberNode)));
        }
        return json;
    }
}
