package crossdock.internal.simulation.studies;

import static java.util.Objects.requireNonNullElse;

import crossdock.internal.model.Actuals;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Punctuality;
import crossdock.internal.model.Site;
import crossdock.internal.model.Span;
import crossdock.internal.model.Truck;
import crossdock.internal.model.rules.ProblemData;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A gate log made whole. Wherever it leaves room for doubt, it is read so that a plan can gain the least.
 *
 * @param noShows booked within the log's time, and never seen. A planner expects them all the same
 */
record GateLog(Site site, List<Passage> passages, List<Truck> noShows) {
    static GateLog of(Problem logged, Assumptions assumptions) {
        Problem log = logged.with(
                logged.site(),
                servable(logged, assumptions).stream()
                        .map(truck -> cleaned(truck, logged.site(), assumptions))
                        .toList());
        UsualHandling usual = new UsualHandling(log, assumptions);
        Instant last = log.trucks().stream()
                .flatMap(truck -> truck.actuals().times())
                .max(Comparator.naturalOrder())
                .orElse(Instant.MIN);
        Map<String, LogLine> lines = new LinkedHashMap<>();
        List<Truck> noShows = new ArrayList<>();
        for (Truck truck : log.trucks()) {
            if (truck.actuals().times().findAny().isPresent()) {
                lines.put(truck.id(), completed(truck, usual, assumptions));
            } else if (truck.appointment().isBefore(last)) {
                assumptions.add("A truck with no time in the log never came, though every plan expects it", truck);
                noShows.add(booking(truck).withHandling(usual.of(truck)));
            } else {
                assumptions.add("A truck that is booked for after the log's last entry is left out", truck);
            }
        }
        List.copyOf(lines.values()).forEach(line -> partReload(line, lines, assumptions));
        LogDoors.settle(log.site(), lines, assumptions);
        return new GateLog(log.site(), new Needs(log.site(), lines, assumptions).passages(), noShows);
    }

    private static Truck booking(Truck truck) {
        return truck.withNews(truck.appointment(), Pin.NONE, Actuals.NONE)
                .withHaul(truck.haul().withoutNews());
    }

    private static List<Truck> servable(Problem log, Assumptions assumptions) {
        List<Truck> bookings = log.trucks().stream().map(GateLog::booking).toList();
        Map<String, String> reasons = new HashMap<>();
        new ProblemData(new Problem(log.site(), Problem.defaultStart(log.site(), bookings), null, bookings, null))
                .omissions()
                .unplanned()
                .forEach(each -> reasons.put(each.truck(), each.reason()));
        log.trucks().stream()
                .filter(truck -> reasons.containsKey(truck.id()))
                .forEach(truck -> assumptions.add("A truck is left out if " + reasons.get(truck.id()), truck));
        return log.trucks().stream()
                .filter(truck -> !reasons.containsKey(truck.id()))
                .toList();
    }

    /** In whole minutes and in order, and at a door that the site has. */
    private static Truck cleaned(Truck truck, Site site, Assumptions assumptions) {
        Actuals logged = truck.actuals();
        Instant arrived = minuteOf(logged.arrivedAt());
        Instant docked = minuteOf(logged.dockedAt());
        Instant departed = minuteOf(logged.departedAt());
        Instant before = Stream.of(docked, arrived)
                .flatMap(Stream::ofNullable)
                .findFirst()
                .orElse(Instant.MIN);
        boolean leftTooSoon = departed != null && departed.isBefore(before);
        boolean cameTooLate = arrived != null && docked != null && arrived.isAfter(docked);
        if (leftTooSoon || cameTooLate) {
            assumptions.add("A time at the gate that is out of order counts as missing", truck);
        }
        String door = Optional.ofNullable(logged.door())
                .map(site::doorNow)
                .filter(site::hasDoor)
                .orElse(null);
        return truck.withNews(
                truck.appointment(),
                Pin.NONE,
                new Actuals(cameTooLate ? null : arrived, docked, door, leftTooSoon ? null : departed));
    }

    private static @Nullable Instant minuteOf(@Nullable Instant time) {
        return time == null ? null : time.truncatedTo(ChronoUnit.MINUTES);
    }

    private static LogLine completed(Truck truck, UsualHandling usual, Assumptions assumptions) {
        Actuals actuals = truck.actuals();
        Duration handling = Duration.ofMinutes(usual.of(truck));
        Instant docked = actuals.dockedAt();
        if (docked == null) {
            assumptions.add(
                    "Without a time of docking, a truck took its expected handling time at the end of its visit",
                    truck);
            Instant earliest = requireNonNullElse(actuals.arrivedAt(), Instant.MIN);
            docked = Collections.max(List.of(
                    earliest,
                    actuals.departedAt() == null
                            ? truck.appointment().truncatedTo(ChronoUnit.MINUTES)
                            : actuals.departedAt().minus(handling)));
        }
        if (actuals.arrivedAt() == null) {
            assumptions.add(
                    "Without a time of arrival, a truck came when it docked, so it has no waiting to save", truck);
        }
        if (actuals.departedAt() == null) {
            assumptions.add("Without a time of departure, a truck left after its expected handling time", truck);
        }
        return new LogLine(
                truck,
                requireNonNullElse(actuals.arrivedAt(), docked),
                new Span(docked, requireNonNullElse(actuals.departedAt(), docked.plus(handling))),
                usual.of(truck),
                usual.isStated(truck));
    }

    /** A row for a trailer that is unloaded and then loaded gives both stays the same times. */
    private static void partReload(LogLine second, Map<String, LogLine> lines, Assumptions assumptions) {
        LogLine first = lines.get(second.truck().haul().after());
        if (first != null && first.docked().equals(second.docked())) {
            assumptions.add(
                    "A trailer that is unloaded and loaded in one stay shares it by the two handling times",
                    first.truck());
            Instant turn = first.docked()
                    .plus(Duration.ofMinutes(new Span(first.docked(), second.gone()).minutes()
                            * first.expected()
                            / (first.expected() + second.expected())));
            lines.put(first.truck().id(), first.with(new Span(first.docked(), turn)));
            LogLine loaded = second.with(new Span(turn, second.gone()));
            Optional.ofNullable(first.door()).ifPresent(loaded::place);
            lines.put(second.truck().id(), loaded);
        }
    }

    /** The trucks that came, for a planner that knows their days beforehand. */
    Problem asItTurnedOut() {
        List<Truck> trucks = passages.stream().map(Passage::asItTurnedOut).toList();
        Site certain = site.withLive(site.live().withPunctuality(Punctuality.UNSTATED));
        return new Problem(
                certain,
                Problem.defaultStart(site, trucks),
                null,
                trucks.stream()
                        .map(truck -> truck.withTerms(truck.terms().withLateness(null)))
                        .toList(),
                null);
    }
}
