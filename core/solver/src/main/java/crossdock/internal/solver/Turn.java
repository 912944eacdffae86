package crossdock.internal.solver;

import crossdock.internal.solver.search.Freedom;
import crossdock.internal.solver.search.Part;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** One cooling of those that a search makes in turn, over and over. */
record Turn(Method method, Start start) {
    /** Up to this many trucks, no one method is best. */
    static final int FEW_TRUCKS = 50;

    enum Start {
        /** From the best plan, hot enough to lose its shape. */
        MELTED,
        /** From a good plan, at a heat that keeps its shape. */
        REHEATED,
        /** From the plan that the search was given. Very heavy loads hold their doors at any useful heat. */
        AFRESH
    }

    static List<Turn> cycle(long trucks, Freedom freedom, Method favourite, Set<Part> parts) {
        Turn usual = new Turn(favourite, Start.MELTED);
        if (trucks > FEW_TRUCKS) {
            // Hot starts find the best shape, and warm ones the best plan of a shape.
            return parts.contains(Part.REHEATING)
                    ? List.of(usual, new Turn(favourite, Start.REHEATED))
                    : List.of(usual);
        }
        List<Turn> others = ofFewTrucks(freedom, parts);
        return favourite == Method.QUEUES
                ? others.stream()
                        .flatMap(other -> Stream.of(usual, usual, other))
                        .toList()
                : others;
    }

    /** Overbooking finds the best times, and the strict search the best doors. */
    private static List<Turn> ofFewTrucks(Freedom freedom, Set<Part> parts) {
        Turn overbooking = new Turn(Method.OVERBOOKING, Start.MELTED);
        if (!parts.contains(Part.STRICT)) {
            return List.of(overbooking);
        }
        return freedom == Freedom.DOORS_ONLY
                ? List.of(new Turn(Method.STRICT, Start.AFRESH), new Turn(Method.STRICT_DOORS, Start.AFRESH))
                : List.of(overbooking, new Turn(Method.STRICT_DOORS, Start.MELTED));
    }
}
