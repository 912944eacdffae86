package crossdock.internal.benchmarks.common;

import crossdock.internal.generators.CrewGenerator;
import crossdock.internal.generators.DriversGenerator;
import crossdock.internal.generators.HubGenerator;
import crossdock.internal.generators.LanesGenerator;
import crossdock.internal.model.Prices;
import crossdock.internal.model.Problem;

/** The kinds of hub that {@code crossdock generate} makes. Each has the rules of the one before, and more. */
public enum Rules {
    PAPER,
    DRIVERS,
    CREW,
    LANES;

    public Prices prices(HubGenerator hub) {
        return switch (this) {
            case PAPER -> hub.usualPrices();
            case DRIVERS -> Prices.STARTER;
            case CREW -> CrewGenerator.PRICES;
            case LANES -> LanesGenerator.PRICES;
        };
    }

    public Problem draw(HubGenerator hub, long seed) {
        return draw(hub, prices(hub), seed);
    }

    public Problem draw(HubGenerator hub, Prices prices, long seed) {
        return switch (this) {
            case PAPER -> hub.generate("hub", Docks.MORNING, prices, seed);
            case DRIVERS -> new DriversGenerator(hub).generate("hub", Docks.MORNING, prices, seed);
            case CREW -> new CrewGenerator(hub).generate("hub", Docks.MORNING, prices, seed);
            case LANES -> new LanesGenerator(hub).generate("hub", Docks.MORNING, prices, seed);
        };
    }
}
