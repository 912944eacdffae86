package crossdock.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.generators.HubGenerator;
import crossdock.internal.json.DoorPlanJson;
import crossdock.internal.json.EventJson;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.json.ViewJson;
import crossdock.internal.live.messages.DoorPlan;
import crossdock.internal.live.messages.Event;
import crossdock.internal.live.messages.SiteView;
import crossdock.internal.model.Actuals;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Door;
import crossdock.internal.model.Grid;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Rate;
import crossdock.internal.model.Site;
import crossdock.internal.model.Span;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Terms;
import crossdock.internal.model.Truck;
import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Validator;
import crossdock.internal.simulation.Disturbances;
import crossdock.internal.simulation.World;
import java.math.BigDecimal;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;

/** A day with late trucks, overstays, no-shows and failing doors, over the real broker and the four services. */
abstract class DisturbedDayScenario {
    private static final String SITE = "rough";
    private static final int TRUCKS = 36;

    static Stack stack;

    private final List<Event> log = new ArrayList<>();
    private final Map<Long, DoorPlan> plans = new TreeMap<>();
    private final List<SiteView> views = new ArrayList<>();
    private KafkaConsumer<byte[], byte[]> consumer;

    /** Half-hour periods, a reefer door in two, a pin, a dearer truck, and loads that may be left behind. */
    private static Problem day() {
        HubGenerator hub = new HubGenerator(TRUCKS, 8, 1);
        Problem plain = hub.generate(
                SITE,
                ZonedDateTime.parse("2026-03-02T06:00+01:00[Europe/Amsterdam]"),
                hub.usualPrices().with(BigDecimal.valueOf(200), null),
                1);
        List<Door> doors = plain.site().doors().stream()
                .map(door -> door.with(door.y().signum() == 0 ? Set.of("reefer") : Set.of(), List.of()))
                .toList();
        List<Truck> trucks = new ArrayList<>(plain.trucks());
        IntStream.of(2, 9, 20, 27)
                .forEach(index -> trucks.set(
                        index,
                        trucks.get(index)
                                .withRequires(Set.of("reefer"))
                                .withTerms(Terms.USUAL.withDelay(Rate.perPeriod(BigDecimal.valueOf(900))))));
        trucks.set(30, trucks.get(30).withPin(new Pin("D001", null)));
        Site site = plain.site()
                .withDoors(doors, List.of())
                .withLive(new Grid(plain.start(), 30), plain.site().live().withSolveTime(Duration.ofMillis(200)));
        return plain.with(site, trucks);
    }

    @Test
    void everyPublishedPlanIsValidAndKeepsToTheFacts() {
        World world = new World(day(), new Disturbances(30, 25, 8, 3, 1));
        try (KafkaConsumer<byte[], byte[]> subscribed =
                        stack.consumer("crossdock.door-plans", "crossdock.gateway-views");
                KafkaProducer<String, String> producer = stack.producer()) {
            consumer = subscribed;
            send(producer, world.advance(null));
            listenUntil(() -> latest() != null && latest().strategy() != Strategy.REPAIR);
            suggestionsFitThePlanAndChangeNothing();
            while (!world.isOver(latest())) {
                for (List<Event> news = world.advance(latest()); !news.isEmpty(); news = world.follow(latest())) {
                    send(producer, news);
                    listenUntil(() -> hasCaughtUp(world.now()));
                }
            }
        }
        views.forEach(this::isValid);
        assertThat(views.stream().map(SiteView::sequence).distinct()).containsExactlyElementsOf(plans.keySet());
        assertThat(plans.values()).extracting(DoorPlan::revision).isSorted();
        eachPlanFollowsFromTheLast();
        assertThat(plans.values().stream()
                        .flatMap(plan -> plan.plan().content().visits().stream())
                        .map(Plan.Visit::status))
                .contains(Plan.Status.values());
        assertThat(plans.values().stream().flatMap(plan -> plan.plan().content().unplanned().stream()))
                .anyMatch(truck -> truck.reason().contains("no-show"));
        assertThat(count(Event.TruckDeparted.class))
                .isEqualTo(count(Event.TruckArrived.class))
                .isGreaterThan(TRUCKS * 3 / 4);
    }

    private long count(Class<?> type) {
        return log.stream().map(Event::fact).filter(type::isInstance).count();
    }

    /** Each event goes twice. */
    private void send(KafkaProducer<String, String> producer, List<Event> events) {
        log.addAll(events);
        Stream.concat(events.stream(), events.stream())
                .forEach(event -> producer.send(new ProducerRecord<>(
                        "crossdock.events",
                        SITE,
                        EventJson.write(event, ZoneOffset.UTC).toString())));
        producer.flush();
    }

    private void listenUntil(BooleanSupplier done) {
        await().atMost(Program.PATIENCE)
                .pollInSameThread()
                .pollInterval(Duration.ofMillis(1))
                .until(() -> {
                    for (ConsumerRecord<byte[], byte[]> record : consumer.poll(Duration.ofMillis(100))) {
                        if (!Arrays.equals(record.key(), SITE.getBytes(UTF_8))) {
                            continue;
                        }
                        Field json = Field.ofRecord(record.value());
                        if (record.topic().equals("crossdock.door-plans")) {
                            DoorPlan plan = DoorPlanJson.read(json);
                            plans.put(plan.sequence(), plan);
                        } else {
                            views.add(ViewJson.read(json));
                        }
                    }
                    return done.getAsBoolean();
                });
    }

