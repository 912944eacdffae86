package crossdock.internal.generators;

import crossdock.internal.model.Door;
import crossdock.internal.model.DoorMode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The paper's six walls of doors: i is inbound, o outbound, f flexible. */
public enum Layout {
    L1("ooooooiiioooooo"),
    L2("oofoooiiioooooo"),
    L3("oofoooiiiooofoo"),
    L4("ooioo"),
    L5("ooifo"),
    L6("ofifo");

    private static final BigDecimal DOOR_SPACING = new BigDecimal("3.6");

    private final String modes;

    Layout(String modes) {
        this.modes = modes;
    }

    List<Door> doors() {
        List<Door> doors = new ArrayList<>();
        for (int place = 0; place < modes.length(); place++) {
            DoorMode mode =
                    switch (modes.charAt(place)) {
                        case 'i' -> DoorMode.INBOUND;
                        case 'f' -> DoorMode.FLEXIBLE;
                        default -> DoorMode.OUTBOUND;
                    };
            doors.add(new Door(String.format(Locale.ROOT, "D%02d", place + 1), mode, along(place), BigDecimal.ZERO));
        }
        return doors;
    }

    /** Metres from the first door of a wall. */
    static BigDecimal along(int place) {
        return DOOR_SPACING.multiply(BigDecimal.valueOf(place));
    }
}
