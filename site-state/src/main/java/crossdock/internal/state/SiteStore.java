package crossdock.internal.state;

import crossdock.internal.model.Grid;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Site;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Truck;
import crossdock.internal.model.Words;
import crossdock.internal.model.live.Candidate;
import crossdock.internal.model.live.DoorPlan;
import crossdock.internal.model.live.Request;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One site's stored state, in pieces, so that an event reads and writes only what it is about. */
public interface SiteStore {
    /** How long event ids, and trucks that are gone, are remembered. */
    Duration MEMORY = Duration.ofDays(7);

    Kind<Head> HEAD = new Kind<>("head", Head.class);
    Kind<Booking> BOOKING = new Kind<>("booking", Booking.class);
    Kind<Gone> GONE = new Kind<>("gone", Gone.class);
    Kind<Instant> SEEN = new Kind<>("seen", Instant.class);

    /** The few facts that every event and every tick needs. */
    record Head(
            long revision,
            Instant newestAt,
            int trucks,
            int loads,
            @Nullable Timing timing) {
        static final Head NEW = new Head(0, Limits.FIRST_TIME, 0, 0, null);

        Head changed(int moreTrucks, int moreLoads) {
            return new Head(revision + 1, newestAt, trucks + moreTrucks, loads + moreLoads, timing);
        }

        Head with(Instant newAt, @Nullable Timing newTiming) {
            return new Head(revision, newAt, trucks, loads, newTiming);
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

    /** The site's settings, as of {@code at}. */
    record Configured(Site site, Instant at) {}

    /**
     * A truck's booking, as of {@code at}.
     *
     * @param delivered the outbound trucks that have taken its loads and are forgotten
     */
    record Booking(Truck truck, Instant at, Set<String> delivered) {
        /** The truck without the loads that have been delivered. */
        Truck open() {
            return truck.withLoads(truck.loads().stream()
                    .filter(load -> !delivered.contains(load.to()))
                    .toList());
        }
    }

    /**
     * A truck that is no longer planned, kept so that a late copy of its announcement does not bring it back.
     *
     * @param docked the start of its stay if it has come and gone; null if it was cancelled
     */
    record Gone(Instant at, @Nullable Instant docked) {}

    /**
     * How far the published plan has followed the site.
     *
     * @param reviewAt the time on the site's clock when the next truck may be forgotten
     */
    record Planned(long revision, @Nullable Instant reviewAt) {
        static final Planned NEW = new Planned(0, null);
    }

    /**
     * The latest round.
     *
     * @param dueAt on the wall clock: the deadline of an open round, or when to retry one that no path answered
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

    default Slot<Head> head() {
        return slot(HEAD, "");
    }

    default Slot<Configured> site() {
        return slot(new Kind<>("site", Configured.class), "");
    }

    default Slot<Booking> booking(String truckId) {
        return slot(BOOKING, truckId);
    }

    /** Every booking, in order of truck id. */
    List<Booking> bookings();

    /** Cleared once it is older than {@link #MEMORY}. */
    default Slot<Gone> gone(String truckId) {
        return slot(GONE, truckId);
    }

    /** The {@code at} of an event that was taken in. Cleared once it is older than {@link #MEMORY}. */
    default Slot<Instant> seen(String eventId) {
        return slot(SEEN, eventId);
    }

    default Slot<Planned> planned() {
        return slot(new Kind<>("planned", Planned.class), "");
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
