package crossdock.internal.simulation;

import crossdock.internal.model.Cost;

/**
 * What a run really cost, priced from the stays that trucks had.
 *
 * @param trucks those that docked and left
 * @param unserved the trucks that are booked and not cancelled, but never came or never left
 * @param missedUnits those that were unloaded, and whose truck left without them or was not served
 * @param moves how often a published plan gave a truck that had not docked another door or start
 * @param settledMoves the same from one settled plan to the next, which is what drivers are told
 * @param shortNotice the moves of trucks that were to dock within the notice time
 */
public record Realised(
        int trucks,
        int unserved,
        Cost cost,
        long overrunPeriods,
        int lateTrucks,
        long missedUnits,
        long plans,
        long moves,
        long settledMoves,
        long shortNotice,
        long peakWorkers,
        long peakFloorUnits) {}
