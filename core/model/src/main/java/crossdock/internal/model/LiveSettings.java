package crossdock.internal.model;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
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
 * @param trialArms the strategies among which the split policy shares out the days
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
        Punctuality punctuality,
        List<Strategy> trialArms) {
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
            Punctuality.UNSTATED,
            Strategy.PATHS);

    public LiveSettings {
        renamedDoors = Collections.unmodifiableMap(new TreeMap<>(renamedDoors));
        columnChoices = List.copyOf(columnChoices);
        trialArms = trialArms.stream().distinct().sorted().toList();
    }

    public LiveSettings withClock(SiteClock value) {
        return changed(draft -> draft.clock = value);
    }

    public LiveSettings withSolveTime(Duration value) {
        return changed(draft -> draft.solveTime = value);
    }

    public LiveSettings withProgress(Tracking value) {
        return changed(draft -> draft.progress = value);
    }

    public LiveSettings withPolicy(Policy value) {
        return changed(draft -> draft.policy = value);
    }

    public LiveSettings withRenamedDoors(Map<String, String> value) {
        return changed(draft -> draft.renamedDoors = value);
    }

    public LiveSettings withColumnChoices(List<ColumnChoices> value) {
        return changed(draft -> draft.columnChoices = value);
    }

    public LiveSettings withSteadiness(Steadiness value) {
        return changed(draft -> draft.steadiness = value);
    }

    public LiveSettings withPunctuality(Punctuality value) {
        return changed(draft -> draft.punctuality = value);
    }

    public LiveSettings withTrialArms(List<Strategy> value) {
        return changed(draft -> draft.trialArms = value);
    }

    public LiveSettings withLimits(@Nullable Duration noShow, @Nullable Duration window) {
        return changed(draft -> {
            draft.noShowAfter = noShow;
            draft.planningWindow = window;
        });
    }

    private LiveSettings changed(Consumer<Draft> change) {
        Draft draft = new Draft(this);
        change.accept(draft);
        return new LiveSettings(
                draft.clock,
                draft.solveTime,
                draft.progress,
                draft.policy,
                notice,
                draft.noShowAfter,
                draft.planningWindow,
                draft.renamedDoors,
                draft.columnChoices,
                draft.steadiness,
                draft.punctuality,
                draft.trialArms);
    }

    private static final class Draft {
        private SiteClock clock;
        private Duration solveTime;
        private Tracking progress;
        private Policy policy;
        private @Nullable Duration noShowAfter;
        private @Nullable Duration planningWindow;
        private Map<String, String> renamedDoors;
        private List<ColumnChoices> columnChoices;
        private Steadiness steadiness;
        private Punctuality punctuality;
        private List<Strategy> trialArms;

        Draft(LiveSettings from) {
            clock = from.clock;
            solveTime = from.solveTime;
            progress = from.progress;
            policy = from.policy;
            noShowAfter = from.noShowAfter;
            planningWindow = from.planningWindow;
            renamedDoors = from.renamedDoors;
            columnChoices = from.columnChoices;
            steadiness = from.steadiness;
            punctuality = from.punctuality;
            trialArms = from.trialArms;
        }
    }
}
