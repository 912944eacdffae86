package crossdock.internal.planning.slots;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Cost;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The best slots for a truck, cheapest first.
 *
 * @param reason why there are none
 */
public record Suggestions(List<Slot> slots, @Nullable String reason) {
    /**
     * A stay that moves no other truck.
     *
     * @param added to the cost of the plan. It is below zero where the truck takes loads out of storage
     * @param keepsWaiting the outbound trucks that must stay longer for its loads
     */
    public record Slot(Assignment stay, Cost added, int delayPeriods, List<String> keepsWaiting) {}

    static Suggestions none(String reason) {
        return new Suggestions(List.of(), reason);
    }
}