    /** Whether the gateway has reached this time, and its plan knows of every docking and departure that was sent. */
    private boolean hasCaughtUp(Instant now) {
        SiteView view = views.get(views.size() - 1);
        return view.problem().present().now().equals(now)
                && plans.containsKey(view.sequence())
                && view.problem().trucks().stream()
                        .allMatch(truck -> truck.actuals().equals(reported(truck.id(), now)));
    }

    private Actuals reported(String truck, Instant until) {
        Function<Class<?>, Optional<Event>> report = type -> log.stream()
                .filter(event -> type.isInstance(event.fact())
                        && ((Event.AboutTruck) event.fact()).truckId().equals(truck)
                        && !event.at().isAfter(until))
                .findFirst();
        Optional<Event> docked = report.apply(Event.TruckDocked.class);
        return new Actuals(
                report.apply(Event.TruckArrived.class).map(Event::at).orElse(null),
                docked.map(Event::at).orElse(null),
                docked.map(event -> ((Event.TruckDocked) event.fact()).door()).orElse(null),
                report.apply(Event.TruckDeparted.class).map(Event::at).orElse(null));
    }

    private Plan latest() {
        return plans.isEmpty()
                ? null
                : plans.get(Collections.max(plans.keySet())).plan();
    }

    /** By the validator against the gateway's own view, and against the events as this test sent them. */
    private void isValid(SiteView view) {
        Plan plan = plans.get(view.sequence()).plan();
        ProblemData data = new ProblemData(view.problem());
        Validator.Verdict verdict = Validator.check(data, plan.assignments());
        assertThat(verdict.faults()).isEmpty();
        assertThat(plan.content().cost()).isEqualTo(Pricing.cost(data, verdict.stays()));
        Instant now = view.problem().present().now();
        Grid grid = data.problem().grid();
        for (Assignment stay : plan.assignments()) {
            // The gateway may have been between two events of the same instant.
            Actuals known = reported(stay.truck(), now.minusNanos(1));
            if (known.dockedAt() != null) {
                assertThat(List.of(stay.door(), stay.start())).containsExactly(known.door(), known.dockedAt());
                assertThat(stay.end()).isAfterOrEqualTo(Objects.requireNonNullElse(known.departedAt(), now));
            } else {
                assertThat(stay.start()).isAfterOrEqualTo(grid.instant(grid.floor(now)));
                assertThat(isBroken(stay.door(), now)).as("%s at %s", stay, now).isFalse();
            }
        }
    }

    private boolean isBroken(String door, Instant now) {
        return log.stream()
                .filter(event -> event.fact() instanceof Event.AboutDoor news
                        && news.door().equals(door))
                .filter(event -> event.fact() instanceof Event.DoorClosed
                        ? event.at().isBefore(now)
                        : !event.at().isAfter(now))
                .reduce((earlier, later) -> later)
                .filter(event -> event.fact() instanceof Event.DoorClosed)
                .isPresent();
    }

    private void eachPlanFollowsFromTheLast() {
        Map<String, Assignment> stays = new HashMap<>();
        Plan last = null;
        for (DoorPlan published : plans.values()) {
            for (DoorPlan.Change change : published.changes()) {
                assertThat(stays.get(change.truck())).isEqualTo(change.before());
                stays.compute(change.truck(), (truck, before) -> change.after());
            }
            assertThat(stays.values())
                    .containsExactlyInAnyOrderElementsOf(published.plan().assignments());
            assertThat(published.plan()).isNotEqualTo(last);
            last = published.plan();
        }
    }

    private void suggestionsFitThePlanAndChangeNothing() {
        String route = "/api/v1/sites/" + SITE + "/slot-suggestions";
        String truck = """
                {"id": "new", "direction": "inbound", "arrival": "2026-03-02T09:00", "due": "2026-03-02T20:00"}""";
        JsonNode answer = await().atMost(Program.PATIENCE)
                .until(
                        () -> Json.parse(
                                stack.post(route + "?count=3", truck).body().getBytes(UTF_8)),
                        json -> json.path("revision").asInt() > TRUCKS);
        listenUntil(() -> plans.containsKey(answer.path("sequence").asLong()));
        assertThat(answer.path("suggestions")).hasSize(3);
        for (JsonNode slot : answer.path("suggestions")) {
            Instant start = OffsetDateTime.parse(slot.path("start").asText()).toInstant();
            assertThat(plans.get(answer.path("sequence").asLong()).plan().assignments())
                    .noneMatch(stay -> stay.door().equals(slot.path("door").asText())
                            && new Span(stay.start(), stay.end()).contains(start));
        }
        assertThat(stack.post(route, truck.replace("\"due\"", "\"requires\": [\"crane\"], \"due\""))
                        .body())
                .contains(
                        "\"suggestions\":[]", "no inbound or flexible door with crane", "\"revision\":" + (TRUCKS + 1));
        assertThat(Stream.of(
                                stack.post(route, truck.replace("new", "IN-0001")),
                                stack.post(route, truck.replace("due", "dew")),
                                stack.post(route + "?count=0", truck),
                                stack.post(route.replace(SITE, "nowhere"), truck))
                        .map(HttpResponse::statusCode))
                .containsExactly(409, 400, 400, 404);
    }
}
