package crossdock.internal.model.rules;

/** A load between two planned trucks, by their indices. */
public record Transfer(int from, int to, int units) {
    public int partnerOf(int truck) {
        return truck == from ? to : from;
    }
}
