package crossdock.internal.files.edi;

import crossdock.internal.model.Truck;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the truck that a notice is about.
 *
 * @param arrival null if the notice gives no day
 */
record NoticeMatcher(
        Notice notice,
        TruckIndex index,
        ZoneId zone,
        @Nullable Arrival arrival) {
    private static final Duration SAME_VISIT = Duration.ofHours(12);
    private static final int MOST_NAMES = 200;

    /** @param exact false for noon of a day whose time is not given */
    record Arrival(Instant time, boolean exact) {}

    /** A notice that a truck carries. */
    record Entry(Truck truck, String number) {}

    /** The earlier notice that this one repeats, replaces or cancels. */
    static Optional<Entry> earlier(Notice notice, TruckIndex index) {
        boolean amends = notice.purpose == Notice.Purpose.REPLACEMENT || notice.purpose == Notice.Purpose.CANCELLATION;
        return Stream.concat(Stream.of(notice.number), amends ? notice.earlier.stream() : Stream.empty())
                .flatMap(number -> index.find(List.of(number)).byReference().stream()
                        .filter(truck -> {
                            Manifest manifest = new Manifest(truck);
                            return truck.isInbound() && manifest.has(number) && manifest.hasSenderOf(notice);
                        })
                        .map(truck -> new Entry(truck, number)))
                .findFirst();
    }

    /** The trucks that a notice which is new to the site may come with, by the surest kind of reference that names any. */
    List<Truck> carriers() {
        Predicate<Truck> bare = truck -> !Manifest.listsNotices(truck);
        Predicate<Truck> docksOwn = truck -> isThatDay(truck) && !Manifest.isBookedByNotice(truck);
        return Stream.of(
                        named(List.of(notice.number), bare),
                        named(notice.references, this::isThatDay),
                        named(notice.references, bare),
                        // A trailer comes again and again, and an order may come in parts.
                        named(notice.trailers, docksOwn.or(this::isThatTime)),
                        named(notice.orders, docksOwn))
                .filter(trucks -> !trucks.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private List<Truck> named(List<String> names, Predicate<Truck> fits) {
        return index.latest(
                names.stream().distinct().limit(MOST_NAMES).toList(),
                truck -> truck.isInbound() && truck.actuals().departedAt() == null && fits.test(truck));
    }

    static boolean isSameVisit(Instant one, Instant other) {
        return Duration.between(one, other).abs().compareTo(SAME_VISIT) <= 0;
    }

    boolean isThatDay(Truck truck) {
        return arrival == null
                || (arrival.exact()
                        ? isSameVisit(truck.appointment(), arrival.time())
                        : LocalDate.ofInstant(truck.appointment(), zone)
                                .equals(LocalDate.ofInstant(arrival.time(), zone)));
    }

    private boolean isThatTime(Truck truck) {
        return arrival != null && (arrival.exact() ? truck.appointment().equals(arrival.time()) : isThatDay(truck));
    }
}
