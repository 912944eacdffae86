package crossdock.internal.model;

/** Which trucks a door is for. */
public enum DoorMode {
    INBOUND,
    OUTBOUND,
    FLEXIBLE;

    public boolean serves(Direction direction) {
        return this == FLEXIBLE || (this == INBOUND) == (direction == Direction.INBOUND);
    }
}
