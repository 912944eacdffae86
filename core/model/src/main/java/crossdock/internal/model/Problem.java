package crossdock.internal.model;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Everything that a planner needs. */
public record Problem(
        Site site,
        Instant start,
        @Nullable Instant end,
        List<Truck> trucks,
        @Nullable Present present) {
    public Problem {
        trucks = List.copyOf(trucks);
    }

    /** A dock with no end, which starts when its first truck comes. */
    public static Problem running(Site site, List<Truck> trucks, Present present) {
        return new Problem(site, defaultStart(site, trucks), null, trucks, present);
    }

    /** The first arrival, rounded down to the site's grid. */
    public static Instant defaultStart(Site site, List<Truck> trucks) {
        Grid grid = site.grid();
        Instant first = trucks.stream()
                .map(Truck::comesAt)
                .min(Comparator.naturalOrder())
                .orElse(grid.origin());
        return grid.instant(grid.floor(first));
    }

    public Grid grid() {
        return new Grid(start, site.grid().periodMinutes());
    }

    /** The stays of the plan in force, if there is one. */
    public List<Assignment> previous() {
        return present == null ? List.of() : present.previous();
    }

    public List<Leftover> leftovers() {
        return present == null ? List.of() : present.leftovers();
    }

    /** The problem in which the site's rule has given each truck a handling time, if it has one. */
    public Problem withHandlingTimes() {
        HandlingRule rule = site.handling();
        return rule == null ? this : with(site, rule.applyTo(trucks));
    }

    public Problem with(Site newSite, List<Truck> newTrucks) {
        return new Problem(newSite, start, end, newTrucks, present);
    }

    /** The problem in which these stays are settled, but for those of the provisional trucks. */
    public Problem settledAt(List<Assignment> stays, Set<String> provisional) {
        List<Assignment> settled = stays.stream()
                .filter(stay -> !provisional.contains(stay.truck()))
                .toList();
        return new Problem(site, start, end, trucks, present == null ? null : present.withSettled(settled));
    }

    /** For an inbound truck, which others and the previous plan may name. The same problem if it has none with that id. */
    public Problem withTruckRenamed(String id, String newId) {
        if (trucks.stream().noneMatch(truck -> truck.id().equals(id))) {
            return this;
        }
        UnaryOperator<String> name = each -> each.equals(id) ? newId : each;
        List<Assignment> stays = previous().stream()
                .map(stay -> new Assignment(
                        name.apply(stay.truck()),
                        stay.door(),
                        stay.start(),
                        stay.end(),
                        stay.takes().stream()
                                .map(take -> take.withFrom(name.apply(take.from())))
                                .toList()))
                .toList();
        return new Problem(
                site,
                start,
                end,
                trucks.stream()
                        .map(truck -> truck.withIdentity(name.apply(truck.id()), truck.loads())
                                .withHaul(truck.haul().renamed(name)))
                        .toList(),
                present == null ? null : present.withStays(stays, present.planned()));
    }

    public Problem withoutDistances() {
        return with(site.placeless(site.prices().withoutTravel()), trucks);
    }

    /** The problem in which overrun is all that counts, and after it the promises. The same plans are valid for it. */
    public Problem withoutPrices() {
        Prices free = Prices.of(0, 0, 0)
                .with(
                        site.prices().missedPerUnit() == null ? null : BigDecimal.ZERO,
                        present == null || present.settled() == null
                                ? null
                                : site.prices().changePerTruck());
        return with(
                site.placeless(free).withLive(site.live().withPunctuality(Punctuality.UNSTATED)),
                trucks.stream()
                        .map(truck -> truck.withTerms(truck.terms().withoutPrices()))
                        .toList());
    }
}
