package crossdock.internal.gateway.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import crossdock.internal.gateway.reads.SiteVisits;
import crossdock.internal.json.BadInput;
import crossdock.internal.live.messages.SiteView;
import crossdock.internal.live.visits.TruckVisit;
import crossdock.internal.live.visits.VisitReader;
import crossdock.internal.model.Actuals;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Load;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.Truck;
import crossdock.internal.model.rules.ProblemData;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The days that a live site has of its own for a study. */
final class SiteDays {
    /** A load is for the first visit of its truck that had not left longer than this before its own truck came. */
    private static final Duration SAME_DAY = Duration.ofHours(12);

    private SiteDays() {}

    /** The trucks that have not docked yet. */
    static Problem booked(SiteView view) {
        Set<String> open = new VisitReader(new ProblemData(view.problem()))
                .all().stream()
                        .filter(visit -> visit.status() == TruckVisit.Status.EXPECTED
                                || visit.status() == TruckVisit.Status.ARRIVED)
                        .map(visit -> visit.truck().id())
                        .collect(Collectors.toSet());
        return of(
                view.configured(),
                view.problem().trucks().stream()
                        .filter(truck -> open.contains(truck.id()))
                        .map(truck -> truck.withNews(truck.comesAt(), truck.pin(), Actuals.NONE))
                        .map(truck -> truck.withLoads(truck.loads().stream()
                                .map(load -> load.to() == null || open.contains(load.to())
                                        ? load
                                        : Load.toStock(load.units()))
                                .toList()))
                        .toList());
    }

    /** The visits that are over, as a gate log would have them. Each gets an id of its own. */
    static Problem recorded(SiteView view, SiteVisits visits, Dates dates, int most) throws InterruptedException {
        List<Truck> trucks = new ArrayList<>();
        visits.read(dates::contains, null, (date, day) -> {
            day.stream()
                    .filter(visit ->
                            visit.status() == TruckVisit.Status.DEPARTED || visit.status() == TruckVisit.Status.NO_SHOW)
                    .forEach(visit -> trucks.add(visit.truck()));
            checkSize(trucks, most);
        });
        trucks.sort(Comparator.comparing(Truck::appointment).thenComparing(Truck::id));
        Map<String, List<Truck>> byId = trucks.stream().collect(Collectors.groupingBy(Truck::id));
        Function<Truck, String> name = truck ->
                requireNonNull(byId.get(truck.id())).size() == 1 ? truck.id() : nameOf(truck, trucks.indexOf(truck));
        return of(
                view.configured(),
                trucks.stream()
                        .map(truck -> {
                            UnaryOperator<String> partner = id -> byId.getOrDefault(id, List.of()).stream()
                                    .filter(other -> requireNonNullElse(
                                                    other.actuals().departedAt(), other.appointment())
                                            .plus(SAME_DAY)
                                            .isAfter(truck.comesAt()))
                                    .findFirst()
                                    .map(name)
                                    .orElse(id);
                            return truck.withIdentity(
                                            name.apply(truck),
                                            truck.loads().stream()
                                                    .map(load -> load.to() == null
                                                            ? load
                                                            : new Load(partner.apply(load.to()), load.units()))
                                                    .toList())
                                    .withHaul(truck.haul().withoutNews().renamed(partner));
                        })
                        .toList());
    }

    private static String nameOf(Truck truck, int number) {
        String id = truck.id() + " #" + (number + 1);
        return id.getBytes(UTF_8).length <= Limits.ID_BYTES ? id : "#" + (number + 1);
    }

    static void checkSize(List<Truck> trucks, int most) {
        if (trucks.size() > most) {
            throw new BadInput("a study on the board takes up to " + most
                    + " trucks. Choose fewer days, or use the commands review and advise");
        }
    }

    private static Problem of(Site site, List<Truck> trucks) {
        return new Problem(site, Problem.defaultStart(site, trucks), null, trucks, null);
    }
}
