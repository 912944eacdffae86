package crossdock.internal.live;

import crossdock.internal.live.days.DayTotals;
import crossdock.internal.live.messages.Candidate;
import crossdock.internal.live.messages.DoorPlan;
import crossdock.internal.live.messages.Event;
import crossdock.internal.live.messages.Request;
import crossdock.internal.live.messages.Standby;
import crossdock.internal.live.visits.VisitDay;
import crossdock.internal.model.Grid;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Site;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Truck;
import crossdock.internal.model.Words;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One site's stored state, in pieces, so that an event reads and writes only what it is about. */
public interface SiteStore {
    /** How long event ids, and trucks that are gone, are remembered. */
    Duration MEMORY = Duration.ofDays(7);

    /** How long after it came an event can be taken back. What it superseded is kept for over twice as long. */
    Duration REACH = Duration.ofDays(3);

    /** Comes after every item that {@link #scan} is asked for. */
    String LAST = "\uffff";

    Kind<Head> HEAD = new Kind<>("head", Head.class);
    Kind<TruckEvents> BOOKING = new Kind<>("booking", TruckEvents.class);
    Kind<TruckEvents> GONE = new Kind<>("gone", TruckEvents.class);
    Kind<SeenEvent> SEEN = new Kind<>("seen", SeenEvent.class);
    Kind<Instant> SETTLED = new Kind<>("settled", Instant.class);
    Kind<DayTotals> DAY_TOTALS = new Kind<>("tally", DayTotals.class);

    Kind<Superseded.Entry> SUPERSEDED = new Kind<>("superseded", Superseded.Entry.class);
    Kind<EventsClock.Moment> MOMENT = new Kind<>("moment", EventsClock.Moment.class);
    Kind<PlanChange> PLAN_CHANGE = new Kind<>("change", PlanChange.class);
    Kind<Farewell> FAREWELL = new Kind<>("farewell", Farewell.class);
    Kind<Farewell.Group> FAREWELLS = new Kind<>("farewells", Farewell.Group.class);
    Kind<SettledLoad> SETTLED_LOAD = new Kind<>("load", SettledLoad.class);
    Kind<DayUse> DAY_USE = new Kind<>("use", DayUse.class);

    Kind<Unloadings> WAITING_FREIGHT = new Kind<>("freight", Unloadings.class);
    Kind<Unloadings> GONE_FREIGHT = new Kind<>("emptied", Unloadings.class);
    Kind<Shipment.Recent> SHIPMENTS = new Kind<>("shipments", Shipment.Recent.class);

    Kind<VisitDay> VISIT_DAY = new Kind<>("visits", VisitDay.class);
    Kind<VisitRecorder.Recorded> RECORDED = new Kind<>("recorded", VisitRecorder.Recorded.class);

    /** The kinds whose values are cleared once they are older than {@link #MEMORY}. */
    List<Kind<?>> PASSING = List.of(
            SEEN,
            GONE,
            SETTLED,
            DAY_TOTALS,
            SUPERSEDED,
            MOMENT,
            PLAN_CHANGE,
            FAREWELL,
            FAREWELLS,
            SETTLED_LOAD,
            DAY_USE,
            GONE_FREIGHT,
            SHIPMENTS,
            VISIT_DAY,
            RECORDED);

    /**
     * The few facts that every event and every tick needs.
     *
     * @param newestEvents how many are counted at {@code newestAt}. The first release kept no count
     */
    record Head(
            long revision,
            Instant newestAt,
            @Nullable Long newestEvents,
            int trucks,
            int loads,
            @Nullable Timing timing) {
        static final Head NEW = new Head(0, Limits.FIRST_TIME, 1L, 0, 0, null);

        Head changed(int moreTrucks, int moreLoads) {
            return new Head(revision + 1, newestAt, newestEvents, trucks + moreTrucks, loads + moreLoads, timing);
        }

        Head with(Timing newTiming) {
            return new Head(revision, newestAt, newestEvents, trucks, loads, newTiming);
        }

        Head with(EventsClock.Moment newest) {
            return new Head(revision, newest.at(), newest.events(), trucks, loads, timing);
        }

        EventsClock.Moment newest() {
            return new EventsClock.Moment(newestAt, newestEvents == null ? 1 : newestEvents);
        }

        /** Marks what happens now, so that it can be told from what happened before any later event. */
        long nextRevision() {
            return revision + 1;
        }

        boolean followsEvents() {
            return timing != null && timing.clock() == SiteClock.EVENTS;
        }

        Instant present(Instant wall) {
            return followsEvents() ? newestAt : wall;
        }
    }

    /** A configured site's sense of time. */
    record Timing(ZoneId zone, Grid grid, SiteClock clock) {}

    /**
     * How far the published plan has followed the site.
     *
     * @param reviewAt the time on the site's clock from which the plan may be out of date, with no event
     * @param path the one whose candidate was last published, or fcfs on a day that a trial gives to it
     */
    record Planned(
            long revision,
            @Nullable Instant reviewAt,
            @Nullable Strategy path,
            List<Notice> notices) {
        static final Planned NEW = new Planned(0, null, null, List.of());
    }

    /**
     * A warning that plans carry for a while after its cause has passed.
     *
     * @param removedDoors if given, it ends early once the site has them all again
     */
    record Notice(String text, Instant until, @Nullable List<String> removedDoors) {}

