package crossdock.internal.files.input;

import crossdock.internal.model.Words;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** An option that settles what a file leaves open, under the name that it has for each kind of user. */
public enum Hint {
    SITE("site", "Site"),
    DATE("date", "Date"),
    DATE_ORDER("dateOrder", "Order of dates"),
    CLOCK_CHANGE("clockChange", "When the clocks change"),
    DECIMAL("decimal", "Decimal mark"),
    ENCODING("encoding", "Encoding"),
    SHEET("sheet", "Sheet"),
    STOP("stop", "Stop of this dock"),
    MAP("map", "Read as"),
    TABLE("table", "Holds"),
    FORGET("forget", "Forget the remembered choices"),
    TRUCKS_ONLY("trucksOnly", "Import only the trucks");

    /** Where the user gives options. */
    public enum Venue {
        COMMAND,
        ROUTE,
        BOARD
    }

    private static final Pattern WORD = Pattern.compile("\"?(inbound|outbound|cancelled|stock)=");

    private final String parameter;
    private final String label;

    Hint(String parameter, String label) {
        this.parameter = parameter;
        this.label = label;
    }

    public String parameter() {
        return parameter;
    }

    public String nameAt(Venue venue) {
        return switch (venue) {
            case COMMAND -> "--" + Words.of(this);
            case ROUTE -> parameter;
            case BOARD -> label;
        };
    }

    /** The board has a field for each word, and a menu for each heading. */
    private String onBoard(List<String> pairs) {
        List<String> words = pairs.stream()
                .map(WORD::matcher)
                .filter(Matcher::lookingAt)
                .map(word -> "\"Word for " + word.group(1) + "\"")
                .toList();
        return "Set " + (words.isEmpty() ? "\"" + label + "\"" : String.join(" or ", words));
    }

    /** A sentence without its full stop. */
    String advice(Venue venue, List<String> values) {
        if (this == TRUCKS_ONLY || this == FORGET) {
            return switch (venue) {
                case COMMAND -> "Give " + nameAt(venue);
                case ROUTE -> "Give " + parameter + "=true";
                case BOARD -> "Tick \"" + label + "\"";
            };
        }
        String given = nameAt(venue) + (venue == Venue.COMMAND ? " " : "=");
        if (venue == Venue.BOARD && this == MAP) {
            return onBoard(values);
        }
        if (venue == Venue.BOARD) {
            return this == SITE ? "Create the site first, and use its Import tab" : "Set \"" + label + "\"";
        }
        return "Give " + values.stream().map(value -> given + value).collect(Collectors.joining(" or "));
    }
}
