package crossdock.internal.model.rules;

import crossdock.internal.model.Plan;
import org.jspecify.annotations.Nullable;

/**
 * A load between two planned trucks, by their indices.
 *
 * @param readyAfter the periods from its feeder's start until it can leave: the feeder's handling, and the transfer
 * @param binding its outbound truck must wait for it. Otherwise it may be left behind, at a price
 * @param destination null for a load that is booked on its truck
 * @param hold null unless it is one of the {@link Commitments}
 */
public record Transfer(
        int from,
        int to,
        int units,
        int readyAfter,
        boolean binding,
        @Nullable String destination,
        Plan.@Nullable Hold hold) {
    public int partnerOf(int truck) {
        return truck == from ? to : from;
    }

    /** The first end with which its outbound truck takes it. */
    public int ready(Stays stays) {
        return stays.start(from) + readyAfter;
    }

    /** The same, if its feeder docks as early as the feeder's window allows. */
    public int earliestReady(Window feeder) {
        return feeder.earliestStart() + readyAfter;
    }
}
