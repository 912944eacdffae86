package crossdock.internal.files.edi;

import crossdock.internal.model.Truck;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds trucks by id or reference. EDI is often all capitals, so letter case does not count. */
final class TruckIndex {
    private final Map<String, List<Truck>> byId = new HashMap<>();
    private final Map<String, List<Truck>> byReference = new HashMap<>();

    TruckIndex(List<Truck> trucks) {
        for (Truck truck : trucks) {
            file(byId, truck.id(), truck);
            String reference = Objects.toString(truck.reference(), "");
            Stream.concat(Stream.of(reference), Stream.of(reference.split("[,;]")))
                    .distinct()
                    .forEach(part -> file(byReference, part, truck));
        }
    }

    private static void file(Map<String, List<Truck>> index, String name, Truck truck) {
        if (!name.isBlank()) {
            index.computeIfAbsent(key(name), any -> new ArrayList<>()).add(truck);
        }
    }

    private static String key(String name) {
        return name.strip().toUpperCase(Locale.ROOT);
    }

    /** The trucks that a list of references names, by id and by reference. */
    record Named(Set<Truck> byId, Set<Truck> byReference) {
        boolean isEmpty() {
            return byId.isEmpty() && byReference.isEmpty();
        }

        Stream<Truck> all() {
            return Stream.concat(byId.stream(), byReference.stream());
        }

        /** An id is surer than a reference, which several trucks may share. */
        List<Truck> best(Predicate<Truck> fits) {
            List<Truck> named = byId.stream().filter(fits).toList();
            return named.isEmpty() ? byReference.stream().filter(fits).toList() : named;
        }
    }

    Named find(List<String> references) {
        return new Named(lookUp(byId, references), lookUp(byReference, references));
    }

    private static Set<Truck> lookUp(Map<String, List<Truck>> index, List<String> references) {
        return references.stream()
                .map(TruckIndex::key)
                .distinct()
                .flatMap(key -> index.getOrDefault(key, List.of()).stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
