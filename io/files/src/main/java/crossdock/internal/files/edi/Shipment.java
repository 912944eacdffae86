package crossdock.internal.files.edi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One 214 transaction.
 *
 * @param references from B10, and from the L11 segments before the first stop
 */
record Shipment(Message message, List<String> references, List<Stop> stops) {
    /** The L11 qualifier for a stop's sequence number, which would match a truck named 1 or 2. */
    private static final String STOP_NUMBER = "QN";

    /**
     * An LX loop. Its L11 segments follow its statuses, and hold for all of them.
     *
     * @param numbers its place on the route, if it says
     * @param cities by the number of the status that each follows
     */
    record Stop(List<String> references, List<Segment> statuses, List<String> numbers, Map<Integer, String> cities) {
        Stop() {
            this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new HashMap<>());
        }

        Route.Place placeOf(Segment status, boolean reached) {
            return new Route.Place(
                    numbers.isEmpty() ? "" : numbers.get(0), cities.getOrDefault(status.number(), ""), reached);
        }

        private void locate(Segment segment) {
            if (segment.tag().equals("L11") && segment.code(2).equals(STOP_NUMBER)) {
                numbers.add(Segment.unpadded(segment.get(1)));
            } else if (segment.tag().equals("MS1") && !statuses.isEmpty()) {
                cities.put(statuses.get(statuses.size() - 1).number(), segment.code(1));
            }
        }
    }

    static Shipment of(Message message) {
        Shipment shipment = new Shipment(message, new ArrayList<>(), new ArrayList<>());
        message.body().forEach(shipment::add);
        return shipment;
    }

    boolean hasAppointment() {
        return stops.stream()
                .flatMap(stop -> stop.statuses().stream())
                .flatMap(status -> StatusCode.of(status).stream())
                .anyMatch(code -> code.effect().books());
    }

    boolean namesAny(TruckIndex index) {
        return !index.find(references).isEmpty()
                || stops.stream()
                        .anyMatch(stop -> !index.find(stop.references()).isEmpty());
    }

    private void add(Segment segment) {
        if (segment.tag().equals("LX") || (segment.tag().equals("AT7") && stops.isEmpty())) {
            stops.add(new Stop());
        }
        List<String> names =
                stops.isEmpty() ? references : stops.get(stops.size() - 1).references();
        switch (segment.tag()) {
            case "B10" -> IntStream.of(1, 2, 6).mapToObj(segment::get).forEach(names::add);
            case "L11" -> names.add(segment.code(2).equals(STOP_NUMBER) ? "" : segment.get(1));
            case "AT7" -> stops.get(stops.size() - 1).statuses().add(segment);
            default -> {}
        }
        if (!stops.isEmpty()) {
            stops.get(stops.size() - 1).locate(segment);
        }
    }
}
