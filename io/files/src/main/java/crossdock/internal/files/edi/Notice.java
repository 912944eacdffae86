package crossdock.internal.files.edi;

import static java.nio.charset.StandardCharsets.UTF_8;

import crossdock.internal.files.input.Reading;
import crossdock.internal.json.Field;
import crossdock.internal.model.Limits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What an 856 or a DESADV says of one shipment. Its reader fills it in. */
final class Notice {
    /** What it does to an earlier notice of the same number. */
    enum Purpose {
        ORIGINAL,
        COPY,
        REPLACEMENT,
        CANCELLATION
    }

    /** The name under which {@code --map} takes a partner's own code for a pallet. */
    private static final String PALLET = "pallet";

    private static final Pattern NO_VALUE = Pattern.compile("(?i)[0 ?.-]*|n[/.]?a\\.?|none|tb[ad]|unknown");

    final Message message;
    final Segment start;
    final Purpose purpose;
    final String number;
    final Level contents;

    /** The numbers of notices that it may replace or cancel, apart from its own. */
    final List<String> earlier = new ArrayList<>();

    /** Of the transport, such as its bill of lading. */
    final List<String> references = new ArrayList<>();

    final List<String> orders = new ArrayList<>();
    final List<String> trailers = new ArrayList<>();
    String carrier = "";

    /** By how well their qualifiers say when the truck comes, the best first. */
    private final Map<Integer, StatedTime> times = new TreeMap<>();

    /** The segment has the notice's number in its second element, in both standards. */
    Notice(Message message, Segment start, Purpose purpose) {
        this.message = message;
        this.start = start;
        this.purpose = purpose;
        number = start.get(2);
        contents = new Level(start);
        if (number.isEmpty()) {
            throw start.fault(2, ElementFault.Kind.MISSING, "the notice has no number");
        }
        if (number.getBytes(UTF_8).length > Limits.ID_BYTES) {
            throw start.fault(
                    2,
                    ElementFault.Kind.TOO_LONG,
                    Field.quoted(number) + " is longer than the limit of " + Limits.ID_BYTES + " bytes");
        }
    }

    static Notice read(Message message, Reading reading) {
        Set<String> palletCodes = reading.hints().map().stream()
                .filter(pair -> pair.getKey().equalsIgnoreCase(PALLET))
                .map(pair -> pair.getValue().toUpperCase(Locale.ROOT))
                .collect(Collectors.toSet());
        String tag = message.isX12() ? "BSN" : "BGM";
        List<Segment> starts =
                message.body().stream().filter(each -> each.tag().equals(tag)).toList();
        if (starts.size() != 1) {
            throw message.envelope()
                    .header()
                    .fault(
                            1,
                            ElementFault.Kind.CODE,
                            "a notice has one " + tag + " segment, and this has " + starts.size());
        }
        return message.isX12()
                ? ShipNoticeReader.read(message, starts.get(0), palletCodes)
                : DespatchAdviceReader.read(message, starts.get(0), palletCodes);
    }

    /** Senders fill a required element with a word for nothing, which must not join two shipments. */
    static void add(List<String> names, String name) {
        if (!NO_VALUE.matcher(name).matches()) {
            names.add(name);
        }
    }

    /** Of several with one qualifier, as for each stop or line, the first counts. */
    void addTime(int rank, StatedTime time) {
        times.putIfAbsent(rank, time);
    }

    /** The best qualifier says which day. Another may have the time on that day. */
    Optional<StatedTime> arrival() {
        return times.values().stream()
                .findFirst()
                .flatMap(best -> times.values().stream()
                        .filter(time ->
                                time.local().toLocalDate().equals(best.local().toLocalDate()))
                        .min(Comparator.comparing(time -> !time.hasTime())));
    }

    String place() {
        return start.place() + ": notice " + Field.quoted(number);
    }
}
