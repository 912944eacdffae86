package crossdock.internal.model.rules;

/**
 * A load between two planned trucks, by their indices.
 *
 * @param unloading the handling time of the truck that brings it
 * @param binding its outbound truck must wait for it. Otherwise it may be left behind, at a price
 */
public record Transfer(int from, int to, int units, int unloading, boolean binding) {
    public int partnerOf(int truck) {
        return truck == from ? to : from;
    }

    /** The first period in which it is off. */
    public int unloaded(Stays stays) {
        return stays.start(from) + unloading;
    }
}
