package crossdock.internal.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.generators.HubGenerator;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Door;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.Steadiness;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Truck;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class CalmTest {
    private static Realised play(Disturbances odds, int calmHours) {
        HubGenerator hub = new HubGenerator(60, HubGenerator.usualDoors(60, 1), 1);
        Problem day = hub.generate("s", ZonedDateTime.parse("2026-03-02T06:00Z"), hub.usualPrices(), 1);
        Site site = day.site()
                .withLive(day.site()
                        .live()
                        .withSteadiness(new Steadiness(Steadiness.DEFAULT.settleTime(), Duration.ofHours(calmHours))));
        return Simulation.play(
                day.with(site, day.trucks()),
                odds,
                new Simulation.Setup(Strategy.INTEGRATED, 40_000),
                new Simulation.Observer() {});
    }

    @Test
    void driversAreToldOfFarFewerMovesThanWhereMovesAreFree() {
        Realised calm = play(Disturbances.USUAL, 2);

        assertThat(calm.settledMoves())
                .isPositive()
                .isLessThan(calm.trucks())
                .isLessThan(play(Disturbances.USUAL, 0).settledMoves());
    }

    @Test
    void hindsightKnowsWhoComesWhenAndWhichDoorsFail() {
        HubGenerator hub = new HubGenerator(40, 12, 1);
        Problem day = hub.generate("s", ZonedDateTime.parse("2026-03-02T06:00Z"), hub.usualPrices(), 1);
        Disturbances rough = new Disturbances(30, 20, 10, 1, 1);
        Auditor auditor = new Auditor();
        Simulation.play(day, rough, new Simulation.Setup(Strategy.FCFS, 1), auditor);

        Problem known = Hindsight.problem(day, rough);

        assertThat(known.trucks().stream().collect(Collectors.toMap(Truck::id, Truck::arrival)))
                .isEqualTo(auditor.times(Event.TruckArrived.class))
                .hasSizeLessThan(40);
        assertThat(known.site().doors())
                .filteredOn(door -> !door.closed().isEmpty())
                .extracting(Door::id)
                .containsExactlyElementsOf(auditor.log.stream()
                        .map(Event::fact)
                        .filter(Event.DoorClosed.class::isInstance)
                        .map(fact -> ((Event.DoorClosed) fact).door())
                        .toList());
    }
}
