package crossdock.internal.model.rules;

import crossdock.internal.model.Present;
import crossdock.internal.model.Resource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What stays ask of the crew and the floor: which periods, and how much in each. */
public final class Demand {
    /** Units that have no truck to leave on, and lie for so many periods from their feeder's start. */
    public record Lying(int periods, int units) {}

    private final ProblemData data;
    private final int[] workers;

    /** For an outbound truck whose loading is under way, when that began. Otherwise never. */
    private final int[] loadingSince;

    private final List<List<Lying>> stranded;

    Demand(ProblemData data) {
        this.data = data;
        workers = new int[data.trucks()];
        Arrays.setAll(workers, truck -> data.truck(truck).workers());
        Stays previous = Stays.of(data, data.problem().previous());
        loadingSince = new int[data.trucks()];
        Arrays.setAll(loadingSince, truck -> findLoading(truck, previous));
        stranded = stranded(data);
    }

    /** For the same problem under an allocation. */
    Demand(ProblemData data, Demand unallocated) {
        this.data = data;
        workers = unallocated.workers;
        loadingSince = unallocated.loadingSince;
        stranded = stranded(data);
    }

    private static List<List<Lying>> stranded(ProblemData data) {
        List<List<Lying>> stranded = Stream.<List<Lying>>generate(ArrayList::new)
                .limit(data.trucks())
                .toList();
        // The supply has these already, until they are cleared.
        Set<List<Object>> listed = data.problem().leftovers().stream()
                .map(left -> List.<Object>of(
                        left.from(), left.to(), data.problem().grid().floor(left.since())))
                .collect(Collectors.toSet());
        for (Cargo.Stranded each : data.cargo().stranded()) {
            Window feeder = data.window(each.from());
            if (!feeder.docked()
                    || each.load().to() == null
                    || !listed.contains(
                            List.of(data.truck(each.from()).id(), each.load().to(), feeder.earliestStart()))) {
                stranded.get(each.from())
                        .add(new Lying(each.periods(), each.load().units()));
            }
        }
        return stranded;
    }

    /** Loading is under way if it must have begun for the truck to leave as planned, or without a plan with its loads. */
    private int findLoading(int truck, Stays previous) {
        Window window = data.window(truck);
        Present present = data.problem().present();
        if (present == null || data.isInbound(truck) || window.hold() != Window.Hold.DOCKED) {
            return Window.NEVER;
        }
        int expected = previous.isPlaced(truck)
                ? previous.end(truck)
                : Arrays.stream(data.transfers(truck))
                        .mapToInt(load -> load.earliestReady(data.window(load.from())))
                        .filter(ready -> ready <= window.deadline())
                        .reduce(0, Math::max);
        int begins = Math.max(expected, data.earliestEnd(truck)) - window.handling();
        return begins <= data.problem().grid().floor(present.now()) ? begins : Window.NEVER;
    }

    public int workers(int truck) {
        return workers[truck];
    }

    /** A truck that is being loaded keeps its workers until it leaves, so no plan gains by putting that work off. */
    public int loadingSince(int truck) {
        return loadingSince[truck];
    }

    /** The first period in which a truck with this stay takes its workers. */
    public int workFrom(int truck, int start, int end) {
        return workFrom(data.isInbound(truck), data.window(truck).handling(), loadingSince[truck], start, end);
    }

    public static int workFrom(boolean inbound, int handling, int loadingSince, int start, int end) {
        return inbound ? start : Math.min(loadingSince, end - handling);
    }

    public int workUntil(int truck, int start, int end) {
        return workUntil(data.isInbound(truck), data.window(truck).handling(), start, end);
    }

    public static int workUntil(boolean inbound, int handling, int start, int end) {
        return inbound ? start + handling : end;
    }

    public List<Lying> stranded(int truck) {
        return stranded.get(truck);
    }

    /** What one truck takes: its workers, or the floor for the loads that it brings for placed trucks, or for none. */
    public void of(Resource resource, Stays stays, int truck, Levels.Sink sink) {
        int start = stays.start(truck);
        if (resource == Resource.CREW) {
            sink.add(
                    workFrom(truck, start, stays.end(truck)),
                    workUntil(truck, start, stays.end(truck)),
                    workers[truck]);
        } else if (data.isInbound(truck)) {
            stranded(truck).forEach(lying -> sink.add(start, start + lying.periods(), lying.units()));
            for (Transfer load : data.transfers(truck)) {
                if (stays.isPlaced(load.to())) {
                    sink.add(start, data.linkCosts().liesUntil(load, stays), load.units());
                }
            }
        }
    }

    /** What all the placed trucks take. */
    public Levels of(Resource resource, Stays stays) {
        return new Levels(sink -> {
            for (int truck = 0; truck < workers.length; truck++) {
                if (stays.isPlaced(truck)) {
                    of(resource, stays, truck, sink);
                }
            }
        });
    }
}
