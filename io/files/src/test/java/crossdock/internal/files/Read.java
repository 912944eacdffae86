package crossdock.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.files.input.Hint;
import crossdock.internal.files.input.Hints;
import crossdock.internal.files.input.Reading;
import crossdock.internal.files.input.Upload;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.Json;
import crossdock.internal.json.ProblemJson;
import crossdock.internal.model.Haul;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Truck;
import java.time.Instant;
import java.time.LocalTime;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads files as the command line does. An option is written as {@code date=2026-03-17}. */
record Read(Problem problem, List<String> notes) {
    static final String HEADER = "truck,direction,arrival,due";
    static final String CLEAN = """
            truck,direction,arrival,due,handling minutes,to,units,carrier,reference,requires
            IN-1,inbound,2026-03-17 06:45,2026-03-17 09:00,45,OUT-1,14,Kühl €xpress,SH-1,reefer
            IN-1,inbound,2026-03-17 06:45,2026-03-17 09:00,45,OUT-2,10,Kühl €xpress,SH-1,reefer
            007,inbound,2026-03-17 13:00,2026-03-17 15:00,30,OUT-2,12,,,
            OUT-1,outbound,2026-03-17 07:00,2026-03-17 10:00,,,,,,
            OUT-2,outbound,2026-03-17 22:00,2026-03-18 01:30,,,,,,
            """;

    static Upload file(String name, String text) {
        return new Upload(name, text.getBytes(UTF_8));
    }

    static Upload csv(String text) {
        return file("trucks.csv", text);
    }

    static Upload site(String zone) {
        return site(zone, "");
    }

    /** With a price for a pallet that is left behind, which freight by destination needs. */
    static Upload hub() {
        return site("Europe/Amsterdam", ", \"missedPerUnit\": 500");
    }

    private static Upload site(String zone, String morePrices) {
        return file("site.json", """
                {"id": "dock", "timeZone": "%s", "periodMinutes": 15,
                 "costs": {"travelPerUnitMeter": 1, "storagePerUnit": 50, "delayPerPeriod": 100%s},
                 "doors": [{"id": "01", "mode": "inbound", "x": 0, "features": ["reefer"]}, {"id": "=2", "mode": "outbound", "x": 3.5}]}
                """.formatted(zone, morePrices));
    }

    static Sources atDock(Upload trucks) {
        return new Sources(trucks, null, site("Europe/Amsterdam"));
    }

    static Reading reading(String... options) {
        return new Reading(Hints.read(
                Hint.Venue.COMMAND,
                hint -> Stream.of(options)
                        .filter(option -> option.startsWith(hint.parameter() + "="))
                        .map(option -> option.substring(hint.parameter().length() + 1))
                        .toList()));
    }

    static Read of(Sources sources, String... options) {
        Reading reading = reading(options);
        return new Read(Offline.problem(sources, reading), reading.notes());
    }

    static Read atHub(String table, String... options) {
        return atHub(List.of(csv(table)), options);
    }

    static Read atHub(List<Upload> files, String... options) {
        return of(new Sources(files, null, hub()), options);
    }

    static Read of(Upload trucks, String... options) {
        return of(atDock(trucks), options);
    }

    static Read of(String table, String... options) {
        return of(csv(table), options);
    }

    static List<String> faults(Runnable reading) {
        BadInput bad = catchThrowableOfType(BadInput.class, reading::run);
        assertThat(bad).as("the refusal").isNotNull();
        return bad.faults();
    }

    static List<String> faults(String table, String... options) {
        return faults(() -> of(table, options));
    }

    /** {@link #CLEAN}'s trucks, by way of the JSON reader. */
    static List<Truck> cleanTrucks() {
        ObjectNode problem = (ObjectNode) Json.parse("""
                {"trucks": [
                 {"id": "IN-1", "direction": "inbound", "arrival": "2026-03-17T05:45Z", "due": "2026-03-17T08:00Z",
                  "handlingMinutes": 45, "carrier": "Kühl €xpress", "reference": "SH-1", "requires": ["reefer"],
                  "loads": [{"to": "OUT-1", "units": 14}, {"to": "OUT-2", "units": 10}]},
                 {"id": "007", "direction": "inbound", "arrival": "2026-03-17T12:00Z", "due": "2026-03-17T14:00Z",
                  "handlingMinutes": 30, "loads": [{"to": "OUT-2", "units": 12}]},
                 {"id": "OUT-1", "direction": "outbound", "arrival": "2026-03-17T06:00Z", "due": "2026-03-17T09:00Z"},
                 {"id": "OUT-2", "direction": "outbound", "arrival": "2026-03-17T21:00Z", "due": "2026-03-18T00:30Z"}]}
                """.getBytes(UTF_8));
        problem.set("site", Json.parse(site("Europe/Amsterdam").bytes()));
        return ProblemJson.readFile(problem).trucks();
    }

    List<Truck> trucks() {
        return problem.trucks();
    }

    Truck first() {
        return trucks().get(0);
    }

    /** A line for each truck, with local times of day. */
    String summary() {
        return trucks().stream().map(this::line).collect(Collectors.joining("\n", "", "\n"));
    }

    private String line(Truck truck) {
        String loads = truck.loads().stream()
                .map(load -> load.units()
                        + (load.destination() == null
                                ? " to " + Objects.toString(load.to(), "stock")
                                : " for " + load.destination()))
                .collect(Collectors.joining(", "));
        Haul haul = truck.haul();
        return Stream.of(
                        truck.id()
                                + (truck.isInbound() ? ": in " : ": out ")
                                + clock(truck.appointment())
                                + (truck.due() == null ? "" : "-" + clock(truck.due())),
                        truck.arrival().equals(truck.appointment()) ? "" : "expected " + clock(truck.arrival()),
                        truck.handlingMinutes() == null ? "" : truck.handlingMinutes() + " min",
                        truck.terms().drop() ? "drop" : "",
                        truck.terms().keepsDoor() ? "keeps door" : "",
                        String.join(" ", truck.requires()),
                        loads,
                        haul.destinations().isEmpty() ? "" : "serves " + String.join(" + ", haul.destinations()),
                        haul.capacity() == null ? "" : "takes " + haul.capacity(),
                        haul.after() == null ? "" : "after " + haul.after())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    String clock(Instant time) {
        return LocalTime.ofInstant(time, problem.site().zone()).toString();
    }

    String noted() {
        return String.join("\n", notes);
    }
}
