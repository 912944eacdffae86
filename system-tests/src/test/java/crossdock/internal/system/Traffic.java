package crossdock.internal.system;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** What a TMS sends for one site on one day. It is written as text, so that it owes nothing to the gateway's writers. */
record Traffic(String siteId, LocalDate day) {
    /** A Monday, and the day of the examples. */
    static final LocalDate MONDAY = LocalDate.parse("2026-03-02");

    private static final AtomicInteger IDS = new AtomicInteger();

    /** JSON with single quotes, in which {@code @06:00} is that time on this day. */
    ObjectNode json(String text) {
        return (ObjectNode) Api.json(text.replace('\'', '"').replaceAll("@(\\d\\d:\\d\\d)", "\"" + day + "T$1\""));
    }

    JsonNode event(String time, String type, String fields) {
        return json("{'at': @" + time + "}")
                .put("id", "tms-" + IDS.incrementAndGet())
                .put("type", type)
                .put("siteId", siteId)
                .setAll(json("{" + fields + "}"));
    }

    /** One door each way, 10 m apart. */
    ObjectNode site(String policy) {
        return json("""
                {'timeZone': 'Europe/Amsterdam', 'periodMinutes': 30, 'clock': 'events', 'solveSeconds': 0.5,
                 'progress': 'reported', 'noticeMinutes': 45,
                 'costs': {'travelPerUnitMeter': 1, 'storagePerUnit': 50, 'delayPerPeriod': 100},
                 'doors': [{'id': 'A', 'mode': 'inbound', 'x': 0, 'y': 0}, {'id': 'B', 'mode': 'outbound', 'x': 10, 'y': 0}]}
                """).put("policy", policy);
    }

    String inbound() {
        return "IN-" + day;
    }

    String outbound() {
        return "OUT-" + day;
    }

    /** Two trucks with 12 pallets between them, whose best plan at {@link #site} costs 120. */
    List<JsonNode> bookings() {
        String truck = "'truck': {'id': '%s', 'direction': '%s', 'arrival': @06:00, 'due': @09:00, 'loads': [%s]}";
        return List.of(
                event("05:00", "truck-announced", truck.formatted(outbound(), "outbound", "")),
                event(
                        "05:00",
                        "truck-announced",
                        truck.formatted(inbound(), "inbound", "{'to': '" + outbound() + "', 'units': 12}")));
    }

    /** Both keep that plan. */
    List<JsonNode> reports() {
        return List.of(
                event("06:00", "truck-docked", "'truckId': '" + inbound() + "', 'door': 'A'"),
                event("06:00", "truck-docked", "'truckId': '" + outbound() + "', 'door': 'B'"),
                event("06:30", "truck-departed", "'truckId': '" + inbound() + "'"),
                event("06:30", "truck-departed", "'truckId': '" + outbound() + "'"),
                event("12:00", "clock-advanced", ""));
    }

    /** For the dock of {@code running.json}: every type of event but the site's own, and a cause for each list of a plan. */
    List<JsonNode> disturbances() {
        String rushed = "'truck': {'id': 'RUSH-%d', 'direction': 'inbound', 'arrival': @14:00, 'due': @14:30}";
        String outbound = "'truck': {'id': '%s', 'direction': 'outbound', 'arrival': %s, 'due': %s, %s}";
        String lyon = "'truckId': 'OFF', 'loads': [{'from': 'RUSH-1', 'destination': 'Lyon', 'units': 2}]";
        String farOff = "'" + day.plusDays(4) + "T10:00+01:00'";
        return List.of(
                event("07:11", "truck-announced", rushed.formatted(1)),
                event("07:11", "truck-announced", rushed.formatted(2)),
                event("07:11", "truck-announced", rushed.formatted(3)),
                event(
                        "07:11",
                        "truck-announced",
                        outbound.formatted("ACID", "@12:00", "@13:00", "'requires': ['hazmat']")),
                event("07:11", "truck-announced", outbound.formatted("FAR", farOff, farOff, "'handlingMinutes': 45")),
                event(
                        "07:11",
                        "truck-announced",
                        outbound.formatted("TARDY", "@16:00", "@17:00", "'carrier': 'Vos', 'reference': 4711")),
                event(
                        "07:11",
                        "truck-announced",
                        outbound.formatted("OFF", "@18:00", "@19:00", "'pin': {'start': @18:00}")),
                event("07:12", "eta-updated", "'truckId': 'TARDY', 'arrival': @17:30"),
                event("07:12", "truck-unpinned", "'truckId': 'OFF'"),
                event("07:12", "loads-fixed", lyon),
                event("07:12", "truck-loaded", lyon),
                event("07:13", "truck-cancelled", "'truckId': 'OFF'"),
                event("07:13", "truck-pinned", "'truckId': 'TARDY', 'door': 'D4', 'start': @18:00"),
                event("07:14", "door-closed", "'door': 'D4', 'from': @20:00"),
                event("07:15", "door-reopened", "'door': 'D4', 'from': @21:00, 'until': @22:00"),
                event("07:15", "crew-changed", "'from': @20:00, 'until': @22:00, 'workers': -1"),
                event("07:15", "loads-cleared", "'all': true"),
                event("07:16", "truck-arrived", "'truckId': 'OUT-2'"),
                event("07:20", "truck-departed", "'truckId': 'OUT-1'"),
                event("07:25", "truck-departed", "'truckId': 'IN-1'"),
                event("07:35", "truck-docked", "'truckId': 'IN-2', 'door': 'D1'"),
                event("07:40", "clock-advanced", ""));
    }

    /** Well formed, but too far ahead for any site. */
    JsonNode implausible() {
        return new Traffic(siteId, LocalDate.parse("2150-01-01")).event("06:00", "clock-advanced", "");
    }
}
