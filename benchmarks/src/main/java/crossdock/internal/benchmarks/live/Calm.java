package crossdock.internal.benchmarks.live;

import static java.util.Objects.requireNonNull;

import crossdock.internal.benchmarks.common.Markdown;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.LiveSettings;
import crossdock.internal.model.Plan;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.LongStream;

/** How many trucks move at short notice when one is late, at moments spread over a day. */
final class Calm {
    private static final Duration WORKING_DAY = Duration.ofHours(12);

    private Calm() {}

    static void measure(RunningStack stack, Tms tms, int trials, Markdown table) {
        SplittableRandom random = new SplittableRandom(1);
        LongStream.Builder moved = LongStream.builder();
        try (Subscriber subscriber =
                new Subscriber(stack.kafka(), tms.day().site().id())) {
            stack.send(tms.bookings());
            Plan before = subscriber.awaitRest(LiveCommand.ROUND_TIME);
            for (int trial = 1; trial <= trials; trial++) {
                Instant now = Tms.MORNING
                        .toInstant()
                        .plus(WORKING_DAY.multipliedBy(trial).dividedBy(trials))
                        .plusSeconds(60);
                List<Assignment> due = before.assignments().stream()
                        .filter(stay -> stay.start().isAfter(now)
                                && !stay.start().isAfter(now.plus(LiveSettings.DEFAULT.notice())))
                        .toList();
                List<Assignment> onTheRoad = due.stream()
                        .filter(stay -> isOnTheRoad(tms, stay.truck(), now))
                        .toList();
                Assignment late = onTheRoad.get(random.nextInt(onTheRoad.size()));
                Instant eta = late.start().plus(Duration.ofMinutes(random.nextInt(15, 91)));
                stack.send(List.of(tms.clock(now), tms.event(new Event.EtaUpdated(late.truck(), eta))));
                before = subscriber.awaitRest(LiveCommand.ROUND_TIME);
                Map<String, Assignment> after = Assignment.byTruck(before.assignments());
                long count = due.stream()
                        .filter(stay -> stay.isMovedFrom(requireNonNull(after.get(stay.truck()))))
                        .count();
                System.err.printf("%s is late: %s of %s trucks move%n", late.truck(), count, due.size());
                moved.add(count);
            }
        }
        Spread.add(table, "Trucks moved within the notice time by one late truck, itself included", "", moved.build());
    }

    private static boolean isOnTheRoad(Tms tms, String id, Instant now) {
        return tms.day().trucks().stream()
                .anyMatch(truck -> truck.id().equals(id) && truck.arrival().isAfter(now));
    }
}
