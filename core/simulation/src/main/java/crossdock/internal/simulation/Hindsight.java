package crossdock.internal.simulation;

import crossdock.internal.model.Actuals;
import crossdock.internal.model.Door;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Punctuality;
import crossdock.internal.model.Site;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Truck;
import crossdock.internal.solver.Planner;
import crossdock.internal.solver.Settings;
import crossdock.internal.solver.budget.Budget;
import java.util.List;
import java.util.stream.Stream;

/** A disturbed problem as it turns out, for a planner that knows all of it beforehand. No strategy can expect to do better. */
public final class Hindsight {
    private Hindsight() {}

    /** The best plan that is found with about half the work that a whole run has. */
    public static Plan plan(Problem problem, Disturbances disturbances, long movesPerRound) {
        Problem known = problem(problem, disturbances);
        return new Planner(new Settings(1, disturbances.seed(), false))
                .plan(
                        known,
                        Strategy.INTEGRATED,
                        Budget.ofMoves(movesPerRound * (1 + known.trucks().size() / 2)));
    }

    static Problem problem(Problem booked, Disturbances disturbances) {
        Site site = booked.site();
        Script script = new Script(booked, site, disturbances);
        List<Truck> trucks = booked.trucks().stream()
                .flatMap(truck -> script.arrival(truck.id()).stream()
                        .map(comes -> truck.withNews(comes, truck.pin(), Actuals.NONE)
                                .withTerms(truck.terms().withLateness(null))
                                .withHandling((int) script.work(truck.id()).toMinutes())))
                .toList();
        List<Door> doors = site.doors().stream()
                .map(door -> door.with(
                        door.features(),
                        Stream.concat(door.closed().stream(), script.failures(door.id()).stream())
                                .toList()))
                .toList();
        // A live site has no end, and a truck that comes early may dock before the problem's start.
        Site failing = site.withLive(booked.grid(), site.live().withPunctuality(Punctuality.UNSTATED))
                .withDoors(doors, site.openingHours());
        return new Problem(failing, Problem.defaultStart(failing, trucks), null, trucks, null);
    }
}
