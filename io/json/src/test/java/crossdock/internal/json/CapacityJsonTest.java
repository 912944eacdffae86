package crossdock.internal.json;

import static crossdock.internal.model.Fixtures.hour;
import static crossdock.internal.model.Fixtures.hours;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.CrewChange;
import crossdock.internal.model.Problem;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CapacityJsonTest {
    private static JsonNode json(String text) {
        return Json.parse(text.replace('`', '"').getBytes(UTF_8));
    }

    private static Problem problem(String site, String costs, String truck) {
        return ProblemJson.readFile(json("{`site`: {`id`: `s`, `timeZone`: `UTC`, " + site
                + ", `doors`: [{`id`: 1, `mode`: `flexible`, `x`: 0}],"
                + "`costs`: {`travelPerUnitMeter`: 1, `storagePerUnit`: 1, `delayPerHour`: 1" + costs + "}},"
                + "`trucks`: [{`id`: `X`, `direction`: `outbound`, `arrival`: `2026-03-02T06:00`" + truck + "}]}"));
    }

    private static Event event(String fields) {
        return EventJson.read(
                Field.ofRecord(json("{`id`: `e`, `siteId`: `s`, " + fields + "}")), hour(1), 0, ZoneOffset.UTC);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            `shifts`: [{`from`: `06:00`, `until`: `14:00`, `workers`: 2}] | '' | site.costs.extraWorkerPerHour: is missing. A site with "shifts" needs it
            `floorUnits`: 0 | '' | site.costs.overflowPerUnitHour: is missing. A site with "floorUnits" needs it
            `shifts`: [{`from`: `06:00`, `until`: `14:00`}] | '' | site.shifts[0].workers: is missing
            `shifts`: [{`from`: `06:00`, `until`: `14:00`, `workers`: -1}] | '' | site.shifts[0].workers: must be from 0 to 10000
            `handling`: {`fixedMinutes`: 0} | '' | site.handling: gives a truck no time
            `shifts`: [] | , `workers`: 1.5 | trucks[0] (X).workers: must be a whole number
            `shifts`: [] | , `storagePerUnitHour`: 3 | an outbound truck stores nothing
            """)
    void aFaultNamesItsPlaceAndCause(String site, String truck, String fault) {
        assertThatThrownBy(() -> problem(site, "", truck))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(fault);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            `shifts`: [{`from`: `06:00`, `until`: `14:00`, `workers`: 2}] | 15
            `shifts`: [{`from`: `06:00`, `until`: `14:20`, `workers`: 2}] | 5
            `handling`: {`fixedMinutes`: 30} | 15
            `handling`: {`fixedMinutes`: 17} | 5
            """)
    void aFileWithoutAPeriodGetsOneThatSuitsItsShiftsAndHandling(String site, int minutes) {
        assertThat(problem(site, ", `extraWorkerPerHour`: 60", "").grid().periodMinutes())
                .isEqualTo(minutes);
    }

    @Test
    void theEventsReadBackAsTheyWereWritten() {
        List<Event> events = List.of(
                event("`type`: `crew-changed`, `until`: `2026-03-02T06:00`, `workers`: -2"),
                event("`type`: `loads-cleared`, `truckId`: `A`"),
                event("`type`: `loads-cleared`, `all`: true"));
        assertThat(events)
                .extracting(Event::fact)
                .containsExactly(
                        new Event.CrewChanged(new CrewChange(hours(1, 6), -2)),
                        new Event.LoadsCleared("A", null),
                        new Event.LoadsCleared(null, null));
        assertThat(events)
                .allMatch(event -> EventJson.check(Field.ofRecord(EventJson.write(event, ZoneOffset.UTC)))
                        .fact()
                        .equals(event.fact()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            `type`: `crew-changed`, `workers`: -1 | until: is missing. A change of the crew has an end
            `type`: `crew-changed`, `until`: `2026-03-02T06:00`, `workers`: 0 | workers: is 0, which changes nothing
            `type`: `loads-cleared`, `truck`: `A` | a clearing names the loads
            `type`: `loads-cleared`, `truckId`: `A`, `all`: true | a clearing names the loads
            """)
    void aDoubtfulEventIsRefused(String fields, String fault) {
        assertThatThrownBy(() -> event(fields)).isInstanceOf(BadInput.class).hasMessageContaining(fault);
    }

    @Test
    void aSendersOwnListOfWorkersIsPassedOverAsBefore() {
        Event.Fact fact = event(
                        "`type`: `truck-announced`, `truck`: {`id`: `X`, `direction`: `outbound`, `arrival`: `2026-03-02T06:00`, `workers`: [`a`]}")
                .fact();
        assertThat(((Event.TruckAnnounced) fact).truck().workers()).isOne();
    }
}
