package crossdock.internal.simulation;

import crossdock.internal.model.Lateness;

/** How often things go wrong. The first three are shares of the trucks. */
public record Disturbances(int latePercent, int overstayPercent, int noShowPercent, int doorFailuresPerDay, long seed) {
    public static final Disturbances USUAL = new Disturbances(20, 10, 2, 1, 1);

    static final int MEAN_LATE_MINUTES = 40;

    /** As a site would have learned it from many such days. */
    public Lateness lateness() {
        return new Lateness(latePercent, MEAN_LATE_MINUTES);
    }
}
