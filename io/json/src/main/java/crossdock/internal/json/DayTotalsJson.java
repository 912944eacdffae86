package crossdock.internal.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.live.days.DayTotals;
import crossdock.internal.live.days.Dockings;
import crossdock.internal.live.days.PlannedCosts;
import crossdock.internal.live.days.RoundSums;
import crossdock.internal.model.Figures;
import crossdock.internal.model.Policy;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Words;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Set;
import java.util.function.Function;

/** A day's totals as they are stored. Later releases must read them. */
public final class DayTotalsJson {
    private DayTotalsJson() {}

    public static ObjectNode write(DayTotals totals) {
        ObjectNode json = Json.record()
                .put("siteId", totals.siteId())
                .put("date", totals.date().toString())
                .put("part", totals.part());
        json.set("policies", words(totals.policies()));
        json.set("wanted", words(totals.wanted()));
        json.set("rounds", write(totals.rounds()));
        json.set("planned", write(totals.planned()));
        return json.set("dockings", write(totals.dockings()));
    }

    public static DayTotals read(Field json) {
        return new DayTotals(
                json.get("siteId").id(),
                LocalDate.parse(json.get("date").text()),
                json.get("part").count(),
                Set.copyOf(json.get("policies").list(policy -> policy.choice(Policy.class))),
                Set.copyOf(json.get("wanted").list(path -> path.choice(Strategy.class))),
                rounds(json.get("rounds")),
                new PlannedCosts(
                        json.get("planned").get("integrated").amount(),
                        json.get("planned").get("sequential").amount()),
                dockings(json.get("dockings")));
    }

    public static ArrayNode words(Set<? extends Enum<?>> values) {
        return Json.texts(values.stream().map(Words::of).toList());
    }

    public static ObjectNode write(RoundSums sums) {
        ObjectNode json = Json.object()
                .put("count", sums.rounds())
                .put("ties", sums.ties())
                .put("standIns", sums.standIns())
                .put("pairs", sums.pairs());
        for (Strategy strategy : Strategy.PATHS) {
            RoundSums.Path path = sums.of(strategy);
            json.putObject(Words.of(strategy))
                    .put("wins", path.wins())
                    .put("missed", path.missed())
                    .put("solveMillis", path.solveTime().toMillis())
                    .<ObjectNode>setAll(write(path.figures()))
                    .set("cost", PlanJson.write(path.cost()));
        }
        return json;
    }

    private static RoundSums rounds(Field json) {
        Function<Field, RoundSums.Path> path = side -> new RoundSums.Path(
                side.get("wins").count(),
                side.get("missed").count(),
                PlanJson.cost(side.get("cost")),
                figures(side),
                Duration.ofMillis(side.get("solveMillis").count()));
        return new RoundSums(
                json.get("count").count(),
                json.get("ties").count(),
                json.get("standIns").count(),
                json.get("pairs").count(),
                path.apply(json.get("integrated")),
                path.apply(json.get("sequential")));
    }

    public static ObjectNode write(PlannedCosts costs) {
        return Json.object().put("integrated", costs.integrated()).put("sequential", costs.sequential());
    }

    public static ObjectNode write(Dockings dockings) {
        return Json.object()
                .put("trucks", dockings.trucks())
                .put("unreported", dockings.unreported())
                .put("pallets", dockings.pallets())
                .put("overrunPeriods", dockings.overrunPeriods())
                .<ObjectNode>setAll(write(dockings.figures()))
                .set("cost", PlanJson.write(dockings.cost()));
    }

    private static Dockings dockings(Field json) {
        return new Dockings(
                json.get("trucks").count(),
                json.get("unreported").count(),
                json.get("pallets").count(),
                json.get("overrunPeriods").count(),
                PlanJson.cost(json.get("cost")),
                figures(json));
    }

    static ObjectNode write(Figures figures) {
        return Json.object()
                .put("palletMeters", figures.palletMeters())
                .put("storedPallets", figures.storedPallets())
                .put("lateTrucks", figures.lateTrucks());
    }

    static Figures figures(Field json) {
        return new Figures(
                json.get("palletMeters").amount(),
                json.get("storedPallets").count(),
                json.get("lateTrucks").count());
    }
}
