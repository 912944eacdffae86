package crossdock.internal.simulation;

import static java.util.Objects.requireNonNull;

import crossdock.internal.live.PastVisit;
import crossdock.internal.live.TruckEvents;
import crossdock.internal.live.messages.DoorPlan;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Actuals;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.CrewChange;
import crossdock.internal.model.Haul;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Load;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Present;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Take;
import crossdock.internal.model.Tracking;
import crossdock.internal.model.Truck;
import crossdock.internal.model.Workload;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.TimeCharges;
import crossdock.internal.planning.Repair;
import crossdock.internal.planning.report.Plans;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Follows one site's events and published plans, and keeps each truck's stay once it is over. */
public final class Ledger {
    /** Its stay names the trucks that it took from by {@link #placeOf their places}, as an id can stand for several visits. */
    private record Served(Truck truck, Assignment stay) {
        boolean isFor(Truck booking) {
            return PastVisit.of(truck, stay.end()).isFor(booking);
        }
    }

    /** A load is for the first visit of its truck that did not end longer than this before the load's own truck docked. */
    private static final Duration SAME_DAY = Duration.ofHours(12);

    private final Map<String, TruckEvents> files = new HashMap<>();
    private final Map<String, List<Served>> served = new LinkedHashMap<>();
    private final Map<String, CrewChange> crewChanges = new LinkedHashMap<>();
    private @Nullable Event configuration;
    private List<Plan.Visit> standing = List.of();
    private Instant now = Limits.FIRST_TIME;
    private long plans;
    private long moves;
    private long settledMoves;
    private Map<String, Assignment> told = Map.of();
    private long shortNotice;

    public void take(Event event) {
        now = Collections.max(List.of(now, event.at()));
        if (event.fact() instanceof Event.AboutTruck news) {
            if (news instanceof Event.TruckAnnounced && configuration != null) {
                // Freight can keep a visit in the plan until its id is booked for the next.
                standing.stream()
                        .filter(visit -> visit.stay().truck().equals(news.truckId()))
                        .forEach(this::keepIfOver);
            }
            files.put(news.truckId(), file(news.truckId()).told(event));
        } else if (event.fact() instanceof Event.CrewChanged changed) {
            crewChanges.putIfAbsent(event.id(), changed.change());
        } else if (event.fact() instanceof Event.SiteConfigured
                && (configuration == null || event.isNewerThan(configuration))) {
            configuration = event;
        }
    }

    public void take(DoorPlan published) {
        Set<String> begun = new HashSet<>();
        Set<String> gone = new HashSet<>();
        published.plan().content().visits().stream()
                .filter(visit ->
                        visit.actuals().dockedAt() != null || visit.actuals().departedAt() != null)
                .forEach(visit -> begun.add(visit.stay().truck()));
        for (DoorPlan.Change change : published.changes()) {
            if (change.after() == null) {
                gone.add(change.truck());
            } else if (change.before() != null
                    && change.after().isMovedFrom(change.before())
                    && !begun.contains(change.truck())) {
                moves++;
                shortNotice += change.shortNotice() ? 1 : 0;
            }
        }
        standing.stream().filter(visit -> gone.contains(visit.stay().truck())).forEach(this::keepIfOver);
        if (published.isSettled()) {
            tell(published.plan(), begun);
        }
        standing = published.plan().content().visits();
        plans++;
    }

    private void tell(Plan plan, Set<String> begun) {
        for (Assignment stay : plan.assignments()) {
            Assignment before = told.get(stay.truck());
            settledMoves += before != null && stay.isMovedFrom(before) && !begun.contains(stay.truck()) ? 1 : 0;
        }
        told = Assignment.byTruck(plan.assignments());
    }

    private void keepIfOver(Plan.Visit visit) {
        boolean assumed = site().live().progress() == Tracking.ASSUMED;
        Truck booking = file(visit.stay().truck()).truck();
        if (booking != null
                && (visit.status() == Plan.Status.DEPARTED
                        || (assumed && !visit.stay().end().isAfter(now)))) {
            List<Served> visits = served.computeIfAbsent(booking.id(), id -> new ArrayList<>());
            if (visits.stream()
                    .anyMatch(earlier ->
                            !earlier.isFor(booking) && placeOf(earlier.stay()).equals(placeOf(visit.stay())))) {
                return;
            }
            visits.removeIf(earlier -> earlier.isFor(booking));
            visits.add(new Served(asItWent(booking, visit), byPlaces(visit.stay())));
        }
    }

    private Assignment byPlaces(Assignment stay) {
        return stay.withTakes(stay.takes().stream()
                .flatMap(take -> standing.stream()
                        .map(Plan.Visit::stay)
                        .filter(feeder -> feeder.truck().equals(take.from()))
                        .map(feeder -> take.withFrom(placeOf(feeder))))
                .toList());
    }

    private static String placeOf(Assignment stay) {
        return stay.door() + " " + stay.start();
    }

