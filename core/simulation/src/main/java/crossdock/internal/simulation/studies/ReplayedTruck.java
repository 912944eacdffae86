package crossdock.internal.simulation.studies;

import static java.util.Objects.requireNonNull;

import crossdock.internal.model.Actuals;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Load;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Site;
import crossdock.internal.model.Span;
import crossdock.internal.model.Take;
import crossdock.internal.model.Truck;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A truck on its way through a replay. It does what its plan says, as far as what really happened lets it. */
final class ReplayedTruck {
    private final Truck booking;

    /** Null for a truck that never comes. */
    private final @Nullable Passage real;

    private final Site site;
    private final List<ReplayedTruck> takers = new ArrayList<>();
    private final List<ReplayedTruck> feeders = new ArrayList<>();
    private @Nullable ReplayedTruck otherStay;

    /** Those that have not gone with their trucks. */
    private List<Load> loads;

    private @Nullable Assignment planned;
    private boolean held;
    private Actuals done = Actuals.NONE;

    ReplayedTruck(Truck booking, @Nullable Passage real, Site site) {
        this.booking = booking;
        this.real = real;
        this.site = site;
        loads = booking.loads();
    }

    void meet(Map<String, ReplayedTruck> all) {
        booking.takers()
                .distinct()
                .flatMap(id -> Stream.ofNullable(all.get(id)))
                .forEach(taker -> {
                    takers.add(taker);
                    taker.feeders.add(this);
                });
        otherStay = all.getOrDefault(Objects.toString(booking.haul().after(), ""), otherStay);
        if (otherStay != null) {
            otherStay.otherStay = this;
        }
    }

    String id() {
        return booking.id();
    }

    Instant firstHeardOf() {
        return real == null ? booking.appointment() : Collections.min(List.of(booking.appointment(), real.came()));
    }

    Stream<ReplayedTruck> partners() {
        return Stream.concat(Stream.concat(takers.stream(), feeders.stream()), Stream.ofNullable(otherStay));
    }

    /** All that a planner can know of it now. */
    Truck known(Instant now) {
        return booking.withLoads(loads).withHandling(handlingAsKnown(now)).withNews(booking.arrival(), Pin.NONE, done);
    }

    private int handlingAsKnown(Instant now) {
        int expected = requireNonNull(booking.handlingMinutes());
        if (real == null || done.dockedAt() == null || !booking.isInbound()) {
            return expected;
        }
        long elapsed = new Span(done.dockedAt(), now).minutes();
        return elapsed >= real.handling() ? real.handling() : (int) Math.max(expected, elapsed + 1);
    }

    void follow(@Nullable Assignment stay, Instant now) {
        planned = stay;
        held = stay != null
                && stay.end().isAfter(after(stay.start(), handlingAsKnown(now)))
                && stay.end().isAfter(after(now, 1));
    }

    /** So many minutes later, in whole periods. */
    private Instant after(Instant time, int minutes) {
        return time.plus(Duration.ofMinutes(
                (long) site.grid().periodsFor(minutes) * site.grid().periodMinutes()));
    }

    @Nullable
    Assignment planned() {
        return planned;
    }

    /** Returns whether it has just come, and the plan did not count on that. */
    boolean arrive(Instant now) {
        if (real == null || done.hasCome() || now.isBefore(real.came().plus(Duration.ofMinutes(real.checkIn())))) {
            return false;
        }
        done = new Actuals(real.came(), null, null, null);
        return planned == null || site.grid().ceil(now) < site.grid().ceil(booking.arrival());
    }

    boolean isBehindPlan(Instant now) {
        return planned != null
                && !hasLeft()
                && (done.dockedAt() == null
                        ? planned.start().isBefore(now)
                        : !planned.end().isAfter(now));
    }

    /** Whether it is in the yard, and its time has come. */
    boolean isCalled(Instant now) {
        return done.hasCome()
                && done.dockedAt() == null
                && planned != null
                && !planned.start().isAfter(now)
                && (booking.isInbound() || otherStay == null || otherStay.hasLeft() || otherStay.planned == null);
    }

    void dock(Instant now) {
        done = new Actuals(done.arrivedAt(), now, requireNonNull(planned).door(), null);
    }

    /** Null unless it is at one. */
    @Nullable
    String door() {
        return hasLeft() ? null : done.door();
    }

