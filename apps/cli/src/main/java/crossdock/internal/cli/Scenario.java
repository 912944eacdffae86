package crossdock.internal.cli;

import crossdock.internal.files.input.Upload;
import crossdock.internal.generators.HubGenerator;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.EventLog;
import crossdock.internal.json.Json;
import crossdock.internal.json.ProblemJson;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Prices;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.Words;
import crossdock.internal.simulation.Disturbances;
import crossdock.internal.simulation.Realised;
import crossdock.internal.simulation.Simulation;
import java.math.BigDecimal;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code simulate} plays: a generated hub, a problem file, or a log of events. */
final class Scenario {
    private static final int USUAL_TRUCKS = 120;
    private static final ZonedDateTime FIRST_MORNING = ZonedDateTime.parse("2026-03-02T06:00+01:00[Europe/Amsterdam]");

    /** A scenario that has been read, for any number of runs. */
    record Ready(String title, Site site, BiFunction<Simulation.Setup, Simulation.Observer, Realised> run) {}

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
        return hub.generate(
                "hub", FIRST_MORNING, hub.usualPrices(), disturbances.read().seed());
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
                (setup, observer) -> Simulation.play(problem, odds, setup, observer));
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
                (setup, observer) -> Simulation.replay(log, setup, observer));
    }

    private Site priced(Site site) {
        Prices prices = site.prices();
        return site.withPrices(prices.with(
                price("--missed", missed, prices.missedPerUnit()), price("--change", change, prices.changePerTruck())));
    }

    private static @Nullable BigDecimal price(String option, @Nullable Integer given, @Nullable BigDecimal own) {
        return given == null ? own : BigDecimal.valueOf(BaseCommand.inRange(option, given, 0, Limits.PRICE));
    }
}
