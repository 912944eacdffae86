package crossdock.internal.gateway.reads;

import static java.util.Objects.requireNonNullElse;

import crossdock.internal.live.messages.SiteView;
import crossdock.internal.live.visits.TruckVisit;
import crossdock.internal.live.visits.VisitReader;
import crossdock.internal.model.rules.ProblemData;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A site's visits as of one view: those on record, and those that are still in its plan. */
public final class SiteVisits {
    /** A search reads this many days first, and twice as many each time after. */
    private static final int FIRST_DAYS = 8;

    private static final Duration SEARCH_TIME = Duration.ofSeconds(8);

    private static final Comparator<TruckVisit> NEWEST_FIRST = Comparator.comparing(TruckVisit::date)
            .thenComparing(visit -> requireNonNullElse(
                    visit.truck().actuals().dockedAt(), visit.truck().comesAt()))
            .thenComparing(visit -> visit.truck().id())
            .reversed();

    /**
     * Whole days, the newest visit first.
     *
     * @param next the latest date that has not been read; null if there is none
     */
    public record Page(List<TruckVisit> visits, @Nullable LocalDate next) {}

    private final VisitLog log;
    private final String siteId;
    private final Map<LocalDate, List<TruckVisit>> inPlan;

    public SiteVisits(VisitLog log, SiteView view) {
        this.log = log;
        siteId = view.configured().id();
        inPlan = new VisitReader(new ProblemData(view.problem()))
                .all().stream().collect(Collectors.groupingBy(TruckVisit::date));
    }

    /**
     * Hands over each day's visits once, in no certain order.
     *
     * @param truckId null for all trucks
     */
    public void read(Predicate<LocalDate> dates, @Nullable String truckId, BiConsumer<LocalDate, List<TruckVisit>> sink)
            throws InterruptedException {
        Set<LocalDate> unrecorded = new TreeSet<>(inPlan.keySet());
        log.read(siteId, dates, truckId, (date, recorded) -> {
            unrecorded.remove(date);
            sink.accept(date, merged(date, recorded, truckId));
        });
        unrecorded.stream().filter(dates).forEach(date -> sink.accept(date, merged(date, List.of(), truckId)));
    }

    /** The plan stands in for a forgotten truck while its freight waits, under any name, and the record has more of it. */
    private List<TruckVisit> merged(LocalDate date, Collection<TruckVisit> recorded, @Nullable String truckId) {
        Map<TruckVisit.Key, TruckVisit> visits = new LinkedHashMap<>();
        recorded.forEach(visit -> visits.put(visit.key(), visit));
        Set<List<Object>> places =
                recorded.stream().flatMap(SiteVisits::placeOf).collect(Collectors.toSet());
        inPlan.getOrDefault(date, List.of()).stream()
                .filter(visit -> truckId == null || visit.truck().id().equals(truckId))
                .filter(visit -> !visit.isOver() || placeOf(visit).noneMatch(places::contains))
                .forEach(visit -> visits.put(visit.key(), visit));
        return visits.values().stream().sorted(NEWEST_FIRST).toList();
    }

    private static Stream<List<Object>> placeOf(TruckVisit visit) {
        return Stream.ofNullable(visit.stay()).map(stay -> List.of(stay.door(), stay.start()));
    }

    /** Goes back through the dates until it has found any, or has taken long enough. Past so many visits it takes no further day. */
    public Page search(Predicate<LocalDate> dates, @Nullable String truckId, Predicate<TruckVisit> wanted, int enough)
            throws InterruptedException {
        NavigableSet<LocalDate> unread = log.dates(siteId);
        unread.addAll(inPlan.keySet());
        unread.removeIf(dates.negate());
        NavigableMap<LocalDate, List<TruckVisit>> found = new TreeMap<>();
        NavigableSet<LocalDate> dropped = new TreeSet<>();
        Instant giveUp = Instant.now().plus(SEARCH_TIME);
        // Days that are still to come must not use up the first step.
        int step = FIRST_DAYS + inPlan.size();
        LocalDate readFrom = LocalDate.MAX;
        do {
            LocalDate before = readFrom;
            LocalDate oldest =
                    unread.descendingSet().stream().skip(step - 1L).findFirst().orElse(LocalDate.MIN);
            read(dates.and(date -> !date.isBefore(oldest) && date.isBefore(before)), truckId, (date, visits) -> {
                List<TruckVisit> matches = visits.stream().filter(wanted).toList();
                if (!matches.isEmpty() && dropped.ceiling(date) == null) {
                    found.put(date, matches);
                }
                while (found.values().stream().skip(1).mapToInt(List::size).sum() >= enough) {
                    dropped.add(found.pollFirstEntry().getKey());
                }
            });
            unread.tailSet(oldest).clear();
            readFrom = oldest;
            step *= 2;
        } while (found.isEmpty() && !unread.isEmpty() && Instant.now().isBefore(giveUp));
        unread.addAll(dropped);
        return new Page(
                found.descendingMap().values().stream().flatMap(List::stream).toList(), unread.floor(LocalDate.MAX));
    }
}
