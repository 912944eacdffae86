package crossdock.internal.formats;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds what a mistyped name probably meant. */
public final class Spelling {
    private static final LevenshteinDistance CLOSE = new LevenshteinDistance(2);

    private Spelling() {}

    /** A sentence to append to the fault; empty if no known name is close. */
    public static String hint(String typed, Collection<String> known) {
        return nearest(typed, known)
                .map(name -> ". Did you mean \"" + name + "\"?")
                .orElse("");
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
