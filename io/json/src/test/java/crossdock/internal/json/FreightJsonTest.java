package crossdock.internal.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crossdock.internal.model.Haul;
import crossdock.internal.model.Load;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Take;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FreightJsonTest {
    private static Problem problem(String costs, String load, String haul) {
        return ProblemJson.readFile(
                Json.parse(("{`site`: {`id`: `s`, `timeZone`: `UTC`, `doors`: [{`id`: 1, `mode`: `flexible`, `x`: 0}],"
                                + "`costs`: {`travelPerUnitMeter`: 1, `storagePerUnit`: 1, `delayPerHour`: 1" + costs
                                + "}},"
                                + "`trucks`: [{`id`: `A`, `direction`: `inbound`, `arrival`: `2026-03-02T06:00`, `loads`: ["
                                + load + "]},"
                                + "{`id`: `X`, `direction`: `outbound`, `arrival`: `2026-03-02T06:00`" + haul + "}]}")
                        .replace('`', '"')
                        .getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void everyFieldReadsBackAsItWasWritten() {
        Problem problem = problem(
                ", `missedPerUnit`: 9, `shuntPerMove`: 2.5",
                "{`destination`: 12, `units`: 5}, {`units`: 2}, {`to`: `X`, `units`: 1}",
                ", `destinations`: [12, `N`], `capacity`: 0, `after`: `A`, `fixedLoads`: [{`from`: `A`, `destination`: 12, `units`: 3}], `loaded`: []");
        assertThat(problem.trucks().get(0).loads())
                .containsExactly(Load.forDestination("12", 5), Load.toStock(2), new Load("X", 1));
        assertThat(problem.trucks().get(1).haul())
                .isEqualTo(new Haul(Set.of("12", "N"), 0, "A", List.of(new Take("A", "12", 3)), List.of()));
        assertThat(ProblemJson.readFile(ProblemJson.write(problem))).isEqualTo(problem);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {`destination`: `N`, `units`: 5} | '' | needs "missedPerUnit"
            {`destination`: `N`, `to`: `X`, `units`: 5} | '' | Give one of the two
            {`destinaton`: `N`, `units`: 5} | '' | destinaton
            '' | , `capacity`: -1 | trucks[1] (X).capacity: must be from 0
            '' | , `after`: `X` | is an outbound truck, and a trailer is loaded after an inbound stay
            '' | , `after`: `B` | there is no truck "B"
            """)
    void aFaultNamesItsPlaceAndCause(String load, String haul, String fault) {
        assertThatThrownBy(() -> problem("", load, haul))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(fault);
    }
}
