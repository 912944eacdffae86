package crossdock.internal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.generators.HubGenerator;
import crossdock.internal.json.EventJson;
import crossdock.internal.json.Json;
import crossdock.internal.live.messages.DoorPlan;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Direction;
import crossdock.internal.model.LiveSettings;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Steadiness;
import crossdock.internal.model.Truck;
import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Validator;
import java.net.URI;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A generated site whose clock stands still, and whose trucks are announced one by one. Its revision counts its events. */
final class Hub {
    /** They would take the cores that other tests need. */
    static final Steadiness NO_LONGER_ROUNDS = new Steadiness(Duration.ZERO, Steadiness.DEFAULT.calmTime());

    private static final ZonedDateTime MORNING = ZonedDateTime.parse("2026-03-02T06:00+01:00[Europe/Amsterdam]");

    final String id;
    final Problem day;
    final List<JsonNode> events;

    /** The trucks in the order of their events. */
    private final List<Truck> trucks;

    private volatile int accepted;

    Hub(String id, int size, Duration solveTime) {
        this.id = id;
        HubGenerator hub = new HubGenerator(size, HubGenerator.usualDoors(size, 1), 1);
        day = hub.generate(id, MORNING, hub.usualPrices(), id.hashCode());
        Site site = day.site()
                .withLive(
                        day.grid(),
                        LiveSettings.DEFAULT
                                .withClock(SiteClock.EVENTS)
                                .withSolveTime(solveTime)
                                .withSteadiness(NO_LONGER_ROUNDS));
        // Outbound trucks come first, so that each load's truck is known and every stage of the day is a whole problem.
        trucks = day.trucks().stream()
                .sorted(Comparator.comparing(truck -> truck.direction() == Direction.INBOUND))
                .toList();
        List<Event.Fact> facts = new ArrayList<>(List.of(new Event.SiteConfigured(site)));
        trucks.forEach(truck -> facts.add(new Event.TruckAnnounced(truck)));
        events = IntStream.range(0, facts.size())
                .<JsonNode>mapToObj(index ->
                        EventJson.write(new Event("e" + index, id, day.start(), facts.get(index)), site.zone()))
                .toList();
    }

    /** The number of events that got a 202, which is the revision that they lead to. */
    int accepted() {
        return accepted;
    }

    /** Sends the next events as a TMS would: to any gateway, and again until one accepts them. */
    synchronized int send(Cluster cluster, int count) {
        String body = events.subList(accepted, accepted + count).toString();
        await().atMost(Program.PATIENCE)
                .pollDelay(Duration.ZERO)
                .pollInSameThread()
                .ignoreExceptions()
                .until(() -> {
                    List<Node> gateways = cluster.running("gateway").toList();
                    URI route =
                            URI.create(gateways.get(accepted % gateways.size()).address() + "/api/v1/events");
                    return cluster.call(HttpRequest.newBuilder(route).POST(HttpRequest.BodyPublishers.ofString(body)))
                                    .statusCode()
                            == 202;
                });
        accepted += count;
        return accepted;
    }

    /** All the events in an order that gives the first round all the trucks. */
    String siteLast() {
        List<JsonNode> turned = new ArrayList<>(events);
        Collections.rotate(turned, -1);
        return turned.toString();
    }

    /** An event that takes this truck off the plan. */
    String cancellation(Assignment stay) {
        return Json.object()
                .put("id", "off-" + stay.truck())
                .put("type", "truck-cancelled")
                .put("siteId", id)
                .put("at", day.start().toString())
                .put("truckId", stay.truck())
                .toString();
    }

    List<Truck> trucksAt(long revision) {
        return trucks.subList(0, (int) revision - 1);
    }

    /** Holds a plan to the rules and prices, for the trucks that were known at its revision. */
    void check(DoorPlan published) {
        ProblemData data = new ProblemData(day.with(day.site(), trucksAt(published.revision())));
        Validator.Verdict verdict = Validator.check(data, published.plan().assignments());
        assertThat(verdict.faults())
                .as("plan %d of %s", published.sequence(), id)
                .isEmpty();
        assertThat(published.plan().content().cost()).isEqualTo(Pricing.cost(data, verdict.stays()));
    }
}
