package crossdock.internal.json;

import crossdock.internal.model.Direction;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Truck;
import crossdock.internal.model.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A problem file is complete, so each truck that it names must be in it, and each load must have a price. */
final class References {
    private final Map<String, Truck> trucks = new TreeMap<>();
    private final Map<String, String> reloads = new HashMap<>();
    private final boolean pricesMisses;

    References(Problem problem) {
        problem.trucks().forEach(truck -> trucks.put(truck.id(), truck));
        pricesMisses = problem.site().prices().missedPerUnit() != null;
    }

    void check(Field all) {
        all.list(truck -> {
            truck.get("loads").orNull(loads -> loads.list(this::checkLoad));
            truck.get("after")
                    .orNull(first -> checkTrailer(first, truck.get("id").id()));
            for (String takes : List.of("fixedLoads", "loaded")) {
                truck.get(takes)
                        .orNull(loads ->
                                loads.list(load -> named(load.get("from"), Direction.INBOUND, "and brings no load")));
            }
            return truck;
        });
    }

    private Field checkLoad(Field load) {
        load.get("to").orNull(to -> named(to, Direction.OUTBOUND, "and a load must go to an outbound one"));
        if (load.get("destination").isPresent() && !pricesMisses) {
            throw load.get("destination")
                    .fault("needs \"missedPerUnit\" in the site's costs: the price of a unit that no truck takes");
        }
        return load;
    }

    private Truck checkTrailer(Field after, String reloaded) {
        Truck first = named(after, Direction.INBOUND, "and a trailer is loaded after an inbound stay");
        String other = reloads.putIfAbsent(first.id(), reloaded);
        if (other != null) {
            throw after.fault("the trailer of " + after.shown() + " leaves as " + other + " already");
        }
        return first;
    }

    private Truck named(Field id, Direction direction, String otherwise) {
        Truck truck = trucks.get(id.id());
        if (truck == null) {
            throw id.fault("there is no truck " + id.shown() + Spelling.hint(id.id(), trucks.keySet()));
        }
        if (truck.direction() != direction) {
            throw id.fault(id.shown() + " is an " + Words.of(truck.direction()) + " truck, " + otherwise);
        }
        return truck;
    }
}
