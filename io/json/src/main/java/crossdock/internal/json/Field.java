package crossdock.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.TextNode;
import crossdock.internal.model.Decimals;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A JSON value that knows its place in the input. Reading it as what it is not throws {@link BadInput}. */
public final class Field {
    static final int MOST_FAULTS = 20;

    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}]");

    private final JsonNode value;
    private final String place;
    private final boolean strict;

    /** For a field that is absent, the object that lacks it. */
    private final @Nullable JsonNode lacking;

    private Field(JsonNode value, String place, boolean strict) {
        this(value, place, strict, null);
    }

    private Field(JsonNode value, String place, boolean strict, @Nullable JsonNode lacking) {
        this.lacking = lacking;
        this.value = value;
        this.place = place;
        this.strict = strict;
    }

    /** In a file, an unknown field is most likely a misspelt one, and so a fault. */
    public static Field ofFile(JsonNode value) {
        return new Field(value, "", true);
    }

    /** A value from outside JSON, such as a cell or an option, to be held to the same rules. */
    public static Field ofText(String text) {
        return ofFile(JsonNodeFactory.instance.textNode(text));
    }

    /** In a record, unknown fields are passed over, and the version must be one that this release reads. */
    public static Field ofRecord(JsonNode value) {
        Field record = new Field(value, "", false);
        Field version = record.get("version");
        if (version.isPresent() && version.integer(0, Integer.MAX_VALUE) != Json.VERSION) {
            throw version.fault(version.shown() + " is not supported; this release reads version " + Json.VERSION);
        }
        return record;
    }

    public static Field ofRecord(byte[] bytes) {
        return ofRecord(Json.parse(bytes));
    }

    /** The site that a record is about, whatever its version. */
    public static String siteIdOf(JsonNode record) {
        return new Field(record, "", false).get("siteId").id();
    }

    /** The same for a long record, without a look at what follows the id. */
    public static String peekSiteId(byte[] record) {
        return Json.peek(record, "siteId")
                .map(id -> new Field(TextNode.valueOf(id), "siteId", false).id())
                .orElseGet(() -> siteIdOf(Json.parse(record)));
    }

    public BadInput fault(String cause) {
        return new BadInput(place.isEmpty() ? cause : place + ": " + cause);
    }

    public boolean isPresent() {
        return !value.isMissingNode() && !value.isNull();
    }

    /** Absent, or a list or an object with nothing in it. */
    boolean isEmpty() {
        return !isPresent() || (value.isContainerNode() && value.isEmpty());
    }

    boolean isList() {
        return value.isArray();
    }

    JsonNode object() {
        expect(value.isObject(), "an object");
        return value;
    }

    public Field get(String name) {
        JsonNode field = object().path(name);
        return new Field(
                field, place.isEmpty() ? name : place + "." + name, strict, field.isMissingNode() ? value : null);
    }

    public <T> @Nullable T orNull(Function<Field, T> reader) {
        return isPresent() ? reader.apply(this) : null;
    }

    /** For a name that senders may have used for data of their own: in a record, what does not fit is passed over. */
    <T> T orForeign(T fallback, Function<Field, T> reader) {
        try {
            return or(fallback, reader);
        } catch (BadInput unfit) {
            if (strict) {
                throw unfit;
            }
            return fallback;
        }
    }

    /** The same for a number, where a slip must not pass: in a record, only a list or an object is a sender's own. */
    <T> @Nullable T unlessForeign(Function<Field, T> reader) {
        return !strict && value.isContainerNode() ? null : orNull(reader);
    }

    public <T> T or(T fallback, Function<Field, T> reader) {
        return isPresent() ? reader.apply(this) : fallback;
    }

    /** The fault of a field that is absent, with advice unless it looks misspelt. */
    BadInput missing(String advice) {
        String misspelling = misspelling();
        return fault("is missing" + (misspelling.isEmpty() ? ". " + advice : misspelling));
    }

    void allowOnly(List<String> shared, String... own) {
        allowOnly(Stream.concat(Stream.of(own), shared.stream()).toArray(String[]::new));
    }

    /** Declares all the fields that this object can have. */
    public void allowOnly(String... names) {
        expect(value.isObject(), "an object");
        List<String> known = List.of(names);
        List<String> faults = !strict
                ? List.of()
                : value.propertyStream()
                        .filter(field -> !known.contains(field.getKey())
                                && !field.getValue().isNull())
                        .limit(MOST_FAULTS)
                        .flatMap(field -> unknown(field.getKey(), known).faults().stream())
                        .toList();
        if (!faults.isEmpty()) {
            throw new BadInput(faults);
        }
    }

    private BadInput unknown(String name, List<String> known) {
        String hint = Spelling.fieldHint(name, known);
        return fault("unknown field " + quoted(name)
                + (hint.isEmpty() ? ". The fields here are " + String.join(", ", known) : hint));
    }

    /** Reads every item, and reports the faults of several at once. */
    public <T> List<T> list(int most, Function<Field, T> reader) {
        expect(value.isArray(), "a list");
        if (value.size() > most) {
            throw fault("has " + value.size() + " items, and the limit is " + most);
        }
        List<T> items = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        for (int index = 0; index < value.size(); index++) {
            if (faults.size() >= MOST_FAULTS) {
                faults.add(place + ": the items from [" + index + "] on were not checked");
                break;
            }
            JsonNode id = value.get(index).path("id");
            String label = id.isTextual() ? " (" + cut(id.toString()).replace("\"", "") + ")" : "";
            try {
                items.add(reader.apply(new Field(value.get(index), place + "[" + index + "]" + label, strict)));
            } catch (BadInput bad) {
                faults.addAll(bad.faults());
            }
        }
        if (!faults.isEmpty()) {
            throw new BadInput(faults);
        }
        return List.copyOf(items);
    }

    public <T> List<T> list(Function<Field, T> reader) {
        return list(Integer.MAX_VALUE, reader);
    }

    public String text() {
        expect(value.isTextual(), "text in quotes");
        return value.textValue();
    }

    /** Text that is only shown. A tab or a line break in it is no reason to leave a truck unplanned. */
    public String label() {
        return within(Limits.TEXT_BYTES, UNPRINTABLE.matcher(trimmed()).replaceAll(" "));
    }

    /** Many systems number their trucks, so a whole number will do as text. */
    private String trimmed() {
        return value.isIntegralNumber()
                ? value.asText()
                : text().replace('\u00A0', ' ').strip();
    }

    private String within(int mostBytes, String text) {
        if (text.getBytes(UTF_8).length > mostBytes) {
            throw fault(shown() + " is longer than the limit of " + mostBytes + " bytes");
        }
        return text;
    }

    public String id() {
        return id(Limits.ID_BYTES);
    }

    String id(int mostBytes) {
        String id = within(mostBytes, trimmed());
        if (UNPRINTABLE.matcher(id).find()) {
            throw fault(shown() + " holds a control character or half of a character");
        }
        if (id.isEmpty()) {
            throw fault("must not be empty");
        }
        return id;
    }

    public boolean bool() {
        expect(value.isBoolean(), "true or false");
        return value.booleanValue();
    }

    /** For a name that senders may have used for data of their own: anything but true is false. */
    boolean isTrue() {
        return value.booleanValue();
    }

    public int integer(int least, int most) {
        return (int) whole(least, most);
    }

    public long count() {
        return whole(0, Long.MAX_VALUE);
    }

    private long whole(long least, long most) {
        expect(value.isNumber() && value.canConvertToExactIntegral(), "a whole number");
        return inRange(BigDecimal.valueOf(least), BigDecimal.valueOf(most)).longValue();
    }

    /** Rounded to the decimals that prices and distances keep, which also drops the noise of binary fractions. */
    public BigDecimal decimal(int least, int most) {
        return Decimals.normal(inRange(BigDecimal.valueOf(least), BigDecimal.valueOf(most))
                .setScale(Limits.DECIMALS, RoundingMode.HALF_UP));
    }

    BigDecimal price() {
        return decimal(0, Limits.PRICE);
    }

    /** A computed cost, kept exactly. */
    BigDecimal amount() {
        return inRange(BigDecimal.ZERO, BigDecimal.TEN.pow(40));
    }

    private BigDecimal inRange(BigDecimal least, BigDecimal most) {
        expect(value.isNumber(), "a number");
        BigDecimal number = value.decimalValue();
        if (number.compareTo(least) < 0 || number.compareTo(most) > 0) {
            throw fault("must be from " + least + " to " + most + ", but is " + shown());
        }
        // Rescaling a number such as 1e-999999999 would take hours.
        return number.scale() > 200 ? BigDecimal.ZERO : number;
    }

    public <E extends Enum<E>> E choice(Class<E> type) {
        return choice(List.of(type.getEnumConstants()));
    }

    <E extends Enum<E>> E choice(List<E> choices) {
        String word = text().strip();
        return choices.stream()
                .filter(choice -> Words.of(choice).equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> fault(shown() + " is not one of "
                        + String.join(", ", choices.stream().map(Words::of).toList())));
    }

    /** A time with an offset. */
    public Instant instant() {
        return instant(null);
    }

    /** A time with an offset, or without one if there is a zone. */
    Instant instant(@Nullable ZoneId zone) {
        return Timestamp.read(this).instant(zone);
    }

    private void expect(boolean met, String kind) {
        if (!met) {
            throw fault(
                    isPresent() || place.isEmpty()
                            ? "must be " + kind + ", but is " + shown()
                            : "is missing" + misspelling());
        }
    }

    /** Where unknown fields are passed over, a misspelt one shows only as one that is missing. */
    private String misspelling() {
        if (strict || lacking == null) {
            return "";
        }
        String name = place.substring(place.lastIndexOf('.') + 1);
        return Spelling.nearest(
                        name, lacking.propertyStream().map(Map.Entry::getKey).toList())
                .filter(typed -> typed.equalsIgnoreCase(name) || name.length() > 4)
                .map(typed -> ". Is " + quoted(typed) + " meant to be \"" + name + "\"?")
                .orElse("");
    }

    /** Users' text for a message: short, in quotes, and with no control characters. */
    public static String quoted(String text) {
        return cut(JsonNodeFactory.instance.textNode(text).toString());
    }

    /** The value as JSON, short enough for a message. */
    String shown() {
        return cut(value.toString());
    }

    private static String cut(String text) {
        return text.length() <= 70 ? text : text.substring(0, 67) + "...";
    }
}
