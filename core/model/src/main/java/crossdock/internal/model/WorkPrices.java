package crossdock.internal.model;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A site's prices for its crew and floor. A null is a price that it does not name, and counts as zero. */
public record WorkPrices(
        @Nullable BigDecimal storagePerUnitHour,
        @Nullable BigDecimal storedTravelPerUnitMeter,
        @Nullable BigDecimal extraWorkerPerHour,
        @Nullable BigDecimal overflowPerUnitHour) {
    public static final WorkPrices UNSTATED = new WorkPrices(null, null, null, null);

    /** To go with {@link Prices#STARTER}. An extra worker costs half as much again as the usual one. */
    public static final WorkPrices STARTER = new WorkPrices(
            new BigDecimal("0.2"), new BigDecimal("0.02"), BigDecimal.valueOf(60), BigDecimal.valueOf(4));

    public WorkPrices {
        storagePerUnitHour = Decimals.normalOrNull(storagePerUnitHour);
        storedTravelPerUnitMeter = Decimals.normalOrNull(storedTravelPerUnitMeter);
        extraWorkerPerHour = Decimals.normalOrNull(extraWorkerPerHour);
        overflowPerUnitHour = Decimals.normalOrNull(overflowPerUnitHour);
    }

    /** For each worker or unit too many. */
    public Rate shortageOf(Resource resource) {
        return Rate.perHour(requireNonNullElse(
                resource == Resource.CREW ? extraWorkerPerHour : overflowPerUnitHour, BigDecimal.ZERO));
    }

    /** For each unit of this truck's that lies on the floor. */
    public Rate storageFor(Truck feeder) {
        return Rate.perHour(requireNonNullElse(
                feeder.terms().storagePerUnitHour(), requireNonNullElse(storagePerUnitHour, BigDecimal.ZERO)));
    }

    WorkPrices withoutTravel() {
        return new WorkPrices(storagePerUnitHour, null, extraWorkerPerHour, overflowPerUnitHour);
    }
}
