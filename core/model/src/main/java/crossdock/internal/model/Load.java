package crossdock.internal.model;

/** Pallets that an inbound truck brings for one outbound truck. */
public record Load(String to, int units) {}
