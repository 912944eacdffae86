package crossdock.internal.live;

import crossdock.internal.model.Plan;

/** Tells whether a plan only says again what a stored one does. Fields that the stored one is too old to have are no news. */
final class Restatement {
    private Restatement() {}

    static boolean of(Plan stored, Plan fresh) {
        boolean statesAll = stored.content().units().periodMinutes() != null;
        return stored.content()
                .saysTheSameAs(statesAll ? fresh.content() : withoutPeriodAndAppointments(fresh.content()));
    }

    private static Plan.Content withoutPeriodAndAppointments(Plan.Content content) {
        return new Plan.Content(
                new Plan.Units(null, content.units().currency()),
                content.overrunPeriods(),
                content.cost(),
                content.visits().stream().map(Restatement::withoutAppointment).toList(),
                content.moves(),
                content.late(),
                content.missed(),
                content.overruns(),
                content.unplanned(),
                content.waiting(),
                content.warnings());
    }

    private static Plan.Visit withoutAppointment(Plan.Visit visit) {
        return new Plan.Visit(
                visit.stay(),
                visit.direction(),
                visit.delayPeriods(),
                visit.carrier(),
                visit.reference(),
                visit.status(),
                visit.pinned(),
                visit.actuals(),
                visit.planned(),
                null,
                visit.detention());
    }
}
