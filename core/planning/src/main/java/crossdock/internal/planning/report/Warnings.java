package crossdock.internal.planning.report;

import static java.util.Objects.requireNonNullElse;

import crossdock.internal.model.Capacity;
import crossdock.internal.model.Periods;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Present;
import crossdock.internal.model.Rate;
import crossdock.internal.model.Resource;
import crossdock.internal.model.Truck;
import crossdock.internal.model.Words;
import crossdock.internal.model.rules.Cargo;
import crossdock.internal.model.rules.Commitments;
import crossdock.internal.model.rules.Freight;
import crossdock.internal.model.rules.Past;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.ScaledPrices;
import crossdock.internal.model.rules.Trailers;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a reader of any plan for this problem should know. One line per kind, however many trucks it concerns. */
final class Warnings {
    private final ProblemData data;
    private final List<String> lines = new ArrayList<>();

    private Warnings(ProblemData data) {
        this.data = data;
    }

    static List<String> of(ProblemData data, List<Plan.Visit> visits, List<Plan.Late> late, Rounding rounding) {
        Warnings warnings = new Warnings(data);
        warnings.aboutPrices();
        warnings.aboutBookings();
        warnings.aboutHandling();
        warnings.aboutRounding(late, rounding);
        warnings.aboutCrew();
        warnings.aboutLoads();
        warnings.aboutFreight();
        warnings.aboutDockings(visits);
        return List.copyOf(warnings.lines);
    }

    private void add(String before, Stream<String> names, String after) {
        List<String> listed = names.distinct().toList();
        if (!listed.isEmpty()) {
            lines.add(before + Words.some(listed) + after);
        }
    }

    private void aboutPrices() {
        ScaledPrices prices = data.prices();
        long dearestTravel = data.directTravel().most();
        long stored = prices.storage() + data.storedTravel().most();
        if (dearestTravel > stored) {
            lines.add(
                    "Storage (%s a unit) is cheaper than travel between the farthest doors (%s a unit), so some loads may be stored on purpose."
                            .formatted(
                                    prices.decimal(stored).toPlainString(),
                                    prices.decimal(dearestTravel).toPlainString()));
        }
    }

    private void aboutBookings() {
        add(
                "Due before arriving, so late in any plan: ",
                data.problem().trucks().stream()
                        .filter(truck -> truck.bookedUntil().isBefore(truck.arrival()))
                        .map(Truck::id),
                ".");
        add(
                "These pins cannot hold: ",
                data.omissions().brokenPins().entrySet().stream()
                        .map(pin -> pin.getKey() + " (" + pin.getValue() + ")"),
                ".");
        Present present = data.problem().present();
        if (present != null) {
            // Most likely a past day that was sent to a site which lives in today.
            Instant yesterday = present.now().minus(Duration.ofDays(1));
            add(
                    "Due over a day ago, and planned from the present on: ",
                    IntStream.range(0, data.trucks())
                            .filter(truck -> !data.window(truck).docked()
                                    && data.truck(truck).bookedUntil().isBefore(yesterday))
                            .mapToObj(truck -> data.truck(truck).id()),
                    ". The present is on "
                            + LocalDate.ofInstant(
                                    present.now(), data.problem().site().zone())
                            + ". To replay a past day, send it as a new site whose clock is \"events\", with an \"at\" on every event.");
        }
    }

    /** One period stands for a handling time that is not given, which no truck can keep if periods are short. */
    private void aboutHandling() {
        int minutes = data.problem().grid().periodMinutes();
        add(
                "No handling time is given, so it is taken as " + Words.count(minutes, "minute") + ": ",
                data.problem().trucks().stream()
                        .filter(truck -> minutes <= Periods.LIVE
                                && data.problem().site().handling() == null
                                && truck.handlingMinutes() == null)
                        .map(Truck::id),
                ".");
    }

    private void aboutRounding(List<Plan.Late> late, Rounding rounding) {
        Map<String, Integer> lateTrucks = new LinkedHashMap<>();
        late.stream()
                .filter(truck -> truck.fitsPeriodMinutes() != null)
                .forEach(truck -> lateTrucks.put(truck.truck(), truck.fitsPeriodMinutes()));
        aboutRounding("Late", lateTrucks);
        aboutRounding("Left behind", rounding.missedLoads());
    }

