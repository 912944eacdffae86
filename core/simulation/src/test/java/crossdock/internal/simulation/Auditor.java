package crossdock.internal.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.live.messages.Event;
import crossdock.internal.live.messages.SiteView;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Plan;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Validator;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Validates every plan, and holds each to the dockings that the plans before it showed. */
final class Auditor implements Simulation.Observer {
    final List<Event> log = new ArrayList<>();
    private final Map<String, Assignment> begun = new HashMap<>();
    final NavigableMap<Instant, Integer> stored = new TreeMap<>();

    @Override
    public void took(Event event) {
        log.add(event);
    }

    @Override
    public void refused(Event event, String reason) {
        throw new AssertionError(event + " was refused: " + reason);
    }

    @Override
    public void checked(SiteView view, Plan plan) {
        assertThat(Validator.check(new ProblemData(view.problem()), plan.assignments())
                        .faults())
                .isEmpty();
        for (Plan.Visit visit : plan.content().visits()) {
            Assignment first = visit.actuals().dockedAt() == null
                    ? begun.get(visit.stay().truck())
                    : begun.putIfAbsent(visit.stay().truck(), visit.stay());
            assertThat(first == null || !visit.stay().isMovedFrom(first))
                    .as("%s after %s", visit, first)
                    .isTrue();
        }
    }

    @Override
    public void settled(Instant now, int storedValues) {
        stored.put(now, storedValues);
    }

    Map<String, Instant> times(Class<? extends Event.AboutTruck> type) {
        return all(type)
                .collect(Collectors.toMap(event -> type.cast(event.fact()).truckId(), Event::at));
    }

    <T extends Event.Fact> Stream<Event> all(Class<T> type) {
        return log.stream().filter(event -> type.isInstance(event.fact()));
    }
}
