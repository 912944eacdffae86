package crossdock.internal.simulation.studies;

import static java.util.Objects.requireNonNullElse;

import crossdock.internal.model.Direction;
import crossdock.internal.model.Haul;
import crossdock.internal.model.Load;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Truck;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** More trade of the same kind: evenly through the days, some trucks of each direction come twice. */
final class Growth {

    private Growth() {}

    static List<Truck> of(List<Truck> trucks, int percent) {
        if (percent == 0) {
            return trucks;
        }
        Map<String, Truck> byId = trucks.stream().collect(Collectors.toMap(Truck::id, truck -> truck));
        List<Truck> outbound = twins(trucks, Direction.OUTBOUND, percent);
        List<Truck> inbound = twins(trucks, Direction.INBOUND, percent).stream()
                .map(twin -> twin.withLoads(redirected(twin, byId, outbound)))
                .toList();
        return Stream.of(trucks, inbound, outbound).flatMap(List::stream).toList();
    }

    private static List<Truck> twins(List<Truck> trucks, Direction direction, int percent) {
        List<Truck> own = trucks.stream()
                .filter(truck -> truck.direction() == direction)
                .sorted(Comparator.comparing(Truck::arrival))
                .toList();
        long count = Math.round(own.size() * percent / 100.0);

        return LongStream.range(0, count)
                .mapToObj(index -> own.get((int) ((index + 0.5) * own.size() / count)))
                .map(truck -> truck.withIdentity(truck.id() + "\tagain", truck.loads())
                        .withPin(Pin.NONE)
                        .withHaul(new Haul(
                                truck.haul().destinations(), truck.haul().capacity(), null)))
                .toList();
    }

    /** To the new truck that comes nearest to its own, and can wait as long, so that the new trucks are as full as the others. */
    private static List<Load> redirected(Truck feeder, Map<String, Truck> byId, List<Truck> outbound) {
        Instant unloaded = feeder.arrival().plus(Duration.ofMinutes(requireNonNullElse(feeder.handlingMinutes(), 0)));
        Map<String, Integer> units = new LinkedHashMap<>();
        List<Load> loads = new ArrayList<>();
        for (Load load : feeder.loads()) {
            Truck taker = byId.get(load.to());
            if (taker == null) {
                loads.add(load);
            } else {
                Function<Truck, Duration> apart = twin ->
                        Duration.between(twin.arrival(), taker.arrival()).abs();
                units.merge(
                        outbound.stream()
                                .filter(twin ->
                                        twin.due() == null || !twin.due().isBefore(unloaded))
                                .filter(twin -> apart.apply(twin).toHours() < 3)
                                .min(Comparator.comparing(apart))
                                .orElse(taker)
                                .id(),
                        load.units(),
                        Integer::sum);
            }
        }
        units.forEach((taker, sum) -> loads.add(new Load(taker, sum)));
        return loads;
    }
}
