package crossdock.internal.planning.slots;

import static java.util.Objects.requireNonNull;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Present;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.Span;
import crossdock.internal.model.Tracking;
import crossdock.internal.model.Truck;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Times;
import crossdock.internal.model.rules.Window;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Tries a pin on a running dock. Trucks that are only planned make way for it, so they are no obstacle. */
public final class PinCheck {
    private PinCheck() {}

    /** The same as {@link #obstacle}, at the problem's present and as a sentence. */
    public static Optional<String> refusal(Problem running, String truckId, Pin pin) {
        return running.trucks().stream()
                .filter(truck -> truck.id().equals(truckId))
                .findFirst()
                .map(truck -> obstacle(
                        running, truck, pin, requireNonNull(running.present()).now()))
                .orElse(Optional.of("it is not booked"))
                .map(obstacle -> truckId + " cannot be pinned there: " + obstacle);
    }

    /** Whether a truck's pin says that it is not where it is only assumed to be. Whoever pins it knows better than the plan. */
    public static boolean overrules(Site site, Truck truck, Assignment stay, Instant now) {
        Pin pin = truck.pin();
        return site.live().progress() == Tracking.ASSUMED
                && stay.truck().equals(truck.id())
                && truck.actuals().dockedAt() == null
                && truck.actuals().departedAt() == null
                && new Span(stay.start(), stay.end()).contains(now)
                && ((pin.door() != null && !site.doorNow(pin.door()).equals(stay.door()))
                        || (pin.start() != null
                                && site.grid().ceil(pin.start()) != site.grid().floor(stay.start())));
    }

    /** Why the pin could not hold, or would break another. Empty if it holds. */
    public static Optional<String> obstacle(Problem standing, Truck truck, Pin pin, Instant now) {
        Present present = requireNonNull(standing.present());
        List<Assignment> stays = standing.previous().stream()
                .filter(stay -> !overrules(standing.site(), truck.withPin(pin), stay, now))
                .toList();
        Problem running = new Problem(
                standing.site(),
                standing.start(),
                standing.end(),
                standing.trucks(),
                present.withStays(stays, present.planned()));
        if (pin.start() != null && pin.start().isAfter(now.plus(Duration.ofDays(Limits.BOOKING_DAYS)))) {
            return Optional.of("that is over " + Limits.BOOKING_DAYS + " days ahead");
        }
        // A truck beyond the planning window has no stay yet, but its pin must hold when it gets one.
        Site site = running.site();
        Site unlimited = site.withLive(site.live().withLimits(site.live().noShowAfter(), null));
        ProblemData before = new ProblemData(running.with(unlimited, pinned(running, truck, Pin.NONE)));
        Integer index = before.truckIndex(truck.id());
        if (index == null) {
            return before.omissions().unplanned().stream()
                    .filter(absent -> absent.truck().equals(truck.id()))
                    .map(Plan.Unplanned::reason)
                    .findFirst();
        }
        Window window = before.window(index);
        if (window.docked()) {
            return Optional.of(
                    window.left()
                            ? "it has left"
                            : "it has docked at " + before.door(window.door()).id());
        }
        return occupant(before, window, pin)
                .or(() -> newlyBroken(
                        before, new ProblemData(running.with(unlimited, pinned(running, truck, pin))), truck));
    }

    private static List<Truck> pinned(Problem problem, Truck truck, Pin pin) {
        return problem.trucks().stream()
                .map(each -> each.id().equals(truck.id()) ? each.withPin(pin) : each)
                .toList();
    }

    private static Optional<String> occupant(ProblemData data, Window window, Pin pin) {
        Integer door = pin.door() == null ? null : data.doorIndex(pin.door());
        if (door == null || pin.start() == null) {
            return Optional.empty();
        }
        int start = data.problem().grid().ceil(pin.start());
        for (int other = 0; other < data.trucks(); other++) {
            Window held = data.window(other);
            if (held.hasFixedStart()
                    && !held.left()
                    && held.door() == door
                    && held.earliestStart() < window.leastEnd(start)
                    && start < held.earliestEnd()) {
                return Optional.of("%s is %s at door %s until %s"
                        .formatted(
                                data.truck(other).id(),
                                held.docked() ? "docked" : "pinned",
                                pin.door(),
                                Times.of(data, held.earliestEnd())));
            }
        }
        return Optional.empty();
    }

    private static Optional<String> newlyBroken(ProblemData before, ProblemData after, Truck truck) {
        Map<String, String> broken = after.omissions().brokenPins();
        if (broken.containsKey(truck.id())) {
            return Optional.of(broken.get(truck.id()));
        }
        return broken.keySet().stream()
                .filter(other -> !before.omissions().brokenPins().containsKey(other))
                .findFirst()
                .map(other -> "the pin of " + other + " would no longer hold");
    }
}
