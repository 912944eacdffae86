package crossdock.internal.simulation;

/** How often things go wrong. The first three are shares of the trucks. */
public record Disturbances(int latePercent, int overstayPercent, int noShowPercent, int doorFailuresPerDay, long seed) {
    public static final Disturbances USUAL = new Disturbances(20, 10, 2, 1, 1);
}
