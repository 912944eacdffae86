package crossdock.internal.model;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The settings that matter once a site has a present.
 *
 * @param solveTime each path's budget per round
 * @param notice moving a truck that is to dock within this time has a price
 * @param noShowAfter how long a reported truck may be overdue before it is given up; null for ever
 * @param planningWindow how far ahead trucks are planned; null for no limit
 * @param renamedDoors a later id of a door, by one that it had
 * @param columnChoices how its tables have been read, the latest first
 */
public record LiveSettings(
        SiteClock clock,
        Duration solveTime,
        Tracking progress,
        Policy policy,
        Duration notice,
        @Nullable Duration noShowAfter,
        @Nullable Duration planningWindow,
        Map<String, String> renamedDoors,
        List<ColumnChoices> columnChoices,
        Steadiness steadiness,
        Punctuality punctuality) {
    public static final LiveSettings DEFAULT = new LiveSettings(
            SiteClock.WALL,
            Duration.ofSeconds(2),
            Tracking.ASSUMED,
            Policy.BEST,
            Duration.ofHours(1),
            null,
            null,
            Map.of(),
            List.of(),
            Steadiness.DEFAULT,
            Punctuality.UNSTATED);

    public LiveSettings {
        renamedDoors = Collections.unmodifiableMap(new TreeMap<>(renamedDoors));
        columnChoices = List.copyOf(columnChoices);
    }

    public LiveSettings withClock(SiteClock newClock) {
        return new LiveSettings(
                newClock,
                solveTime,
                progress,
                policy,
                notice,
                noShowAfter,
                planningWindow,
                renamedDoors,
                columnChoices,
                steadiness,
                punctuality);
    }

    public LiveSettings withSolveTime(Duration time) {
        return new LiveSettings(
                clock,
                time,
                progress,
                policy,
                notice,
                noShowAfter,
                planningWindow,
                renamedDoors,
                columnChoices,
                steadiness,
                punctuality);
    }

    public LiveSettings withProgress(Tracking newProgress) {
        return new LiveSettings(
                clock,
                solveTime,
                newProgress,
                policy,
                notice,
                noShowAfter,
                planningWindow,
                renamedDoors,
                columnChoices,
                steadiness,
                punctuality);
    }

    public LiveSettings withPolicy(Policy newPolicy) {
        return new LiveSettings(
                clock,
                solveTime,
                progress,
                newPolicy,
                notice,
                noShowAfter,
                planningWindow,
                renamedDoors,
                columnChoices,
                steadiness,
                punctuality);
    }

    public LiveSettings withRenamedDoors(Map<String, String> names) {
        return new LiveSettings(
                clock,
                solveTime,
                progress,
                policy,
                notice,
                noShowAfter,
                planningWindow,
                names,
                columnChoices,
                steadiness,
                punctuality);
    }

    public LiveSettings withColumnChoices(List<ColumnChoices> choices) {
        return new LiveSettings(
                clock,
                solveTime,
                progress,
                policy,
                notice,
                noShowAfter,
                planningWindow,
                renamedDoors,
                choices,
                steadiness,
                punctuality);
    }

    public LiveSettings withLimits(@Nullable Duration noShow, @Nullable Duration window) {
        return new LiveSettings(
                clock,
                solveTime,
                progress,
                policy,
                notice,
                noShow,
                window,
                renamedDoors,
                columnChoices,
                steadiness,
                punctuality);
    }

    public LiveSettings withSteadiness(Steadiness chosen) {
        return new LiveSettings(
                clock,
                solveTime,
                progress,
                policy,
                notice,
                noShowAfter,
                planningWindow,
                renamedDoors,
                columnChoices,
                chosen,
                punctuality);
    }

    public LiveSettings withPunctuality(Punctuality expected) {
        return new LiveSettings(
                clock,
                solveTime,
                progress,
                policy,
                notice,
                noShowAfter,
                planningWindow,
                renamedDoors,
                columnChoices,
                steadiness,
                expected);
    }
}
