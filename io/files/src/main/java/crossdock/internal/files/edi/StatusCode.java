package crossdock.internal.files.edi;

import crossdock.internal.model.Direction;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What an AT7 segment means at a dock. To an inbound truck the site is its delivery location, and to an outbound one its
 * pick-up location.
 *
 * @param direction of the truck that it is about. At a terminal that only decides between two that it names
 */
record StatusCode(String code, Effect effect, Scope scope, Direction direction) {
    /** What it does. */
    enum Effect {
        ETA,
        ARRIVED,
        /** At a door, which the status does not name. It is the truck's arrival if that has not been told. */
        AT_DOCK,
        LEFT,
        CANCELLED,
        APPOINTMENT,
        WINDOW_OPENS,
        WINDOW_CLOSES;

        boolean books() {
            return this == APPOINTMENT || this == WINDOW_OPENS || this == WINDOW_CLOSES;
        }

        boolean hasHappened() {
            return this == ARRIVED || this == AT_DOCK || this == LEFT;
        }
    }

    /** What it is about. */
    enum Scope {
        STOP,
        TERMINAL,
        SHIPMENT
    }

    /** Data elements 1650 and 1652. */
    private static final Map<String, StatusCode> STATUSES = new HashMap<>();

    private static final Map<String, StatusCode> APPOINTMENTS = new HashMap<>();

    static {
        add(Effect.ETA, Scope.STOP, "AG X2", "");
        add(Effect.ARRIVED, Scope.STOP, "X1", "X3");
        add(Effect.AT_DOCK, Scope.STOP, "X5", "X8");
        add(Effect.LEFT, Scope.STOP, "D1 CD", "CP AF");
        add(Effect.ETA, Scope.TERMINAL, "B6", "");
        add(Effect.ARRIVED, Scope.TERMINAL, "X4", "");
        add(Effect.LEFT, Scope.TERMINAL, "", "P1");
        add(Effect.CANCELLED, Scope.SHIPMENT, "CA", "");
        add(Effect.APPOINTMENT, Scope.STOP, "AB AC", "AA");
        add(Effect.WINDOW_OPENS, Scope.STOP, "ED", "EP");
        add(Effect.WINDOW_CLOSES, Scope.STOP, "LD", "LP");
    }

    private static void add(Effect effect, Scope scope, String inbound, String outbound) {
        Map.of(Direction.INBOUND, inbound, Direction.OUTBOUND, outbound).forEach((direction, codes) -> {
            for (String code : codes.split(" ", -1)) {
                if (!code.isEmpty()) {
                    (effect.books() ? APPOINTMENTS : STATUSES)
                            .put(code, new StatusCode(code, effect, scope, direction));
                }
            }
        });
    }

    /** Empty if it changes nothing. */
    static Optional<StatusCode> of(Segment status) {
        return Optional.ofNullable(STATUSES.get(status.code(1)))
                .or(() -> Optional.ofNullable(APPOINTMENTS.get(status.code(3))));
    }
}
