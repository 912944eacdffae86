package crossdock.internal.files.edi;

import static java.nio.charset.StandardCharsets.UTF_8;

import crossdock.internal.files.input.PlaceNames;
import crossdock.internal.files.input.Reading;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Load;
import crossdock.internal.model.Truck;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The notices that a truck carries. Its reference lists each with its pallets, as in "BOL-7, A-1 [14], A-2 [6], booked by ACME",
 * and its loads are in that order. So a site needs no other memory to replace or cancel one of them.
 */
public final class Manifest {
    private static final Pattern ENTRY = Pattern.compile("(.+) \\[(\\d{1,9})]");
    private static final String BOOKED_BY = "booked by ";
    private static final String NOTICE_FROM = "notice from ";

    /** Other references leave the rest of the text to notices. */
    private static final int REFERENCE_BYTES = 120;

    /** For counts that grow. */
    private static final int SPARE_BYTES = 6;

    private final List<String> references = new ArrayList<>();
    private final Map<String, List<Load>> notices = new LinkedHashMap<>();
    private final Set<String> senders = new LinkedHashSet<>();
    private final boolean exact;

    Manifest(Truck truck) {
        List<Load> loads = truck.loads();
        int next = 0;
        boolean matches = true;
        for (String part : Objects.toString(truck.reference(), "").split(", ", -1)) {
            Matcher entry = ENTRY.matcher(part);
            if (entry.matches()) {
                int first = next;
                long lacking = Long.parseLong(entry.group(2));
                while (lacking > 0 && next < loads.size()) {
                    lacking -= loads.get(next++).units();
                }
                matches &= lacking == 0;
                notices.put(entry.group(1), loads.subList(first, next));
            } else if (part.startsWith(BOOKED_BY) || part.startsWith(NOTICE_FROM)) {
                senders.add(part);
            } else if (!part.isEmpty()) {
                references.add(part);
            }
        }
        if (notices.size() == 1) {
            notices.replaceAll((number, some) -> loads);
        }
        exact = notices.size() < 2 || (matches && next == loads.size());
    }

    /** New bookings. One without loads keeps the pallets that notices have given its truck. */
    public static List<Truck> carriedOver(List<Truck> booked, List<Truck> next, Reading reading) {
        Map<String, Truck> known = new LinkedHashMap<>();
        booked.forEach(truck -> known.put(truck.id(), truck));
        return next.stream()
                .map(truck ->
                        known.containsKey(truck.id()) ? carriedOver(known.get(truck.id()), truck, reading) : truck)
                .toList();
    }

    private static Truck carriedOver(Truck before, Truck after, Reading reading) {
        Manifest known = new Manifest(before);
        boolean sameVisit = NoticeMatcher.isSameVisit(before.appointment(), after.appointment());
        if (!listsNotices(before) || !after.isInbound() || !sameVisit) {
            return after;
        }
        if (!after.loads().isEmpty()) {
            if (!after.loads().equals(before.loads())) {
                reading.note("The file's loads replace the pallets that EDI notices gave these trucks", after.id());
            }
            return after;
        }
        boolean keepsEta = after.appointment().equals(before.appointment())
                && after.arrival().equals(after.appointment());
        Truck timed = keepsEta ? after.withNews(before.arrival(), after.pin(), after.actuals()) : after;
        Manifest next = new Manifest(after);
        next.notices.putAll(known.notices);
        known.senders.forEach(sender -> next.senders.add(sender.replace(BOOKED_BY, NOTICE_FROM)));
        known.references.forEach(next::refer);
        return next.bytes() > Limits.TEXT_BYTES || !known.exact ? timed.withLoads(before.loads()) : next.applyTo(timed);
    }

    /** A part of a reference, without any count of pallets. Empty for a sender, which names no truck. */
    static String bare(String part) {
        if (part.startsWith(" " + BOOKED_BY) || part.startsWith(" " + NOTICE_FROM)) {
            return "";
        }
        Matcher entry = ENTRY.matcher(part);
        return entry.matches() ? entry.group(1) : part;
    }

    /** As it stands in a reference. */
    static String written(String text) {
        return PlaceNames.spaced(text.replaceAll("[,;]", " ").replace('[', '(').replace(']', ')'));
    }

    private static String number(String text) {
        return written(text).isEmpty() ? "-" : written(text);
    }

    private static String sender(String prefix, Notice notice) {
        return prefix + number(PlaceNames.fitted(notice.message.sender()));
    }

    boolean isEmpty() {
        return notices.isEmpty();
    }

    /** False once the loads have been changed by other means, and no longer add up to the notices. */
    boolean isExact() {
        return exact;
    }

    /** If not, the dock booked the truck itself. */
    static boolean isBookedByNotice(Truck truck) {
        return Objects.toString(truck.reference(), "").contains(", " + BOOKED_BY);
    }

    static boolean listsNotices(Truck truck) {
        return isBookedByNotice(truck)
                || Objects.toString(truck.reference(), "").contains(", " + NOTICE_FROM);
    }

    /** Each sender has numbers of its own. */
    boolean hasSenderOf(Notice notice) {
        return senders.contains(sender(BOOKED_BY, notice)) || senders.contains(sender(NOTICE_FROM, notice));
    }

    boolean has(String number) {
        return notices.containsKey(number(number));
    }

    List<String> numbers() {
        return List.copyOf(notices.keySet());
    }

    List<Load> loadsOf(String number) {
        return notices.getOrDefault(number(number), List.of());
    }

    boolean hasRoomFor(Notice notice) {
        String more = ", " + number(notice.number) + " [00]"
                + (hasSenderOf(notice) ? "" : ", " + sender(NOTICE_FROM, notice));
        return exact && bytes() + more.getBytes(UTF_8).length + SPARE_BYTES <= Limits.TEXT_BYTES;
    }

    /** @param books the truck is the notice's own */
    void put(Notice notice, List<Load> loads, boolean books) {
        notices.put(number(notice.number), loads);
        if (!hasSenderOf(notice)) {
            senders.add(sender(books ? BOOKED_BY : NOTICE_FROM, notice));
        }
        Stream.concat(notice.references.stream(), notice.trailers.stream())
                .map(Manifest::written)
                .forEach(this::refer);
    }

    private void refer(String reference) {
        if (!reference.isEmpty()
                && bytes() + reference.getBytes(UTF_8).length <= REFERENCE_BYTES
                && !notices.containsKey(reference)
                && references.stream().noneMatch(reference::equalsIgnoreCase)) {
            references.add(reference);
        }
    }

    void remove(String number) {
        notices.remove(number(number));
    }

    private String text() {
        List<String> parts = new ArrayList<>(references);
        notices.forEach((number, loads) ->
                parts.add(number + " [" + loads.stream().mapToLong(Load::units).sum() + "]"));
        parts.addAll(isEmpty() ? Set.of() : senders);
        return String.join(", ", parts);
    }

    private int bytes() {
        return text().getBytes(UTF_8).length;
    }

    Truck applyTo(Truck truck) {
        String text = text();
        return truck.withLoads(notices.values().stream().flatMap(List::stream).toList())
                .withReference(text.isEmpty() ? null : text);
    }
}
