package crossdock.internal.model;

import java.math.BigDecimal;

/** A door at its position in metres. */
public record Door(String id, DoorMode mode, BigDecimal x, BigDecimal y) {
    public Door {
        x = Decimals.normal(x);
        y = Decimals.normal(y);
    }
}
