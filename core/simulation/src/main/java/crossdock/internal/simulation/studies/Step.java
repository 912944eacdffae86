package crossdock.internal.simulation.studies;

import static java.util.Objects.requireNonNull;

import crossdock.internal.model.Decimals;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Workload;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One change on a curve, with its plan.
 *
 * @param wages what it adds to the wages of the shifts
 */
record Step(String label, int value, @Nullable String door, Trials.Pair found, BigDecimal wages) {
    Step(String label, int value, Trials.Pair found) {
        this(label, value, null, found, BigDecimal.ZERO);
    }

    Plan plan() {
        return found.plan();
    }

    BigDecimal total() {
        return Decimals.normal(plan().content().cost().total().add(wages));
    }

    /** What is gained by dropping a truck or a hard deadline is no saving. */
    BigDecimal savingOver(Step other) {
        BigDecimal saving = Decimals.normal(other.total().subtract(total()));
        return servesWorseThan(other) ? saving.min(BigDecimal.ZERO) : saving;
    }

    boolean servesWorseThan(Step other) {
        return unserved() == other.unserved() ? overrun() > other.overrun() : unserved() > other.unserved();
    }

    int unserved() {
        return plan().content().unplanned().size();
    }

    long overrun() {
        return plan().content().overrunPeriods();
    }

    Workload workload() {
        return requireNonNull(plan().content().workload());
    }
}