    /**
     * The latest round.
     *
     * @param dueAt on the wall clock: the deadline of an open round, or when to retry one that a path missed
     */
    record LastRound(
            long number,
            long revision,
            boolean open,
            @Nullable Instant dueAt) {
        static final LastRound NEW = new LastRound(0, 0, false, null);

        boolean isDue(Instant wall) {
            return dueAt != null && !wall.isBefore(dueAt);
        }
    }

    /** A place for one value. */
    interface Slot<T> {
        Optional<T> get();

        void put(T value);

        void clear();
    }

    /** A kind of value. Its name is part of the stored keys. */
    record Kind<T>(String name, Class<T> type) {}

    /** The place of one of this site's values. The item tells several of one kind apart. */
    <T> Slot<T> slot(Kind<T> kind, String item);

    /** Hands over the values whose items lie between these two, both included, from the first to the second, until told to stop. */
    <T> void scan(Kind<T> kind, String from, String to, Predicate<T> goOn);

    /** A number as part of an item, such that items are in the order of their numbers. */
    static String ordered(long number) {
        String digits = Long.toString(number);
        return (char) ('a' + digits.length()) + digits;
    }

    static String ordered(Instant time) {
        return ordered(time.getEpochSecond() - Instant.MIN.getEpochSecond()) + ordered(time.getNano());
    }

    default Slot<Head> head() {
        return slot(HEAD, "");
    }

    default Head currentHead() {
        return head().get().orElse(Head.NEW);
    }

    /** The newest site-configured event. */
    default Slot<Event> configuration() {
        return slot(new Kind<>("site", Event.class), "");
    }

    /** Of a site that is configured. */
    default Site site() {
        return ((Event.SiteConfigured) configuration().get().orElseThrow().fact()).site();
    }

    default Slot<DoorLog> doorLog() {
        return slot(new Kind<>("doors", DoorLog.class), "");
    }

    default Slot<CapacityLog> capacityLog() {
        return slot(new Kind<>("capacity", CapacityLog.class), "");
    }

    default Slot<Leftovers> leftovers() {
        return slot(new Kind<>("leftovers", Leftovers.class), "");
    }

    default Slot<TruckEvents> booking(String truckId) {
        return slot(BOOKING, truckId);
    }

    default @Nullable Truck bookedTruck(String truckId) {
        return booking(truckId).get().map(TruckEvents::truck).orElse(null);
    }

    /** Every booking, in order of truck id. */
    List<TruckEvents> bookings();

    /** A truck that has left, is cancelled or is not yet announced. Cleared once it is older than {@link #MEMORY}. */
    default Slot<TruckEvents> gone(String truckId) {
        return slot(GONE, truckId);
    }

    /** Cleared once it is older than {@link #MEMORY}. */
    default Slot<SeenEvent> seen(String eventId) {
        return slot(SEEN, eventId);
    }

    /** The {@link PastVisit#until} of a visit that is in its day's totals. Without a due time, that of the id's latest. */
    default Slot<Instant> settled(String truckId, @Nullable Instant due) {
        return slot(SETTLED, truckId + "\t" + Objects.toString(due, ""));
    }

    /** Of the id's latest visit that was forgotten. */
    default Slot<Farewell> farewell(String truckId) {
        return slot(FAREWELL, truckId);
    }

    /** The appointment is the feeder's. */
    default Slot<SettledLoad> settledLoad(String taker, String feeder, Instant appointment) {
        return slot(SETTLED_LOAD, taker + "\t" + feeder + "\t" + appointment);
    }

    default Slot<PendingStays> pendingStays() {
        return slot(new Kind<>("stays", PendingStays.class), "");
    }

    default Slot<DayTotals> totals(LocalDate date) {
        return slot(DAY_TOTALS, date.toString());
    }

    default Slot<Herald.Calls> calls() {
        return slot(new Kind<>("calls", Herald.Calls.class), "");
    }

    default Slot<Trial> trial() {
        return slot(new Kind<>("trial", Trial.class), "");
    }

    default Slot<Standby> standby() {
        return slot(new Kind<>("standby", Standby.class), "");
    }

    default Slot<Planned> planned() {
        return slot(new Kind<>("planned", Planned.class), "");
    }

    default Slot<Unrest> unrest() {
        return slot(new Kind<>("unrest", Unrest.class), "");
    }

    default Slot<LongRounds.State> longRounds() {
        return slot(new Kind<>("longer", LongRounds.State.class), "");
    }

    default Slot<Probes.Probe> probe() {
        return slot(new Kind<>("probe", Probes.Probe.class), "");
    }

    default LastRound currentRound() {
        return lastRound().get().orElse(LastRound.NEW);
    }

    default Slot<DoorPlan> plan() {
        return slot(new Kind<>("plan", DoorPlan.class), "");
    }

    default Slot<LastRound> lastRound() {
        return slot(new Kind<>("round", LastRound.class), "");
    }

    /** The open round's request. */
    default Slot<Request> request() {
        return slot(new Kind<>("request", Request.class), "");
    }

    /** A path's answer to the open round. */
    default Slot<Candidate> candidate(Strategy path) {
        return slot(new Kind<>("candidate", Candidate.class), Words.of(path));
    }
}
