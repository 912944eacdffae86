package crossdock.internal.benchmarks.live;

import crossdock.internal.benchmarks.common.Markdown;
import crossdock.internal.json.TruckJson;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Plan;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** One site under a steady stream of new ETAs, while a dispatcher asks for slots. */
final class Latency {
    private static final int EVENTS_PER_SECOND = 20;
    private static final int WARM_UP_SECONDS = 30;

    /** The last measured events need later ones behind them, as all the others had. */
    private static final int TAIL_SECONDS = 8;

    /** A new ETA, the site's revision before it, and when it was due to be sent. */
    private record Sent(Event event, long revision, long nanos) {
        /** After any other ETA the plan is still valid, and nothing need be published. */
        boolean breaks(Plan plan) {
            Event.EtaUpdated eta = (Event.EtaUpdated) event.fact();
            return plan.assignments().stream()
                    .anyMatch(stay ->
                            stay.truck().equals(eta.truckId()) && stay.start().isBefore(eta.arrival()));
        }
    }

    private Latency() {}

    static void measure(RunningStack stack, Tms tms, int seconds, Markdown table) {
        int first = WARM_UP_SECONDS * EVENTS_PER_SECOND;
        int last = first + seconds * EVENTS_PER_SECOND;
        int all = last + TAIL_SECONDS * EVENTS_PER_SECOND;
        List<Long> sentAt = Collections.synchronizedList(new ArrayList<>());
        List<Long> slotMillis = Collections.synchronizedList(new ArrayList<>());
        ScheduledExecutorService senders = Executors.newScheduledThreadPool(2);
        try (Subscriber subscriber =
                new Subscriber(stack.kafka(), tms.day().site().id())) {
            stack.send(tms.bookings());
            stack.send(List.of(tms.clock(Tms.MORNING.plusMinutes(1).toInstant())));
            subscriber.awaitRest(LiveCommand.ROUND_TIME.multipliedBy(2));
            long revision = lastRevision(subscriber);
            List<Event> etas = Stream.generate(tms::newEta).limit(all).toList();
            long began = System.nanoTime();
            long gap = TimeUnit.SECONDS.toNanos(1) / EVENTS_PER_SECOND;
            Runnable send = () -> {
                if (sentAt.size() < all) {
                    // Counted from when it was due, so that a slow answer cannot hide the wait of the events behind it.
                    sentAt.add(began + gap * sentAt.size());
                    stack.send(List.of(etas.get(sentAt.size() - 1)));
                }
            };
            SplittableRandom random = new SplittableRandom(1);
            Runnable ask = () -> {
                long millis = askForSlots(stack, tms, random);
                if (sentAt.size() > first && sentAt.size() <= last) {
                    slotMillis.add(millis);
                }
            };
            List<Future<?>> running = List.of(
                    senders.scheduleAtFixedRate(send, 0, gap, TimeUnit.NANOSECONDS),
                    senders.scheduleAtFixedRate(ask, 0, 530, TimeUnit.MILLISECONDS));
            subscriber.listenUntil(
                    () -> running.stream().anyMatch(Future::isDone) || lastRevision(subscriber) >= revision + all,
                    Duration.ofSeconds(seconds + 120L));
            if (lastRevision(subscriber) != revision + all) {
                throw new IllegalStateException("a request failed, or an event did not raise the revision by one");
            }
            List<Sent> measured = IntStream.range(first, last)
                    .mapToObj(event -> new Sent(etas.get(event), revision + event, sentAt.get(event)))
                    .toList();
            report(measured, subscriber, table);
            Spread.add(table, "Slot suggestion", " ms", slotMillis.stream().mapToLong(Long::longValue));
            System.err.printf(
                    "%s rounds, of which %s had both paths%n",
                    subscriber.rounds().size(),
                    subscriber.rounds().stream()
                            .filter(round -> round.integrated() != null && round.sequential() != null)
                            .count());
        } finally {
            senders.shutdownNow();
        }
    }

    private static void report(List<Sent> all, Subscriber subscriber, Markdown table) {
        List<Sent> breaking = all.stream()
                .filter(sent -> sent.breaks(subscriber.planAsOf(sent.revision())))
                .toList();
        Spread.add(
                table,
                "Event that breaks the plan, to a valid published plan",
                " ms",
                waits(breaking, subscriber.plans()));
        Spread.add(table, "Any event, to the next published plan", " ms", waits(all, subscriber.plans()));
        Spread.add(table, "Any event, to an optimised plan", " ms", waits(all, subscriber.answeredRounds()));
    }

    private static LongStream waits(List<Sent> events, List<Subscriber.Arrival> arrivals) {
        return events.stream()
                .mapToLong(sent -> firstAfter(arrivals, sent.revision()) - sent.nanos())
                .map(TimeUnit.NANOSECONDS::toMillis);
    }

    private static long askForSlots(RunningStack stack, Tms tms, SplittableRandom random) {
        String truck = TruckJson.write(tms.enquiry(random), ZoneOffset.UTC).toString();
        long asked = System.nanoTime();
        stack.post("/api/v1/sites/" + tms.day().site().id() + "/slot-suggestions", truck);
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - asked);
    }

    private static long lastRevision(Subscriber subscriber) {
        return subscriber
                .answeredRounds()
                .get(subscriber.answeredRounds().size() - 1)
                .revision();
    }

    private static long firstAfter(List<Subscriber.Arrival> arrivals, long revision) {
        return arrivals.stream()
                .filter(arrival -> arrival.revision() > revision)
                .findFirst()
                .orElseThrow()
                .nanos();
    }
}
