package crossdock.internal.gateway.metrics;

import crossdock.internal.model.Leftover;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Resource;
import crossdock.internal.model.Site;
import crossdock.internal.model.Workload;
import crossdock.internal.model.rules.Supply;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/**
 * A site's crew, floor and freight at one moment, by its published plan. A limit that the site does not have is infinite.
 *
 * @param site with its crew changes by event
 * @param now on the site's clock
 */
record DockLoad(Site site, Workload workload, FreightLoad freight, Instant now) {
    double workersNeeded() {
        return workload.crew().stream()
                .filter(step -> step.span().contains(now))
                .mapToLong(Workload.CrewStep::needed)
                .sum();
    }

    double unitsOnFloor() {
        return workload.floor().stream()
                .filter(step -> step.span().contains(now))
                .mapToLong(Workload.FloorStep::units)
                .sum();
    }

    /** From the site, since a plan says nothing of a day without work. */
    double limit(Resource resource) {
        Instant period = site.grid().instant(site.grid().floor(now));
        Supply supply = new Supply(new Problem(site, period, null, List.of(), null), resource, 0);
        return supply.isLimited() ? supply.limit(0) : Double.POSITIVE_INFINITY;
    }

    double unitsLeftBehind() {
        return workload.leftBehind().stream()
                .filter(left -> left.span().until().isAfter(now))
                .mapToLong(Leftover::units)
                .sum();
    }

    double shortages(Resource resource) {
        return (double) ahead(resource).count();
    }

    double largestShortage(Resource resource) {
        return ahead(resource).mapToLong(Workload.Shortage::size).max().orElse(0);
    }

    double secondsToShortage(Resource resource) {
        return ahead(resource)
                .mapToDouble(shortage -> Math.max(
                        0, Duration.between(now, shortage.span().from()).toSeconds()))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private Stream<Workload.Shortage> ahead(Resource resource) {
        return workload.shortages().stream()
                .filter(shortage -> shortage.resource() == resource
                        && shortage.span().until().isAfter(now));
    }
}
