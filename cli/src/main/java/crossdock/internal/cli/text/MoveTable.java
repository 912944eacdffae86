package crossdock.internal.cli.text;

import static java.util.Objects.requireNonNull;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Plan;
import crossdock.internal.model.rules.Times;
import java.time.Instant;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** The forklifts' work: who carries what from which door to which, in the order that the loads come off. */
public final class MoveTable {
    private MoveTable() {}

    public static String of(Plan plan) {
        Map<String, Assignment> stays = Assignment.byTruck(plan.assignments());
        Function<Plan.Move, Instant> docks =
                move -> requireNonNull(stays.get(move.from())).start();
        Table table = new Table(7, "Docks at", "From", "Door", "To", "Door", "Units", "Route");
        plan.content().moves().stream()
                .sorted(Comparator.comparing(docks))
                .forEach(move -> table.add(
                        Times.of(docks.apply(move), plan.zone()),
                        move.from(),
                        move.fromDoor(),
                        move.to(),
                        Objects.requireNonNullElse(move.toDoor(), "-"),
                        Integer.toString(move.units()),
                        move.direct() ? "direct" : "storage: " + move.reason()));
        return table.render();
    }
}
