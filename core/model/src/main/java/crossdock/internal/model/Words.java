package crossdock.internal.model;

import java.util.List;
import java.util.Locale;

/** Spells values the way files, topics and messages do. */
public final class Words {
    private Words() {}

    public static String of(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static String count(long amount, String noun) {
        return amount + " " + noun + (amount == 1 ? "" : "s");
    }

    /** The first few names, so that a message stays short at a large dock. */
    public static String some(List<String> names) {
        int shown = Math.min(5, names.size());
        String first = String.join(", ", names.subList(0, shown));
        return shown == names.size() ? first : first + " and " + (names.size() - shown) + " more";
    }
}
