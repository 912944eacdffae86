package crossdock.internal.model.rules;

import java.util.List;

/** Which outbound truck takes how many units of each {@link Freight.Lot}. The rest is left behind, as is a part that is not ready in time. */
public record Allocation(List<Part> parts) {
    public static final Allocation NONE = new Allocation(List.of());

    /** Units of one lot on one truck, by their indices. */
    public record Part(int lot, int taker, int units) {}

    public Allocation {
        parts = List.copyOf(parts);
    }
}
