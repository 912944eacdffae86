package crossdock.internal.live.yard;

import crossdock.internal.live.messages.DoorPlan;
import crossdock.internal.live.messages.SiteView;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Truck;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A truck as its driver may see it.
 *
 * @param stay null if the plan has none for it
 * @param provisional its stay has not settled
 */
public record Standing(Truck truck, @Nullable Assignment stay, Yard.Stage stage, boolean provisional) {
    /** In order of start, or else of arrival. */
    public static List<Standing> of(SiteView view, DoorPlan plan, Instant wall, Predicate<Truck> wanted) {
        Yard yard = new Yard(plan.plan(), view.configured(), view.now(wall));
        Map<String, Plan.Visit> visits = plan.visits();
        return view.problem().trucks().stream()
                .filter(wanted)
                .map(truck -> {
                    Plan.Visit visit = visits.get(truck.id());
                    return new Standing(
                            truck,
                            visit == null ? null : visit.stay().withoutTakes(),
                            yard.stageOf(truck, visit),
                            plan.provisional().contains(truck.id()));
                })
                .sorted(Comparator.comparing(Standing::time))
                .toList();
    }

    public Instant time() {
        return stay == null ? truck.comesAt() : stay.start();
    }
}
