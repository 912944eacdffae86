package crossdock.internal.files.table;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/** Where a load goes: on one truck, to a place on any, or with neither to stock. */
record Target(@Nullable String truck, @Nullable String place) {
    static final Target STOCK = new Target(null, null);

    String shown() {
        return truck != null ? truck : requireNonNullElse(place, "stock");
    }
}
