package crossdock.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crossdock.internal.model.DetentionTerms;
import crossdock.internal.model.Door;
import crossdock.internal.model.DoorMode;
import crossdock.internal.model.DueIs;
import crossdock.internal.model.Lateness;
import crossdock.internal.model.LiveSettings;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Punctuality;
import crossdock.internal.model.Rate;
import crossdock.internal.model.Steadiness;
import crossdock.internal.model.Terms;
import crossdock.internal.model.Truck;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Validator;
import crossdock.internal.planning.Repair;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemJsonTest {
    private static final String FILE = """
            {"site": {"id": "s", "timeZone": "Europe/Amsterdam", "periodMinutes": 45,
              "costs": {"travelPerUnitMeter": 1, "storagePerUnit": 50, "delayPerPeriod": 100},
              "doors": [{"id": "D1", "mode": "inbound", "x": 0}, {"id": "Dé", "mode": "Flexible", "x": 10.799999999999999}]},
             "trucks": [
              {"id": "IN-1", "direction": "inbound", "arrival": "2026-03-02T06:10", "due": "2026-03-02T08:00:00Z",
               "loads": [{"to": "OUT-1", "units": 24}]},
              {"id": "OUT-1", "direction": "outbound", "arrival": "2026-03-02T07:00+01:00", "due": "2026-03-02 09:00"}]}
            """;

    private static final String WITHOUT_PERIOD =
            FILE.replace("\"periodMinutes\": 45,", "").replace("delayPerPeriod", "delayPerHour");

    private static Problem read(byte[] bytes) {
        return ProblemJson.readFile(Json.parse(bytes));
    }

    @Test
    void fillsInTheDefaults() {
        Problem problem = read(FILE.getBytes(UTF_8));
        assertThat(problem.trucks().get(0).arrival()).isEqualTo("2026-03-02T05:10:00Z");
        assertThat(problem.start()).isEqualTo("2026-03-02T04:30:00Z");
        assertThat(problem.site().doors().get(1))
                .isEqualTo(new Door("Dé", DoorMode.FLEXIBLE, new BigDecimal("10.8"), BigDecimal.ZERO));
        assertThat(problem.site().live()).isEqualTo(LiveSettings.DEFAULT);
    }

    @Test
    void driversAndDeadlinesAreReadAndWrittenBack() {
        Problem problem = read(FILE.replace("45,", "45, \"transferMinutes\": 10, \"currency\": \"€\",")
                .replace("100}", "100, \"detentionPerHour\": 75, \"freeMinutes\": 90}")
                .replace("\"loads\"", """
                        "dueIs": "Soft", "keepsDoor": true, "drop": true, "delayPerHour": 8, "freeMinutes": 0, "loads\"""")
                .replace(", \"due\": \"2026-03-02 09:00\"", "")
                .getBytes(UTF_8));
        assertThat(problem.site().transferMinutes()).isEqualTo(10);
        assertThat(problem.site().currency()).isEqualTo("€");
        assertThat(problem.site().prices().detention()).isEqualTo(new DetentionTerms(BigDecimal.valueOf(75), 90));
        assertThat(problem.trucks().get(0).terms())
                .isEqualTo(new Terms(
                        DueIs.SOFT,
                        true,
                        true,
                        Rate.perHour(BigDecimal.valueOf(8)),
                        new DetentionTerms(null, 0),
                        null,
                        null,
                        null));
        assertThat(problem.trucks().get(1).due()).isNull();
        assertThat(ProblemJson.readFile(ProblemJson.write(problem))).isEqualTo(problem);
    }

    @ParameterizedTest
    @CsvSource({"06:15, 15", "06:10, 5", "06:11, 1", "06:15:30, 1"})
    void aFileWithoutAPeriodGetsOneThatHoldsItsTimes(String arrival, int minutes) {
        assertThat(read(WITHOUT_PERIOD.replace("06:10", arrival).getBytes(UTF_8))
                        .grid()
                        .periodMinutes())
                .isEqualTo(minutes);
    }

    @Test
    void aTrucksDelayPerPeriodNeedsAPeriod() {
        assertThatThrownBy(() -> read(WITHOUT_PERIOD
                        .replace("\"loads\"", "\"delayPerPeriod\": 1, \"loads\"")
                        .getBytes(UTF_8)))
                .hasMessageStartingWith("trucks[0] (IN-1).delayPerPeriod: has no meaning");
    }

    @Test
    void aFileAssumesNothingThatItDoesNotSay() {
        String running = FILE.replace("\"trucks\"", """
    "now": "2026-03-02T07:10", "previous": [{"truck": "IN-1", "door": "D1", "start": "2026-03-02T06:15", "end": "2026-03-02T07:45"}],
    "trucks\"""");
        assertThat(new ProblemData(read(running.getBytes(UTF_8))).window(0).docked())
                .isFalse();
        assertThat(new ProblemData(read(running.replace("45,", "45, \"progress\": \"assumed\",")
                                .getBytes(UTF_8)))
                        .window(0)
                        .docked())
                .isTrue();
        assertThatThrownBy(() -> read(running.replace("\"loads\"", "\"arrivedAt\": \"2026-03-02T08:00\", \"loads\"")
                        .getBytes(UTF_8)))
                .hasMessage("now: lies before what IN-1 is said to have done");
    }

    @Test
    void latenessAndCalmAreReadAndWrittenBack() {
        Problem problem = read(FILE.replace("45,", """
            45, "latePercent": 20, "calmHours": 0, "settleSeconds": 30,
            "carrierLateness": [{"carrier": "North Line", "latePercent": 50, "lateMinutes": 45}],""")
                .replace("\"loads\"", "\"latePercent\": 0, \"loads\"")
                .getBytes(UTF_8));

        assertThat(problem.site().live().punctuality())
                .isEqualTo(new Punctuality(new Lateness(20, 30), Map.of("North Line", new Lateness(50, 45))));
        assertThat(problem.site().live().steadiness()).isEqualTo(new Steadiness(Duration.ofSeconds(30), Duration.ZERO));
        assertThat(problem.trucks().get(0).terms().lateness()).isEqualTo(new Lateness(0, 30));
        assertThat(ProblemJson.readFile(ProblemJson.write(problem))).isEqualTo(problem);
    }

    @Test
    void theAnchorShiftsTheDefaultStart() {
        assertThat(read(FILE.replace("45,", "45, \"periodAnchor\": \"2026-03-02T06:00\",")
                                .getBytes(UTF_8))
                        .start())
                .isEqualTo("2026-03-02T05:00:00Z");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false"})
    void readsWhatWindowsSaves(String charset, boolean mark) {
        assertThat(read(((mark ? "\uFEFF" : "") + FILE.replace("\n", "\r\n")).getBytes(Charset.forName(charset))))
                .isEqualTo(read(FILE.getBytes(UTF_8)));
    }

    @Test
    void straySpacesAndLineBreaksInTextDoNoHarm() {
        Truck truck = read(FILE.replace("\"IN-1\"", "\" IN-1\u00A0\", \"carrier\": \"North\\nLine\", \"reference\": 7")
                        .getBytes(UTF_8))
                .trucks()
                .get(0);
        assertThat(List.of(truck.id(), truck.carrier(), truck.reference())).containsExactly("IN-1", "North Line", "7");
    }

    @Test
    void doesNotGuessACodePage() {
        assertThatThrownBy(() -> read(FILE.getBytes(StandardCharsets.ISO_8859_1)))
                .hasMessage("line 3: this is not UTF-8 text. Save it as UTF-8");
    }

    @Test
    void theFaultsOfSiteAndTrucksComeAtOnce() {
        String file = FILE.replace("Europe/Amsterdam", "EST").replace("\"loads\"", "\"eta\": 1, \"lods\"");
        assertThatThrownBy(() -> read(file.getBytes(UTF_8)))
                .isInstanceOfSatisfying(
                        BadInput.class,
                        bad -> assertThat(bad.faults())
                                .satisfiesExactly(
                                        fault -> assertThat(fault)
                                                .endsWith("is not a time zone like \"Europe/Amsterdam\""),
                                        fault -> assertThat(fault).contains("unknown field \"eta\""),
                                        fault -> assertThat(fault).contains("unknown field \"lods\"")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "loads" | "latePercent": 0.2, "loads" | (IN-1).latePercent: must be a whole number
            "loads" | "lateMinutes": 40, "loads" | (IN-1).lateMinutes: needs "latePercent"
            45, | 45, "carrierLateness": [{"carrier": "A", "latePercent": 1}, {"carrier": "A", "latePercent": 2}], | "A" comes a second time
            "loads" | "dueIs": "firm", "loads" | (IN-1).dueIs: "firm" is not one of hard, soft
            "loads" | "drop": "yes", "loads" | (IN-1).drop: must be true or false
            "due": "2026-03-02 09:00" | "keepsDoor": true | (OUT-1).due: is missing. A truck with "keepsDoor" needs it
            "loads" | "detentionPerHour": -1, "loads" | (IN-1).detentionPerHour: must be from 0
            "loads" | "freeMinutes": 1.5, "loads" | (IN-1).freeMinutes: must be a whole number
            "loads" | "delayPerHour": 4, "delayPerPeriod": 1, "loads" | (IN-1).delayPerHour: stands in place of "delayPerPeriod"
            "delayPerPeriod": 100 | "delayPerPeriod": 100, "delayPerHour": 4 | site.costs.delayPerHour: stands in place of
            "delayPerPeriod": 100 | "freeMinutes": 0 | site.costs.delayPerPeriod: is missing. Give it, or "delayPerHour"
            "periodMinutes": 45 | "currency": "EUR" | site.costs.delayPerPeriod: has no meaning while the site leaves "periodMinutes" out
            "periodMinutes": 45 | "periodMinutes": 45, "transferMinutes": -1 | site.transferMinutes: must be from 0 to 1440
            "periodMinutes": 45 | "periodMinutes": 45, "currency": " " | site.currency: must not be empty
            "units": 24 | "units": 2.5 | trucks[0] (IN-1).loads[0].units: must be a whole number, but is 2.5
            "units": 24 | "units": 1e999999999 | trucks[0] (IN-1).loads[0].units: must be from 1 to 100000
            "to": "OUT-1" | "to": "OUT1" | loads[0].to: there is no truck "OUT1". Did you mean "OUT-1"?
            "to": "OUT-1" | "to": "IN-1" | loads[0].to: "IN-1" is an inbound truck
            "id": "OUT-1" | "id": "IN-1" | trucks[1] (IN-1).id: another truck has the same id
            "id": "Dé" | "id": "D1" | site.doors[1] (D1).id: another door has the same id
            "id": "OUT-1" | "id": "a\\tb" | holds a control character
            "loads" | "lods" | trucks[0] (IN-1): unknown field "lods". Did you mean "loads"?
            "loads" | "handlingMins": 5, "loads" | unknown field "handlingMins". Did you mean "handlingMinutes"?
            travelPerUnitMeter | travel_per_unit_meter | Did you mean "travelPerUnitMeter"?
            "loads" | "requires": "reefer", "loads" | requires: must be a list
            "loads" | "pin": {"dor": "D1"}, "loads" | pin: unknown field "dor". Did you mean "door"?
            "loads" | "dockedAt": "2026-03-02T06:10", "loads" | (IN-1).door: is missing, and a truck with "dockedAt" needs it
            "loads" | "door": "D1", "loads" | To choose its door, use "pin"
            "loads" | "door": "D1", "dockedAt": "2026-03-02T06:10", "departedAt": "2026-03-02T06:09", "loads" | its times are out of order
            "x": 0} | "x": 0, "closed": [{"from": "2026-03-02T06:10", "until": "2026-03-02T06:00"}]} | closed[0].until: must be after "from"
            "periodMinutes": 45 | "periodMinutes": 45, "openingHours": [{"from": "6am", "until": "22:00"}] | openingHours[0].from: "6am" is not a time of day
            "periodMinutes": 45 | "periodMinutes": 45, "openingHours": [{"days": ["mo"], "from": "6:00", "until": "24:00"}] | days[0]: "mo" is not one of mon
            "Flexible" | "both" | mode: "both" is not one of inbound, outbound, flexible
            , "x": 0} | } | site.doors[0] (D1).x: is missing
            Amsterdam | Amsterdm | Did you mean "Europe/Amsterdam"?
            "periodMinutes": 45 | "periodMinutes": 0 | site.periodMinutes: must be from 1 to 1440, but is 0
            "periodMinutes": 45 | "periodMinutes": 45, "distances": [[0, 1], [1]] | site.distances[1]: has 1 item
            "storagePerUnit": 50 | "storagePerUnit": -1 | site.costs.storagePerUnit: must be from 0
            2026-03-02T06:10 | 2026-02-30T06:10 | arrival: "2026-02-30T06:10" is not a date and time
            2026-03-02T06:10 | 2026-03-29T02:30 | is skipped when the clocks change in Europe/Amsterdam
            2026-03-02T06:10 | 2026-10-25T02:30 | comes twice when the clocks change
            2026-03-02T06:10 | 2206-03-02T06:10 | is not in the years 1970 to 2199
            "trucks" | "end": "2026-03-01T00:00", "trucks" | end: must be after the start
            "units": 24 | "units": 24, "units": 3 | Duplicate field 'units'
            "units": 24 | "units": 24, | line 6, column 42: not valid JSON
            """)
    void namesThePlaceAndTheCause(String good, String bad, String message) {
        assertThatThrownBy(() -> read(FILE.replace(good, bad).getBytes(UTF_8)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }

    @Test
    void aMisspeltFieldOfAnEventIsNamedAndAnUnknownOneIsTolerated() {
        String event =
                "{'id': 1, 'siteId': 's', 'type': 'Truck-Arrived', 'truckId': 'A', 'driver': 'B'}".replace('\'', '"');
        assertThat(EventJson.check(Field.ofRecord(event.getBytes(UTF_8))).siteId())
                .isEqualTo("s");
        assertThatThrownBy(() -> EventJson.check(
                        Field.ofRecord(event.replace("truckId", "truck_id").getBytes(UTF_8))))
                .hasMessage("truckId: is missing. Is \"truck_id\" meant to be \"truckId\"?");
    }

    @Test
    void reportsEveryBadTruckAtOnce() {
        assertThatThrownBy(() -> read(FILE.replace("\"due\"", "\"do\"").getBytes(UTF_8)))
                .isInstanceOfSatisfying(
                        BadInput.class, bad -> assertThat(bad.faults()).hasSize(2));
    }

    @Test
    void damagedFilesGiveNothingButCleanErrors() {
        Random random = new Random(1);
        int refused = 0;
        for (int run = 0; run < 20_000; run++) {
            byte[] bytes = FILE.getBytes(UTF_8);
            bytes[random.nextInt(bytes.length)] =
                    (byte) (run % 2 == 0 ? random.nextInt(256) : "09-e.[]{}\", ".charAt(random.nextInt(12)));
            try {
                ProblemData data = new ProblemData(read(bytes));
                assertThat(Validator.faults(data, Repair.fcfs(data))).isEmpty();
            } catch (BadInput clean) {
                refused++;
            }
        }
        assertThat(refused).isBetween(10_000, 19_999);
    }
}
