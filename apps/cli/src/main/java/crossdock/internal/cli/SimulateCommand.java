package crossdock.internal.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.cli.text.RealisedTable;
import crossdock.internal.json.EventJson;
import crossdock.internal.json.Json;
import crossdock.internal.json.PlanJson;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Site;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Words;
import crossdock.internal.simulation.Realised;
import crossdock.internal.simulation.Simulation;
import crossdock.internal.solver.budget.ThreadTeam;
import crossdock.internal.solver.exact.NativeSolver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "simulate",
        description =
                "Plays days with late trucks and failing doors, or replays events, and shows what each strategy really cost.")
final class SimulateCommand extends BaseCommand {
    @Mixin
    private final Scenario scenario = new Scenario();

    @Option(
            names = "--strategy",
            split = ",",
            paramLabel = "NAME",
            description = "Any of integrated, sequential and fcfs. Default: all.")
    private List<PlanCommand.Choice> choices = List.of(PlanCommand.Choice.values());

    @Option(
            names = "--work-limit",
            paramLabel = "MOVES",
            converter = LimitReaders.Work.class,
            description = "For each round. Default: 300k.")
    private long moves = 300_000;

    @Option(
            names = "--record",
            paramLabel = "FILE",
            description = "Write the events of the first strategy's run there, as NDJSON.")
    private @Nullable Path record;

    @Mixin
    private final ReportOptions report = new ReportOptions();

    @Override
    public Integer call() throws IOException {
        Scenario.Ready ready = scenario.read();
        report.requireText();
        report.destination.check(scenario.inputs());
        Destination.check("--record", record, scenario.inputs());
        NativeSolver.fault().ifPresent(fault -> err().println("Planning without CP-SAT: " + fault));
        err().println("Playing " + ready.title() + "...");
        List<Strategy> strategies =
                choices.stream().map(PlanCommand.Choice::strategy).distinct().toList();
        Reporter first = new Reporter(ready.site().zone());
        CompletableFuture<Optional<Plan>> solving =
                CompletableFuture.supplyAsync(() -> ready.hindsight().apply(moves));
        List<Realised> runs;
        try (ThreadTeam team = new ThreadTeam(strategies.size())) {
            runs = team.each(
                    strategies.size(),
                    index -> ready.run()
                            .apply(
                                    new Simulation.Setup(strategies.get(index), moves),
                                    index == 0 ? first : new Simulation.Observer() {}));
        }
        if (record != null) {
            Files.writeString(record, first.log);
        }
        Map<Strategy, Realised> results = new LinkedHashMap<>();
        IntStream.range(0, runs.size()).forEach(index -> results.put(strategies.get(index), runs.get(index)));
        Optional<Plan> hindsight = solving.join();
        report.write(
                () -> RealisedTable.of(results)
                        + hindsight
                                .map(plan -> RealisedTable.hindsight(plan, results))
                                .orElse(""),
                () -> json(ready.site(), results, hindsight),
                out());
        return Crossdock.DONE;
    }

    private static JsonNode json(Site site, Map<Strategy, Realised> results, Optional<Plan> hindsight) {
        ObjectNode json = Json.object().put("site", site.id());
        results.forEach((strategy, result) -> json.putObject(Words.of(strategy))
                .put("trucks", result.trucks())
                .put("unservedTrucks", result.unserved())
                .put("overrunPeriods", result.overrunPeriods())
                .put("lateTrucks", result.lateTrucks())
                .put("missedUnits", result.missedUnits())
                .put("peakWorkers", result.peakWorkers())
                .put("peakFloorUnits", result.peakFloorUnits())
                .put("plans", result.plans())
                .put("moves", result.moves())
                .put("settledMoves", result.settledMoves())
                .put("shortNoticeMoves", result.shortNotice())
                .set("cost", PlanJson.write(result.cost())));
        hindsight
                .map(Plan::content)
                .ifPresent(best -> json.putObject("hindsight")
                        .put("overrunPeriods", best.overrunPeriods())
                        .set("cost", PlanJson.write(best.cost())));
        return json;
    }

    /** Tells of one run's days and rejections, and keeps its events if they are wanted. */
    private final class Reporter implements Simulation.Observer {
        private final ZoneId zone;
        private final StringBuilder log = new StringBuilder();
        private @Nullable LocalDate day;

        Reporter(ZoneId zone) {
            this.zone = zone;
        }

        @Override
        public void took(Event event) {
            if (record != null) {
                log.append(EventJson.write(event, zone)).append('\n');
            }
        }

        @Override
        public void refused(Event event, String reason) {
            err().println("  event " + event.id() + " is rejected: " + reason);
        }

        @Override
        public void settled(Instant now, int storedValues) {
            LocalDate today = LocalDate.ofInstant(now, zone);
            if (day != null && !today.equals(day)) {
                err().println("  " + day + " is done");
            }
            day = today;
        }
    }
}
