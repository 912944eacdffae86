package crossdock.internal.planning.report;

import static java.util.Objects.requireNonNull;

import crossdock.internal.model.Periods;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Words;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Transfer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds what is late or left behind only because times are rounded: it is so in a {@link Replay}, and not in a finer one. */
final class Rounding {
    private final ProblemData data;
    private final Stays stays;
    private final int ownPeriod;

    /** By period. Most plans need none. */
    private final Map<Integer, Replay> replays = new HashMap<>();

    Rounding(ProblemData data, Stays stays) {
        this.data = data;
        this.stays = stays;
        ownPeriod = data.problem().grid().periodMinutes();
    }

    /** With rounding as the reason, if it alone makes the truck late. One that the plan holds back has another. */
    Plan.Late explain(Plan.Late late) {
        int truck = requireNonNull(data.truckIndex(late.truck()));
        if (data.window(truck).docked() || replay(ownPeriod).end(truck) < stays.end(truck)) {
            return late;
        }
        return fitting(replay -> !replay.isLate(truck))
                .map(minutes -> new Plan.Late(
                        late.truck(),
                        late.periods(),
                        late.cause(),
                        late.heldBy(),
                        "rounding to periods of %d minutes is the cause: in periods of %s it can be on time"
                                .formatted(ownPeriod, Words.count(minutes, "minute")),
                        minutes))
                .orElse(late);
    }

    /** The loads that rounding alone leaves behind, each with the period in which it is in time. */
    Map<String, Integer> missedLoads() {
        Map<String, Integer> loads = new LinkedHashMap<>();
        for (Transfer load : data.cargo().transfers()) {
            if (data.linkCosts().isMissed(load, stays) && !replay(ownPeriod).isInTime(load)) {
                fitting(replay -> replay.isInTime(load))
                        .ifPresent(minutes -> loads.put(
                                data.truck(load.from()).id() + " for "
                                        + data.truck(load.to()).id(),
                                minutes));
            }
        }
        return loads;
    }

    private Optional<Integer> fitting(Predicate<Replay> fits) {
        return Periods.USUAL.stream()
                .filter(period -> period < ownPeriod && fits.test(replay(period)))
                .findFirst();
    }

    private Replay replay(int period) {
        return replays.computeIfAbsent(period, minutes -> new Replay(data, stays, minutes));
    }
}
