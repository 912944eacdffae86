package crossdock.internal.model.rules;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Which outbound truck takes how many units of each {@link Freight.Lot}. The rest is left behind, as is a part that is not ready in time. */
public record Allocation(List<Part> parts) {
    public static final Allocation NONE = new Allocation(List.of());

    /** Units of one lot on one truck, by their indices. */
    public record Part(int lot, int taker, int units) {}

    /** With one part for each lot and truck. */
    public static Allocation merged(List<Part> parts) {
        Map<List<Integer>, Part> merged = new LinkedHashMap<>();
        parts.forEach(part -> merged.merge(
                List.of(part.lot, part.taker),
                part,
                (one, other) -> new Part(one.lot, one.taker, one.units + other.units)));
        return new Allocation(List.copyOf(merged.values()));
    }

    public Allocation {
        parts = List.copyOf(parts);
    }
}
