package crossdock.internal.model;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The workers and the floor that a site has.
 *
 * @param shifts empty for no limit on workers, and changes then count for nothing
 * @param floorUnits null for no limit
 */
public record Capacity(
        List<Shift> shifts,
        List<CrewChange> crewChanges,
        @Nullable Integer floorUnits) {
    public static final Capacity UNLIMITED = new Capacity(List.of(), List.of(), null);

    public Capacity {
        shifts = List.copyOf(shifts);
        crewChanges = List.copyOf(crewChanges);
    }

    public boolean limits(Resource resource) {
        return resource == Resource.CREW ? !shifts.isEmpty() : floorUnits != null;
    }

    public Capacity plus(List<CrewChange> more) {
        return new Capacity(
                shifts, Stream.concat(crewChanges.stream(), more.stream()).toList(), floorUnits);
    }
}
