package crossdock.internal.json;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds what a mistyped name probably meant. */
public final class Spelling {
    private static final int STEM = 5;
    private static final LevenshteinDistance CLOSE = new LevenshteinDistance(2);

    private Spelling() {}

    /** A sentence to append to the fault; empty if no known name is close. */
    public static String hint(String typed, Collection<String> known) {
        return nearest(typed, known)
                .map(name -> ". Did you mean \"" + name + "\"?")
                .orElse("");
    }

    /** A field's name may also be in snake case, or cut short as "handlingMins" is. */
    static String fieldHint(String typed, Collection<String> known) {
        String joined = typed.replaceAll("[_ -]", "");
        String close = hint(joined, known);
        List<String> alike = known.stream()
                .filter(name -> name.regionMatches(true, 0, joined, 0, STEM))
                .toList();
        return close.isEmpty() && alike.size() == 1 ? hint(alike.get(0), alike) : close;
    }

    public static Optional<String> nearest(String typed, Collection<String> known) {
        return known.stream()
                .filter(name -> {
                    int distance = distance(typed, name);
                    return distance >= 0 && distance < name.length();
                })
                .min(Comparator.comparingInt(name -> distance(typed, name)));
    }

    private static int distance(String typed, String name) {
        return CLOSE.apply(typed.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
    }
}
