package crossdock.internal.files.out;

import static java.util.Objects.requireNonNull;

import crossdock.internal.files.table.Tables;
import crossdock.internal.model.Prices;
import crossdock.internal.model.WorkPrices;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A filled example, to be overwritten with one's own dock. */
public final class Template {
    private record Explained(String heading, String meaning) {}

    private static final List<Explained> TRUCK_COLUMNS = List.of(
            new Explained("Truck", "Its id. A truck with several loads has a row for each"),
            new Explained("Direction", "Inbound trucks are unloaded, and outbound ones are loaded"),
            new Explained("Arrival", "Its appointment"),
            new Explained("Due", "When it should have left. Empty for no deadline"),
            new Explained(
                    "Handling minutes",
                    "How long it takes to unload or load. Empty for the site's time by the pallet, or else one period"),
            new Explained(
                    "To",
                    "The outbound truck that this row's pallets leave on, or Stock. Empty to let the plan choose one for their destination"),
            new Explained("Units", "How many pallets go there"),
            new Explained("Carrier", "Shown in the plan"),
            new Explained("Reference", "A shipment's number, by which a carrier's status messages find the truck"),
            new Explained("Requires", "What its door must have, as in: reefer; hazmat"),
            new Explained(
                    "Due is",
                    "Hard: it is late only if nothing else can be done. Soft: it may be late, at the price of delay. Empty for hard inbound, and soft outbound"),
            new Explained(
                    "Keeps door", "Yes for a truck that stays at its door until it is due, as a store route does"),
            new Explained("Drop", "Yes for a trailer that is left without its driver, and so costs no detention"),
            new Explained("Detention per hour", "This carrier's price for a waiting driver. Empty for the site's"),
            new Explained("Free minutes", "How long this driver waits for nothing. Empty for the site's"),
            new Explained("Delay per hour", "The price of this truck being an hour late. Empty for the site's"),
            new Explained("Workers", "How many it takes to unload or load it. Empty for one"),
            new Explained(
                    "Storage per unit hour",
                    "For an inbound truck whose pallets are dear to keep, such as chilled ones. Empty for the site's"),
            new Explained(
                    "Destination",
                    "The store or lane that this row's pallets are for. For an outbound truck, all that it serves, as in: Lyon; Nice"),
            new Explained("Capacity", "How many pallets an outbound truck can take. Empty for no limit"),
            new Explained("After", "For a trailer that is unloaded and then loaded: the inbound truck that it was"),
            new Explained("Status", "Cancelled or No show leaves the truck out"));

    /** The times are minutes after six in the morning, and so clear of any change of the clocks. */
    private static final String TRUCKS = """
            IN-1  | inbound  | 0   | 120 | 45 | OUT-1 | 14 | North Line    | 004711 |        |      |     |     |    |    |     | 2 |   | Lyon       |    | |
            IN-1  | inbound  | 0   | 120 | 45 | OUT-2 | 10 | North Line    | 004711 |        |      |     |     |    |    |     | 2 |   | Berlin     |    | |
            IN-2  | inbound  | 30  |     | 45 | OUT-1 | 10 | Delta Freight | 004712 |        |      |     | yes |    |    |     |   |   | Nice       |    | |
            IN-2  | inbound  | 30  |     | 45 | OUT-2 | 8  | Delta Freight | 004712 |        |      |     | yes |    |    |     |   |   | Berlin     |    | |
            IN-3  | inbound  | 90  | 240 | 60 | OUT-3 | 20 | Polar Cargo   | 004713 | reefer | soft |     |     | 90 | 60 |     |   | 3 | Oslo       |    | |
            OUT-1 | outbound | 30  | 150 | 45 |       |    | North Line    | 008801 |        | hard | yes |     |    |    |     |   |   | Lyon; Nice | 33 | |
            OUT-2 | outbound | 45  | 180 | 45 |       |    | City Express  | 008802 |        |      |     |     |    |    | 120 |   |   | Berlin     | 26 | |
            OUT-3 | outbound | 105 | 270 | 30 |       |    | Polar Cargo   | 008803 | reefer |      |     |     | 90 | 60 |     |   |   | Oslo       |    | |
            """;

    private static final List<Explained> DOOR_COLUMNS = List.of(
            new Explained("Door", "Its id"),
            new Explained("Mode", "The trucks that it takes: inbound, outbound, or flexible for both"),
            new Explained("X (m)", "Its place along the building"),
            new Explained("Y (m)", "Its place across the building"),
            new Explained("Features", "What it has for trucks that require it"));

    private static final List<List<Object>> DOORS = List.of(
            List.of("D1", "inbound", 0, 0, ""),
            List.of("D2", "inbound", 4, 0, "reefer"),
            List.of("D3", "flexible", 8, 0, ""),
            List.of("D4", "outbound", 0, 24, ""),
            List.of("D5", "outbound", 4, 24, "reefer"));

    private static final List<Explained> SHIFT_COLUMNS = List.of(
            new Explained("Shift", "Your name for it. Delete all the rows for no limit on workers"),
            new Explained("Days", "The days on which it begins, as in: Mon-Fri, Sun"),
            new Explained("From", "When it begins"),
            new Explained("Until", "When it ends, which may be on the next day"),
            new Explained(
                    "Workers",
                    "How many unload and load. Shifts that overlap add up, and outside all shifts there is nobody"));

