package crossdock.internal.model;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a plan asks of the crew and the floor over time, and where that is more than the site has.
 *
 * @param crew in order of time, over the whole of each local day that has any work
 * @param floor in order of time, without the spans in which it is empty
 * @param floorUnits null for no limit
 * @param leftBehind the pallets that wait to be cleared
 */
public record Workload(
        List<CrewStep> crew,
        List<FloorStep> floor,
        @Nullable Integer floorUnits,
        List<Shortage> shortages,
        List<Leftover> leftBehind) {

    public long peakWorkers() {
        return crew.stream().mapToLong(CrewStep::needed).max().orElse(0);
    }

    public long peakFloorUnits() {
        return floor.stream().mapToLong(FloorStep::units).max().orElse(0);
    }

    /** A span with the same numbers throughout. At a site without shifts, {@code available} is null. */
    public record CrewStep(Span span, long needed, @Nullable Integer available) {}

    /** A span with the same units on the floor throughout. It is endless if they wait to be cleared. */
    public record FloorStep(Span span, long units) {}

    /**
     * An unbroken span in which the plan needs more than the site has.
     *
     * @param size the most workers or units by which it does
     * @param available what the site has at that worst moment
     * @param trucks the first few of those that are handled in it, or whose pallets lie on the floor, the largest first
     */
    public record Shortage(
            Resource resource, Span span, long size, int available, BigDecimal cost, List<String> trucks) {}
}
