package crossdock.internal.model.report;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Cost;
import crossdock.internal.model.Grid;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Proof;
import crossdock.internal.model.Site;
import crossdock.internal.model.Stages;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Truck;
import crossdock.internal.model.Words;
import crossdock.internal.model.rules.Bounds;
import crossdock.internal.model.rules.Dock;
import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.Score;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Validator;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The only way from stays to a {@link Plan}, so that no plan leaves unvalidated or priced by other means. */
public final class Plans {
    private Plans() {}

    /** Adds what {@link Bounds} can prove to what the planner has proven. */
    public static Plan of(Dock dock, Stays stays, Strategy strategy, Proof proven, @Nullable Stages stages) {
        List<String> faults = Validator.faults(dock, stays);
        if (!faults.isEmpty()) {
            throw new IllegalStateException("the " + Words.of(strategy) + " plan is invalid: " + faults.get(0));
        }
        Score score = Pricing.score(dock, stays);
        Cost cost = score.cost(dock.tariff());
        BigDecimal bound = dock.tariff()
                .decimal(Bounds.cost(dock, score.overrun()))
                .max(proven.lowerBound())
                .min(cost.total());
        boolean optimal =
                proven.optimal() || (score.overrun() == Bounds.overrun(dock) && bound.compareTo(cost.total()) == 0);
        Plan.Content content = new Plan.Content(
                score.overrun(),
                cost,
                visits(dock, stays),
                moves(dock, stays),
                new Overload(dock, stays).overruns(),
                unplanned(dock),
                Warnings.of(dock));
        Site site = dock.problem().site();
        return new Plan(
                site.id(), site.zone(), strategy, new Proof(optimal, optimal ? cost.total() : bound), stages, content);
    }

    public static Plan of(Dock dock, Stays stays, Strategy strategy) {
        return of(dock, stays, strategy, Proof.NONE, null);
    }

    /** The stays in clock time, in order of start. */
    public static List<Assignment> assignments(Dock dock, Stays stays) {
        return visits(dock, stays).stream().map(Plan.Visit::stay).toList();
    }

    private static List<Plan.Visit> visits(Dock dock, Stays stays) {
        Grid grid = dock.problem().grid();
        List<Plan.Visit> visits = new ArrayList<>();
        for (int index : stays.byStart()) {
            Truck truck = dock.truck(index);
            Assignment stay = new Assignment(
                    truck.id(),
                    doorOf(dock, stays, index),
                    grid.instant(stays.start(index)),
                    grid.instant(stays.end(index)));
            visits.add(new Plan.Visit(
                    stay,
                    truck.direction(),
                    dock.window(index).delay(stays.end(index)),
                    truck.carrier(),
                    truck.reference()));
        }
        return List.copyOf(visits);
    }

    private static List<Plan.Move> moves(Dock dock, Stays stays) {

        Stream<Plan.Move> shipped = stays.byStart().stream()
                .filter(dock::isInbound)
                .flatMap(truck -> Arrays.stream(dock.transfers(truck)))
                .map(load -> new Plan.Move(
                        dock.truck(load.from()).id(),
                        dock.truck(load.to()).id(),
                        load.units(),
                        Pricing.isDirect(stays, load),
                        doorOf(dock, stays, load.from()),
                        doorOf(dock, stays, load.to())));
        Stream<Plan.Move> stranded = dock.cargo().stranded().stream()
                .map(each -> new Plan.Move(
                        dock.truck(each.from()).id(),
                        each.load().to(),
                        each.load().units(),
                        false,
                        doorOf(dock, stays, each.from()),
                        null));
        return Stream.concat(shipped, stranded).toList();
    }

    private static List<Plan.Unplanned> unplanned(Dock dock) {
        return dock.unservable().stream()
                .map(truck -> new Plan.Unplanned(
                        truck.id(), "the site has no " + Words.of(truck.direction()) + " or flexible door"))
                .toList();
    }

    private static String doorOf(Dock dock, Stays stays, int truck) {
        return dock.door(stays.door(truck)).id();
    }
}