    private static final List<List<Object>> SHIFTS = List.of(
            List.of("Early", "Mon-Fri", "06:00", "14:00", 4),
            List.of("Late", "Mon-Fri", "14:00", "22:00", 3),
            List.of("Night", "Mon-Fri", "22:00", "06:00", 1),
            List.of("Weekend", "Sat-Sun", "06:00", "18:00", 3));

    private static final List<List<Object>> WORK_SETTINGS = List.of(
            List.of(
                    "Extra worker per hour",
                    requireNonNull(WorkPrices.STARTER.extraWorkerPerHour()),
                    "The price of an hour of a worker more than the shifts have. Required with shifts"),
            List.of("Floor units", 200, "How many pallets can wait on the floor. Empty for no limit"),
            List.of(
                    "Overflow per unit hour",
                    requireNonNull(WorkPrices.STARTER.overflowPerUnitHour()),
                    "The price of each pallet beyond that, for an hour. Required with floor units"),
            List.of(
                    "Storage per unit hour",
                    requireNonNull(WorkPrices.STARTER.storagePerUnitHour()),
                    "The price of a pallet that waits on the floor for an hour"),
            List.of(
                    "Stored travel per unit meter",
                    requireNonNull(WorkPrices.STARTER.storedTravelPerUnitMeter()),
                    "The price of driving a pallet that has waited one metre"),
            List.of(
                    "Handling fixed minutes",
                    10,
                    "What a truck without handling minutes of its own takes, apart from its pallets"),
            List.of("Handling minutes per unit", new BigDecimal("1.5"), "What such a truck takes for each pallet"));

    private Template() {}

    public static Page trucks(LocalDate day, ZoneId zone) {
        Instant morning = day.atTime(6, 0).atZone(zone).toInstant();
        List<String> headings = headings(TRUCK_COLUMNS);
        List<List<Object>> rows = new ArrayList<>();
        for (String truck : TRUCKS.lines().toList()) {
            List<Object> row = new ArrayList<>();
            for (String cell : truck.split(" *\\| *", -1)) {
                row.add(cell.matches("0|[1-9]\\d*") ? Integer.valueOf(cell) : cell);
            }
            for (String heading : List.of("Arrival", "Due")) {
                int column = headings.indexOf(heading);
                if (row.get(column) instanceof Integer minutes) {
                    row.set(column, morning.plus(Duration.ofMinutes(minutes)));
                }
            }
            rows.add(row);
        }
        return new Page("Trucks", zone, headings, rows);
    }

    /** For a site that has its doors and prices already. */
    public static List<Page> truckWorkbook(LocalDate day, ZoneId zone) {
        return List.of(trucks(day, zone), guide(zone, explained("Trucks", TRUCK_COLUMNS)));
    }

    public static List<Page> workbook(LocalDate day, ZoneId zone) {
        return List.of(
                trucks(day, zone),
                new Page("Doors", zone, headings(DOOR_COLUMNS), DOORS),
                new Page("Shifts", zone, headings(SHIFT_COLUMNS), SHIFTS),
                new Page(
                        "Site",
                        zone,
                        List.of("Setting", "Value", "Meaning"),
                        Stream.concat(settings(zone).stream(), WORK_SETTINGS.stream())
                                .toList()),
                guide(
                        zone,
                        Stream.of(
                                        explained("Trucks", TRUCK_COLUMNS),
                                        explained("Doors", DOOR_COLUMNS),
                                        explained("Shifts", SHIFT_COLUMNS))
                                .flatMap(rows -> rows)));
    }

    private static List<List<Object>> settings(ZoneId zone) {
        Prices prices = Prices.STARTER;
        return List.of(
                List.of("Id", "example", "The site's name"),
                List.of("Time zone", zone.getId(), "The zone of all times in this workbook"),
                List.of(
                        "Currency",
                        zone.getId().matches("(America|US)/.*") ? "USD" : "EUR",
                        "Shown beside amounts. Nothing is converted"),
                List.of(
                        "Detention per hour",
                        prices.detention().rate().amount(),
                        "What a carrier charges for a driver who is kept past the free minutes"),
                List.of(
                        "Free minutes",
                        prices.detention().freeTime().toMinutes(),
                        "How long after its arrival a truck may stay before detention begins"),
                List.of(
                        "Delay per hour",
                        prices.delay().amount(),
                        "The price of a truck that leaves an hour after a soft due time"),
                List.of(
                        "Missed per unit",
                        requireNonNull(prices.missedPerUnit()),
                        "The price of a pallet that its truck leaves without. Empty if trucks always wait"),
                List.of(
                        "Storage per unit",
                        prices.storagePerUnit(),
                        "The price of putting a pallet down to wait for its truck"),
                List.of(
                        "Travel per unit meter",
                        prices.travelPerUnitMeter(),
                        "The price of driving one pallet one metre"),
                List.of("Transfer minutes", 0, "How long after its truck is unloaded a pallet is ready to leave"),
                List.of(
                        "Period minutes",
                        "",
                        "Trucks dock and leave on this grid. Empty for one that fits your times, or 5 on a live site"));
    }

    private static List<String> headings(List<Explained> columns) {
        return columns.stream().map(Explained::heading).toList();
    }

    private static Stream<List<Object>> explained(String sheet, List<Explained> columns) {
        return columns.stream().map(column -> List.of(sheet, column.heading(), column.meaning()));
    }

    private static Page guide(ZoneId zone, Stream<List<Object>> rows) {
        return new Page(Tables.GUIDE, zone, List.of("Sheet", "Column", "Meaning"), rows.toList());
    }
}
