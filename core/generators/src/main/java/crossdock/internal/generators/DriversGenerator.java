package crossdock.internal.generators;

import crossdock.internal.model.DetentionTerms;
import crossdock.internal.model.DueIs;
import crossdock.internal.model.Prices;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Terms;
import crossdock.internal.model.Truck;
import java.math.BigDecimal;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A {@link HubGenerator hub} whose trucks have drivers and real deadlines. Inbound there are drop trailers, live unloads
 * with no deadline or a soft one, and a few that must leave on time. Outbound there are store routes with a fixed
 * departure, drop trailers and live loads. One carrier has harder detention terms than the site's.
 */
public record DriversGenerator(HubGenerator hub) {
    private static final int TRANSFER_MINUTES = 15;
    private static final DetentionTerms HARDER_TERMS = new DetentionTerms(BigDecimal.valueOf(90), 60);

    public Problem generate(String siteId, ZonedDateTime start, Prices prices, long seed) {
        Problem plain = hub.generate(siteId, start, prices, seed);
        SplittableRandom random = new SplittableRandom(~seed);
        List<Truck> trucks = new ArrayList<>();
        for (Truck truck : plain.trucks()) {
            Truck agreed = HubGenerator.CARRIERS.get(0).equals(truck.carrier())
                    ? truck.withTerms(Terms.USUAL.withDriver(false, HARDER_TERMS))
                    : truck;
            int percentile = random.nextInt(100);
            trucks.add(truck.isInbound() ? inbound(agreed, percentile) : outbound(agreed, percentile));
        }
        return plain.with(plain.site().withTransfer(TRANSFER_MINUTES).withCurrency("EUR"), trucks);
    }

    private static Truck inbound(Truck truck, int percentile) {
        if (percentile < 60) {
            return (percentile < 25 ? dropped(truck) : truck).withBooking(truck.arrival(), null);
        }
        return percentile < 85 ? truck.withTerms(truck.terms().withDue(DueIs.SOFT, false)) : truck;
    }

    private static Truck outbound(Truck truck, int percentile) {
        if (percentile < 35) {
            return truck.withTerms(dropped(truck).terms().withDue(DueIs.HARD, true));
        }
        return percentile < 50 ? dropped(truck) : truck;
    }

    private static Truck dropped(Truck truck) {
        return truck.withTerms(Terms.USUAL.withDriver(true, DetentionTerms.UNSTATED));
    }
}
