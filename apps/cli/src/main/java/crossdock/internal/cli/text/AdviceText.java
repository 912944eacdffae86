package crossdock.internal.cli.text;

import crossdock.internal.model.studies.Advice;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;

/** Advice for a terminal, with a bar for each point of a curve. */
public final class AdviceText {
    private static final int BAR_WIDTH = 16;

    private AdviceText() {}

    public static String of(Advice advice) {
        return StudyText.heading(advice.scope())
                + "Costs are for all these days. A saving with ~ is within the search's noise.\n"
                + advice.curves().stream()
                        .map(curve -> "\n" + curve.title()
                                + (curve.points().isEmpty() ? "" : " (noise " + curve.noisePercent() + "%)") + "\n"
                                + curve.finding() + "\n" + table(curve.points()))
                        .collect(Collectors.joining())
                + StudyText.assumed(advice.assumptions());
    }

    private static String table(List<Advice.Point> points) {
        if (points.isEmpty()) {
            return "";
        }
        boolean overruns = points.stream().anyMatch(point -> point.overrunPeriods() > 0);
        boolean unserved = points.stream().anyMatch(point -> point.unserved() > 0);
        double most = points.stream()
                .mapToDouble(point -> point.saving().abs().doubleValue())
                .max()
                .orElseThrow();
        Table table = new Table(2, "", "", "Cost", "Saving", "This step", "Late trucks", "Overrun", "Unserved");
        for (Advice.Point point : points) {
            table.add(
                    (point.recommended() ? "> " : "  ") + point.change(),
                    (point.saving().signum() > 0 ? "+" : "-")
                            .repeat(
                                    most == 0
                                            ? 0
                                            : (int) Math.round(BAR_WIDTH
                                                    * point.saving().abs().doubleValue()
                                                    / most)),
                    Numbers.cost(point.total()),
                    point.asNow() ? "" : amount(point.saving(), point.withinNoise()),
                    point.door() == null ? "" : amount(point.stepSaving(), point.stepWithinNoise()),
                    Integer.toString(point.lateTrucks()),
                    overruns ? Long.toString(point.overrunPeriods()) : "",
                    unserved ? Integer.toString(point.unserved()) : "");
        }
        return table.render();
    }

    private static String amount(BigDecimal saving, boolean withinNoise) {
        return (withinNoise && saving.signum() != 0 ? "~" : "") + Numbers.cost(saving);
    }
}
