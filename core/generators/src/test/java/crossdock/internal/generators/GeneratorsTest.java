package crossdock.internal.generators;

import static crossdock.internal.model.Fixtures.hour;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.model.DoorMode;
import crossdock.internal.model.DueIs;
import crossdock.internal.model.Load;
import crossdock.internal.model.Prices;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Truck;
import crossdock.internal.model.rules.Bounds;
import crossdock.internal.model.rules.ProblemData;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneratorsTest {

    private static final ZonedDateTime START = hour(6).atZone(ZoneId.of("Europe/Amsterdam"));
    private static final Prices COSTS = Prices.of(1, 50, 100);

    private static Map<String, Integer> unitsByTarget(Problem problem) {
        return problem.trucks().stream()
                .flatMap(truck -> truck.loads().stream())
                .collect(Collectors.groupingBy(Load::to, Collectors.summingInt(Load::units)));
    }

    @ParameterizedTest
    @CsvSource({"10, 2, 4", "10, 3, 6", "300, 3, 4"})
    void paperProblemsFollowTheRecipe(int pairs, int window, int destinations) {
        for (int seed = 0; seed < 10; seed++) {
            Problem problem =
                    new PaperGenerator(Layout.L1, pairs, window, destinations, COSTS).generate("p", START, seed);
            assertThat(Duration.between(problem.start(), problem.end())).hasHours(12);
            assertThat(problem.trucks()).hasSize(2 * pairs).allSatisfy(truck -> {
                assertThat(Duration.between(truck.arrival(), truck.due())).hasMinutes(45L * window);
                assertThat(List.of(problem.start(), truck.arrival(), truck.due(), problem.end()))
                        .isSorted();
            });
            assertThat(problem.trucks())
                    .filteredOn(Truck::isInbound)
                    .hasSize(pairs)
                    .allSatisfy(truck -> {
                        assertThat(truck.loads()).hasSizeBetween(destinations - 1, destinations + 1);
                        assertThat(truck.loads().stream().mapToInt(Load::units).sum())
                                .isEqualTo(24);
                    });
            assertThat(unitsByTarget(problem).values()).hasSize(pairs).containsOnly(24);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "L1, 15, 7 8 9, ''",
        "L2, 15, 7 8 9, 3",
        "L3, 15, 7 8 9, 3 13",
        "L4, 5, 3, ''",
        "L5, 5, 3, 4",
        "L6, 5, 3, 2 4"
    })
    void layoutsAreThePapers(Layout layout, int doors, String inbound, String flexible) {
        Function<DoorMode, String> numbers = mode -> IntStream.rangeClosed(1, doors)
                .filter(number -> layout.doors().get(number - 1).mode() == mode)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(" "));
        assertThat(layout.doors()).hasSize(doors);
        assertThat(layout.doors().get(4).x()).isEqualTo("14.4");
        assertThat(numbers.apply(DoorMode.INBOUND)).isEqualTo(inbound);
        assertThat(numbers.apply(DoorMode.FLEXIBLE)).isEqualTo(flexible);
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1", "7, 2, 1", "200, 36, 1", "3000, 72, 7"})
    void hubsOfAnySizeCanServeEveryTruckAndOverfillNone(int trucks, int doors, int days) {
        Problem problem = new HubGenerator(trucks, doors, days).generate("h", START, COSTS, 3);
        ProblemData data = new ProblemData(problem);
        assertThat(List.of(data.trucks(), data.doors())).containsExactly(trucks, doors);
        assertThat(data.cargo().stranded()).isEmpty();
        assertThat(Bounds.overrun(data)).isZero();
        assertThat(unitsByTarget(problem).values()).allMatch(units -> units <= 33);
    }

    @Test
    void theSeedDecides() {
        PaperGenerator paper = new PaperGenerator(Layout.L6, 10, 2, 4, COSTS);
        HubGenerator hub = new HubGenerator(40, 10, 1);
        assertThat(paper.generate("p", START, 1))
                .isEqualTo(paper.generate("p", START, 1))
                .isNotEqualTo(paper.generate("p", START, 2));
        assertThat(hub.generate("h", START, COSTS, 1))
                .isEqualTo(hub.generate("h", START, COSTS, 1))
                .isNotEqualTo(hub.generate("h", START, COSTS, 2));
    }

    @Test
    void aDockWithDriversHasEveryKindOfTruckAndTheHubsFreight() {
        HubGenerator hub = new HubGenerator(200, 36, 1);
        ZonedDateTime morning = hour(6).atZone(ZoneOffset.UTC);
        Problem problem = new DriversGenerator(hub).generate("d", morning, Prices.STARTER, 3);
        assertThat(problem).isEqualTo(new DriversGenerator(hub).generate("d", morning, Prices.STARTER, 3));
        assertThat(problem.trucks())
                .anyMatch(truck -> truck.due() == null && truck.terms().drop())
                .anyMatch(truck -> truck.isInbound() && truck.dueIs() == DueIs.SOFT)
                .anyMatch(truck -> truck.terms().keepsDoor() && truck.dueIs() == DueIs.HARD)
                .anyMatch(truck -> truck.terms().detention().freeMinutes() != null)
                .extracting(Truck::loads)
                .isEqualTo(hub.generate("d", morning, Prices.STARTER, 3).trucks().stream()
                        .map(Truck::loads)
                        .toList());
    }
}
