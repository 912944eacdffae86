package crossdock.internal.files.out;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;

/** A filled example, to be overwritten with one's own dock. */
public final class Template {
    private static final List<String> TRUCK_HEADINGS = List.of(
            "Truck",
            "Direction",
            "Arrival",
            "Due",
            "Handling minutes",
            "To",
            "Units",
            "Carrier",
            "Reference",
            "Requires");

    /** The times are minutes after six in the morning, and so clear of any change of the clocks. */
    private static final List<List<Object>> TRUCKS = List.of(
            List.of("IN-1", "inbound", 0, 120, 45, "OUT-1", 14, "North Line", "004711", ""),
            List.of("IN-1", "inbound", 0, 120, 45, "OUT-2", 10, "North Line", "004711", ""),
            List.of("IN-2", "inbound", 30, 150, 45, "OUT-1", 10, "Delta Freight", "004712", ""),
            List.of("IN-2", "inbound", 30, 150, 45, "OUT-2", 8, "Delta Freight", "004712", ""),
            List.of("IN-3", "inbound", 90, 240, 60, "OUT-3", 20, "Polar Cargo", "004713", "reefer"),
            List.of("OUT-1", "outbound", 30, 150, 45, "", "", "North Line", "008801", ""),
            List.of("OUT-2", "outbound", 45, 180, 45, "", "", "City Express", "008802", ""),
            List.of("OUT-3", "outbound", 105, 270, 30, "", "", "Polar Cargo", "008803", "reefer"));

    private static final List<List<Object>> DOORS = List.of(
            List.of("D1", "inbound", 0, 0, ""),
            List.of("D2", "inbound", 4, 0, "reefer"),
            List.of("D3", "flexible", 8, 0, ""),
            List.of("D4", "outbound", 0, 24, ""),
            List.of("D5", "outbound", 4, 24, "reefer"));

    private Template() {}

    public static Page trucks(LocalDate day, ZoneId zone) {
        Instant morning = day.atTime(6, 0).atZone(zone).toInstant();
        List<List<Object>> rows = new ArrayList<>();
        for (List<Object> truck : TRUCKS) {
            List<Object> row = new ArrayList<>(truck);
            for (String heading : List.of("Arrival", "Due")) {
                int column = TRUCK_HEADINGS.indexOf(heading);
                row.set(column, morning.plus(Duration.ofMinutes((Integer) row.get(column))));
            }
            rows.add(row);
        }
        return new Page("Trucks", zone, TRUCK_HEADINGS, rows);
    }

    public static List<Page> workbook(LocalDate day, ZoneId zone) {
        return List.of(
                trucks(day, zone),
                new Page("Doors", zone, List.of("Door", "Mode", "X (m)", "Y (m)", "Features"), DOORS),
                new Page(
                        "Site",
                        zone,
                        List.of("Setting", "Value", "Meaning"),
                        List.of(
                                List.of("Id", "example", "The site's name"),
                                List.of("Time zone", zone.getId(), "The zone of all times in this workbook"),
                                List.of("Period minutes", 15, "Trucks dock and leave on this grid"),
                                List.of("Travel per unit meter", 1, "The price of driving one pallet one metre"),
                                List.of("Storage per unit", 50, "The price of a pallet that has to wait in storage"),
                                List.of(
                                        "Delay per period",
                                        100,
                                        "The price of an outbound truck that is one period late"))));
    }
}
