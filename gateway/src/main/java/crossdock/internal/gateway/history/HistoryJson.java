package crossdock.internal.gateway.history;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.json.Bound;
import crossdock.internal.json.Json;
import crossdock.internal.live.days.DayTotals;
import crossdock.internal.model.Decimals;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The body of a site's comparison. */
public final class HistoryJson {
    private static final int DECIMALS = 4;

    private HistoryJson() {}

    public static ObjectNode write(History history) {
        ObjectNode json = Json.object();
        json.set("planned", planned(history));
        json.set("realised", realised(history));
        return json.set("days", Json.array(history.days(), day -> day(history, day)));
    }

    private static ObjectNode planned(History history) {
        Interval saving = history.plannedSaving();
        return finding(Verdict.of(saving, Strategy.INTEGRATED, Strategy.SEQUENTIAL), "savingPercent", saving)
                .put("days", history.plannedSavings().length)
                .put("daysNeeded", History.LEAST_PLANNED_DAYS)
                .set("rounds", Bound.write(history.rounds()));
    }

    private static ObjectNode realised(History history) {
        ObjectNode json = finding(history.contrast(Strategy.INTEGRATED, Strategy.SEQUENTIAL))
                .put("daysNeeded", Contrast.LEAST_DAYS_PER_ARM);
        json.set(
                "contrasts",
                Json.array(
                        history.contrasts(),
                        pair -> Json.object()
                                .put("arm", Words.of(pair.arm()))
                                .put("against", Words.of(pair.against()))
                                .setAll(finding(pair))));
        for (Strategy arm : Strategy.WAYS) {
            double[] costs = history.costsPerPallet(arm);
            json.putObject(Words.of(arm))
                    .put("days", costs.length)
                    .put("costPerPallet", rounded(Arrays.stream(costs).average()))
                    .put("adherencePercent", rounded(history.adherencePercent(arm)));
        }
        return json.set("dockings", Bound.write(history.dockings()));
    }

    private static ObjectNode finding(Contrast pair) {
        return finding(pair.verdict(), "savingPerPallet", pair.saving()).put("moreDays", pair.moreDays());
    }

    private static ObjectNode finding(Verdict verdict, String name, @Nullable Interval saving) {
        ObjectNode json = Json.object().put("verdict", Words.of(verdict));
        return saving == null
                ? json.putNull(name)
                : json.set(
                        name,
                        Json.object()
                                .put("mean", rounded(saving.mean()))
                                .put("low", rounded(saving.low()))
                                .put("high", rounded(saving.high())));
    }

    static ObjectNode day(History history, DayTotals day) {
        ObjectNode json = Json.object()
                .put("date", day.date().toString())
                .put("over", history.isOver(day))
                .put("arm", day.arm().map(Words::of).orElse(null))
                .put("inTrial", history.omission(day).isEmpty())
                .put("leftOut", history.omission(day).map(Words::of).orElse(null))
                .put("adherencePercent", rounded(day.dockings().adherencePercent()))
                .put("forecastPerPallet", day.forecastPerPallet())
                .put("plannedSavingPercent", rounded(history.plannedSaving(day)))
                .put("realisedCostPerPallet", rounded(day.dockings().costPerPallet()));
        json.set("policies", Bound.write(day.policies()));
        json.set("planned", Bound.write(day.planned()));
        json.set("rounds", Bound.write(day.rounds()));
        return json.set("dockings", Bound.write(day.dockings()));
    }

    private static @Nullable BigDecimal rounded(OptionalDouble value) {
        return value.isEmpty() ? null : rounded(value.getAsDouble());
    }

    private static BigDecimal rounded(double value) {
        return Decimals.normal(BigDecimal.valueOf(value).setScale(DECIMALS, RoundingMode.HALF_UP));
    }
}
