package crossdock.internal.model;

import org.jspecify.annotations.Nullable;

/** Pallets that an inbound truck brings: for one outbound truck, for any that goes to a destination, or with neither for stock. */
public record Load(@Nullable String to, @Nullable String destination, int units) {
    public Load(String to, int units) {
        this(to, null, units);
    }

    public static Load forDestination(String place, int units) {
        return new Load(null, place, units);
    }

    public static Load toStock(int units) {
        return new Load(null, null, units);
    }

    public boolean isForStock() {
        return to == null && destination == null;
    }

    public Load withUnits(int newUnits) {
        return new Load(to, destination, newUnits);
    }
}
