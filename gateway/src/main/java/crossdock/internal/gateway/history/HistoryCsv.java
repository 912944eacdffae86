package crossdock.internal.gateway.history;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.json.CsvText;
import crossdock.internal.json.RoundJson;
import crossdock.internal.live.days.DayTotals;
import crossdock.internal.live.messages.Comparison;
import crossdock.internal.model.CostPart;
import crossdock.internal.model.Words;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Days or rounds as a table. A column is named for its field's path in their JSON, so one description fits both. */
public final class HistoryCsv {
    /** These stand beside their total. Readers may go by a column's place, so every later part follows all other columns. */
    private static final Set<CostPart> FIRST_PARTS = EnumSet.range(CostPart.TRAVEL, CostPart.CHANGE);

    private static final String COSTS =
            FIRST_PARTS.stream().map(HistoryCsv::column).collect(Collectors.joining(" ", "cost.total ", ""));
    private static final String FIGURES = "palletMeters storedPallets lateTrucks";

    private static final List<String> DAY_COLUMNS = Stream.of(
                    under("", "siteId date over policies arm inTrial plannedSavingPercent realisedCostPerPallet"),
                    under("planned.", "integrated sequential"),
                    under("rounds.", "count ties standIns pairs"),
                    under("rounds.integrated.", "wins missed solveMillis", FIGURES, COSTS),
                    under("rounds.sequential.", "wins missed solveMillis", FIGURES, COSTS),
                    under("dockings.", "trucks unreported pallets overrunPeriods", FIGURES, COSTS),
                    laterParts("rounds.integrated.", "rounds.sequential.", "dockings."),
                    under("rounds.", "hurried"),
                    under("", "leftOut adherencePercent forecastPerPallet"),
                    under("dockings.", "atPlannedDoor atOtherDoor clearedPallets"))
            .flatMap(columns -> columns)
            .toList();

    private static final String RESULT = "status gapPercent overrunPeriods solveMillis";
    private static final List<String> ROUND_COLUMNS = Stream.of(
                    under(
                            "",
                            "siteId round revision closedAt siteTime policy wanted trucks budgetMillis winner saving"),
                    under("integrated.", RESULT, FIGURES, COSTS),
                    under("sequential.", RESULT, FIGURES, COSTS),
                    laterParts("integrated.", "sequential."),
                    under("", "hurried integrated.searchPercent sequential.searchPercent"))
            .flatMap(columns -> columns)
            .toList();

    private final CSVPrinter printer;
    private final List<String> columns;

    private HistoryCsv(Appendable out, List<String> columns) throws IOException {
        printer = new CSVPrinter(out.append(CsvText.BYTE_ORDER_MARK), CSVFormat.RFC4180);
        this.columns = columns;
        printer.printRecord(columns);
    }

    public static void writeDays(History history, Appendable out) throws IOException {
        HistoryCsv table = new HistoryCsv(out, DAY_COLUMNS);
        for (DayTotals day : history.days()) {
            table.row(HistoryJson.day(history, day).put("siteId", day.siteId()));
        }
    }

    /** Writes the header. The rows follow one by one, as there can be millions. */
    public static HistoryCsv ofRounds(Appendable out) throws IOException {
        return new HistoryCsv(out, ROUND_COLUMNS);
    }

    public void add(Comparison round) throws IOException {
        row(RoundJson.write(round));
    }

    private void row(JsonNode json) throws IOException {
        printer.printRecord(columns.stream().map(column -> cell(json.at("/" + column.replace('.', '/')))));
    }

    private static String cell(JsonNode value) {
        if (value.isNumber()) {
            return value.decimalValue().toPlainString();
        }
        if (value.isArray()) {
            return value.valueStream().map(JsonNode::asText).collect(Collectors.joining(" "));
        }
        return CsvText.guarded(value.asText(""));
    }

    private static Stream<String> under(String prefix, String... names) {
        return Stream.of(String.join(" ", names).split(" ")).map(name -> prefix + name);
    }

    private static Stream<String> laterParts(String... prefixes) {
        return CostPart.ALL.stream()
                .filter(part -> !FIRST_PARTS.contains(part))
                .flatMap(part -> Stream.of(prefixes).map(prefix -> prefix + column(part)));
    }

    private static String column(CostPart part) {
        return "cost." + Words.of(part);
    }
}