    private void aboutRounding(String harm, Map<String, Integer> fitting) {
        if (!fitting.isEmpty()) {
            boolean perPeriod = data.problem().site().prices().delay().per() == Rate.Per.PERIOD;
            add(
                    harm + " only through rounding to periods of "
                            + data.problem().grid().periodMinutes() + " minutes: ",
                    fitting.keySet().stream(),
                    ". Periods of " + Words.count(Collections.min(fitting.values()), "minute")
                            + " would fit: choose that as the site's period"
                            + (perPeriod ? ", and price delay by the hour." : "."));
        }
    }

    private void aboutCrew() {
        Capacity capacity = data.problem().site().capacity();
        if (!capacity.limits(Resource.CREW) && !capacity.crewChanges().isEmpty()) {
            lines.add("Changes of the crew count for nothing: the site has no shifts, and so no limit on workers.");
        }
    }

    private void aboutLoads() {
        for (Cargo.Cause cause :
                EnumSet.complementOf(EnumSet.of(Cargo.Cause.AFTER_PLANNING_WINDOW, Cargo.Cause.NO_TRUCK))) {
            add(
                    "Loads for ",
                    data.cargo().stranded().stream()
                            .filter(each -> each.cause() == cause)
                            .map(each -> requireNonNullElse(
                                    each.load().to(), String.valueOf(each.load().destination()))),
                    " are priced as storage: " + Moves.explain(cause) + ".");
        }
    }

    private void aboutFreight() {
        Set<String> served = data.problem().trucks().stream()
                .flatMap(truck -> truck.haul().destinations().stream())
                .collect(Collectors.toSet());
        add(
                "No truck goes to ",
                data.freight().lots().stream().map(Freight.Lot::destination).filter(place -> !served.contains(place)),
                ", so that freight stays on the floor.");
        Commitments settled = data.freight().commitments();
        add(
                "Booked or loaded beyond their capacity: ",
                IntStream.range(0, data.trucks())
                        .filter(truck -> settled.aboard(truck)
                                > requireNonNullElse(data.truck(truck).haul().capacity(), Integer.MAX_VALUE))
                        .mapToObj(truck -> "%s (%d units for %d)"
                                .formatted(
                                        data.truck(truck).id(),
                                        settled.aboard(truck),
                                        data.truck(truck).haul().capacity())),
                ".");
        add("These fixed loads cannot hold: ", settled.unkeptFixes().stream(), ".");
        add("Reported as loaded, but not to be had from that truck: ", settled.unknownTakes().stream(), ".");
        add(
                "Planned without regard to their trailers, which have no stay before theirs: ",
                IntStream.range(0, data.trucks())
                        .filter(truck -> data.truck(truck).haul().after() != null
                                && data.trailers().partner(truck) == Trailers.NONE
                                && !data.window(truck).docked())
                        .mapToObj(truck -> data.truck(truck).id() + " after "
                                + data.truck(truck).haul().after()),
                ".");
    }

    private void aboutDockings(List<Plan.Visit> visits) {
        add(
                "Docked at a door that the site does not have: ",
                data.problem().trucks().stream()
                        .filter(truck -> truck.actuals().door() != null
                                && data.doorIndex(truck.actuals().door()) == null)
                        .map(truck -> truck.id() + " at " + truck.actuals().door()),
                ".");
        add(
                "Docked at a door of the wrong mode or without a required feature: ",
                IntStream.range(0, data.trucks())
                        .filter(truck -> data.window(truck).docked()
                                && !data.door(data.window(truck).door()).suits(data.truck(truck)))
                        .mapToObj(truck -> data.truck(truck).id() + " at "
                                + data.door(data.window(truck).door()).id()),
                ".");
        add(
                "Docked at another door than planned: ",
                visits.stream()
                        .filter(visit -> visit.status() == Plan.Status.DOCKED)
                        .flatMap(visit -> Stream.ofNullable(visit.planned())
                                .filter(planned ->
                                        !planned.door().equals(visit.stay().door()))
                                .map(planned ->
                                        planned.truck() + " at " + visit.stay().door() + " for " + planned.door())),
                ".");
        add(
                "Taken as gone, because the next truck has docked at the same door: ",
                data.omissions().handovers().stream()
                        .filter(Past.Handover::unreported)
                        .map(Past.Handover::first),
                ".");
    }
}