    /** Its stay is whole periods, but its driver's clock began at the minute that the site went by. */
    private Truck asItWent(Truck booking, Plan.Visit visit) {
        Assignment stay = visit.stay();
        Truck reported = booking.withNews(booking.arrival(), Pin.NONE, visit.actuals());
        Instant came = TimeCharges.arrival(new Problem(site(), stay.start(), null, List.of(reported), null), reported);
        // Handling by the pallet also counts loads whose feeders never came, which the served trucks do not show.
        Plan.Work work = visit.work();
        Truck handled = booking.handlingMinutes() == null && work != null
                ? booking.withHandling(
                        (int) Duration.between(work.span().from(), work.span().until())
                                .toMinutes())
                : booking;
        return handled.withNews(came, Pin.NONE, new Actuals(came, stay.start(), stay.door(), stay.end()));
    }

    private TruckEvents file(String truckId) {
        return files.getOrDefault(truckId, TruckEvents.EMPTY);
    }

    private Site site() {
        return ((Event.SiteConfigured) requireNonNull(configuration).fact()).site();
    }

    /** Prices the stays that are over, by the site's latest settings. */
    public Realised close() {
        standing.forEach(this::keepIfOver);
        List<Served> all = served.values().stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparing(each -> each.stay().start()))
                .toList();
        Map<String, List<Integer>> visitsById = IntStream.range(0, all.size())
                .boxed()
                .collect(Collectors.groupingBy(number -> all.get(number).truck().id()));
        List<Truck> trucks = IntStream.range(0, all.size())
                .mapToObj(number -> numbered(number, all, visitsById))
                .toList();

        Instant end = all.stream()
                .map(each -> each.stay().end())
                .reduce(now, BinaryOperator.maxBy(Comparator.naturalOrder()));
        Site staffed = site().withCapacity(site().capacity().plus(List.copyOf(crewChanges.values())));
        ProblemData data =
                new ProblemData(Problem.running(staffed, trucks, new Present(end, loadings(all), List.of())));
        Plan.Content actual = Plans.of(data, Repair.fcfs(data), Strategy.MANUAL).content();
        Set<String> unserved = unserved();
        long withoutTruck = all.stream()
                .flatMap(each -> each.truck().loads().stream())
                .filter(load -> load.to() != null && unserved.contains(load.to()) && !visitsById.containsKey(load.to()))
                .mapToLong(Load::units)
                .sum();
        Workload workload = requireNonNull(actual.workload());
        return new Realised(
                actual.visits().size(),
                unserved.size(),
                actual.cost(),
                actual.overrunPeriods(),
                actual.late().size(),
                actual.missed().stream().mapToLong(Plan.Missed::units).sum() + withoutTruck,
                plans,
                moves,
                settledMoves,
                shortNotice,
                workload.peakWorkers(),
                workload.peakFloorUnits());
    }

    /** The stays of the trucks that go to destinations, with what they took, all named by their numbers. */
    private static List<Assignment> loadings(List<Served> all) {
        Map<String, String> numbers = new HashMap<>();
        IntStream.range(0, all.size())
                .forEach(number -> numbers.put(placeOf(all.get(number).stay()), Integer.toString(number)));
        return IntStream.range(0, all.size())
                .filter(number -> !all.get(number).truck().haul().destinations().isEmpty())
                .mapToObj(number -> {
                    Assignment stay = all.get(number).stay();
                    List<Take> takes = stay.takes().stream()
                            .map(take -> take.withFrom(numbers.getOrDefault(take.from(), take.from())))
                            .toList();
                    return new Assignment(Integer.toString(number), stay.door(), stay.start(), stay.end(), takes);
                })
                .toList();
    }

    /** The ids whose latest booking stands, and has no stay that is over. */
    private Set<String> unserved() {
        Set<String> unserved = new HashSet<>();
        files.forEach((id, file) -> {
            Truck booking = file.truck();
            if (booking != null
                    && !file.isCancelled()
                    && served.getOrDefault(id, List.of()).stream().noneMatch(visit -> visit.isFor(booking))) {
                unserved.add(id);
            }
        });
        return unserved;
    }

    /** The visit as a truck of its own, named by its number. */
    private static Truck numbered(int number, List<Served> all, Map<String, List<Integer>> visitsById) {
        Truck truck = all.get(number).truck();
        Assignment stay = all.get(number).stay();
        List<Load> loads = truck.loads().stream()
                .map(load -> load.to() == null
                        ? load
                        : new Load(
                                visitsById.getOrDefault(load.to(), List.of()).stream()
                                        .filter(taker -> all.get(taker)
                                                .stay()
                                                .end()
                                                .plus(SAME_DAY)
                                                .isAfter(stay.start()))
                                        .findFirst()
                                        .map(String::valueOf)
                                        .orElse("never came"),
                                load.units()))
                .toList();
        Haul haul = truck.haul()
                .withoutNews()
                .renamed(trailer -> visitsById.getOrDefault(trailer, List.of()).stream()
                        .filter(first -> first < number)
                        .reduce((older, newer) -> newer)
                        .map(String::valueOf)
                        .orElse("never came"));
        return truck.withIdentity(Integer.toString(number), loads).withHaul(haul);
    }
}
