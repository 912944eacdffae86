package crossdock.internal.files.table;

import crossdock.internal.files.input.Hint;
import crossdock.internal.json.Field;
import crossdock.internal.model.Direction;
import crossdock.internal.model.DoorMode;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The words for inbound and outbound. "Delivery" and "pickup" are left to the user, as trades use them either way. */
final class Directions {
    private static final Set<String> IN = Set.of(
            "inbound", "in", "i", "r", "ib", "incoming", "receiving", "receive", "receipt", "unload", "unloading");
    private static final Set<String> OUT = Set.of(
            "outbound", "out", "o", "s", "ob", "outgoing", "shipping", "ship", "dispatch", "despatch", "loading");
    private static final Set<String> BOTH = Set.of("flexible", "flex", "both", "mixed", "any", "either");
    private static final Pattern WORDS = Pattern.compile("\\P{L}+");

    private Directions() {}

    /** The directions that a text such as "Inbound (live)" names. */
    static Set<Direction> in(String text, Mapping mapping) {
        String lower = text.toLowerCase(Locale.ROOT);
        String key = IN.contains(lower) || OUT.contains(lower) ? lower : Column.key(text);
        Direction own = mapping.direction(key);
        if (own != null) {
            return Set.of(own);
        }
        if (IN.contains(key) || OUT.contains(key)) {
            return Set.of(IN.contains(key) ? Direction.INBOUND : Direction.OUTBOUND);
        }
        Set<Direction> named = EnumSet.noneOf(Direction.class);
        // Among other words, a short one such as the "in" of "Check in" says too little.
        WORDS.splitAsStream(lower).filter(word -> word.length() > 4).forEach(word -> {
            if (IN.contains(word) || OUT.contains(word)) {
                named.add(IN.contains(word) ? Direction.INBOUND : Direction.OUTBOUND);
            }
        });
        return named;
    }

    static Direction ofTruck(Cell cell) {
        Set<Direction> named = in(cell.value(), cell.book().mapping());
        if (named.size() != 1) {
            String advice = cell.book()
                    .reading()
                    .advice(Hint.MAP, Field.quoted("inbound=" + cell.text()), Field.quoted("outbound=" + cell.text()));
            boolean board = cell.book().reading().hints().venue() == Hint.Venue.BOARD;
            throw cell.fault(cell.shown() + " is neither inbound nor outbound. "
                    + (board ? "Set \"Word for inbound\" or \"Word for outbound\"" : advice));
        }
        return named.iterator().next();
    }

    static DoorMode ofDoor(Cell cell) {
        Set<Direction> named = in(cell.value(), cell.book().mapping());
        String key = Column.key(cell.text());
        if (named.size() > 1 || BOTH.contains(key) || key.equals("inout")) {
            return DoorMode.FLEXIBLE;
        }
        if (named.isEmpty()) {
            throw cell.fault(cell.shown() + " is not one of inbound, outbound, flexible");
        }
        return named.contains(Direction.INBOUND) ? DoorMode.INBOUND : DoorMode.OUTBOUND;
    }
}
