package crossdock.internal.model;

/** Whether a truck brings pallets or takes them away. */
public enum Direction {
    INBOUND,
    OUTBOUND
}