    boolean mayLeave(Instant now) {
        Instant docked = done.dockedAt();
        if (real == null
                || docked == null
                || hasLeft()
                || new Span(docked, now).minutes() < real.needed()
                || isKept(now)) {
            return false;
        }
        Assignment stay = requireNonNull(planned);
        boolean over = !stay.end().isAfter(now);
        if (booking.isInbound()) {
            return over || (!held && takers.stream().noneMatch(taker -> taker.isStillToDock(now, stay.end())));
        }
        return (over || !held)
                && feeders.stream()
                        .noneMatch(feeder ->
                                feeder.holdsUp(stay.end(), requireNonNull(real).tail(), now));
    }

    private boolean isKept(Instant now) {
        return booking.terms().keepsDoor()
                && site.grid().floor(now) < site.grid().floor(requireNonNull(booking.due()));
    }

    private boolean isStillToDock(Instant now, Instant before) {
        return planned != null
                && planned.start().isBefore(before)
                && !hasLeft()
                && (done.dockedAt() == null || done.dockedAt().equals(now));
    }

    /** Whether a truck that is planned to leave then must still wait for this one's load. */
    private boolean holdsUp(Instant end, int tail, Instant now) {
        boolean awaited = planned != null
                && !after(after(planned.start(), handlingAsKnown(now)), site.transferMinutes())
                        .isAfter(end);
        return (awaited || isUnloaded(now)) && !isUnloaded(now.minus(Duration.ofMinutes(tail)));
    }

    private boolean isUnloaded(Instant time) {
        return real != null
                && done.dockedAt() != null
                && new Span(done.dockedAt(), time).minutes() >= (long) real.handling() + site.transferMinutes();
    }

    /** Freight by destination is loaded as it is planned, so this is asked beside {@link #mayLeave}. */
    boolean awaitsFreight(Map<String, ReplayedTruck> all, Instant now) {
        return planned != null
                && planned.takes().stream()
                        .map(take -> all.get(take.from()))
                        .anyMatch(feeder -> feeder != null
                                && feeder.holdsUp(requireNonNull(planned).end(), 0, now));
    }

    /** Returns whether that frees its door sooner than was planned. */
    boolean leave(Map<String, ReplayedTruck> all, Instant now) {
        done = new Actuals(done.arrivedAt(), done.dockedAt(), done.door(), now);
        Assignment stay = requireNonNull(planned);
        for (Take take : stay.takes()) {
            Optional.ofNullable(all.get(take.from()))
                    .filter(feeder -> feeder.isUnloaded(now))
                    .ifPresent(feeder -> feeder.handOver(take));
        }
        return site.grid().ceil(now) < site.grid().ceil(stay.end());
    }

    private void handOver(Take take) {
        Map<String, Integer> freight = booking.withLoads(loads).freight();
        freight.computeIfPresent(
                requireNonNull(take.destination()),
                (place, units) -> units > take.units() ? units - take.units() : null);
        loads = Stream.concat(
                        loads.stream().filter(load -> load.destination() == null),
                        freight.entrySet().stream().map(lot -> Load.forDestination(lot.getKey(), lot.getValue())))
                .toList();
    }

    /** A truck that has come, and that no door can take any more, keeps the stay that it really had. */
    void fallBackIfUnplanned() {
        if (real != null && planned == null && done.hasCome() && done.dockedAt() == null) {
            Assignment stay = real.stay();
            done = new Actuals(
                    real.came(), stay.start(), stay.door(), stay.end().minus(Duration.ofMinutes(real.exit())));
        }
    }

    boolean hasLeft() {
        return done.departedAt() != null;
    }

    private boolean isOver(Instant now) {
        return hasLeft() || (real == null && planned == null && now.isAfter(booking.appointment()));
    }

    /** Whether no later decision depends on it. Its feeders then forget its loads. */
    boolean retire(Instant now, Duration patience) {
        if (!isOver(now)) {
            return false;
        }
        feeders.forEach(feeder -> feeder.loads =
                feeder.loads.stream().filter(load -> !id().equals(load.to())).toList());
        boolean needed = hasLeft()
                && planned != null
                && booking.isInbound()
                && (partners().anyMatch(other -> !other.isOver(now))
                        || (loads.stream().anyMatch(load -> load.destination() != null)
                                && planned.end().plus(patience).isAfter(now)));
        return !needed;
    }

    /** Until it has left the site. Empty for a truck that never came. */
    Optional<Assignment> stay() {
        return Optional.ofNullable(real)
                .map(passage -> new Assignment(
                        id(),
                        requireNonNull(done.door()),
                        requireNonNull(done.dockedAt()),
                        requireNonNull(done.departedAt()).plus(Duration.ofMinutes(passage.exit()))));
    }
}
