package crossdock.internal.cli.text;

import crossdock.internal.live.messages.DoorPlan;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.CrewChange;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Words;
import java.io.PrintWriter;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** A line for each thing that goes wrong in a played day, and for each plan that moves trucks at short notice. */
public final class Commentary {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);

    private final ZoneId zone;
    private final PrintWriter out;
    private final Set<String> told = new HashSet<>();

    public Commentary(ZoneId zone, PrintWriter out) {
        this.zone = zone;
        this.out = out;
    }

    public void on(Event event, Instant now) {
        if (event.fact() instanceof Event.EtaUpdated eta) {
            say(now, eta.truckId() + " is running late, and now expects " + time(eta.arrival()));
        } else if (event.fact() instanceof Event.DoorClosed closed) {
            say(now, "door " + closed.door() + " fails");
        } else if (event.fact() instanceof Event.DoorReopened reopened) {
            say(now, "door " + reopened.door() + " works again");
        } else if (event.fact() instanceof Event.CrewChanged changed) {
            CrewChange change = changed.change();
            say(
                    now,
                    "the crew has %s %s from %s to %s"
                            .formatted(
                                    Words.count(Math.abs(change.workers()), "worker"),
                                    change.workers() < 0 ? "fewer" : "more",
                                    time(change.span().from()),
                                    time(change.span().until())));
        } else if (event.fact() instanceof Event.LoadsCleared cleared) {
            say(
                    now,
                    "the pallets left behind" + (cleared.from() == null ? "" : " from " + cleared.from())
                            + (cleared.to() == null ? "" : " for " + cleared.to()) + " are cleared");
        }
    }

    public void on(DoorPlan published, Instant now) {
        Plan.Content content = published.plan().content();
        content.visits().stream()
                .filter(visit -> visit.status() == Plan.Status.OVERDUE)
                .forEach(visit -> sayOnce(now, visit.stay().truck() + " is overdue"));
        content.unplanned().forEach(truck -> sayOnce(now, truck.truck() + " is dropped: " + truck.reason()));
        Stream.ofNullable(content.workload())
                .flatMap(workload -> workload.leftBehind().stream())
                .forEach(left -> sayOnce(
                        now,
                        "left behind: %s from %s for %s"
                                .formatted(Words.count(left.units(), "unit"), left.from(), left.to())));
        List<String> moved = published.changes().stream()
                .filter(DoorPlan.Change::shortNotice)
                .flatMap(change -> Stream.ofNullable(change.after()))
                .map(stay -> stay.truck() + " to " + stay.door() + " at " + time(stay.start()))
                .toList();
        if (!moved.isEmpty()) {
            say(
                    now,
                    "  plan %s (%s) moves %s"
                            .formatted(
                                    published.sequence(),
                                    Words.of(published.plan().strategy()),
                                    Words.some(moved)));
        }
    }

    private void sayOnce(Instant now, String text) {
        if (told.add(text)) {
            say(now, text);
        }
    }

    private void say(Instant now, String text) {
        out.println(time(now) + "  " + text);
    }

    private String time(Instant time) {
        return TIME.format(time.atZone(zone));
    }
}
