package crossdock.internal.planning.slots;

import static crossdock.internal.model.Fixtures.aProblem;
import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.atHour;
import static crossdock.internal.model.Fixtures.closed;
import static crossdock.internal.model.Fixtures.did;
import static crossdock.internal.model.Fixtures.hour;
import static crossdock.internal.model.Fixtures.inbound;
import static crossdock.internal.model.Fixtures.reported;
import static crossdock.internal.model.Fixtures.stay;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.model.Pin;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Truck;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PinCheckTest {
    private final Problem dock = atHour(
            2,
            aProblem(
                    reported(closed(aSite("iio"), 1, 8, 10)),
                    inbound("A", 3, 12, 2),
                    did(inbound("DOCKED", 0, 9, 4), 1.0, 1.0, 0, null),
                    inbound("PINNED", 3, 12, 1).withPin(new Pin("D1", hour(5))),
                    inbound("ANY-DOOR", 3, 12, 1).withPin(new Pin(null, hour(3))),
                    inbound("PLANNED", 6, 12, 1)),
            List.of(stay("PLANNED", 0, 6, 7)));

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "A      | D0 | 6     |",
                "A      | D1 |       |",
                "PINNED | D1 | 5     |",
                "A      | D2 | 6     | door D2 is for outbound trucks",
                "A      | D9 | 6     | the site has no door D9",
                "A      | D0 | 4     | DOCKED is docked at door D0 until 2026-03-02 05:00",
                "A      | D1 | 4     | PINNED is pinned at door D1 until 2026-03-02 06:00",
                "A      | D1 | 7     | door D1 is closed then",
                "PLANNED| D0 | 5     | it cannot dock as early as 2026-03-02 05:00",
                "A      | D1 | 3     | the pin of ANY-DOOR would no longer hold",
                "A      | D0 | 99999 | that is over 400 days ahead",
                "DOCKED | D1 | 6     | it has docked at D0"
            })
    void aPinHoldsOrSaysWhyNot(String id, String door, Double start, String obstacle) {
        Truck truck = dock.trucks().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
        assertThat(PinCheck.obstacle(dock, truck, new Pin(door, start == null ? null : hour(start)), hour(2)))
                .isEqualTo(Optional.ofNullable(obstacle));
    }

    @Test
    void aTruckBeyondThePlanningWindowIsCheckedToo() {
        Truck later = inbound("LATER", 100, 104, 1);
        Problem problem = atHour(0, aProblem(aSite("io").withLiveDefaults(), later), List.of());
        assertThat(PinCheck.obstacle(problem, later, new Pin("D1", null), hour(0)))
                .contains("door D1 is for outbound trucks");
    }
}
