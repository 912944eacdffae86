package crossdock.internal.model;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** A door at its position in metres. */
public record Door(String id, DoorMode mode, BigDecimal x, BigDecimal y, Set<String> features, List<Span> closed) {
    public Door {
        x = Decimals.normal(x);
        y = Decimals.normal(y);
        features = Collections.unmodifiableSet(new TreeSet<>(features));
        closed = Span.merged(closed);
    }

    public Door(String id, DoorMode mode, BigDecimal x, BigDecimal y) {
        this(id, mode, x, y, Set.of(), List.of());
    }

    public boolean suits(Truck truck) {
        return mode.serves(truck.direction()) && features.containsAll(truck.requires());
    }

    public Door with(Set<String> newFeatures, List<Span> newClosed) {
        return new Door(id, mode, x, y, newFeatures, newClosed);
    }
}
