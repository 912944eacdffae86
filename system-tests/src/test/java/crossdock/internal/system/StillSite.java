package crossdock.internal.system;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.util.Optional;
import java.util.UUID;

/** A small site whose clock stands at 05:00 on Monday 2 March in Tokyo until an event moves it, and its TMS. */
record StillSite(TinySite routes) {
    /** FEED brings A its pallets. D3 is the nearest door for them. */
    static final String TRUCKS = """
            {"id": "FEED", "direction": "inbound", "arrival": "2026-03-02T06:00", "handlingMinutes": 30,
              "carrier": "Köln Cargo", "loads": [{"to": "A", "units": 12}]},
            {"id": "A", "direction": "outbound", "arrival": "2026-03-02T06:00", "handlingMinutes": 120},
            {"id": "B", "direction": "outbound", "arrival": "2026-03-02T07:00", "handlingMinutes": 60}""";

    private static final String PROBLEM = """
            {"site": {"id": "%s", "timeZone": "Asia/Tokyo", "periodMinutes": 15, "clock": "events", "progress": "%s",
              "solveSeconds": 0.1, "costs": {"travelPerUnitMeter": 1, "storagePerUnit": 50, "delayPerPeriod": 100},
              "doors": [{"id": "D1", "mode": "inbound", "x": 4}, {"id": "D2", "mode": "inbound", "x": 0},
                {"id": "D3", "mode": "outbound", "x": 8}, {"id": "D4", "mode": "outbound", "x": 12}]},
             "now": "2026-03-02T05:00", "trucks": [%s]}""";

    static StillSite create(Stack stack, String id, String progress, String trucks) {
        return new StillSite(TinySite.create(stack, id, PROBLEM.formatted(id, progress, trucks)));
    }

    static StillSite create(Stack stack, String id) {
        return create(stack, id, "reported", TRUCKS);
    }

    Board open(Browsers browsers) {
        Board board = new Board(browsers.desktop(routes().address("")));
        PlaywrightAssertions.assertThat(board.button("Book a truck")).isVisible();
        return board;
    }

    String event(String type, String time, String fields) {
        return "{\"id\": \"%s\", \"siteId\": \"%s\", \"type\": \"%s\", \"at\": \"2026-03-02T%s\"%s}"
                .formatted(UUID.randomUUID(), routes.id(), type, time, fields.isEmpty() ? "" : ", " + fields);
    }

    /** Returns once the site has taken them in. */
    void send(String... events) {
        routes().post("/events", "[" + String.join(",", events) + "]");
    }

    void report(String type, String time, String truck) {
        send(event(type, time, "\"truckId\": \"%s\"".formatted(truck)));
    }

    void dock(String time, String truck, String door) {
        send(event("truck-docked", time, "\"truckId\": \"%s\", \"door\": \"%s\"".formatted(truck, door)));
    }

    void advance(String time) {
        send(event("clock-advanced", time, ""));
    }

    JsonNode read(String route) {
        return Api.json(routes().read(route));
    }

    Optional<JsonNode> truck(String truckId) {
        return read("/trucks")
                .path("trucks")
                .valueStream()
                .filter(truck -> truck.path("id").asText().equals(truckId))
                .findFirst();
    }
}
