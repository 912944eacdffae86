package crossdock.internal.files.table;

import crossdock.internal.files.input.PlaceNames;
import crossdock.internal.json.CsvText;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Truck;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The destinations that trucks serve. One place has one spelling, whatever its case, accents and leading zeros in a cell. */
final class Places {
    private static final Pattern STOCK = Pattern.compile(
            "(to|zum|ins|naar|en|al?)?(stock|storage|inventory|warehouse|putaway|reserve|racks?|racking"
                    + "|lager|bestand|einlagerung|einlagern|voorraad|opslag|magazijn|stockage|entrepot|almacen|inventario|existencias)");
    private static final List<Pattern> SEPARATORS = Stream.of(
                    "[;|\\n]", ",", "[/+&>→]| - | (and|und|en|et|y) ", "[ .-]")
            .map(Pattern::compile)
            .toList();

    private static final Pattern GROUPED = Pattern.compile("^(\\d\\d?)[,.'\\h](\\d{3})$");
    private static final Pattern REGION = Pattern.compile(" [A-Z]{2}( \\d{5})?");

    private final Map<String, String> spellings = new HashMap<>();
    private final Map<String, String> keys = new HashMap<>();
    private final Set<String> served = new HashSet<>();
    private final Set<String> wanted = new HashSet<>();

    /** @param staying the site's trucks, apart from those that the tables replace or call off */
    Places(List<Truck> booked, Predicate<Truck> staying) {
        for (Truck truck : booked) {
            for (String place : truck.haul().destinations()) {
                spellings.putIfAbsent(key(place), place);
                if (staying.test(truck)) {
                    served.add(key(place));
                }
            }
            truck.loads().stream()
                    .flatMap(load -> Stream.ofNullable(load.destination()))
                    .forEach(place -> {
                        spellings.putIfAbsent(key(place), place);
                        want(place);
                    });
        }
    }

    private String key(String text) {
        return keys.computeIfAbsent(text, any -> PlaceNames.key(bare(CsvText.unguarded(text))));
    }

    /** A spreadsheet may show store 4025 as 4,025 or 4025.0. */
    private static String bare(String text) {
        return GROUPED.matcher(text).replaceFirst("$1$2").replaceFirst("(?<=^\\d{1,9})[.,]00?$|\\.$", "");
    }

    static boolean isStock(Cell cell) {
        String key = Column.key(cell.text());
        return STOCK.matcher(key).matches() || cell.mapping().says(Mapping.STOCK, key);
    }

    /** Some freight is for it. */
    void want(String text) {
        wanted.add(key(text));
    }

    boolean isWanted(String text) {
        return wanted.contains(key(text));
    }

    boolean isServed(String text) {
        return served.contains(key(text));
    }

    List<String> served() {
        return served.stream().map(spellings::get).sorted().toList();
    }

    String serve(Cell cell) {
        served.add(key(cell.text()));
        return spelt(cell);
    }

    /** An address may be longer than a name can be. */
    String spelt(Cell cell) {
        return spellings.computeIfAbsent(key(cell.value()), any -> {
            String text = PlaceNames.fitted(cell.text());
            if (!text.equals(PlaceNames.spaced(cell.text()))) {
                cell.noteRow("A destination counts by its first " + Limits.ID_BYTES + " bytes");
            }
            return cell.only(text).id();
        });
    }

    /** The places in an outbound truck's cell. "Dallas, TX" and "Den Haag" are one each, and "4025 4031" is two. */
    List<String> split(String text) {
        return split(text, 0);
    }

    private List<String> split(String text, int level) {
        if (level == SEPARATORS.size() || (level > 0 && isWanted(text))) {
            return List.of(text.strip());
        }
        List<String> parts = new ArrayList<>();
        for (String part : SEPARATORS.get(level).split(text, -1)) {
            if (level == 1 && !parts.isEmpty() && areOne(parts.get(parts.size() - 1), part)) {
                parts.add(parts.remove(parts.size() - 1) + "," + part);
            } else if (!part.isBlank()) {
                parts.add(part);
            }
        }
        boolean numbers = parts.stream().allMatch(part -> part.matches(" *\\d{3,} *"))
                && (level == 2 || text.strip().contains(" "));
        boolean parted = level < 2
                || numbers
                || (level == 2
                        ? parts.stream().anyMatch(this::isWanted)
                        : parts.stream().allMatch(this::isWanted));
        return (parted ? parts : List.of(text))
                .stream().flatMap(part -> split(part, level + 1).stream()).toList();
    }

    private boolean areOne(String beforeComma, String afterComma) {
        return isWanted(beforeComma + "," + afterComma)
                || (REGION.matcher(afterComma).matches() && beforeComma.strip().length() > 3);
    }
}
