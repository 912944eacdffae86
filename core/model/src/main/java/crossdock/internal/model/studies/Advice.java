package crossdock.internal.model.studies;

import crossdock.internal.model.Cost;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What changes of a dock would be worth on some of its days.
 *
 */
public record Advice(Scope scope, List<Curve> curves, List<String> assumptions) {
    /** What a curve is about. */
    public enum Question {
        FLEXIBLE_DOORS,
        WORKERS,
        DOORS,
        FLOOR,
        GROWTH,
        WHAT_IF
    }

    /**
     * The answer to one question.
     *
     * @param noisePercent by how much two of its costs can differ by the search's luck alone
     * @param points empty if the question does not arise at this dock
     */
    public record Curve(Question question, String title, String finding, BigDecimal noisePercent, List<Point> points) {}

    /**
     * The days, planned after one change.
     *
     * @param value what the curve counts: flexible doors, workers, doors, units of floor or per cent more trucks
     * @param door the one that this step makes flexible
     * @param total the plan's cost, with the change in wages
     * @param saving against the dock as it is
     * @param stepSaving against the point before
     * @param unserved the trucks that no door can take, and that are not priced
     */
    public record Point(
            String change,
            int value,
            @Nullable String door,
            boolean asNow,
            boolean recommended,
            BigDecimal total,
            BigDecimal saving,
            boolean withinNoise,
            BigDecimal stepSaving,
            boolean stepWithinNoise,
            Cost cost,
            int trucks,
            int unserved,
            int lateTrucks,
            long overrunPeriods,
            long peakWorkers,
            long peakFloorUnits) {}
}
