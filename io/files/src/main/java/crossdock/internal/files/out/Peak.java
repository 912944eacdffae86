package crossdock.internal.files.out;

import crossdock.internal.model.Plan;
import crossdock.internal.model.Resource;
import crossdock.internal.model.Workload;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The most workers that a plan needs at once, or the most units that it has on the floor.
 *
 * @param from when that first happens; null if it needs none at all
 * @param limit what the site has then; null for no limit
 */
public record Peak(
        long amount, @Nullable Instant from, @Nullable Integer limit) {
    /** Empty for a stored plan that does not say. */
    public static Optional<Peak> of(Plan plan, Resource resource) {
        return Optional.ofNullable(plan.content().workload())
                .map(workload -> steps(workload, resource)
                        .filter(step -> step.amount() > 0)
                        .max(Comparator.comparingLong(Peak::amount))
                        .orElse(new Peak(0, null, null)));
    }

    private static Stream<Peak> steps(Workload workload, Resource resource) {
        return resource == Resource.CREW
                ? workload.crew().stream()
                        .map(step -> new Peak(step.needed(), step.span().from(), step.available()))
                : workload.floor().stream()
                        .map(step -> new Peak(step.units(), step.span().from(), workload.floorUnits()));
    }
}
