package crossdock.internal.simulation.studies;

import crossdock.internal.model.Truck;
import crossdock.internal.model.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a study had to take for granted, in sentences for a person. */
final class Assumptions {
    private final Map<String, List<String>> cases = new LinkedHashMap<>();

    void add(String sentence) {
        cases.putIfAbsent(sentence, new ArrayList<>());
    }

    /** One sentence, without its full stop, for all the trucks that it holds for. */
    void add(String sentence, Truck truck) {
        cases.computeIfAbsent(sentence, any -> new ArrayList<>()).add(truck.id());
    }

    List<String> list() {
        return cases.entrySet().stream()
                .map(each -> each.getValue().isEmpty()
                        ? each.getKey()
                        : "%s (%s: %s)."
                                .formatted(
                                        each.getKey(),
                                        Words.count(each.getValue().size(), "truck"),
                                        Words.some(each.getValue())))
                .toList();
    }
}
