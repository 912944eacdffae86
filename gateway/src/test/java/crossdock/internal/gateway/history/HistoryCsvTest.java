package crossdock.internal.gateway.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.json.Field;
import crossdock.internal.json.RoundJson;
import crossdock.internal.live.days.DayTotals;
import crossdock.internal.live.days.Dockings;
import crossdock.internal.model.Cost;
import crossdock.internal.model.CostPart;
import crossdock.internal.model.Figures;
import crossdock.internal.model.Policy;
import crossdock.internal.model.Strategy;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HistoryCsvTest {
    private static Map<String, String> onlyRow(StringBuilder table) throws IOException {
        assertThat(table).startsWith("\uFEFF");
        try (CSVParser rows = CSVParser.parse(
                table.substring(1), CSVFormat.RFC4180.builder().setHeader().get())) {
            return assertThat(rows.getRecords()).hasSize(1).actual().get(0).toMap();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1,\"x\")"})
    void aSitesNameStaysTextAndALossStaysANumber(String siteId) throws IOException {
        DayTotals day = DayTotals.empty(siteId, Days.FIRST, 0)
                .plus(Days.trial(0, Strategy.SEQUENTIAL, 10, 2.5))
                .plus(Days.costs(-1.5))
                .plus(Dockings.ofDoors(1, 1))
                .withForecast(BigDecimal.ONE)
                .plus(Days.round(-3, Policy.SPLIT, Strategy.SEQUENTIAL));
        StringBuilder table = new StringBuilder();
        HistoryCsv.writeDays(Days.over(List.of(day)), table);

        assertThat(onlyRow(table))
                .containsEntry("siteId", "'" + siteId)
                .containsEntry("plannedSavingPercent", "-1.5")
                .containsEntry("realisedCostPerPallet", "2.5")
                .containsEntry("rounds.integrated.cost.total", "2030")
                .doesNotContainValue("");
    }

    @Test
    void aRoundFillsEveryColumn() throws IOException {
        StringBuilder table = new StringBuilder();
        HistoryCsv.ofRounds(table).add(Days.round(5, Policy.SPLIT, Strategy.INTEGRATED));
        assertThat(onlyRow(table)).containsEntry("saving", "50").doesNotContainValue("");
    }

    /** Readers may go by a column's place. */
    @Test
    void laterPartsOfTheCostFollowAllOtherColumns() throws IOException {
        StringBuilder days = new StringBuilder();
        Cost later = new Cost(Map.of(
                CostPart.DETENTION,
                new BigDecimal("37.5"),
                CostPart.LABOUR,
                BigDecimal.TEN,
                CostPart.OVERFLOW,
                BigDecimal.ONE));
        HistoryCsv.writeDays(
                Days.over(List.of(Days.planned(0).plus(new Dockings(1, 0, 0, 0, later, Figures.NONE)))), days);
        assertThat(onlyRow(days))
                .containsEntry("dockings.cost.detention", "37.5")
                .containsEntry("dockings.cost.labour", "10")
                .containsEntry("dockings.cost.overflow", "1")
                .containsEntry("dockings.cost.total", "48.5");
        assertThat(List.copyOf(onlyRow(days).keySet()).subList(50, 60))
                .containsExactly(
                        "dockings.cost.change",
                        "rounds.integrated.cost.detention",
                        "rounds.sequential.cost.detention",
                        "dockings.cost.detention",
                        "rounds.integrated.cost.labour",
                        "rounds.sequential.cost.labour",
                        "dockings.cost.labour",
                        "rounds.integrated.cost.overflow",
                        "rounds.sequential.cost.overflow",
                        "dockings.cost.overflow");

        StringBuilder rounds = new StringBuilder();
        HistoryCsv.ofRounds(rounds).add(Days.round(5, Policy.BEST, null));
        assertThat(List.copyOf(onlyRow(rounds).keySet()).subList(36, 43))
                .containsExactly(
                        "sequential.cost.change",
                        "integrated.cost.detention",
                        "sequential.cost.detention",
                        "integrated.cost.labour",
                        "sequential.cost.labour",
                        "integrated.cost.overflow",
                        "sequential.cost.overflow");
    }

    @Test
    void aRoundOfAnEarlierReleaseLeavesWhatItLacksEmpty() throws IOException {
        StringBuilder table = new StringBuilder();
        HistoryCsv.ofRounds(table).add(RoundJson.readComparison(Field.ofRecord("""
                {"version": 1, "siteId": "s", "round": 4, "revision": 7, "closedAt": "2026-03-02T05:00:00Z", "trucks": 2,
                 "budgetMillis": 2000, "winner": "sequential", "saving": null, "planSequence": 3, "integrated": null,
                 "sequential": {"status": "feasible", "lowerBound": 10, "overrunPeriods": 0, "solveMillis": 900,
                   "cost": {"total": 40, "travel": 40, "storage": 0, "delay": 0}}}""".getBytes(UTF_8))));
        assertThat(onlyRow(table))
                .containsEntry("sequential.gapPercent", "75")
                .containsEntry("sequential.palletMeters", "")
                .containsEntry("integrated.cost.total", "")
                .containsEntry("policy", "");
    }
}
