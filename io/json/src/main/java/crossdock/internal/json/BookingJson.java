package crossdock.internal.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.json.tokens.AccessToken;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Direction;
import crossdock.internal.model.Load;
import crossdock.internal.model.Truck;
import java.math.BigInteger;
import java.text.Normalizer;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;

/** The bodies that carriers and drivers send. They say far less of a truck than the dock can. */
public final class BookingJson {
    private static final int LONGEST_HANDLING_MINUTES = 8 * 60;
    private static final int MOST_PALLETS = 100;
    private static final int PREFIX_LETTERS = 8;
    private static final int CODE_DIGITS = 6;

    private BookingJson() {}

    /**
     * A new truck. Its id is made here, so that it cannot be, or give away, another carrier's. The same request gets the
     * same id, and so books one truck however often it is sent.
     */
    public static Truck readTruck(Field json, String carrier, ZoneId zone) {
        json.allowOnly(
                "direction", "reference", "arrival", "handlingMinutes", "pallets", "requires", AttributesJson.FIELD);
        Direction direction = json.get("direction").choice(Direction.class);
        String reference = json.get("reference").id();
        Instant arrival = json.get("arrival").instant(zone);
        json.get("handlingMinutes").orNull(minutes -> minutes.integer(1, LONGEST_HANDLING_MINUTES));
        Field pallets = json.get("pallets");
        if (pallets.isPresent() && direction == Direction.OUTBOUND) {
            throw pallets.fault("are those that a truck brings, and an outbound truck brings none");
        }
        ObjectNode truck = json.object()
                .<ObjectNode>deepCopy()
                .put("id", id(carrier, direction + reference + "\n" + arrival))
                .put("carrier", carrier);
        truck.remove("pallets");
        return TruckJson.read(Field.ofFile(truck), zone)
                .withLoads(pallets.or(List.of(), units -> List.of(Load.toStock(units.integer(1, MOST_PALLETS)))));
    }

    private static String id(String carrier, String booking) {
        String name = carrier.toUpperCase(Locale.ROOT);
        String letters = Normalizer.normalize(name, Normalizer.Form.NFD).replaceAll("[^A-Z0-9]", "");
        String code = new BigInteger(AccessToken.hash(name + "\n" + booking), 16).toString(Character.MAX_RADIX);
        return (letters.isEmpty() ? "C" : letters.substring(0, Math.min(PREFIX_LETTERS, letters.length()))) + "-"
                + code.substring(code.length() - CODE_DIGITS).toUpperCase(Locale.ROOT);
    }

    /** A body that has nothing but an {@code arrival}, and perhaps these. */
    public static Instant readArrival(Field json, ZoneId zone, String... others) {
        json.allowOnly(List.of("arrival"), others);
        return json.get("arrival").instant(zone);
    }

    /** Without their doors, which may still change. */
    public static ArrayNode writeSlots(List<Assignment> slots, ZoneId zone) {
        return Json.array(slots, slot -> AssignmentJson.write(slot, zone).retain("start", "end"));
    }
}
