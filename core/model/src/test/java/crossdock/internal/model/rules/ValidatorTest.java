package crossdock.internal.model.rules;

import static crossdock.internal.model.Fixtures.aProblem;
import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.atHour;
import static crossdock.internal.model.Fixtures.inbound;
import static crossdock.internal.model.Fixtures.outbound;
import static crossdock.internal.model.Fixtures.stay;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Problem;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ValidatorTest {
    private static final Problem PROBLEM =
            aProblem(aSite("ifo"), inbound("A", 0.5, 6, 2, "X:5"), outbound("X", 0, 6, 1));
    private static final Assignment A = stay("A", 0, 1, 3);
    private static final Assignment X = stay("X", 2, 2, 3);

    private static List<String> faults(Problem problem, Assignment... stays) {
        return Validator.check(new ProblemData(problem), List.of(stays)).faults();
    }

    static Stream<Arguments> brokenPlans() {
        return Stream.of(
                broken("A is inbound, but door D2 is outbound", stay("A", 2, 1, 3), stay("X", 1, 2, 3)),
                broken("A and X share door D1 at 2026-03-02 02:00", stay("A", 1, 1, 3), stay("X", 1, 2, 3)),
                broken("A docks at 2026-03-02 00:00, but cannot before 2026-03-02 01:00", stay("A", 0, 0, 3), X),
                broken("A stays 1 period, but its handling takes 2", stay("A", 0, 1, 2), X),
                broken(
                        "X leaves at 2026-03-02 02:00, before its load from A is ready at 2026-03-02 03:00",
                        A,
                        stay("X", 2, 1, 2)),
                broken("X is not planned", A),
                broken("X is planned twice", A, X, X),
                broken("Z is not a truck of this problem that a door can serve", A, X, stay("Z", 1, 1, 2)),
                broken("X is at door D7, which the site does not have", A, stay("X", 7, 2, 3)),
                broken(
                        "X does not start and end on the grid of 60 minutes from 2026-03-02 00:00",
                        A,
                        stay("X", 2, 2, 3.5)));
    }

    private static Arguments broken(String fault, Assignment... stays) {
        return Arguments.of(fault, stays);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("brokenPlans")
    void namesTheOneBrokenRule(String fault, Assignment[] stays) {
        assertThat(faults(PROBLEM, stays)).containsExactly(fault);
    }

    @Test
    void acceptsBackToBackStaysAndMissedDeadlines() {
        assertThat(faults(PROBLEM, stay("A", 1, 1, 9), stay("X", 1, 9, 10))).isEmpty();
    }

    @Test
    void aDockedTruckKeepsItsDoorAndStartButMayStayLonger() {
        Problem running = atHour(1.5, PROBLEM, List.of(A, X));
        assertThat(faults(running, stay("A", 0, 1, 5), X)).isEmpty();
        assertThat(faults(running, stay("A", 1, 1, 3), X))
                .containsExactly("A has already docked, and the plan changes what has happened");
    }

    @Test
    void nothingNewStartsInThePast() {
        assertThat(faults(atHour(1.5, PROBLEM, List.of(A, X)), A, stay("X", 2, 1, 3)))
                .containsExactly("X docks at 2026-03-02 01:00, but cannot before 2026-03-02 02:00");
    }
}
