package crossdock.internal.model.studies;

import crossdock.internal.model.DoorMode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A change of a dock, or of its trade.
 *
 * @param flexible the doors that then serve both directions
 * @param workers by the shift's index, how many it then has
 * @param floorUnits null for the floor as it is
 */
public record WhatIf(
        List<String> flexible,
        List<DoorMode> moreDoors,
        List<String> withoutDoors,
        Map<Integer, Integer> workers,
        @Nullable Integer floorUnits,
        int growthPercent) {
    public static final WhatIf NOTHING = new WhatIf(List.of(), List.of(), List.of(), Map.of(), null, 0);

    public WhatIf {
        flexible = flexible.stream().distinct().sorted().toList();
    }

    public static WhatIf ofFlexible(List<String> doors) {
        return new WhatIf(doors, List.of(), List.of(), Map.of(), null, 0);
    }

    public static WhatIf ofDoors(List<DoorMode> more, List<String> without) {
        return new WhatIf(List.of(), more, without, Map.of(), null, 0);
    }

    public static WhatIf ofWorkers(int shift, int count) {
        return new WhatIf(List.of(), List.of(), List.of(), Map.of(shift, count), null, 0);
    }

    public static WhatIf ofFloor(int units) {
        return new WhatIf(List.of(), List.of(), List.of(), Map.of(), units, 0);
    }

    public static WhatIf ofGrowth(int percent) {
        return new WhatIf(List.of(), List.of(), List.of(), Map.of(), null, percent);
    }
}
