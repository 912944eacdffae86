package crossdock.internal.formats;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds what a mistyped name probably meant. */
final class Spelling {
    private static final LevenshteinDistance CLOSE = new LevenshteinDistance(2);

    private Spelling() {}

    /** A sentence to append to the fault; empty if no known name is close. */
    static String hint(String typed, Collection<String> known) {
        return known.stream()
                .filter(name -> distance(typed, name) >= 0 && distance(typed, name) < name.length())
                .min(Comparator.comparingInt(name -> distance(typed, name)))
                .map(name -> ". Did you mean \"" + name + "\"?")
                .orElse("");
    }

    private static int distance(String typed, String name) {
        return CLOSE.apply(typed.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
    }
}
