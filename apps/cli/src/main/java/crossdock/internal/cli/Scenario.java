package crossdock.internal.cli;

import static java.util.Objects.requireNonNullElse;

import crossdock.internal.files.input.Upload;
import crossdock.internal.generators.HubGenerator;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.EventLog;
import crossdock.internal.json.Json;
import crossdock.internal.json.ProblemJson;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Lateness;
import crossdock.internal.model.Limits;
import crossdock.internal.model.LiveSettings;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Prices;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Punctuality;
import crossdock.internal.model.Site;
import crossdock.internal.model.Steadiness;
import crossdock.internal.model.Words;
import crossdock.internal.simulation.Disturbances;
import crossdock.internal.simulation.Hindsight;
import crossdock.internal.simulation.Realised;
import crossdock.internal.simulation.Simulation;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code simulate} plays: a generated hub, a problem file, or a log of events. */
final class Scenario {
    private static final int USUAL_TRUCKS = 120;
    private static final ZonedDateTime FIRST_MORNING = ZonedDateTime.parse("2026-03-02T06:00+01:00[Europe/Amsterdam]");

    /** A scenario that has been read, for any number of runs. Its plan with hindsight takes the work for a round, and a replay has none. */
    record Ready(
            String title,
            Site site,
            BiFunction<Simulation.Setup, Simulation.Observer, Realised> run,
            LongFunction<Optional<Plan>> hindsight) {}

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "A problem to disturb, or events to replay; - for standard input. Default: a generated hub.")
    private @Nullable String file;

    @Option(names = "--trucks", paramLabel = "N", description = "A generated hub's trucks per day. Default: 120.")
    private @Nullable Integer trucks;

    @Option(names = "--days", paramLabel = "N", description = "A generated hub's days. Default: 1.")
    private @Nullable Integer days;

    @Mixin
    private final DisturbanceOptions disturbances = new DisturbanceOptions();

    @Option(
            names = "--missed",
            paramLabel = "PRICE",
            description = "Sets the site's missedPerUnit, so that loads may be left behind.")
    private @Nullable Integer missed;

    @Option(names = "--change", paramLabel = "PRICE", description = "Sets the site's changePerTruck.")
    private @Nullable Integer change;

    @Option(
            names = "--calm-hours",
            paramLabel = "N",
            description = "Sets the site's calmHours. With 0, only moves at short notice have a price.")
    private @Nullable Integer calmHours;

    @Option(
            names = "--expect-late",
            paramLabel = "PERCENT",
            description = "Sets the site's latePercent. Default: --late for a generated hub, and a file's own.")
    private @Nullable Integer expectLate;

    @Option(names = "--site", paramLabel = "ID", description = "The site to replay, if the events are of several.")
    private @Nullable String siteId;

    @Option(
            names = "--ignore-dockings",
            description = "Replay without the recorded dockings and departures, so that each strategy decides them.")
    private boolean ignoreDockings;

    String[] inputs() {
        return file == null ? new String[0] : new String[] {file};
    }

    Ready read() {
        if (file == null) {
            return disturbed(hub());
        }
        if (trucks != null || days != null) {
            throw new BadInput("--trucks and --days are for a generated hub, so they do not go with FILE");
        }
        Upload upload = UserFiles.open(file);
        if (upload.format() == Upload.Format.CSV || upload.format() == Upload.Format.XLSX) {
            throw upload.fault("simulate takes a problem or events in JSON, and this is a table");
        }
        return upload.read(bytes -> {
            List<Json.Located> values = Json.parseAll(bytes);
            return ProblemJson.isProblem(values)
                    ? disturbed(ProblemJson.readFile(values.get(0).value()))
                    : replayed(EventLog.read(values, siteId));
        });
    }

    private Problem hub() {
        int length = BaseCommand.inRange("--days", Objects.requireNonNullElse(days, 1), 1, 366);
        int daily = BaseCommand.inRange(
                "--trucks",
                Objects.requireNonNullElse(trucks, USUAL_TRUCKS),
                2,
                Math.min(2_000, Limits.TRUCKS / length));
        HubGenerator hub = new HubGenerator(daily * length, HubGenerator.usualDoors(daily, 1), length);
        Disturbances odds = disturbances.read();
        Problem made = hub.generate("hub", FIRST_MORNING, hub.usualPrices(), odds.seed());
        Site site = made.site();
        return made.with(
                site.withLive(site.live().withPunctuality(new Punctuality(odds.lateness(), Map.of()))), made.trucks());
    }

    private Ready disturbed(Problem given) {
        if (siteId != null || ignoreDockings) {
            throw new BadInput("--site and --ignore-dockings are for a file of events");
        }
        if (given.present() != null) {
            throw new BadInput(
                    "a simulation plays a problem from its start, so it cannot have \"now\", \"previous\" or actual times");
        }
        Problem problem = given.with(priced(given.site()), given.trucks());
        Disturbances odds = disturbances.read();
        return new Ready(
                "%s at %s: %s%% late, %s%% overstaying, %s%% no-shows, %s a day, seed %s"
                        .formatted(
                                Words.count(problem.trucks().size(), "truck"),
                                Words.count(problem.site().doors().size(), "door"),
                                odds.latePercent(),
                                odds.overstayPercent(),
                                odds.noShowPercent(),
                                Words.count(odds.doorFailuresPerDay(), "door failure"),
                                odds.seed()),
                problem.site(),
                (setup, observer) -> Simulation.play(problem, odds, setup, observer),
                moves -> Optional.of(Hindsight.plan(problem, odds, moves)));
    }

    private Ready replayed(List<Event> recorded) {
        if (disturbances.areGiven()) {
            throw new BadInput("events are replayed as they are, so the options for disturbances do not apply");
        }
        List<Event> log = (ignoreDockings ? Simulation.withoutDockings(recorded) : recorded)
                .stream().map(event -> Simulation.withSite(event, this::priced)).toList();
        boolean facts = log.stream().anyMatch(event -> event.fact() instanceof Event.TruckDocked);
        return new Ready(
                Words.count(log.size(), "recorded event")
                        + (facts
                                ? ". Their dockings are facts under every strategy; --ignore-dockings lets each decide"
                                : ""),
                Simulation.siteOf(log),
                (setup, observer) -> Simulation.replay(log, setup, observer),
                moves -> Optional.empty());
    }

    private Site priced(Site site) {
        Prices prices = site.prices();
        return site.withLive(adjusted(site.live()))
                .withPrices(prices.with(
                        price("--missed", missed, prices.missedPerUnit()),
                        price("--change", change, prices.changePerTruck())));
    }

    private LiveSettings adjusted(LiveSettings given) {
        LiveSettings live = given;
        if (calmHours != null) {
            Duration calm =
                    Duration.ofHours(BaseCommand.inRange("--calm-hours", calmHours, 0, 24 * Limits.BOOKING_DAYS));
            live = live.withSteadiness(new Steadiness(live.steadiness().settleTime(), calm));
        }
        if (expectLate != null) {
            Lateness own = requireNonNullElse(live.punctuality().usual(), Disturbances.USUAL.lateness());
            live = live.withPunctuality(new Punctuality(
                    new Lateness(BaseCommand.inRange("--expect-late", expectLate, 0, 100), own.minutes()),
                    live.punctuality().byCarrier()));
        }
        return live;
    }

    private static @Nullable BigDecimal price(String option, @Nullable Integer given, @Nullable BigDecimal own) {
        return given == null ? own : BigDecimal.valueOf(BaseCommand.inRange(option, given, 0, Limits.PRICE));
    }
}
