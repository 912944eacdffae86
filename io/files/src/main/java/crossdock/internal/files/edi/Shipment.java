package crossdock.internal.files.edi;

import crossdock.internal.files.input.Reading;
import crossdock.internal.files.input.Upload;
import crossdock.internal.json.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One 214 transaction.
 *
 * @param stamp when its group was sent and its interchange's number, as digits that rise from file to file
 * @param sender with the stamp, what tells one interchange from another
 * @param references from B10, and from the L11 segments before the first stop
 */
public record Shipment(String stamp, String sender, List<String> references, List<Stop> stops) {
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
                numbers.add(unpadded(segment.get(1)));
            } else if (segment.tag().equals("MS1") && !statuses.isEmpty()) {
                cities.put(statuses.get(statuses.size() - 1).number(), segment.code(1));
            }
        }
    }

    static String unpadded(String number) {
        return number.replaceFirst("^0++(?=\\d)", "");
    }

    /** Adds what it passes over, and why, to {@code skipped}. */
    public static List<Shipment> readAll(Upload file, Reading reading, List<String> skipped) {
        Gatherer gatherer = new Gatherer(skipped);
        X12Reader.read(file, reading, gatherer::take);
        return gatherer.shipments;
    }

    private static final class Gatherer {
        private final List<Shipment> shipments = new ArrayList<>();
        private final List<String> skipped;
        private String sender = "";
        private String interchange = "";
        private String sent = "";
        private @Nullable Shipment open;

        Gatherer(List<String> skipped) {
            this.skipped = skipped;
        }

        void take(Segment segment) {
            switch (segment.tag()) {
                case "ISA" -> {
                    sender = segment.get(6);
                    interchange = digits(segment.get(13), 9);
                }
                case "GS" -> sent = digits(segment.get(4), 8) + digits((segment.get(5) + "0000").substring(0, 4), 4);
                case "ST" -> begin(segment);
                case "SE" -> open = null;
                default -> {
                    if (open != null) {
                        add(segment, open);
                    } else if (segment.tag().equals("AT7")) {
                        skipped.add(segment.place() + ": it is not in a 214 transaction");
                    }
                }
            }
        }

        private static String digits(String text, int width) {
            String padded = "0".repeat(width) + text.replaceAll("\\D", "");
            return padded.substring(padded.length() - width);
        }

        private void begin(Segment segment) {
            open = null;
            if (segment.get(1).equals("214")) {
                open = new Shipment(sent + interchange, sender, new ArrayList<>(), new ArrayList<>());
                shipments.add(open);
            } else {
                skipped.add(segment.place() + ": transaction set " + Field.quoted(segment.get(1)) + " is not a 214");
            }
        }

        private static void add(Segment segment, Shipment shipment) {
            List<Stop> stops = shipment.stops();
            if (segment.tag().equals("LX") || (segment.tag().equals("AT7") && stops.isEmpty())) {
                stops.add(new Stop());
            }
            List<String> references = stops.isEmpty()
                    ? shipment.references()
                    : stops.get(stops.size() - 1).references();
            switch (segment.tag()) {
                case "B10" -> IntStream.of(1, 2, 6).mapToObj(segment::get).forEach(references::add);
                case "L11" -> references.add(segment.code(2).equals(STOP_NUMBER) ? "" : segment.get(1));
                case "AT7" -> stops.get(stops.size() - 1).statuses().add(segment);
                default -> {}
            }
            if (!stops.isEmpty()) {
                stops.get(stops.size() - 1).locate(segment);
            }
        }
    }
}
