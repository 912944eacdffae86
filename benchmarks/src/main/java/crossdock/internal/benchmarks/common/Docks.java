package crossdock.internal.benchmarks.common;

import crossdock.internal.generators.HubGenerator;
import crossdock.internal.model.Problem;
import java.time.ZoneId;
import java.time.ZonedDateTime;

/** Generated problems, as {@code crossdock generate} makes them. */
public final class Docks {
    public static final ZonedDateTime MORNING = ZonedDateTime.of(2026, 3, 2, 6, 0, 0, 0, ZoneId.of("Europe/Amsterdam"));

    private Docks() {}

    public static HubGenerator usualHub(int trucks, int days) {
        return new HubGenerator(trucks, HubGenerator.usualDoors(trucks, days), days);
    }

    public static Problem draw(HubGenerator hub, long seed) {
        return hub.generate("hub", MORNING, hub.usualPrices(), seed);
    }
}
