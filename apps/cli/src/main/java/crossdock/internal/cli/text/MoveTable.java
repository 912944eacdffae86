package crossdock.internal.cli.text;

import crossdock.internal.model.Plan;
import crossdock.internal.model.Words;
import crossdock.internal.model.rules.Times;
import java.util.Objects;

/** The forklifts' work: who carries what from which door to which, in the order that the loads come off. */
public final class MoveTable {
    private MoveTable() {}

    public static String of(Plan plan) {
        Table table = new Table(8, "Docks at", "From", "Door", "To", "Door", "Destination", "Units", "Route");
        for (Plan.TimedMove timed : plan.timedMoves()) {
            Plan.Move move = timed.move();
            table.add(
                    Times.of(timed.docksAt(), plan.zone()),
                    move.from(),
                    move.fromDoor(),
                    Objects.requireNonNullElse(move.to(), "-"),
                    Objects.requireNonNullElse(move.toDoor(), "-"),
                    Objects.requireNonNullElse(move.destination(), ""),
                    Integer.toString(move.units()),
                    Words.of(move.route())
                            + (move.hold() == null ? "" : ", " + Words.of(move.hold()))
                            + (move.reason() == null ? "" : ": " + move.reason()));
        }
        return table.render();
    }
}
