package crossdock.internal.model;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A cost by its parts. A part that is not given is zero. */
public record Cost(Map<CostPart, BigDecimal> parts) {
    public static final Cost ZERO = new Cost(Map.of());

    public Cost {
        Map<CostPart, BigDecimal> all = new EnumMap<>(CostPart.class);
        for (CostPart part : CostPart.ALL) {
            all.put(part, Decimals.normal(parts.getOrDefault(part, BigDecimal.ZERO)));
        }
        parts = Collections.unmodifiableMap(all);
    }

    public static Cost of(Function<CostPart, BigDecimal> amount) {
        return new Cost(CostPart.ALL.stream().collect(Collectors.toMap(part -> part, amount)));
    }

    public BigDecimal get(CostPart part) {
        return requireNonNull(parts.get(part));
    }

    public BigDecimal total() {
        return Decimals.normal(parts.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    public Cost without(CostPart dropped) {
        return of(part -> part == dropped ? BigDecimal.ZERO : get(part));
    }

    public Cost plus(Cost other) {
        return of(part -> get(part).add(other.get(part)));
    }

    public Cost minus(Cost other) {
        return of(part -> get(part).subtract(other.get(part)));
    }
}
