package crossdock.internal.live;

import crossdock.internal.model.Plan;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Tells whether a plan only says again what a stored one does. Fields that the stored one is too old to have are no news. */
final class Restatement {
    private Restatement() {}

    static boolean of(Plan stored, Plan fresh) {
        Plan.Content old = stored.content();
        return old.saysTheSameAs(old.workload() == null ? withoutNewerFields(fresh.content(), old) : fresh.content());
    }

    /** A plan that has no period has no appointments either. */
    private static Plan.Content withoutNewerFields(Plan.Content content, Plan.Content old) {
        boolean hasPeriod = old.units().periodMinutes() != null;
        return new Plan.Content(
                hasPeriod
                        ? content.units()
                        : new Plan.Units(null, content.units().currency()),
                content.overrunPeriods(),
                content.cost(),
                content.visits().stream()
                        .map(visit -> withoutWork(visit, hasPeriod ? visit.appointment() : null))
                        .toList(),
                content.moves(),
                content.late(),
                content.missed(),
                content.overruns(),
                content.unplanned(),
                content.waiting(),
                content.warnings(),
                null);
    }

    private static Plan.Visit withoutWork(Plan.Visit visit, @Nullable Instant appointment) {
        return new Plan.Visit(
                visit.stay(),
                visit.direction(),
                visit.delayPeriods(),
                visit.carrier(),
                visit.reference(),
                visit.attributes(),
                visit.status(),
                visit.pinned(),
                visit.actuals(),
                visit.planned(),
                appointment,
                visit.detention(),
                null,
                visit.loading());
    }
}
