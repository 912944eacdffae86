package crossdock.internal.files.table;

import crossdock.internal.files.input.Hint;
import crossdock.internal.json.Field;
import crossdock.internal.model.Direction;
import crossdock.internal.model.DoorMode;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The words for inbound and outbound. "Delivery" and "pickup" are left to the user, as trades use them either way. */
final class Directions {
    private static final Set<String> IN = Set.copyOf(Headings.keys(
            "inbound, in, i, r, ib, incoming, receiving, receive, receipt, unload, unloading, inbounds, inb, inward, inwards,"
                    + " goods in, receipts, arrivals, eingang, wareneingang, eingehend, ein, we, e, entladen, entladung, anlieferung,"
                    + " inkomend, inkomende, inslag, lossen, ontvangst, entrée, entrant, réception, déchargement, entrada,"
                    + " entradas, entrante, recepción, descarga"));
    private static final Set<String> OUT = Set.copyOf(Headings.keys(
            "outbound, out, o, s, ob, outgoing, shipping, ship, dispatch, despatch, loading, outbounds, outb, outward, outwards,"
                    + " goods out, departures, ausgang, warenausgang, ausgehend, aus, wa, beladen, beladung, verladung, abholung,"
                    + " versand, uitgaand, uitgaande, uit, uitslag, laden, sortie, sortant, expédition, chargement, salida,"
                    + " salidas, saliente, expedición"));

    /** As a sheet's name or among other words, these are as often the freight. */
    private static final Set<String> LOAD =
            Set.of("load", "liveload", "dropload", "preload", "reload", "shipment", "carga");

    private static final Set<String> DELIVERY =
            Set.of("delivery", "deliver", "dropoff", "livraison", "entrega", "levering");
    private static final Set<String> PICKUP =
            Set.of("pickup", "pick", "collection", "enlevement", "recogida", "afhaling");
    private static final Set<String> BOTH = Set.of("flexible", "flex", "both", "mixed", "any", "either");
    private static final Set<String> TURNED = Set.copyOf(
            Headings.keys(
                    "both, in/out, in & out, in and out, ib/ob, unload/load,"
                            + " unload and load, unload/reload, unload and reload, unload then reload, beides, ent-/beladung, ent- und beladung, beide"));
    private static final Pattern DROP = Pattern.compile("(?i)\\b(drop(?![ -]?off)|preload)");
    private static final Pattern WORDS = Pattern.compile("\\P{L}+");

    private Directions() {}

    /** The directions that a text such as "Inbound (live)" names. */
    static Set<Direction> in(String text, Mapping mapping) {
        String lower = Column.folded(text);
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

    /** Also one that is left to the user. */
    static boolean isOneWord(String text, Mapping mapping) {
        String key = Column.key(text);
        return mapping.direction(key) != null
                || Stream.of(IN, OUT, LOAD, DELIVERY, PICKUP).anyMatch(words -> words.contains(key));
    }

    static boolean couldBeOne(String text, Mapping mapping) {
        return isOneWord(text, mapping) || !in(text, mapping).isEmpty();
    }

    /** That of a sheet or a file, such as "Inbound" or "out_0317". A single letter says too little, and We is a day. */
    static @Nullable Direction ofName(String name, Mapping mapping) {
        String letters = name.replaceAll("\\P{L}+", " ").strip();
        Set<Direction> named = in(mapping.direction(Column.key(name)) == null ? letters : name, mapping);
        if (named.isEmpty()) {
            named = Set.copyOf(WORDS.splitAsStream(name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " "))
                    .filter(word -> word.length() > 4)
                    .flatMap(word -> in(word, mapping).stream())
                    .toList());
        }
        return named.size() == 1 && letters.length() > 1 && !letters.equals("We")
                ? named.iterator().next()
                : null;
    }

    /** Whether the row's truck is unloaded and then loaded. */
    static boolean areBoth(Table.Line line) {
        Cell cell = line.get(Column.DIRECTION);
        if (cell.column() < 0) {
            return Stream.of(Column.IS_INBOUND, Column.IS_OUTBOUND)
                    .allMatch(tick -> Term.isYes(line.get(tick).text()));
        }
        if (IN.contains(cell.text().toLowerCase(Locale.ROOT))
                || OUT.contains(cell.text().toLowerCase(Locale.ROOT))) {
            return false;
        }
        String key = Column.key(cell.text());
        return cell.mapping().direction(key) == null
                && (TURNED.contains(key) || in(cell.text(), cell.mapping()).size() > 1);
    }

    /** As "Inbound - Drop" does. */
    static boolean saysDrop(Cell direction) {
        return DROP.matcher(direction.text()).find()
                && !direction.text().equalsIgnoreCase("drop")
                && direction.mapping().direction(Column.key(direction.text())) == null;
    }

    /** A row of a list of stops, with a tick for a drop here or for a pick. One column alone tells both. */
    static Direction ofTicks(Cell inbound, Cell outbound) {
        boolean delivers = !inbound.isEmpty() && Term.isTicked(inbound);
        boolean collects = !outbound.isEmpty() && Term.isTicked(outbound);
        if (delivers == collects && inbound.column() >= 0 && outbound.column() >= 0) {
            throw inbound.fault("neither this nor " + Field.quoted(outbound.heading())
                    + " is ticked, so the truck has no direction");
        }
        return (inbound.column() >= 0 ? delivers : !collects) ? Direction.INBOUND : Direction.OUTBOUND;
    }

    /** In a carrier's list of stops, a delivery is one to this dock. */
    private static Set<Direction> atStop(String key, String heading) {
        boolean stop = Column.key(heading).startsWith("stop");
        if (LOAD.contains(key) || (stop && PICKUP.contains(key))) {
            return Set.of(Direction.OUTBOUND);
        }
        return stop && (DELIVERY.contains(key) || key.equals("drop")) ? Set.of(Direction.INBOUND) : Set.of();
    }

    static Direction ofTruck(Cell cell) {
        Set<Direction> named = in(cell.value(), cell.mapping());
        named = named.isEmpty() ? atStop(Column.key(cell.text()), cell.heading()) : named;
        if (named.size() != 1) {
            String advice = cell.book()
                    .reading()
                    .advice(Hint.MAP, Field.quoted("inbound=" + cell.text()), Field.quoted("outbound=" + cell.text()));
            throw cell.fault(cell.shown() + " is neither inbound nor outbound. " + advice);
        }
        return named.iterator().next();
    }

    static DoorMode ofDoor(Cell cell) {
        Set<Direction> named = in(cell.value(), cell.mapping());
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
