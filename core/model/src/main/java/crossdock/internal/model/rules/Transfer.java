package crossdock.internal.model.rules;

/**
 * A load between two planned trucks, by their indices.
 *
 * @param readyAfter the periods from its feeder's start until it can leave: the feeder's handling, and the transfer
 * @param binding its outbound truck must wait for it. Otherwise it may be left behind, at a price
 */
public record Transfer(int from, int to, int units, int readyAfter, boolean binding) {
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
