package crossdock.internal.live;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import crossdock.internal.live.visits.TruckVisit;
import crossdock.internal.live.visits.VisitDay;
import crossdock.internal.live.visits.VisitNews;
import crossdock.internal.live.visits.VisitReader;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Truck;
import crossdock.internal.model.rules.ProblemData;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sends each finished visit to the record of the past, and withdraws one that turns out not to be over. */
public final class VisitRecorder {
    /**
     * The latest visit under a truck's id that was recorded.
     *
     * @param until the end of its stay; null if it had none
     */
    public record Recorded(
            LocalDate date, Instant appointment, @Nullable Instant until) {
        /** A correction can give a visit another appointment. */
        boolean isOf(TruckVisit visit) {
            return appointment.equals(visit.truck().appointment())
                    || (until != null
                            && visit.stay() != null
                            && until.isAfter(visit.stay().start())
                            && !date.isAfter(visit.date()));
        }
    }

    private final SiteStore store;
    private final Outbox outbox;
    private final Instant wall;
    private final Map<LocalDate, VisitNews> news = new TreeMap<>();

    VisitRecorder(SiteStore store, Outbox outbox, Instant wall) {
        this.store = store;
        this.outbox = outbox;
        this.wall = wall;
    }

    /**
     * Records booked trucks whose visits are over, before their loads are settled.
     *
     * @param left the stays that they had in the published plan
     */
    void keep(Situation situation, ProblemData data, Set<String> ids, Map<String, Assignment> left) {
        VisitReader reader = new VisitReader(data);
        for (String id : ids) {
            Truck truck = requireNonNull(situation.file(id).truckAt(situation.now()));
            Assignment stay = left.get(id);
            if (stay != null && truck.arrival().isAfter(stay.end().plus(TruckEvents.BETWEEN_VISITS))) {
                // The booking is already that of its next visit.
                truck = truck.withBooking(stay.start(), null);
            }
            add(served(id), reader.of(truck, stay == null ? null : stay.withoutTakes(), settledMoves(truck)));
        }
        send();
    }

    private List<TruckVisit.Move> settledMoves(Truck truck) {
        return SettledLoad.of(store, truck).stream()
                // An outbound id can come several times a day.
                .filter(load -> truck.isInbound()
                        ? load.feeder().equals(truck.id())
                        : load.takerLeft() != null && load.takerLeft().isAfter(truck.comesAt()))
                .flatMap(load -> requireNonNullElse(load.moves(), List.<TruckVisit.Move>of()).stream())
                .toList();
    }

    /** Records the trucks that a cancellation has taken off the plan, and withdraws those that are back on it. */
    void followCancellations(Plan before, Plan after) {
        Set<String> were = trucksOf(before);
        Set<String> are = trucksOf(after);
        for (String id : were.stream().filter(id -> !are.contains(id)).toList()) {
            store.gone(id)
                    .get()
                    .filter(file -> file.isCancelled() && file.truck() == null)
                    .map(TruckEvents::announced)
                    .ifPresent(booking -> add(cancelled(id), VisitReader.cancelled(store.site(), booking)));
        }
        for (String id : are.stream().filter(id -> !were.contains(id)).toList()) {
            Truck booking = store.bookedTruck(id);
            if (booking != null
                    && cancelled(id)
                            .get()
                            .filter(last -> last.appointment().equals(booking.appointment()))
                            .isPresent()) {
                withdraw(cancelled(id), id);
            }
        }
        send();
    }

    private static Set<String> trucksOf(Plan plan) {
        Plan.Content content = plan.content();
        return Stream.of(
                        content.visits().stream().map(visit -> visit.stay().truck()),
                        content.unplanned().stream().map(Plan.Unplanned::truck),
                        content.waiting().stream())
                .flatMap(ids -> ids)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** For a truck that a correction brings back. */
    void reopen(String id) {
        withdraw(served(id), id);
        send();
    }

    private SiteStore.Slot<Recorded> served(String id) {
        return store.slot(SiteStore.RECORDED, id);
    }

    private SiteStore.Slot<Recorded> cancelled(String id) {
        return store.slot(SiteStore.RECORDED, id + "\tcancelled");
    }

    private void add(SiteStore.Slot<Recorded> slot, TruckVisit visit) {
        if (slot.get().filter(last -> last.isOf(visit)).isPresent()) {
            withdraw(slot, visit.truck().id());
        }
        slot.put(new Recorded(
                visit.date(),
                visit.truck().appointment(),
                visit.stay() == null ? null : visit.stay().end()));
        newsOf(visit.date()).withdrawn().remove(visit.key());
        newsOf(visit.date()).visits().add(visit);
    }

    private void withdraw(SiteStore.Slot<Recorded> slot, String id) {
        slot.get().ifPresent(last -> newsOf(last.date()).withdrawn().add(new TruckVisit.Key(id, last.appointment())));
        slot.clear();
    }

    private VisitNews newsOf(LocalDate date) {
        return news.computeIfAbsent(date, any -> {
            SiteStore.Slot<VisitDay> slot = store.slot(SiteStore.VISIT_DAY, date.toString());
            VisitDay known = slot.get().orElse(new VisitDay(store.site().id(), date, wall, wall));
            VisitDay day =
                    new VisitDay(known.siteId(), date, known.first(), Collections.max(List.of(known.last(), wall)));
            slot.put(day);
            return new VisitNews(day, store.site().zone(), new ArrayList<>(), new ArrayList<>());
        });
    }

    private void send() {
        news.values().forEach(outbox::send);
        news.clear();
    }
}
