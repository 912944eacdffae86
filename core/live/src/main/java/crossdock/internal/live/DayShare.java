package crossdock.internal.live;

import crossdock.internal.live.days.Dockings;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one stay or load has added to a day's totals.
 *
 * @param uses what it has added to the {@link DayUse} of the days that it touched. Null for none
 */
public record DayShare(
        LocalDate date, Dockings dockings, @Nullable List<DayUse.Use> uses) {
    DayShare plus(DayShare other) {
        List<DayUse.Use> both = Stream.concat(allUses(), other.allUses()).toList();
        return new DayShare(date, dockings.plus(other.dockings), both.isEmpty() ? null : both);
    }

    DayShare negated() {
        return new DayShare(
                date, dockings.negated(), allUses().map(DayUse.Use::negated).toList());
    }

    Stream<DayUse.Use> allUses() {
        return uses == null ? Stream.empty() : uses.stream();
    }
}
