package crossdock.internal.files.table;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.TextNode;
import crossdock.internal.model.DueIs;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Words;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A column with one of a truck's terms, whose cells become the value of the field that JSON has for it. */
enum Term {
    DUE_IS(Column.DUE_IS, "dueIs", "hard or soft"),
    KEEPS_DOOR(Column.KEEPS_DOOR, "keepsDoor", "yes or no"),
    DROP(Column.DROP, "drop", "yes or no"),
    DETENTION_PER_HOUR(Column.DETENTION_PER_HOUR, "detentionPerHour", "a price"),
    FREE_MINUTES(Column.FREE_MINUTES, "freeMinutes", "a length of time"),
    DELAY_PER_HOUR(Column.DELAY_PER_HOUR, "delayPerHour", "a price"),
    DELAY_PER_PERIOD(Column.DELAY_PER_PERIOD, "delayPerPeriod", "a price"),
    WORKERS(Column.WORKERS, "workers", "a number of workers"),
    STORAGE_PER_UNIT_HOUR(Column.STORAGE_PER_UNIT_HOUR, "storagePerUnitHour", "a price");

    static final List<Term> ALL = List.of(values());

    // A spreadsheet saves its ticks in its own language.
    private static final Set<String> YES = Set.of(
            "yes", "y", "x", "1", "true", "✓", "✔", "ja", "j", "oui", "si", "sí", "wahr", "waar", "vrai", "verdadero");
    private static final Set<String> NO =
            Set.of("no", "n", "0", "false", "nein", "nee", "non", "falsch", "onwaar", "faux", "falso");
    private static final Set<String> DROPPED = Set.of(
            "drop",
            "d",
            "dropped",
            "droptrailer",
            "dropandhook",
            "drophook",
            "preload",
            "preloaded",
            "dropload",
            "dropunload",
            "standtrailer");
    private static final Set<String> LIVE = Set.of("live", "l", "liveload", "liveunload");
    private static final Set<String> HARD = Set.of("hard", "fixed", "firm", "strict");
    private static final Set<String> SOFT = Set.of("soft", "flexible", "target");
    private static final Pattern FEW = Pattern.compile("\\d\\d?([.,]0+)?");
    private static final Pattern LIVE_HEADING = Pattern.compile("(?i)(?<![a-z])live");
    private static final Pattern PRICE_UNIT =
            Pattern.compile("^[A-Z]{3} ?(?=\\d)|(?<=\\d) ?[A-Z]{3}\\b|(?i: ?(/|per) ?(h|hr|hour))$");

    private final Column column;
    private final String field;
    private final String expected;

    Term(Column column, String field, String expected) {
        this.column = column;
        this.field = field;
        this.expected = expected;
    }

    static boolean isOne(Column column) {
        return ALL.stream().anyMatch(term -> term.column == column);
    }

    Column column() {
        return column;
    }

    String field() {
        return field;
    }

    JsonNode read(Cell cell) {
        return switch (this) {
            case DELAY_PER_PERIOD -> DecimalNode.valueOf(cell.decimal(0, Limits.PRICE));
            case WORKERS -> IntNode.valueOf(cell.integer(0, Limits.WORKERS_PER_TRUCK));
            case DETENTION_PER_HOUR, DELAY_PER_HOUR, STORAGE_PER_UNIT_HOUR ->
                DecimalNode.valueOf(cell.decimal(hourly(cell.value()), 0, Limits.PRICE));
            case FREE_MINUTES -> IntNode.valueOf(Durations.free(cell));
            case DUE_IS, KEEPS_DOOR, DROP -> {
                JsonNode meant = word(cell.value(), cell.heading());
                if (meant == null) {
                    throw cell.fault(misfit(cell));
                }
                yield meant;
            }
        };
    }

    /** By its looks alone, so that asking leaves no fault and no note. */
    boolean fits(Cell cell) {
        return switch (this) {
            case WORKERS -> FEW.matcher(cell.text()).matches();
            case DETENTION_PER_HOUR, DELAY_PER_HOUR, DELAY_PER_PERIOD, STORAGE_PER_UNIT_HOUR ->
                Numbers.isAmount(hourly(cell.text()));
            case FREE_MINUTES -> Durations.isOne(cell.text());
            case DUE_IS, KEEPS_DOOR, DROP -> word(cell.text(), cell.heading()) != null;
        };
    }

    static boolean isTicked(Cell cell) {
        return KEEPS_DOOR.read(cell).booleanValue();
    }

    static boolean isYesOrNo(String text) {
        return isYes(text) || NO.contains(text.toLowerCase(Locale.ROOT));
    }

    static boolean isYes(String text) {
        return YES.contains(text.toLowerCase(Locale.ROOT));
    }

    static boolean isLive(String text) {
        return text.length() > 1 && LIVE.contains(Column.key(text));
    }

    static boolean isLiveOrDrop(String text) {
        return text.length() > 1 && (DROPPED.contains(Column.key(text)) || LIVE.contains(Column.key(text)));
    }

    String misfit(Cell cell) {
        return cell.shown() + " is not " + (this == DROP && namesLive(cell.heading()) ? "live or drop" : expected);
    }

    /** An hour's price without the units of "EUR 75" or "$75/hr". */
    static String hourly(String price) {
        return PRICE_UNIT.matcher(price).replaceAll("");
    }

    private @Nullable JsonNode word(String text, String heading) {
        String lower = text.toLowerCase(Locale.ROOT);
        if (this == DUE_IS) {
            return HARD.contains(lower) || SOFT.contains(lower)
                    ? TextNode.valueOf(Words.of(HARD.contains(lower) ? DueIs.HARD : DueIs.SOFT))
                    : null;
        }
        if (YES.contains(lower) || NO.contains(lower)) {
            return namesLive(heading) ? null : BooleanNode.valueOf(YES.contains(lower));
        }
        String key = this == DROP ? Column.key(text) : "";
        return DROPPED.contains(key) || LIVE.contains(key) ? BooleanNode.valueOf(DROPPED.contains(key)) : null;
    }

    /** Under "Live/Drop", a yes could be to either. */
    private static boolean namesLive(String heading) {
        return LIVE_HEADING.matcher(heading).find();
    }
}
