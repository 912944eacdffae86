package crossdock.internal.model.rules;

import static java.util.Objects.requireNonNullElse;

import crossdock.internal.model.Actuals;
import crossdock.internal.model.CostPart;
import crossdock.internal.model.DetentionTerms;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Rate;
import crossdock.internal.model.Site;
import crossdock.internal.model.Tracking;
import crossdock.internal.model.Truck;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The rules that charge a truck for its time. Each says from when, and at which rate, and {@link StayCosts} does the rest. */
public final class TimeCharges {
    /** A price for the time from an instant to the end of the stay. */
    public record Charge(CostPart part, Instant from, Rate rate) {}

    private TimeCharges() {}

    static List<Charge> of(Problem problem, Truck truck) {
        return Stream.of(delay(problem, truck), detention(problem, truck))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Whole periods past a soft due time. */
    private static Optional<Charge> delay(Problem problem, Truck truck) {
        int due = Windows.booked(problem, truck).due();

        return due == Window.NEVER
                ? Optional.empty()
                : unlessFree(CostPart.DELAY, problem.grid().instant(due), delayRate(problem.site(), truck));
    }

    public static Rate delayRate(Site site, Truck truck) {
        return requireNonNullElse(truck.terms().delay(), site.prices().delay());
    }

    /** A driver's minutes past the free ones, which count from the later of the appointment and the arrival. */
    public static Optional<Charge> detention(Problem problem, Truck truck) {
        DetentionTerms terms =
                truck.terms().detention().or(problem.site().prices().detention());
        // A report has the seconds of a click, which no carrier bills.
        Instant came = arrival(problem, truck).truncatedTo(ChronoUnit.MINUTES);
        Instant clockStarts = Collections.max(List.of(truck.appointment().truncatedTo(ChronoUnit.SECONDS), came));
        Instant freeUntil = clockStarts.plus(terms.freeTime());
        return truck.terms().drop() ? Optional.empty() : unlessFree(CostPart.DETENTION, freeUntil, terms.rate());
    }

    /** When the truck came, or will at the earliest. Unreported, it came as expected only where progress is assumed. */
    public static Instant arrival(Problem problem, Truck truck) {
        Actuals actuals = truck.actuals();
        if (actuals.arrivedAt() != null) {
            return actuals.arrivedAt();
        }
        if (actuals.dockedAt() != null) {
            return problem.site().live().progress() == Tracking.REPORTED
                    ? actuals.dockedAt()
                    : Collections.min(List.of(truck.arrival(), actuals.dockedAt()));
        }
        return Windows.isOverdue(problem, truck)
                ? problem.grid().instant(Windows.booked(problem, truck).earliestStart())
                : truck.arrival();
    }

    private static Optional<Charge> unlessFree(CostPart part, Instant from, Rate rate) {
        return rate.amount().signum() == 0 ? Optional.empty() : Optional.of(new Charge(part, from, rate));
    }
}
