package crossdock.internal.cli;

import static java.util.Objects.requireNonNull;

import crossdock.internal.cli.stack.Failure;
import crossdock.internal.cli.text.Commentary;
import crossdock.internal.cli.text.Numbers;
import crossdock.internal.cli.text.PlanTable;
import crossdock.internal.cli.text.RealisedTable;
import crossdock.internal.cli.text.StrategyTable;
import crossdock.internal.generators.CrewGenerator;
import crossdock.internal.generators.HubGenerator;
import crossdock.internal.json.EventBatch;
import crossdock.internal.json.EventJson;
import crossdock.internal.live.messages.Comparison;
import crossdock.internal.live.messages.DoorPlan;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Strategy;
import crossdock.internal.simulation.Disturbances;
import crossdock.internal.simulation.Ledger;
import crossdock.internal.simulation.World;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Plays a disturbed day against the running stack, sped up: a TMS reports, and the crew follows the published plans. */
final class Demo {
    private static final int TRUCKS = 60;
    /** Once the day runs. The morning has the usual time, as solvers that have just started find nothing in this. */
    private static final Duration SOLVE_TIME = Duration.ofMillis(500);

    /** A period takes two of these, as the crew looks at the plan again in mid-period. */
    private static final Duration PACE = Duration.ofMillis(400);

    private static final Duration PATIENCE = Duration.ofSeconds(90);

    private final GatewayClient gateway;
    private final String bootstrapServers;
    private final PrintWriter out;
    private final ZoneId zone = ZoneId.systemDefault();
    private final Commentary commentary;
    private final Ledger ledger = new Ledger();
    private final List<Comparison> rounds = new ArrayList<>();
    private @Nullable DoorPlan latest;

    Demo(GatewayClient gateway, String bootstrapServers, PrintWriter out) {
        this.gateway = gateway;
        this.bootstrapServers = bootstrapServers;
        this.out = out;
        commentary = new Commentary(zone, out);
    }

    /** Returns the id of the site that it made. */
    String play() throws InterruptedException {
        Problem day = day(unusedSiteId());
        World world = new World(day, Disturbances.USUAL);
        out.printf(
                "Booking %s trucks at site %s, which has %s doors.%n",
                TRUCKS, day.site().id(), day.site().doors().size());
        out.println("Watch it at " + gateway.boardAddress(day.site().id()));
        try (SiteFeed feed = new SiteFeed(bootstrapServers, day.site().id())) {
            send(world.advance(null), world);
            showMorning(feed, world);
            send(List.of(world.solveIn(SOLVE_TIME)), world);
            out.printf("%nThe day, at 15 minutes in %s%n%n", Numbers.seconds(PACE.multipliedBy(2)));
            while (!world.isOver(plan())) {
                send(world.advance(plan()), world);
                listen(feed, world);
                send(world.follow(plan()), world);
                listen(feed, world);
            }
            listenUntil(
                    "the last departure",
                    feed,
                    world,
                    () -> requireNonNull(plan()).content().visits().stream()
                            .noneMatch(visit ->
                                    visit.status() == Plan.Status.DOCKED || visit.status() == Plan.Status.ARRIVED));
        }
        out.printf(
                "%nWhat the day really cost%n%n%s%n",
                RealisedTable.ofColumns(Map.of(day.site().id(), ledger.close())));
        Map<String, Long> wins = rounds.stream()
                .collect(Collectors.groupingBy(Comparison::outcome, TreeMap::new, Collectors.counting()));
        out.printf(
                "Rounds by winner: %s%n%n",
                wins.entrySet().stream()
                        .map(win -> win.getKey() + " " + win.getValue())
                        .collect(Collectors.joining(", ")));
        return day.site().id();
    }

    private Problem day(String siteId) {
        HubGenerator hub = new HubGenerator(TRUCKS, HubGenerator.usualDoors(TRUCKS, 1), 1);
        return new CrewGenerator(hub)
                .generate(siteId, LocalDate.now(zone).atTime(6, 0).atZone(zone), CrewGenerator.PRICES, 1);
    }

    /** A kept data folder, or the user's cluster, may hold the site of an earlier demo. */
    private String unusedSiteId() throws InterruptedException {
        String siteId = "demo";
        for (int number = 2; gateway.plan(siteId).isPresent(); number++) {
            siteId = "demo-" + number;
        }
        return siteId;
    }

    /** Waits for the first round that had the whole day and an answer. */
    private void showMorning(SiteFeed feed, World world) {
        Supplier<Optional<Comparison>> whole = () -> rounds.stream()
                .filter(round -> round.trucks() == TRUCKS && round.anyAnswered())
                .filter(round -> latest != null && latest.sequence() >= round.planSequence())
                .findFirst();
        listenUntil("a path's plan for the day", feed, world, () -> whole.get().isPresent());
        Comparison round = whole.get().orElseThrow();
        out.printf("%nThe chosen plan%n%n%s", PlanTable.of(requireNonNull(plan())));
        Map<Strategy, Comparison.Result> results = new EnumMap<>(Strategy.class);
        Optional.ofNullable(round.integrated()).ifPresent(result -> results.put(Strategy.INTEGRATED, result));
        Optional.ofNullable(round.sequential()).ifPresent(result -> results.put(Strategy.SEQUENTIAL, result));
        out.printf("%nBoth paths on the whole day%n%n%s", StrategyTable.of(results));
        if (round.hurried()) {
            out.println("A path had too little of this machine to search, so this round counts for no verdict.");
        }
    }

    private void send(List<Event> events, World world) throws InterruptedException {
        gateway.send(events.stream()
                .map(event -> EventBatch.entry(EventJson.write(event, zone)))
                .toList());
        for (Event event : events) {
            ledger.take(event);
            commentary.on(event, world.now());
        }
    }

    private void listen(SiteFeed feed, World world) {
        feed.listen(
                PACE,
                published -> {
                    latest = published;
                    ledger.take(published);
                    commentary.on(published, world.now());
                },
                rounds::add);
    }

    private void listenUntil(String what, SiteFeed feed, World world, BooleanSupplier done) {
        Instant giveUp = Instant.now().plus(PATIENCE);
        while (!done.getAsBoolean()) {
            if (Instant.now().isAfter(giveUp)) {
                throw new Failure("gave up waiting for " + what + " after " + Numbers.seconds(PATIENCE));
            }
            listen(feed, world);
        }
    }

    private @Nullable Plan plan() {
        return latest == null ? null : latest.plan();
    }
}
