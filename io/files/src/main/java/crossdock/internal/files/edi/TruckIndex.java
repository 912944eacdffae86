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
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds trucks by id or reference. EDI is often all capitals, so letter case does not count. */
final class TruckIndex {
    private static final int FEW = 3;
    private static final int MOST_TRIED = 100;

    private final Map<String, List<Truck>> byId = new HashMap<>();
    private final Map<String, List<Truck>> byReference = new HashMap<>();

    TruckIndex(List<Truck> trucks) {
        trucks.forEach(this::add);
    }

    void add(Truck truck) {
        forEachList(truck, named -> named.add(truck));
    }

    void remove(Truck truck) {
        forEachList(truck, named -> named.removeIf(other -> other.id().equals(truck.id())));
    }

    private void forEachList(Truck truck, Consumer<List<Truck>> change) {
        change.accept(byId.computeIfAbsent(key(truck.id()), any -> new ArrayList<>()));
        String reference = Objects.toString(truck.reference(), "");
        Stream.concat(Stream.of(reference), Stream.of(reference.split("[,;]")))
                .map(part -> key(Manifest.bare(part)))
                .filter(key -> !key.isEmpty())
                .distinct()
                .forEach(key -> change.accept(byReference.computeIfAbsent(key, any -> new ArrayList<>())));
    }

    private static String key(String name) {
        return Manifest.written(name).toUpperCase(Locale.ROOT);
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

    /** Like {@link Named#best}, but only the latest few that fit, as a sender may give thousands of trucks one reference. */
    List<Truck> latest(List<String> references, Predicate<Truck> fits) {
        List<Truck> named = latest(byId, references, fits);
        return named.isEmpty() ? latest(byReference, references, fits) : named;
    }

    private static List<Truck> latest(Map<String, List<Truck>> index, List<String> references, Predicate<Truck> fits) {
        Set<Truck> found = new LinkedHashSet<>();
        for (String reference : references) {
            List<Truck> trucks = index.getOrDefault(key(reference), List.of());
            for (int place = trucks.size() - 1;
                    place >= Math.max(0, trucks.size() - MOST_TRIED) && found.size() < FEW;
                    place--) {
                if (fits.test(trucks.get(place))) {
                    found.add(trucks.get(place));
                }
            }
        }
        return List.copyOf(found);
    }

    private static Set<Truck> lookUp(Map<String, List<Truck>> index, List<String> references) {
        return references.stream()
                .map(TruckIndex::key)
                .distinct()
                .flatMap(key -> index.getOrDefault(key, List.of()).stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
